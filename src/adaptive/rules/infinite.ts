import type { Sampler } from "../../common/sampler.js";
import type { LocalRule, Segment } from "../segment.js";
import { GAUSS_7_KRONROD_15 } from "./kronrod-rules.js";

/** The part of the real line beyond a bound, or all of it. */
export type InfiniteRange = "above" | "below" | "whole-line";

const SIZE = 15;

/**
 * The 15-point rule in t, after the change of variable `x = bound ± (1 - t) / t`, which carries
 * (0, 1] onto a half-line. The whole line is folded onto [0, ∞) by adding f(-x) to f(x).
 */
export class InfiniteRule implements LocalRule {
  private readonly bound: number;
  private readonly direction: number;
  private readonly isFolded: boolean;

  constructor(range: InfiniteRange, bound: number) {
    this.isFolded = range === "whole-line";
    this.bound = this.isFolded ? 0 : bound;
    this.direction = range === "below" ? -1 : 1;
  }

  /** The caller's x for a value of t. */
  position(t: number): number {
    return this.bound + (this.direction * (1 - t)) / t;
  }

  apply(segment: Segment, sampler: Sampler): void {
    const batch = sampler.batch(SIZE);
    const { points, values } = batch;
    const { points: nodes, values: mapped } = sampler.spare(SIZE);
    GAUSS_7_KRONROD_15.placeNodes(segment, batch);
    for (let i = 0; i < SIZE; i++) points[i] = this.position((nodes[i] = points[i]));
    sampler.evaluateBlank(batch);
    if (this.isFolded) {
      batch.requireFinite();
      for (let i = 0; i < SIZE; i++) {
        mapped[i] = values[i];
        points[i] = -this.position(nodes[i]);
      }
      sampler.evaluate(batch);
    }
    for (let i = 0; i < SIZE; i++) {
      // Two divisions, since t² underflows long before t does.
      mapped[i] = (this.isFolded ? mapped[i] + values[i] : values[i]) / nodes[i] / nodes[i];
    }
    GAUSS_7_KRONROD_15.estimate(segment, mapped, batch);
  }
}
