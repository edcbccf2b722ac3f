import { CompensatedSum } from "../common/compensated-sum.js";
import { ROUNDING_NOISE } from "../common/machine.js";
import { PointSampler } from "../common/point-sampler.js";
import { Halt, requireNoOverflow } from "../common/result.js";
import { UNSET } from "../common/sampler.js";
import type { Boxes } from "./boxes.js";
import type { Orbit, SymmetricRule } from "./symmetric-rules.js";

/** Sets each component of a vector-valued function at one point. */
export type VectorIntegrand = (point: Float64Array, components: Float64Array) => void;

/** Applies a symmetric rule to boxes, and chooses the axis across which to cut each. */
export class BoxRule {
  readonly sampler: PointSampler;
  private readonly centre: Float64Array;
  private readonly halfWidths: Float64Array;
  private readonly regionHalfWidths: Float64Array;
  // One element for each component.
  private readonly values: Float64Array;
  private readonly atCentre: Float64Array;
  private readonly fourthDifferences: Float64Array;
  private readonly meanSizes: Float64Array;
  // In many dimensions a rule has thousands of terms, with large weights of both signs.
  private readonly means: CompensatedSum[];
  private readonly embeddedMeans: CompensatedSum[];

  /** Must be made before the region is first cut. */
  constructor(
    private readonly rule: SymmetricRule,
    private readonly integrand: VectorIntegrand,
    private readonly boxes: Boxes,
  ) {
    const { dimensions, components } = boxes;
    this.sampler = new PointSampler(dimensions);
    this.centre = new Float64Array(dimensions);
    this.halfWidths = new Float64Array(dimensions);
    this.regionHalfWidths = boxes.geometry.slice(dimensions, 2 * dimensions);
    this.values = new Float64Array(components);
    this.atCentre = new Float64Array(components);
    this.fourthDifferences = new Float64Array(components);
    this.meanSizes = new Float64Array(components);
    this.means = Array.from(this.values, () => new CompensatedSum());
    this.embeddedMeans = Array.from(this.values, () => new CompensatedSum());
  }

  apply(box: number): void {
    const { boxes, rule, centre, halfWidths, means, embeddedMeans, meanSizes } = this;
    const { dimensions, components } = boxes;
    for (let axis = 0; axis < dimensions; axis++) {
      this.sampler.point[axis] = centre[axis] = boxes.geometry[2 * box * dimensions + axis];
      halfWidths[axis] = boxes.geometry[(2 * box + 1) * dimensions + axis];
    }
    for (let k = 0; k < components; k++) {
      means[k].clear();
      embeddedMeans[k].clear();
      meanSizes[k] = 0;
    }
    this.sample(rule.centre);
    for (let k = 0; k < components; k++) this.atCentre[k] = this.values[k];
    boxes.nextAxes[box] = this.sampleAxes();
    for (const orbit of rule.others) this.sampleOrbit(orbit, 0, orbit.axes);

    let largestSize = 0;
    for (let k = 0; k < components; k++) {
      boxes.estimates[2 * box * components + k] = this.timesVolume(means[k].total);
      boxes.estimates[(2 * box + 1) * components + k] = Math.abs(
        this.timesVolume(means[k].total - embeddedMeans[k].total),
      );
      largestSize = Math.max(largestSize, meanSizes[k]);
    }
    boxes.magnitudes[box] = Math.abs(this.timesVolume(largestSize));
  }

  /** One factor at a time: the volume alone may overflow where the integral does not. */
  private timesVolume(mean: number): number {
    let product = mean;
    for (let axis = 0; axis < this.halfWidths.length; axis++) {
      product = product * this.halfWidths[axis] * 2;
    }
    requireNoOverflow(product);
    return product;
  }

  /**
   * Samples the two orbits on the axes, and returns the axis with the largest fourth difference.
   * Of axes that rounding cannot tell apart, the one that has been cut least is taken.
   */
  private sampleAxes(): number {
    const { inner, outer } = this.rule;
    const { fourthDifferences, halfWidths, regionHalfWidths } = this;
    // This multiple of the outer second difference cancels the quadratic part of the inner.
    const balance = (inner.radius / outer.radius) ** 2;
    let chosen = 0;
    let largest = -Infinity;
    for (let axis = 0; axis < halfWidths.length; axis++) {
      for (let k = 0; k < fourthDifferences.length; k++) fourthDifferences[k] = 0;
      const noise =
        ROUNDING_NOISE * (this.sampleAxis(inner, axis, 1) + this.sampleAxis(outer, axis, -balance));
      let size = 0;
      for (let k = 0; k < fourthDifferences.length; k++) size += Math.abs(fourthDifferences[k]);
      const isWider =
        halfWidths[axis] / regionHalfWidths[axis] > halfWidths[chosen] / regionHalfWidths[chosen];
      if (size > largest + noise || (isWider && size >= largest - noise)) {
        chosen = axis;
        largest = size;
      }
    }
    return chosen;
  }

  /** Adds a multiple of a second difference to the fourth, and returns the size of its terms. */
  private sampleAxis(orbit: Orbit, axis: number, multiple: number): number {
    const { values, atCentre, fourthDifferences, centre } = this;
    const { point } = this.sampler;
    let size = 0;
    for (let sign = -1; sign <= 1; sign += 2) {
      point[axis] = centre[axis] + sign * orbit.radius * this.halfWidths[axis];
      this.sample(orbit);
      for (let k = 0; k < values.length; k++) {
        fourthDifferences[k] += multiple * (values[k] - atCentre[k]);
        size += Math.abs(multiple * values[k]);
      }
    }
    point[axis] = centre[axis];
    return size;
  }

  /** Samples every way of moving `remaining` more coordinates, from `firstAxis` on, off the centre. */
  private sampleOrbit(orbit: Orbit, firstAxis: number, remaining: number): void {
    if (remaining === 0) {
      this.sample(orbit);
      return;
    }
    const { centre, halfWidths } = this;
    const { point } = this.sampler;
    for (let axis = firstAxis; axis + remaining <= centre.length; axis++) {
      for (let sign = -1; sign <= 1; sign += 2) {
        point[axis] = centre[axis] + sign * orbit.radius * halfWidths[axis];
        this.sampleOrbit(orbit, axis + 1, remaining - 1);
      }
      point[axis] = centre[axis];
    }
  }

  private sample({ weight, embeddedWeight }: Orbit): void {
    const { values, sampler, means, embeddedMeans, meanSizes } = this;
    for (let k = 1; k < values.length; k++) values[k] = NaN;
    values[0] = UNSET;
    this.integrand(sampler.lend(), values);
    if (values[0] === UNSET) {
      throw new Halt({ kind: "unset-value", point: Array.from(sampler.point) });
    }
    for (let k = 0; k < values.length; k++) {
      const value = sampler.accept(values[k]);
      means[k].add(weight * value);
      embeddedMeans[k].add(embeddedWeight * value);
      meanSizes[k] += Math.abs(weight * value);
    }
  }
}
