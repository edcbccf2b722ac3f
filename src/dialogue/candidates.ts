// The segments that one integrand may want split, so that a step need not look at them all.

import { type Candidate, Heap } from "./heap.js";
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
  return isAtLimit === true && tree.link(segment, LINKS.FIRST_CHILD) < 0;
}

/** What is allowed changes with the total, so a segment moves between those that fall short and those that rest. */
export class Candidates {
  private readonly wanting = new Heap();
  private readonly resting = new Heap();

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
    const error = tree.error(segment, this.integrand);
    this.want({ segment, error, share: tree.share(segment), tier: 0, urgency: error });
  }

  /** The segment that the integrand wants split first. */
  first(allowed: number): Candidate | undefined {
    const { wanting, resting } = this;
    for (let next = resting.first; next !== undefined; next = resting.first) {
      const counts = this.counts(next.segment);
      if (counts && !(next.error > allowed * next.share)) break;
      resting.removeFirst();
      if (counts) this.want(next);
    }
    for (let next = wanting.first; next !== undefined; next = wanting.first) {
      const counts = this.counts(next.segment);
      if (counts && next.error > allowed * next.share) return next;
      wanting.removeFirst();
      if (counts) this.rest(next);
    }
    return undefined;
  }

  private want(candidate: Candidate): void {
    const { tree } = this;
    const { segment } = candidate;
    const level = this.priority === "lowest-level" ? tree.link(segment, LINKS.LEVEL) : 0;
    candidate.tier = isBarred(tree, segment, this.isAtLimit) ? BARRED_TIER + level : level;
    candidate.urgency = candidate.error;
    this.wanting.add(candidate);
  }

  private rest(candidate: Candidate): void {
    candidate.tier = 0;
    candidate.urgency = candidate.error / this.tree.halfLength(candidate.segment);
    this.resting.add(candidate);
  }

  private counts(segment: number): boolean {
    return this.tree.use(segment, this.integrand) === USES.COUNTS;
  }
}
