// The segments that one integrand may want split, so that a step need not look at them all.

import { type Entry, Queue } from "../common/ranking.js";
import { LINKS, type SegmentTree, USES } from "./tree.js";

export type Priority = "lowest-level" | "largest-error";

/** Whether a segment's error exceeds its share of what is allowed, by length. */
export function fallsShort(
  tree: SegmentTree,
  segment: number,
  integrand: number,
  allowed: number,
): boolean {
  return tree.error(segment, integrand) > allowed * tree.share(segment);
}

/** Beyond every level. */
const BARRED_TIER = 2 ** 20;

/** After the last bisection, only halves that another integrand has had made can be used. */
export function isBarred(tree: SegmentTree, segment: number, isAtLimit: boolean): boolean {
  return isAtLimit && tree.link(segment, LINKS.FIRST_CHILD) < 0;
}

/** What is allowed changes with the total, so a segment moves between those that fall short and those that rest. */
export class Candidates {
  private readonly wanting = new Queue();
  private readonly resting = new Queue();

  /** @param isAtLimit - Whether the last bisection has been made. The segments that are barred then go last. */
  constructor(
    private readonly tree: SegmentTree,
    private readonly integrand: number,
    private readonly priority: Priority,
    private readonly isAtLimit: boolean,
  ) {
    for (let segment = 1; segment <= tree.segments; segment++) {
      if (this.counts(segment)) this.add(segment);
    }
  }

  add(segment: number): void {
    const { tree } = this;
    const level = this.priority === "lowest-level" ? tree.link(segment, LINKS.LEVEL) : 0;
    const tier = isBarred(tree, segment, this.isAtLimit) ? BARRED_TIER + level : level;
    // Of two that are alike, the older goes first.
    this.wanting.add(segment, tree.error(segment, this.integrand), tier, -segment);
  }

  /** The segment that the integrand wants split first. */
  first(allowed: number): Entry | undefined {
    const { tree, integrand, wanting, resting } = this;
    while (resting.worst !== undefined) {
      const segment = resting.worst.index;
      const counts = this.counts(segment);
      if (counts && !fallsShort(tree, segment, integrand, allowed)) break;
      resting.takeWorst();
      if (counts) this.add(segment);
    }
    while (wanting.worst !== undefined) {
      const { index: segment, error } = wanting.worst;
      const counts = this.counts(segment);
      if (counts && fallsShort(tree, segment, integrand, allowed)) return wanting.worst;
      wanting.takeWorst();
      if (counts) resting.add(segment, error / tree.halfLength(segment), 0, -segment);
    }
    return undefined;
  }

  private counts(segment: number): boolean {
    return this.tree.use(segment, this.integrand) === USES.COUNTS;
  }
}
