// A dialogue in the caller's icom and com. com is the reals of a SegmentTree. icom is a header, then
// its integers:
//
//   marker, checksum, ni, ifail on the first entry, the irevcm that was returned,
//   the two strides, and where six tables start, counted from 1
//
// Callers may store them: a new layout needs a new marker, and must still read this one.
import { COUNTERS, layoutFor, SegmentTree, storageFor, TALLIES } from "../../src/dialogue/tree.js";
import { copyOut, type IntegerArray, type RealArray } from "../arguments/arrays.js";
import { checksum, checksumOf } from "./checksum.js";
import type { Options } from "../options/store.js";

const MARKER = 7_403_001;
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

/** With more starting segments than this, summing them all at each of their steps would take O(n²) time. */
const MOST_SEALED_AT_START = 1000;

export function lengthsFor(ni: number, segments: number): Record<"licom" | "lcom", number> {
  const { integers, reals } = storageFor(ni, segments);
  return { licom: HEADER + integers, lcom: reals };
}

export interface DialogueArrays extends Record<"ni" | "licom" | "lcom", number> {
  readonly icom: IntegerArray;
  readonly com: RealArray;
}

export class DialogueState {
  readonly tree: SegmentTree;

  /** The options are part of the checksum, since a dialogue cannot outlive a change to them. */
  constructor(
    private readonly arrays: DialogueArrays,
    private readonly options: Options,
  ) {
    this.tree = new SegmentTree(arrays.ni, arrays.icom, HEADER, arrays.com);
  }

  /** Undefined if icom holds no dialogue. */
  get firstIfail(): number | undefined {
    const { icom } = this.arrays;
    return icom[0] === MARKER ? icom[FIRST_IFAIL] : undefined;
  }

  get awaited(): number {
    return this.arrays.icom[AWAITED];
  }

  holds(segments: number): boolean {
    const { licom, lcom } = lengthsFor(this.arrays.ni, segments);
    return licom <= this.arrays.licom && lcom <= this.arrays.lcom;
  }

  get isIntact(): boolean {
    const { icom, ni } = this.arrays;
    if (!this.holds(0) || icom[0] !== MARKER || icom[INTEGRANDS] !== ni) return false;
    return this.holds(this.tree.segments) && icom[SEAL] === this.seal();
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
    const { icom } = this.arrays;
    icom[AWAITED] = irevcm;
    icom[SEAL] = this.seal();
  }

  private seal(): number {
    const { icom, com, ni } = this.arrays;
    const { tree } = this;
    const isLongStart =
      tree.segments > MOST_SEALED_AT_START && tree.counter(COUNTERS.BISECTIONS) === 0;
    const { licom, lcom } = lengthsFor(ni, isLongStart ? 0 : tree.segments);
    return checksum(com, 0, lcom, checksum(icom, SEAL + 1, licom, checksumOf(this.options.values)));
  }
}

/** What tells one dialogue from another between two calls, wherever its arrays have been copied to. */
export function sealIn({ icom }: DialogueArrays): number {
  return icom[SEAL];
}
