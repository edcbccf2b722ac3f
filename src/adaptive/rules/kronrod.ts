import { gaussKronrodError } from "../../common/gauss-kronrod-error.js";
import { halfLength, midpoint } from "../../common/machine.js";
import type { Batch, Sampler } from "../../common/sampler.js";
import type { LocalRule, Segment } from "../segment.js";

/** A Gauss rule and its Kronrod extension on [-1, 1], by their positive halves. */
export interface KronrodPair {
  /** Descending, without the centre. */
  readonly nodes: Float64Array;
  /** One for each node, then the centre's. */
  readonly kronrodWeights: Float64Array;
  /** Likewise, with zeros at the nodes that the Gauss rule lacks. */
  readonly gaussWeights: Float64Array;
}

/** An exact scaling that leaves room for every intermediate sum of values near 1.8e308. */
const HEADROOM = 1024;

/** A Gauss–Kronrod pair as a local rule, and the steps from which other rules build theirs. */
export class KronrodRule implements LocalRule {
  readonly size: number;
  private readonly pair: KronrodPair;

  constructor(pair: KronrodPair) {
    this.pair = pair;
    this.size = 2 * pair.nodes.length + 1;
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

  /** Writes the nodes in order, from the lower end to the upper, and blanks the values. */
  placeNodes(segment: Segment, { points, values }: Batch): void {
    const { nodes } = this.pair;
    const pairs = nodes.length;
    const centre = midpoint(segment.lower, segment.upper);
    const half = halfLength(segment.lower, segment.upper);
    for (let i = 0, mirror = 2 * pairs; i < pairs; i++, mirror--) {
      const offset = half * nodes[i];
      points[i] = centre - offset;
      points[mirror] = centre + offset;
      // Here the two stores cost a third of what a pass of their own would.
      values[i] = values[mirror] = NaN;
    }
    points[pairs] = centre;
    values[pairs] = NaN;
  }

  /**
   * Sets the segment's estimates from values at its nodes.
   *
   * @param source - The integrand's own values, searched for a culprit if the sums are not finite.
   */
  estimate(segment: Segment, values: Float64Array, source?: Batch): void {
    this.accumulate(segment, values);
    if (Number.isFinite(segment.magnitude + segment.error)) return;
    source?.requireFinite();
    for (let i = 0; i < this.size; i++) values[i] /= HEADROOM;
    this.accumulate(segment, values);
    segment.value *= HEADROOM;
    segment.error *= HEADROOM;
    segment.magnitude = Math.min(HEADROOM * segment.magnitude, Number.MAX_VALUE);
  }

  /** Mirrored values are added first, so that swapping the ends negates the sum exactly. */
  private accumulate(segment: Segment, values: Float64Array): void {
    const { kronrodWeights, gaussWeights } = this.pair;
    const pairs = this.size >> 1;
    const atCentre = values[pairs];
    let kronrod = kronrodWeights[pairs] * atCentre;
    let gauss = gaussWeights[pairs] * atCentre;
    let magnitude = Math.abs(kronrod);
    for (let i = 0, mirror = 2 * pairs; i < pairs; i++, mirror--) {
      const below = values[i];
      const above = values[mirror];
      const weight = kronrodWeights[i];
      kronrod += weight * (below + above);
      gauss += gaussWeights[i] * (below + above);
      magnitude += weight * (Math.abs(below) + Math.abs(above));
    }
    const mean = 0.5 * kronrod;
    let variation = kronrodWeights[pairs] * Math.abs(atCentre - mean);
    for (let i = 0, mirror = 2 * pairs; i < pairs; i++, mirror--) {
      variation +=
        kronrodWeights[i] * (Math.abs(values[i] - mean) + Math.abs(values[mirror] - mean));
    }
    const half = halfLength(segment.lower, segment.upper);
    const scale = Math.abs(half);
    variation *= scale;
    magnitude *= scale;
    const error = gaussKronrodError(Math.abs(kronrod - gauss) * scale, variation, magnitude);
    segment.value = kronrod * half;
    segment.error = error;
    segment.magnitude = magnitude;
    segment.resolved = error !== variation;
  }
}
