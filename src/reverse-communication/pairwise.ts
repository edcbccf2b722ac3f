// The four sums that are kept over the segments.
export const VALUE = 0;
export const ERROR = 1;
/** By the last segment of each chain: what extrapolation adds, and the error that is left. */
export const CORRECTION = 2;
export const ERROR_LEFT = 3;
const SUMS = 4;

/** Enough for the segments of an ordinary run. Unused terms are 0, and change no bit of the total. */
const FIRST_CAPACITY = 64;

/** Zeros that V8 already holds as doubles, and so copies in one go. */
const EMPTY = /* @__PURE__ */ (() =>
  Array.from({ length: 2 * SUMS * FIRST_CAPACITY }, () => NaN).fill(0))();

/** Terms that are added in pairs, and those sums in pairs, so that one can be changed without drift. */
export class PairwiseSums {
  private capacity = FIRST_CAPACITY;
  /** A tree whose nodes have one number for each sum. Node 1 holds the totals, and the second half the terms. */
  private nodes = EMPTY.slice();

  total(sum: number): number {
    return this.nodes[SUMS + sum];
  }

  term(index: number, sum: number): number {
    return this.nodes[SUMS * (this.capacity + index) + sum];
  }

  reserve(lastIndex: number): void {
    while (lastIndex >= this.capacity) this.double();
  }

  /** The totals are out of date until {@link mend}. */
  set(index: number, sum: number, term: number): void {
    this.nodes[SUMS * (this.capacity + index) + sum] = term;
  }

  /** Renews the sums over the terms at up to three indices. */
  mend(first: number, second = first, third = second): void {
    const { capacity } = this;
    for (let shift = 1; capacity >> shift > 0; shift++) {
      const one = (capacity + first) >> shift;
      const two = (capacity + second) >> shift;
      const three = (capacity + third) >> shift;
      this.addUp(one);
      if (two !== one) this.addUp(two);
      if (three !== two) this.addUp(three);
    }
  }

  private addUp(node: number): void {
    const { nodes } = this;
    const at = SUMS * node;
    const left = 2 * at;
    nodes[at] = nodes[left] + nodes[left + SUMS];
    nodes[at + 1] = nodes[left + 1] + nodes[left + SUMS + 1];
    nodes[at + 2] = nodes[left + 2] + nodes[left + SUMS + 2];
    nodes[at + 3] = nodes[left + 3] + nodes[left + SUMS + 3];
  }

  /** Each row becomes the first half of the next. */
  private double(): void {
    const { nodes } = this;
    const doubled = (this.nodes = nodes.concat(nodes).fill(0));
    for (let row = SUMS; row < nodes.length; row *= 2) {
      for (let i = 0; i < row; i++) doubled[2 * row + i] = nodes[row + i];
    }
    this.capacity *= 2;
    this.addUp(1);
  }
}
