// A dialogue in the caller's icom and com. com is the reals of a SegmentTree. icom is a header, then
// its integers:
//
//   marker, checksum, ni, ifail on the first entry, the irevcm that was returned,
//   the two strides, and where six tables start, counted from 1
//
// The checksum is that of all before the first row, plus that of each row, so that a step need hash only
// the rows that it changes. Callers may store the arrays: a new layout needs a new marker, and must still
// read these. The first layout differs only in its checksum, which runs through everything in one go.
import {
  COUNTERS,
  layoutFor,
  SegmentTree,
  storageFor,
  TALLIES,
} from "../../../src/dialogue/tree.js";
import { copyOut, type IntegerArray, type RealArray } from "../arguments/arrays.js";
import { checksum, checksumOf } from "./checksum.js";
import { Copy } from "./copy.js";

const MARKER = 7_403_002;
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
 * Each step checks the head and the rows that it changes. All rows are checked before the final return,
 * and as often as costs this many for a step, which in a short dialogue is every time.
 */
const ROWS_FOR_A_STEP = 32;

export function lengthsFor(ni: number, segments: number): Record<"licom" | "lcom", number> {
  const { integers, reals } = storageFor(ni, segments);
  return { licom: HEADER + integers, lcom: reals };
}

export interface DialogueArrays extends Record<"ni" | "licom" | "lcom", number> {
  readonly icom: IntegerArray;
  readonly com: RealArray;
}

/** One pair of arrays, for as many steps as they are seen to be as the last one left them. */
export class DialogueState {
  readonly tree: SegmentTree;
  /** The hash of each row that the copy holds, from segment 1 on, and their sum. */
  private readonly rowHashes: number[] = [];
  private rowsHash = 0;
  private readonly copy: Copy;
  /** The rows that this step has changed, and for each row whether it is among them. */
  private readonly changed: number[] = [];
  private readonly isChanged: boolean[] = [];
  private isSpoilt = false;
  private stepsUnchecked = 0;
  readonly optionsHash: number;
  private readonly head: ReturnType<typeof lengthsFor>;
  private readonly row: ReturnType<typeof layoutFor>;

  /** The options are part of the checksum, since a dialogue cannot outlive a change to them. */
  constructor(
    public arrays: DialogueArrays,
    options: { readonly values: readonly number[] },
  ) {
    this.tree = new SegmentTree(arrays.ni, arrays.icom, HEADER, arrays.com, this);
    this.optionsHash = checksumOf(options.values);
    this.head = lengthsFor(arrays.ni, 0);
    this.row = layoutFor(arrays.ni);
    this.copy = new Copy(this.head, { licom: this.row.integerRow, lcom: this.row.realRow });
  }

  beforeChange(segment: number): void {
    const { isChanged } = this;
    while (isChanged.length <= segment) isChanged.push(false);
    if (isChanged[segment]) return;
    isChanged[segment] = true;
    this.changed.push(segment);
    if (segment <= this.rowHashes.length && !this.copy.matches(this.arrays, segment, segment)) {
      this.isSpoilt = true;
    }
  }

  /** Undefined if icom holds no dialogue. */
  get firstIfail(): number | undefined {
    const { icom } = this.arrays;
    return icom[0] === MARKER || icom[0] === FIRST_MARKER ? icom[FIRST_IFAIL] : undefined;
  }

  get awaited(): number {
    return this.arrays.icom[AWAITED];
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
    const rows = this.rowHashes.length;
    if (this.isSpoilt || !this.holds(rows)) return false;
    const isRowsTurn = ++this.stepsUnchecked * ROWS_FOR_A_STEP >= rows;
    if (isRowsTurn) this.stepsUnchecked = 0;
    return this.copy.matches(this.arrays, 0, isRowsTurn ? rows : 0);
  }

  /** After a step. */
  get rowsAreIntact(): boolean {
    return !this.isSpoilt && this.copy.matches(this.arrays, 1, this.rowHashes.length);
  }

  /** Checks everything, and takes over a dialogue of either layout. */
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
    for (let segment = 1; segment <= this.tree.segments; segment++) this.noteRow(segment);
    return icom[SEAL] === (icom[0] === MARKER ? this.seal() : this.sealOfFirstLayout());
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
    const { arrays, changed } = this;
    const { icom } = arrays;
    for (const segment of changed) {
      this.noteRow(segment);
      this.isChanged[segment] = false;
    }
    while (changed.length > 0) changed.pop();
    icom[0] = MARKER;
    icom[AWAITED] = irevcm;
    // A row that was damaged must not be sealed as sound.
    icom[SEAL] = this.isSpoilt ? ~this.seal() : this.seal();
    this.copy.take(arrays, 0);
  }

  private noteRow(segment: number): void {
    const { copy, row, rowHashes } = this;
    const { icom, com } = this.arrays;
    const integers = copy.integersOf(segment);
    const reals = copy.realsOf(segment);
    copy.take(this.arrays, segment);
    const hash = checksum(
      com,
      reals,
      reals + row.realRow,
      checksum(icom, integers, integers + row.integerRow, segment),
    );
    while (rowHashes.length < segment) rowHashes.push(0);
    this.rowsHash = (this.rowsHash - rowHashes[segment - 1] + hash) | 0;
    rowHashes[segment - 1] = hash;
  }

  private hashUpTo({ licom, lcom }: ReturnType<typeof lengthsFor>): number {
    const { icom, com } = this.arrays;
    return checksum(com, 0, lcom, checksum(icom, SEAL + 1, licom, this.optionsHash));
  }

  private seal(): number {
    return (this.hashUpTo(this.head) + this.rowsHash) | 0;
  }

  private sealOfFirstLayout(): number {
    const { tree } = this;
    const isLongStart =
      tree.segments > MOST_SEALED_AT_START && tree.counter(COUNTERS.BISECTIONS) === 0;
    return this.hashUpTo(lengthsFor(this.arrays.ni, isLongStart ? 0 : tree.segments));
  }
}

/** What tells one dialogue from another between two calls, wherever its arrays have been copied to. */
export function sealIn({ icom }: DialogueArrays): number {
  return icom[SEAL];
}
