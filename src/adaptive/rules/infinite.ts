import type { LocalRule } from "../segment.js";
import { applyOnHalfLine } from "./kronrod.generated.js";
import { onHalfLine } from "./maps.js";

/** The part of the real line beyond a bound, or all of it. */
export type InfiniteRange = "above" | "below" | "whole-line";

/**
 * The 15-point rule in t, after the change of variable `x = bound ± (1 - t) / t`, which carries
 * (0, 1] onto a half-line. The whole line is folded onto [0, ∞) by adding f(-x) to f(x).
 */
export class InfiniteRule implements LocalRule {
  readonly bound: number;
  readonly direction: number;
  readonly isFolded: boolean;
  readonly apply = applyOnHalfLine;

  constructor(range: InfiniteRange, bound: number) {
    this.isFolded = range === "whole-line";
    this.bound = this.isFolded ? 0 : bound;
    this.direction = range === "below" ? -1 : 1;
  }

  /** The caller's x for a value of t. */
  position(t: number): number {
    return onHalfLine(this.bound, this.direction, t);
  }
}
