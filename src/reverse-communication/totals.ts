// The integral of one integrand, from the segments that count for it. It is kept up to date in O(log n)
// for a bisection, and has the same bits as if it had been made afresh.

import { EpsilonTable } from "../adaptive/epsilon-table.js";
import { credibleLimitOf, type Estimate, LEAST_TERMS } from "../adaptive/limit.js";
import { CORRECTION, ERROR, ERROR_LEFT, PairwiseSums, VALUE } from "./pairwise.js";
import { LINKS, type SegmentTree, USES } from "./tree.js";

export function counts(use: number): boolean {
  return use !== USES.NONE && use !== USES.REPLACED;
}

export class Totals {
  /** Those that count and are too small to split. */
  readonly smallest: number[] = [];
  private readonly sums = new PairwiseSums();
  /** For each segment, the sum over those of its descendants that count. */
  private readonly refined: number[] = [];
  /** For each segment, the lengths of the two chains that begin with it. */
  private readonly lengths: number[] = [];
  private readonly termsByLength: (number[] | undefined)[] = [];
  private table: EpsilonTable | undefined;

  /** @param safeguard - No limit is believed beyond this share of the error that it replaces. Undefined for no extrapolation. */
  constructor(
    private readonly tree: SegmentTree,
    private readonly integrand: number,
    private readonly safeguard: number | undefined,
  ) {
    this.makeRoom();
    for (let segment = tree.segments; segment >= 1; segment--) {
      if (counts(tree.use(segment, integrand))) {
        this.enter(segment);
        this.sums.mend(segment);
      } else if (this.isSplit(segment)) this.refine(segment);
    }
    for (let segment = 1; segment <= tree.segments; segment++) this.extrapolateFrom(segment);
  }

  get plain(): Estimate {
    return { value: this.sums.total(VALUE), error: this.sums.total(ERROR) };
  }

  /** The total with each chain extrapolated by itself. */
  get extrapolated(): Estimate {
    const { sums } = this;
    return { value: sums.total(VALUE) + sums.total(CORRECTION), error: sums.total(ERROR_LEFT) };
  }

  /** Takes in that a segment has been replaced by its halves. */
  split(parent: number): void {
    const { tree, sums } = this;
    const first = tree.link(parent, LINKS.FIRST_CHILD);
    const second = tree.link(parent, LINKS.SECOND_CHILD);
    this.makeRoom();
    for (let sum = VALUE; sum <= ERROR_LEFT; sum++) sums.set(parent, sum, 0);
    this.enter(first);
    this.enter(second);
    sums.mend(parent, first, second);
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

  private makeRoom(): void {
    const { refined, lengths } = this;
    const { segments } = this.tree;
    this.sums.reserve(segments);
    while (refined.length <= segments) {
      refined.push(0);
      lengths.push(1, 1);
    }
  }

  private enter(segment: number): void {
    const { tree, integrand, sums } = this;
    const error = tree.error(segment, integrand);
    sums.set(segment, VALUE, (this.refined[segment] = tree.value(segment, integrand)));
    sums.set(segment, ERROR, error);
    sums.set(segment, ERROR_LEFT, error);
    if (tree.link(segment, LINKS.LEVEL) < 0) this.smallest.push(segment);
  }

  private refine(segment: number): void {
    const { tree, refined, lengths } = this;
    const first = tree.link(segment, LINKS.FIRST_CHILD);
    const second = tree.link(segment, LINKS.SECOND_CHILD);
    refined[segment] = refined[second] + refined[first];
    lengths[2 * segment] = lengths[2 * first] + 1;
    lengths[2 * segment + 1] = lengths[2 * second + 1] + 1;
  }

  /**
   * Bisection towards a singularity makes a chain of segments that share an end. This renews those that
   * have the given segment as their longest. The terms of a chain are what its part of the total would be
   * had bisection stopped at each link, so the state of an epsilon table need not be kept.
   */
  private extrapolateFrom(top: number): void {
    const { tree, lengths, safeguard } = this;
    if (safeguard === undefined) return;
    for (let end = 0; end <= 1; end++) {
      const length = lengths[2 * top + end];
      if (!(length >= LEAST_TERMS)) continue;
      const side = LINKS.FIRST_CHILD + end;
      const parent = tree.link(top, LINKS.PARENT);
      if (parent === 0 || tree.link(parent, side) !== top) {
        this.extrapolate(top, side, length, safeguard);
      }
    }
  }

  private extrapolate(top: number, side: number, length: number, safeguard: number): void {
    const { tree, integrand, refined, sums } = this;
    // There is an array for each length, as a step may renew many chains.
    const terms = (this.termsByLength[length] ??= Array<number>(length).fill(NaN));
    terms[0] = tree.value(top, integrand);
    let last = top;
    for (let i = 1; i < length; i++) {
      last = tree.link(last, side);
      terms[i] = refined[top] - refined[last] + tree.value(last, integrand);
    }
    const own = tree.error(last, integrand);
    const limit = credibleLimitOf(terms, (this.table ??= new EpsilonTable()));
    const left = limit ? Math.max(limit.error, safeguard * own) : own;
    const correction = limit && left < own ? limit.value - refined[top] : 0;
    const errorLeft = Math.min(left, own);
    if (sums.term(last, CORRECTION) === correction && sums.term(last, ERROR_LEFT) === errorLeft) {
      return;
    }
    sums.set(last, CORRECTION, correction);
    sums.set(last, ERROR_LEFT, errorLeft);
    sums.mend(last);
  }
}
