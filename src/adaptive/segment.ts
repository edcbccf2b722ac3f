import type { Sampler } from "../common/sampler.js";

/** A sub-interval, and what a local rule found on it. Its ends may be in either order. */
export class Segment {
  lower = 0;
  upper = 0;
  /** The number of bisections that separate it from the starting partition. */
  depth = 0;
  value = 0;
  error = 0;
  /** The integral of |f|, or a stand-in of that size. */
  magnitude = 0;

  /**
   * Whether the error estimate is one that bisection should shrink. Only then is its failure to
   * shrink a sign of round-off.
   */
  resolved = false;
}

/** Integrates over one sub-interval. */
export interface LocalRule {
  /** Reads the ends and depth of the segment, and sets the rest. */
  apply(segment: Segment, sampler: Sampler): void;
}
