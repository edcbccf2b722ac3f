import { Batch, type Sampler } from "../../common/sampler.js";
import type { LocalRule, Segment } from "../segment.js";
import { ON_HALF_LINE } from "./kronrod.generated.js";
import { GAUSS_7_KRONROD_15 } from "./kronrod-rules.js";

/** The part of the real line beyond a bound, or all of it. */
export type InfiniteRange = "above" | "below" | "whole-line";

/** The two steps of the 15-point kernel, with the change of variable in them. A generator writes it. */
export interface HalfLineKernel {
  readonly place: (
    segment: Segment,
    map: InfiniteRule,
    points: Float64Array,
    values: Float64Array,
  ) => void;
  readonly estimate: (segment: Segment, values: Float64Array) => boolean;
}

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
    return this.bound + (this.direction * (1 - t)) / t;
  }

  apply(segment: Segment, sampler: Sampler): void {
    const batch = sampler.batch(SIZE);
    ON_HALF_LINE.place(segment, this, batch.points, batch.values);
    sampler.evaluateBlank(batch.points, batch.values);
    if (this.isFolded) this.addMirrorImages(segment, batch, sampler);
    else if (!ON_HALF_LINE.estimate(segment, batch.values)) rescue(segment, batch.values, batch);
  }

  /** Integrates f(x) + f(-x), given the first terms. */
  private addMirrorImages(segment: Segment, first: Batch, sampler: Sampler): void {
    first.requireFinite();
    const sums = sampler.spare(SIZE).values;
    sums.set(first.values);
    const mirrored = sampler.batch(SIZE);
    const { points, values } = mirrored;
    ON_HALF_LINE.place(segment, this, points, values);
    for (let i = 0; i < SIZE; i++) points[i] = -points[i];
    sampler.evaluateBlank(points, values);
    for (let i = 0; i < SIZE; i++) sums[i] += values[i];
    if (!ON_HALF_LINE.estimate(segment, sums)) rescue(segment, sums, mirrored);
  }
}

/** Hands sums that are not finite to the plain rule, which names the culprit or scales them down. */
function rescue(segment: Segment, values: Float64Array, source: Batch): void {
  const { points: nodes, values: mapped } = new Batch(SIZE);
  GAUSS_7_KRONROD_15.kernel.place(segment, nodes, mapped);
  GAUSS_7_KRONROD_15.estimate(
    segment,
    nodes.map((t, i) => values[i] / t / t),
    source,
  );
}
