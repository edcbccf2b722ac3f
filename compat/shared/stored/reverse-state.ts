// A reverse-communication run in the caller's icom and com. com is the reals of a SegmentTree. icom is a header, then
// its integers:
//
//   marker, checksum, ni, ifail on the first entry, the irevcm that was returned,
//   the two strides, and where six tables start, counted from 1
//
// The checksum is a weighted sum, so that a step mends it for just the numbers that it changes. Callers may
// store the arrays: a new layout needs a new marker, and must still read these. The two earlier layouts
// differ only in their checksums, which are hashes: of everything in one go, and then of each row.
import {
  COUNTERS,
  layoutFor,
  type RowWriter,
  SegmentTree,
  storageFor,
  TALLIES,
} from "../../../src/reverse-communication/tree.js";
import { copyOut, type IntegerArray, type RealArray } from "../arguments/arrays.js";
import {
  checksum,
  checksumOf,
  integerChange,
  realChange,
  sumOfIntegers,
  sumOfReals,
} from "./checksum.js";

const MARKER = 7_403_003;
const SECOND_MARKER = 7_403_002;
const FIRST_MARKER = 7_403_001;
const SEAL = 1;
const INTEGRANDS = 2;
const FIRST_IFAIL = 3;
const AWAITED = 4;
const DIRECTORY = 5;
const HEADER = 13;

/** For each `Index` query, the position in icom, counted from 1, that holds the answer. */
export const INDEX_QUERIES: Record<string, number> = /* @__PURE__ */ (() => ({
  "Index nseg": HEADER + COUNTERS.SEGMENTS + 1,
  "Index nsdiv": HEADER + COUNTERS.BISECTIONS + 1,
  ...Object.fromEntries(
    ["ldi", "ldr", "fcp", "evalsp", "sinfoip", "sinforp", "dsp", "esp"].map((name, i) => [
      `Index ${name}`,
      DIRECTORY + i + 1,
    ]),
  ),
}))();

/** In the first layout, the rows of more starting segments than this are left out of the checksum. */
const MOST_SEALED_AT_START = 1000;

/**
 * Each step checks the head. The rows are checked before the final return,
 * and as often as costs this many for a step, which in a short reverse-communication run is every time.
 */
const ROWS_FOR_A_STEP = 16;

export function lengthsFor(ni: number, segments: number): Record<"licom" | "lcom", number> {
  const { integers, reals } = storageFor(ni, segments);
  return { licom: HEADER + integers, lcom: reals };
}

const isMarker = (marker: number): boolean =>
  marker === MARKER || marker === SECOND_MARKER || marker === FIRST_MARKER;

/** The number of leading elements of icom that `reverseLengths` reads. */
export const REVERSE_START = /* @__PURE__ */ (() => HEADER + COUNTERS.SEGMENTS + 1)();

/** The elements that are in use, if icom starts so. */
export function reverseLengths(
  start: ArrayLike<number>,
  ni: number,
): ReturnType<typeof lengthsFor> {
  return lengthsFor(ni, isMarker(start[0]) ? start[REVERSE_START - 1] : 0);
}

export interface ReverseArrays extends Record<"ni" | "licom" | "lcom", number> {
  readonly icom: IntegerArray;
  readonly com: RealArray;
}

/** One pair of arrays, for as many steps as they are seen to be as the last one left them. */
export class ReverseState implements RowWriter {
  readonly tree: SegmentTree;
  /** The checksum as this object left it, and the part of it that is due to the rows. */
  private seal = 0;
  private rowsSum = 0;
  private readonly icom: IntegerArray;
  private readonly com: RealArray;
  private stepsUnchecked = 0;
  readonly optionsHash: number;
  private readonly head: ReturnType<typeof lengthsFor>;
  private readonly row: ReturnType<typeof layoutFor>;

  /** The options are part of the checksum, since a reverse-communication run cannot outlive a change to them. */
  constructor(
    public arrays: ReverseArrays,
    options: { readonly values: readonly number[] },
  ) {
    this.tree = new SegmentTree(arrays.ni, arrays.icom, HEADER, arrays.com, this);
    this.optionsHash = checksumOf(options.values);
    this.head = lengthsFor(arrays.ni, 0);
    this.row = layoutFor(arrays.ni);
    ({ icom: this.icom, com: this.com } = arrays);
  }

  noteNewRow(segment: number): void {
    this.rowsSum = (this.rowsSum + this.sumOfRows(segment - 1, segment)) | 0;
  }

  // Damage to a row stays as a difference between the rows and their sum, whatever is written over it.

  setInteger(place: number, value: number): void {
    const { icom } = this;
    this.rowsSum = (this.rowsSum + integerChange(icom[place], value, place)) | 0;
    icom[place] = value;
  }

  setReal(place: number, value: number): void {
    const { com } = this;
    this.rowsSum = (this.rowsSum + realChange(com[place], value, place)) | 0;
    com[place] = value;
  }

  /** Undefined if icom holds no run. */
  get firstIfail(): number | undefined {
    return isMarker(this.icom[0]) ? this.icom[FIRST_IFAIL] : undefined;
  }

  get awaited(): number {
    return this.icom[AWAITED];
  }

  holds(segments: number): boolean {
    const { head, row, arrays } = this;
    return (
      head.licom + segments * row.integerRow <= arrays.licom &&
      head.lcom + segments * row.realRow <= arrays.lcom
    );
  }

  /** Whether the arrays are as this very object left them, as far as this step looks. */
  get isAsLeft(): boolean {
    const { icom, seal } = this;
    if (!this.holds(0) || icom[0] !== MARKER || icom[SEAL] !== seal || this.sum() !== seal) {
      return false;
    }
    const rows = this.tree.segments;
    if (!this.holds(rows)) return false;
    if (++this.stepsUnchecked * ROWS_FOR_A_STEP < rows) return true;
    this.stepsUnchecked = 0;
    return this.rowsAreIntact;
  }

  get rowsAreIntact(): boolean {
    return this.sumOfRows(0, this.tree.segments) === this.rowsSum;
  }

  /** Checks everything, and takes over a reverse-communication run of any layout. */
  adopt(): boolean {
    const { icom, ni } = this.arrays;
    if (
      !this.holds(0) ||
      this.firstIfail === undefined ||
      icom[INTEGRANDS] !== ni ||
      !this.holds(this.tree.segments)
    ) {
      return false;
    }
    this.rowsSum = this.sumOfRows(0, this.tree.segments);
    if (icom[0] === MARKER) return icom[SEAL] === this.sum();
    return (
      icom[SEAL] ===
      (icom[0] === SECOND_MARKER ? this.sealOfSecondLayout() : this.sealOfFirstLayout())
    );
  }

  writeHeader(firstIfail: number): void {
    const { icom, ni } = this.arrays;
    const { integerRow, realRow, tallies, uses, links, ends, values, errors } = layoutFor(ni);
    const starts = [
      HEADER + tallies + TALLIES.ESTIMATES * ni,
      HEADER + uses,
      HEADER + links,
      ends,
      values,
      errors,
    ];
    const header = [
      MARKER,
      0,
      ni,
      firstIfail | 0,
      0,
      integerRow,
      realRow,
      ...starts.map((start) => start + 1),
    ];
    copyOut(header, icom, HEADER);
  }

  close(irevcm: number): void {
    const { icom } = this;
    icom[0] = MARKER;
    icom[AWAITED] = irevcm;
    icom[SEAL] = this.seal = this.sum();
  }

  /** The checksum, from the head as it is and the rows as they should be. */
  private sum(): number {
    const { head } = this;
    const ofHead =
      sumOfIntegers(this.icom, SEAL + 1, head.licom) + sumOfReals(this.com, 0, head.lcom);
    return (this.optionsHash + ofHead + this.rowsSum) | 0;
  }

  private sumOfRows(after: number, last: number): number {
    const { licom, lcom } = this.head;
    const { integerRow, realRow } = this.row;
    const integers = sumOfIntegers(
      this.icom,
      licom + after * integerRow,
      licom + last * integerRow,
    );
    return (integers + sumOfReals(this.com, lcom + after * realRow, lcom + last * realRow)) | 0;
  }

  private hashUpTo({ licom, lcom }: ReturnType<typeof lengthsFor>): number {
    const { icom, com } = this.arrays;
    return checksum(com, 0, lcom, checksum(icom, SEAL + 1, licom, this.optionsHash));
  }

  private sealOfSecondLayout(): number {
    const { icom, com, arrays } = this;
    let seal = this.hashUpTo(this.head);
    for (let segment = 1; segment <= this.tree.segments; segment++) {
      const [from, to] = [lengthsFor(arrays.ni, segment - 1), lengthsFor(arrays.ni, segment)];
      seal =
        (seal + checksum(com, from.lcom, to.lcom, checksum(icom, from.licom, to.licom, segment))) |
        0;
    }
    return seal;
  }

  private sealOfFirstLayout(): number {
    const { tree } = this;
    const isLongStart =
      tree.segments > MOST_SEALED_AT_START && tree.counter(COUNTERS.BISECTIONS) === 0;
    return this.hashUpTo(lengthsFor(this.arrays.ni, isLongStart ? 0 : tree.segments));
  }
}

/** What tells one reverse-communication run from another between two calls, wherever its arrays have been copied to. */
export function sealIn({ icom }: ReverseArrays): number {
  return icom[SEAL];
}
