import type { Batch, Sampler } from "../../common/sampler.js";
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
  readonly bound: number;
  readonly direction: number;
  readonly isFolded: boolean;

  constructor(range: InfiniteRange, bound: number) {
    this.isFolded = range === "whole-line";
    this.bound = this.isFolded ? 0 : bound;
    this.direction = range === "below" ? -1 : 1;
  }

  /** The caller's x for a value of t. */
  position(t: number): number {
    return positionOf(t, this.bound, this.direction);
  }

  apply(segment: Segment, sampler: Sampler): void {
    const { points: nodes, values: mapped } = sampler.spare(SIZE);
    const { bound, direction } = this;
    let batch = sampler.batch(SIZE);
    const { points, values } = batch;
    GAUSS_7_KRONROD_15.kernel.place(segment, nodes, values);
    for (let i = 0; i < SIZE; i++) points[i] = positionOf(nodes[i], bound, direction);
    sampler.evaluateBlank(batch.points, batch.values);
    if (this.isFolded) batch = this.addMirrorImages(batch, nodes, mapped, sampler);
    const sums = this.isFolded ? mapped : values;
    // Two divisions, since t² underflows long before t does.
    for (let i = 0; i < SIZE; i++) mapped[i] = sums[i] / nodes[i] / nodes[i];
    GAUSS_7_KRONROD_15.estimate(segment, mapped, batch);
  }

  /** Sets the sums to f(x) + f(-x), and returns the batch of the second terms. */
  private addMirrorImages(
    first: Batch,
    nodes: Float64Array,
    sums: Float64Array,
    sampler: Sampler,
  ): Batch {
    first.requireFinite();
    const mirrored = sampler.batch(SIZE);
    for (let i = 0; i < SIZE; i++) {
      sums[i] = first.values[i];
      mirrored.points[i] = -this.position(nodes[i]);
      mirrored.values[i] = NaN;
    }
    sampler.evaluateBlank(mirrored.points, mirrored.values);
    for (let i = 0; i < SIZE; i++) sums[i] += mirrored.values[i];
    return mirrored;
  }
}

function positionOf(t: number, bound: number, direction: number): number {
  return bound + (direction * (1 - t)) / t;
}
