// The segments that one integrand may want split, so that a step need not look at them all.

import { Heap } from "./heap.js";
import { LINKS, type SegmentTree, USES } from "./tree.js";

export type Priority = "lowest-level" | "largest-error";

/** Whether a segment's error exceeds its share of what is allowed, by length. */
export function fallsShort(
  tree: SegmentTree,
  segment: number,
  integrand: number,
  allowed: number,
): boolean {
  return tree.error(segment, integrand) > allowed * (tree.halfLength(segment) / tree.halfRange);
}

/** Whether a segment, with one integrand's error, is to be split before another with another's. */
export function goesFirst(
  tree: SegmentTree,
  priority: Priority,
  one: number,
  oneError: number,
  other: number,
  otherError: number,
): boolean {
  const gap =
    priority === "lowest-level" ? tree.link(one, LINKS.LEVEL) - tree.link(other, LINKS.LEVEL) : 0;
  if (gap !== 0) return gap < 0;
  return oneError === otherError ? one < other : oneError > otherError;
}

/** After the last bisection, only halves that another integrand has had made can be used. */
export function isBarred(tree: SegmentTree, segment: number, isAtLimit: boolean): boolean {
  return isAtLimit && tree.link(segment, LINKS.FIRST_CHILD) < 0;
}

/** What is allowed changes with the total, so a segment moves between those that fall short and those that rest. */
export class Candidates {
  private readonly wanting: Heap;
  private readonly resting: Heap;

  /** @param isAtLimit - Whether the last bisection has been made. The segments that are barred then go last. */
  constructor(
    private readonly tree: SegmentTree,
    private readonly integrand: number,
    priority: Priority,
    isAtLimit: boolean,
  ) {
    const errorOf = (segment: number): number => tree.error(segment, integrand);
    this.wanting = new Heap((one, other) =>
      isAtLimit === true && isBarred(tree, one, true) !== isBarred(tree, other, true)
        ? isBarred(tree, other, true)
        : goesFirst(tree, priority, one, errorOf(one), other, errorOf(other)),
    );
    this.resting = new Heap(
      (one, other) => errorOf(one) / tree.halfLength(one) > errorOf(other) / tree.halfLength(other),
    );
    for (let segment = 1; segment <= tree.segments; segment++) {
      if (this.counts(segment)) this.add(segment);
    }
  }

  add(segment: number): void {
    this.wanting.add(segment);
  }

  /** The segment that the integrand wants split first. */
  first(allowed: number): number | undefined {
    const { wanting, resting, tree, integrand } = this;
    for (
      let next;
      (next = resting.first) !== undefined &&
      (!this.counts(next) || fallsShort(tree, next, integrand, allowed));
    ) {
      resting.removeFirst();
      if (this.counts(next)) wanting.add(next);
    }
    for (
      let next;
      (next = wanting.first) !== undefined &&
      !(this.counts(next) && fallsShort(tree, next, integrand, allowed));
    ) {
      wanting.removeFirst();
      if (this.counts(next)) resting.add(next);
    }
    return wanting.first;
  }

  private counts(segment: number): boolean {
    return this.tree.use(segment, this.integrand) === USES.COUNTS;
  }
}
