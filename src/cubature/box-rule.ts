import { ROUNDING_NOISE } from "../common/machine.js";
import { type Frame, type PointIntegrand, PointSampler } from "../common/point-sampler.js";
import { requireNoOverflow } from "../common/result.js";
import type { Boxes } from "./boxes.js";
import {
  blockCapacity,
  type OffsetBlock,
  offsetBlocks,
  type OrbitRun,
  POINTS_ON_AN_AXIS,
} from "./offsets.js";
import type { SymmetricRule } from "./symmetric-rules.js";

/** An exact scaling of the values, so that the sum over an orbit cannot overflow. */
const HEADROOM = 1 / 16384;

/** A volume within this factor of 1 has neither overflowed nor lost digits, and serves all the components. */
const MODEST_VOLUME = 1e100;

/**
 * Applies a symmetric rule to boxes, and chooses the axis across which to cut each.
 *
 * In many dimensions a rule has large weights of both signs. They add up to 1, so the sums are taken
 * over the differences from the centre's value, and rounding scales with those alone.
 */
export class BoxRule {
  readonly sampler: PointSampler;
  private readonly blocks: Iterable<OffsetBlock>;
  private readonly frame: Frame;
  private readonly regionHalfWidths: Float64Array;
  /** This multiple of the outer second difference cancels the quadratic part of the inner. */
  private readonly balance: number;

  // One element for each component, all times the headroom.
  private readonly atCentre: Float64Array;
  private readonly means: Float64Array;
  private readonly discrepancies: Float64Array;
  private readonly meanSizes: Float64Array;

  /** Must be made before the region is first cut. */
  constructor(
    private readonly rule: SymmetricRule,
    integrand: PointIntegrand,
    private readonly boxes: Boxes,
  ) {
    const { dimensions, components } = boxes;
    this.sampler = new PointSampler(integrand, dimensions, blockCapacity(rule), components);
    this.blocks = offsetBlocks(rule);
    this.regionHalfWidths = boxes.geometry.slice(dimensions, 2 * dimensions);
    this.frame = new Float64Array(2 * dimensions);
    this.balance = (rule.inner.radius / rule.outer.radius) ** 2;
    this.atCentre = new Float64Array(components);
    this.means = new Float64Array(components);
    this.discrepancies = new Float64Array(components);
    this.meanSizes = new Float64Array(components);
  }

  apply(box: number): void {
    const { frame } = this;
    const { geometry } = this.boxes;
    for (let i = 0; i < frame.length; i++) frame[i] = geometry[box * frame.length + i];
    let isFirst = true;
    for (const block of this.blocks) {
      this.sampler.evaluateIn(frame, block.offsets, block.count);
      if (isFirst) {
        this.sumAxes();
        this.boxes.nextAxes[box] = this.roughestAxis(box);
      }
      isFirst = false;
      for (let i = 0; i < block.runs.length; i++) this.sumOrbit(block.runs[i]);
    }
    this.store(box);
  }

  /** Starts the sums with the centre and the two orbits on the axes. */
  private sumAxes(): void {
    const { centre, inner, outer } = this.rule;
    const { dimensions, components } = this.boxes;
    const { values } = this.sampler;
    for (let k = 0; k < components; k++) {
      const atCentre = (this.atCentre[k] = HEADROOM * values[k]);
      let innerSum = 0;
      let outerSum = 0;
      let size = Math.abs(centre.weight * atCentre);
      for (let i = 1; i <= POINTS_ON_AN_AXIS * dimensions; i += POINTS_ON_AN_AXIS) {
        const innerBelow = HEADROOM * values[i * components + k];
        const innerAbove = HEADROOM * values[(i + 1) * components + k];
        const outerBelow = HEADROOM * values[(i + 2) * components + k];
        const outerAbove = HEADROOM * values[(i + 3) * components + k];
        innerSum += innerBelow - atCentre + (innerAbove - atCentre);
        outerSum += outerBelow - atCentre + (outerAbove - atCentre);
        size +=
          Math.abs(inner.weight) * (Math.abs(innerBelow) + Math.abs(innerAbove)) +
          Math.abs(outer.weight) * (Math.abs(outerBelow) + Math.abs(outerAbove));
      }
      this.means[k] = inner.weight * innerSum + outer.weight * outerSum;
      this.discrepancies[k] =
        (inner.weight - inner.embeddedWeight) * innerSum +
        (outer.weight - outer.embeddedWeight) * outerSum;
      this.meanSizes[k] = size;
    }
  }

  private sumOrbit({ orbit, from, to }: OrbitRun): void {
    const { components } = this.boxes;
    const { values } = this.sampler;
    for (let k = 0; k < components; k++) {
      const atCentre = this.atCentre[k];
      let sum = 0;
      let size = 0;
      for (let at = from * components + k, end = to * components; at < end; at += components) {
        const value = HEADROOM * values[at];
        sum += value - atCentre;
        size += Math.abs(value);
      }
      this.means[k] += orbit.weight * sum;
      this.discrepancies[k] += (orbit.weight - orbit.embeddedWeight) * sum;
      this.meanSizes[k] += Math.abs(orbit.weight) * size;
    }
  }

  /**
   * The axis with the largest fourth difference. Of axes that rounding cannot tell apart, the one
   * that has been cut least is taken.
   */
  private roughestAxis(box: number): number {
    const { dimensions, components, geometry } = this.boxes;
    const { balance, regionHalfWidths } = this;
    const { values } = this.sampler;
    let chosen = 0;
    let chosenWidth = 0;
    let largest = -Infinity;
    for (let axis = 0; axis < dimensions; axis++) {
      let size = 0;
      let terms = 0;
      for (let k = 0; k < components; k++) {
        const at = (1 + POINTS_ON_AN_AXIS * axis) * components + k;
        const innerBelow = values[at];
        const innerAbove = values[at + components];
        const outerBelow = values[at + 2 * components];
        const outerAbove = values[at + 3 * components];
        const atCentre = values[k];
        const innerDifference = innerBelow - atCentre + (innerAbove - atCentre);
        size += Math.abs(
          innerDifference - balance * (outerBelow - atCentre) - balance * (outerAbove - atCentre),
        );
        terms +=
          Math.abs(innerBelow) +
          Math.abs(innerAbove) +
          balance * (Math.abs(outerBelow) + Math.abs(outerAbove));
      }
      const noise = ROUNDING_NOISE * terms;
      const width = geometry[(2 * box + 1) * dimensions + axis] / regionHalfWidths[axis];
      if (size > largest + noise || (width > chosenWidth && size >= largest - noise)) {
        chosen = axis;
        chosenWidth = width;
        largest = size;
      }
    }
    return chosen;
  }

  private store(box: number): void {
    const { components, estimates, magnitudes } = this.boxes;
    const { atCentre, means, discrepancies, meanSizes } = this;
    const volume = this.timesVolume(box, 1 / HEADROOM);
    const isModest = Math.abs(volume) > 1 / MODEST_VOLUME && Math.abs(volume) < MODEST_VOLUME;
    let largestSize = 0;
    for (let k = 0, at = 2 * box * components; k < components; k++, at++) {
      const mean = atCentre[k] + means[k];
      const value = isModest ? mean * volume : this.timesVolume(box, mean / HEADROOM);
      const error = Math.abs(
        isModest ? discrepancies[k] * volume : this.timesVolume(box, discrepancies[k] / HEADROOM),
      );
      requireNoOverflow(value);
      requireNoOverflow(error);
      estimates[at] = value;
      estimates[at + components] = error;
      if (meanSizes[k] > largestSize) largestSize = meanSizes[k];
    }
    requireNoOverflow((magnitudes[box] = Math.abs(this.timesVolume(box, largestSize / HEADROOM))));
  }

  /** One factor at a time: the volume alone may overflow where the integral does not. */
  private timesVolume(box: number, mean: number): number {
    const { dimensions, geometry } = this.boxes;
    let product = mean;
    for (let axis = 0; axis < dimensions; axis++) {
      product = product * geometry[(2 * box + 1) * dimensions + axis] * 2;
    }
    return product;
  }
}
