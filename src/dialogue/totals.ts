// The integral of one integrand, from the segments that count for it. It is kept up to date in O(log n)
// for a bisection, and has the same bits as if it had been made afresh.

import { EpsilonTable } from "../adaptive/epsilon-table.js";
import { credibleLimitOf, type Estimate, LEAST_TERMS } from "../adaptive/limit.js";
import { LINKS, type SegmentTree, USES } from "./tree.js";

export function counts(use: number): boolean {
  return use !== USES.NONE && use !== USES.REPLACED;
}

/** Enough for the terms of an ordinary run. Unused terms are 0, and change no bit of the total. */
const EMPTY_SUMS = /* @__PURE__ */ Array.from(/* @__PURE__ */ new Float64Array(128));

/** Terms that are added in pairs, and those sums in pairs, so that one can be changed without drift. */
class PairwiseSum {
  /** Element 1 is the total, and the terms are the second half. */
  private sums = EMPTY_SUMS.slice();

  get total(): number {
    return this.sums[1];
  }

  set(index: number, term: number): void {
    while (2 * index >= this.sums.length) this.double();
    const { sums } = this;
    let at = (sums.length >> 1) + index;
    if (sums[at] === term) return;
    for (sums[at] = term; (at >>= 1) > 0;) sums[at] = sums[2 * at] + sums[2 * at + 1];
  }

  /** Each row becomes the first half of the next. */
  private double(): void {
    const { sums } = this;
    const doubled = (this.sums = sums.concat(sums).fill(0));
    doubled[1] = sums[1];
    for (let row = 1; row < sums.length; row *= 2) {
      for (let i = 0; i < row; i++) doubled[2 * row + i] = sums[row + i];
    }
  }
}

export class Totals {
  /** Those that count and are too small to split. */
  readonly smallest: number[] = [];
  private readonly values = new PairwiseSum();
  private readonly errors = new PairwiseSum();
  /** By the last segment of each chain: what extrapolation adds, and the error that is left. */
  private readonly corrections = new PairwiseSum();
  private readonly errorsLeft = new PairwiseSum();
  /** For each segment, the sum over those of its descendants that count. */
  private readonly refined: number[] = [];
  private table: EpsilonTable | undefined;

  /** @param safeguard - No limit is believed beyond this share of the error that it replaces. Undefined for no extrapolation. */
  constructor(
    private readonly tree: SegmentTree,
    private readonly integrand: number,
    private readonly safeguard: number | undefined,
  ) {
    for (let segment = 0; segment <= tree.segments; segment++) this.refined.push(0);
    for (let segment = tree.segments; segment >= 1; segment--) {
      if (counts(tree.use(segment, integrand))) this.enter(segment);
      else if (this.isSplit(segment)) this.refine(segment);
    }
    for (let segment = 1; segment <= tree.segments; segment++) this.extrapolateFrom(segment);
  }

  get plain(): Estimate {
    return { value: this.values.total, error: this.errors.total };
  }

  /** The total with each chain extrapolated by itself. */
  get extrapolated(): Estimate {
    return { value: this.values.total + this.corrections.total, error: this.errorsLeft.total };
  }

  /** Takes in that a segment has been replaced by its halves. */
  split(parent: number): void {
    const { tree } = this;
    while (this.refined.length <= tree.segments) this.refined.push(0);
    this.values.set(parent, 0);
    this.errors.set(parent, 0);
    this.corrections.set(parent, 0);
    this.errorsLeft.set(parent, 0);
    this.enter(tree.link(parent, LINKS.FIRST_CHILD));
    this.enter(tree.link(parent, LINKS.SECOND_CHILD));
    // A parent has a lower number, even in a damaged tree that must not hang.
    for (
      let segment = parent, child = Infinity;
      segment > 0 && segment < child;
      child = segment, segment = tree.link(segment, LINKS.PARENT)
    ) {
      this.refine(segment);
      this.extrapolateFrom(segment);
    }
  }

  private isSplit(segment: number): boolean {
    return this.tree.use(segment, this.integrand) === USES.REPLACED;
  }

  private enter(segment: number): void {
    const { tree, integrand } = this;
    this.values.set(segment, (this.refined[segment] = tree.value(segment, integrand)));
    this.errors.set(segment, tree.error(segment, integrand));
    this.errorsLeft.set(segment, tree.error(segment, integrand));
    if (tree.link(segment, LINKS.LEVEL) < 0) this.smallest.push(segment);
  }

  private refine(segment: number): void {
    const { tree, refined } = this;
    refined[segment] =
      refined[tree.link(segment, LINKS.SECOND_CHILD)] +
      refined[tree.link(segment, LINKS.FIRST_CHILD)];
  }

  private lengthOfChain(top: number, side: number): number {
    const { tree } = this;
    let length = 1;
    for (let last = top; this.isSplit(last) && tree.link(last, side) > last; length++) {
      last = tree.link(last, side);
    }
    return length;
  }

  /**
   * Bisection towards a singularity makes a chain of segments that share an end. This renews those that
   * have the given segment as their longest. The terms of a chain are what its part of the total would be
   * had bisection stopped at each link, so the state of an epsilon table need not be kept.
   */
  private extrapolateFrom(top: number): void {
    const { tree, integrand, refined, safeguard } = this;
    if (safeguard === undefined) return;
    const parent = tree.link(top, LINKS.PARENT);
    for (let side: number = LINKS.FIRST_CHILD; side <= LINKS.SECOND_CHILD; side++) {
      if (parent > 0 && tree.link(parent, side) === top) continue;
      const length = this.lengthOfChain(top, side);
      if (length < LEAST_TERMS) continue;
      const terms = [tree.value(top, integrand)];
      let last = top;
      while (terms.length < length) {
        last = tree.link(last, side);
        terms.push(refined[top] - refined[last] + tree.value(last, integrand));
      }
      const own = tree.error(last, integrand);
      const limit = credibleLimitOf(terms, (this.table ??= new EpsilonTable()));
      const left = limit ? Math.max(limit.error, safeguard * own) : own;
      this.corrections.set(last, limit && left < own ? limit.value - refined[top] : 0);
      this.errorsLeft.set(last, Math.min(left, own));
    }
  }
}
