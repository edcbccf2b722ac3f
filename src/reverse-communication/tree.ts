// The whole state of a reverse-communication run, in two flat arrays that its owner may copy or store between steps.
// Each has a header, then a block for the integrands, then a row for each segment. A change to this
// layout is a change to a stored format.
import { halfLength } from "../common/machine.js";
import { requireNoOverflow } from "../common/result.js";

export type Numbers = Record<number, number>;

// The header of the integers.
const SEGMENTS = 0;
const BISECTIONS = 1;
const SETS = 2;
const STARTED = 3;
const PENDING = 4;
const INTEGER_HEADER = 5;
export const COUNTERS = { SEGMENTS, BISECTIONS, SETS, STARTED, PENDING } as const;

// The header of the reals is the two limits.
const REAL_HEADER = 2;

/** A segment's integers, before one use for each integrand. Segments are numbered from 1. */
export const LINKS = { SET: 0, PARENT: 1, FIRST_CHILD: 2, SECOND_CHILD: 3, LEVEL: 4 } as const;
const LINK_COUNT = 5;

/** A segment's reals are its two ends, then a value and an error for each integrand. */
const END_COUNT = 2;
const NO_CHILD = -1;

/** What a segment's estimate is to one integrand. */
export const USES = {
  NONE: 0,
  COUNTS: 1,
  ABANDONED: 2,
  REPLACED: 3,
  TOO_SMALL_AND_BAD: 4,
  TOO_SMALL: 5,
} as const;

/** The numbers that each integrand has, as one column after the other. */
export const TALLIES = { ESTIMATES: 0, STANDING: 1, REQUEST: 2 } as const;
const TALLY_COUNT = 3;

/** Where the tables start, counted from the headers, and the strides of the segments' rows. */
export function layoutFor(
  integrands: number,
): Record<
  "tallies" | "links" | "uses" | "integerRow" | "totals" | "ends" | "values" | "errors" | "realRow",
  number
> {
  const links = INTEGER_HEADER + TALLY_COUNT * integrands;
  const ends = REAL_HEADER + 2 * integrands;
  return {
    tallies: INTEGER_HEADER,
    links,
    uses: links + LINK_COUNT,
    integerRow: LINK_COUNT + integrands,
    totals: REAL_HEADER,
    ends,
    values: ends + END_COUNT,
    errors: ends + END_COUNT + integrands,
    realRow: END_COUNT + 2 * integrands,
  };
}

/** The elements that a tree of so many segments takes. */
export function storageFor(
  integrands: number,
  segments: number,
): Record<"integers" | "reals", number> {
  const { links, integerRow, ends, realRow } = layoutFor(integrands);
  return { integers: links + segments * integerRow, reals: ends + segments * realRow };
}

/** Is told of each new row, and makes every later change to it. */
export interface RowWriter {
  noteNewRow(segment: number): void;
  setInteger(place: number, value: number): void;
  setReal(place: number, value: number): void;
}

/** Reads and writes the segments that several integrands share. */
export class SegmentTree {
  private readonly at: ReturnType<typeof layoutFor>;
  /** Where the rows of a segment 0 would begin, and their strides. */
  private readonly linksOrigin: number;
  private readonly endsOrigin: number;
  private readonly integerRow: number;
  private readonly realRow: number;

  /** @param origin - Where the tree begins among the integers. */
  constructor(
    readonly integrands: number,
    private readonly integers: Numbers,
    private readonly origin: number,
    private readonly reals: Numbers,
    private readonly writer: RowWriter,
  ) {
    const { links, ends, integerRow, realRow } = (this.at = layoutFor(integrands));
    this.linksOrigin = origin + links - integerRow;
    this.endsOrigin = ends - realRow;
    this.integerRow = integerRow;
    this.realRow = realRow;
  }

  clear(lower: number, upper: number): void {
    for (let i = 0; i < this.at.links; i++) this.integers[this.origin + i] = 0;
    for (let i = 0; i < this.at.ends; i++) this.reals[i] = 0;
    this.reals[0] = lower;
    this.reals[1] = upper;
  }

  get halfRange(): number {
    return Math.abs(halfLength(this.reals[0], this.reals[1]));
  }

  counter(which: number): number {
    return this.integers[this.origin + which];
  }

  setCounter(which: number, value: number): number {
    return (this.integers[this.origin + which] = value);
  }

  get segments(): number {
    return this.counter(SEGMENTS);
  }

  tally(which: number, integrand: number): number {
    return this.integers[this.origin + this.at.tallies + which * this.integrands + integrand];
  }

  setTally(which: number, integrand: number, value: number): void {
    this.integers[this.origin + this.at.tallies + which * this.integrands + integrand] = value;
  }

  total(integrand: number): number {
    return this.reals[this.at.totals + 2 * integrand];
  }

  totalError(integrand: number): number {
    return this.reals[this.at.totals + 2 * integrand + 1];
  }

  setTotal(integrand: number, value: number, error: number): void {
    requireNoOverflow(Math.abs(value) + error);
    this.reals[this.at.totals + 2 * integrand] = value;
    this.reals[this.at.totals + 2 * integrand + 1] = error;
  }

  link(segment: number, which: number): number {
    return this.integers[this.linksOf(segment) + which];
  }

  setLink(segment: number, which: number, value: number): void {
    this.writer.setInteger(this.linksOf(segment) + which, value);
  }

  use(segment: number, integrand: number): number {
    return this.link(segment, LINK_COUNT + integrand);
  }

  setUse(segment: number, integrand: number, use: number): void {
    this.setLink(segment, LINK_COUNT + integrand, use);
  }

  /** @param side - 0 for the end on the side of the lower limit, 1 for the other. */
  end(segment: number, side: number): number {
    return this.reals[this.endsOf(segment) + side];
  }

  halfLength(segment: number): number {
    return Math.abs(halfLength(this.end(segment, 0), this.end(segment, 1)));
  }

  /** Its length as a share of the range. */
  share(segment: number): number {
    return this.halfLength(segment) / this.halfRange;
  }

  value(segment: number, integrand: number): number {
    return this.reals[this.endsOf(segment) + END_COUNT + integrand];
  }

  error(segment: number, integrand: number): number {
    return this.reals[this.endsOf(segment) + END_COUNT + this.integrands + integrand];
  }

  setEstimate(segment: number, integrand: number, value: number, error: number): void {
    const place = this.endsOf(segment) + END_COUNT + integrand;
    this.writer.setReal(place, value);
    this.writer.setReal(place + this.integrands, error);
  }

  /** Adds a segment without estimates, and returns its number. Its level is negated if it is too small to split. */
  add(lower: number, upper: number, parent: number, level: number): number {
    const segment = this.setCounter(SEGMENTS, this.segments + 1);
    const { integers, reals, at } = this;
    const links = this.linksOf(segment);
    const ends = this.endsOf(segment);
    for (let i = 0; i < at.integerRow; i++) integers[links + i] = 0;
    for (let i = 0; i < at.realRow; i++) reals[ends + i] = 0;
    integers[links + LINKS.PARENT] = parent;
    integers[links + LINKS.FIRST_CHILD] = integers[links + LINKS.SECOND_CHILD] = NO_CHILD;
    integers[links + LINKS.LEVEL] = level;
    reals[ends] = lower;
    reals[ends + 1] = upper;
    this.writer.noteNewRow(segment);
    return segment;
  }

  private linksOf(segment: number): number {
    return this.linksOrigin + segment * this.integerRow;
  }

  private endsOf(segment: number): number {
    return this.endsOrigin + segment * this.realRow;
  }
}
