import { gaussKronrodError } from "../../common/gauss-kronrod-error.js";
import type { Batch, Sampler } from "../../common/sampler.js";
import type { LocalRule, Segment } from "../segment.js";

/** The arithmetic of one Gauss rule and its Kronrod extension. */
export interface KronrodKernel {
  readonly size: number;
  /** On [-1, 1], in ascending order. */
  readonly nodes: Float64Array;
  /** Writes the nodes in order, from the lower end to the upper, and unless told not to sets the values to NaN. */
  readonly place: (
    segment: Segment,
    points: Float64Array,
    values: Float64Array,
    needsBlanks?: boolean,
  ) => void;
  /** Sets the segment's estimates from values at its nodes, and tells whether they are finite. */
  readonly estimate: (segment: Segment, values: Float64Array) => boolean;
}

/** The last step of a kernel. It takes the integrals over the segment, and tells whether they are finite. */
export function settle(
  segment: Segment,
  value: number,
  difference: number,
  variation: number,
  magnitude: number,
): boolean {
  const error = gaussKronrodError(difference, variation, magnitude);
  segment.value = value;
  segment.error = error;
  segment.magnitude = magnitude;
  segment.resolved = error !== variation;
  return magnitude + error < Infinity;
}

/** An exact scaling that leaves room for every intermediate sum of values near 1.8e308. */
const HEADROOM = 1024;

/** For finite values whose sums are not. */
export function estimateScaled(
  estimate: KronrodKernel["estimate"],
  segment: Segment,
  values: Float64Array,
): void {
  for (let i = 0; i < values.length; i++) values[i] /= HEADROOM;
  estimate(segment, values);
  segment.value *= HEADROOM;
  segment.error *= HEADROOM;
  segment.magnitude = Math.min(HEADROOM * segment.magnitude, Number.MAX_VALUE);
}

/** A Gauss–Kronrod pair as a local rule, and the steps from which other rules build theirs. */
export class KronrodRule implements LocalRule {
  readonly size: number;

  constructor(readonly kernel: KronrodKernel) {
    this.size = kernel.size;
  }

  apply(segment: Segment, sampler: Sampler): void {
    const batch = sampler.batch(this.size);
    const { points, values } = batch;
    if (sampler.takesNodes) {
      sampler.toFillBlank(values).atNodes?.(sampler.place(this.kernel.nodes, segment), values);
    } else {
      this.kernel.place(segment, points, values, sampler.needsBlanks);
      sampler.toFillBlank(values).evaluate(points, values);
    }
    this.estimate(segment, values, batch);
  }

  /**
   * Sets the segment's estimates from values at its nodes.
   *
   * @param source - The integrand's own values, searched for a culprit if the sums are not finite.
   */
  estimate(segment: Segment, values: Float64Array, source: Batch): void {
    if (this.kernel.estimate(segment, values)) return;
    source.requireFinite();
    estimateScaled(this.kernel.estimate.bind(this.kernel), segment, values);
  }
}
