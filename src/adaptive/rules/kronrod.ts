import { gaussKronrodError } from "../../common/gauss-kronrod-error.js";
import { halfLength } from "../../common/machine.js";
import type { Batch, Sampler } from "../../common/sampler.js";
import type { LocalRule, Segment } from "../segment.js";

/** The arithmetic of one Gauss rule and its Kronrod extension. A generator writes it. */
export interface KronrodKernel {
  readonly size: number;
  /** Writes the nodes in order, from the lower end to the upper, and sets the values to NaN. */
  readonly place: (segment: Segment, batch: Batch) => void;
  /**
   * Sets the segment's value, magnitude and variation as if it were [-1, 1], and its error to the
   * difference of the two rules.
   */
  readonly sum: (segment: Segment, values: Float64Array) => void;
}

/** An exact scaling that leaves room for every intermediate sum of values near 1.8e308. */
const HEADROOM = 1024;

/** A Gauss–Kronrod pair as a local rule, and the steps from which other rules build theirs. */
export class KronrodRule implements LocalRule {
  readonly size: number;
  readonly placeNodes: KronrodKernel["place"];
  private readonly sum: KronrodKernel["sum"];

  constructor({ size, place, sum }: KronrodKernel) {
    this.size = size;
    this.placeNodes = place;
    this.sum = sum;
  }

  apply(segment: Segment, sampler: Sampler): void {
    const batch = this.sample(segment, sampler);
    this.estimate(segment, batch.values, batch);
  }

  /** Evaluates the integrand at the nodes of a segment. */
  sample(segment: Segment, sampler: Sampler): Batch {
    const batch = sampler.batch(this.size);
    this.placeNodes(segment, batch);
    sampler.evaluateBlank(batch);
    return batch;
  }

  /**
   * Sets the segment's estimates from values at its nodes.
   *
   * @param source - The integrand's own values, searched for a culprit if the sums are not finite.
   */
  estimate(segment: Segment, values: Float64Array, source?: Batch): void {
    this.sum(segment, values);
    scaleToLength(segment);
    if (!(segment.magnitude + segment.error < Infinity)) this.rescue(segment, values, source);
  }

  private rescue(segment: Segment, values: Float64Array, source: Batch | undefined): void {
    source?.requireFinite();
    for (let i = 0; i < this.size; i++) values[i] /= HEADROOM;
    this.sum(segment, values);
    scaleToLength(segment);
    segment.value *= HEADROOM;
    segment.error *= HEADROOM;
    segment.magnitude = Math.min(HEADROOM * segment.magnitude, Number.MAX_VALUE);
  }
}

function scaleToLength(segment: Segment): void {
  const half = halfLength(segment.lower, segment.upper);
  const scale = Math.abs(half);
  const variation = segment.variation * scale;
  const magnitude = (segment.magnitude *= scale);
  const error = (segment.error = gaussKronrodError(segment.error * scale, variation, magnitude));
  segment.value *= half;
  segment.resolved = error !== variation;
}
