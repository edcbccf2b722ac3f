import { ROUNDING_NOISE } from "../common/machine.js";
import { type Frame, placed, type PointIntegrand } from "../common/point-sampler.js";
import { requireNoOverflow } from "../common/result.js";
import type { Boxes } from "./boxes.js";
import { blockCapacity, type OffsetBlock, offsetBlocks } from "./offsets.js";
import { HEADROOM, RuleSums } from "./rule-sums.js";
import type { SymmetricRule } from "./symmetric-rules.js";

/** A volume within this factor of 1 has neither overflowed nor lost digits, and serves all the components. */
const MODEST_VOLUME = 1e100;

/** Applies a symmetric rule to boxes, and chooses the axis across which to cut each. */
export class BoxRule {
  /** The points of the blocks that were evaluated to their end. */
  evaluations = 0;
  private readonly points: Float64Array;
  private readonly values: Float64Array;
  private readonly blocks: Iterable<OffsetBlock>;
  private readonly sums: RuleSums;
  /** The box in hand. */
  private readonly frame: Frame;
  private readonly regionHalfWidths: Float64Array;

  /** Must be made before the region is first cut. */
  constructor(
    rule: SymmetricRule,
    private readonly integrand: PointIntegrand,
    private readonly boxes: Boxes,
  ) {
    const { dimensions, components } = boxes;
    this.points = new Float64Array(integrand.takesFrames ? 0 : blockCapacity(rule) * dimensions);
    this.values = new Float64Array(blockCapacity(rule) * components);
    this.blocks = offsetBlocks(rule);
    this.sums = new RuleSums(rule, components, this.values);
    this.frame = new Float64Array(2 * dimensions);
    this.regionHalfWidths = boxes.geometry.slice(dimensions, 2 * dimensions);
  }

  apply(box: number): void {
    const { frame, integrand, values, sums } = this;
    const { components, geometry, estimates, magnitudes, nextAxes } = this.boxes;
    for (let i = 0; i < frame.length; i++) frame[i] = geometry[box * frame.length + i];
    const volume = this.timesVolume(1 / HEADROOM);
    const isModest = Math.abs(volume) > 1 / MODEST_VOLUME && Math.abs(volume) < MODEST_VOLUME;
    sums.scale = isModest ? volume : 1;
    for (const block of this.blocks) {
      if (integrand.takesFrames) integrand.evaluate(block.offsets, block.count, values, frame);
      else integrand.evaluate(this.pointsOf(block), block.count, values);
      this.evaluations += block.count;
      sums.add(block, estimates, 2 * box * components);
    }
    if (!isModest) this.scaleStepwise(box);
    magnitudes[box] = Math.abs(this.timesVolume(sums.largestSize / HEADROOM));
    requireNoOverflow(magnitudes[box]);
    nextAxes[box] = this.roughestAxis();
  }

  private pointsOf({ offsets, count }: OffsetBlock): Float64Array {
    const { frame, points } = this;
    for (let axis = 0, at = 0; axis < this.boxes.dimensions; axis++) {
      for (const end = at + count; at < end; at++) points[at] = placed(frame, axis, offsets[at]);
    }
    return points;
  }

  /**
   * The axis with the largest fourth difference. Of axes that rounding cannot tell apart, the one
   * that has been cut least is taken.
   */
  private roughestAxis(): number {
    const { frame, regionHalfWidths } = this;
    const { dimensions } = this.boxes;
    const { roughness } = this.sums;
    let chosen = 0;
    let chosenWidth = 0;
    let largest = -Infinity;
    for (let axis = 0; axis < dimensions; axis++) {
      const size = roughness[2 * axis];
      const noise = ROUNDING_NOISE * roughness[2 * axis + 1];
      const width = frame[dimensions + axis] / regionHalfWidths[axis];
      if (size > largest + noise || (width > chosenWidth && size >= largest - noise)) {
        chosen = axis;
        chosenWidth = width;
        largest = size;
      }
    }
    return chosen;
  }

  private scaleStepwise(box: number): void {
    const { components, estimates } = this.boxes;
    for (let k = 0, at = 2 * box * components; k < 2 * components; k++, at++) {
      const product = this.timesVolume(estimates[at] / HEADROOM);
      requireNoOverflow(product);
      estimates[at] = k < components ? product : Math.abs(product);
    }
  }

  /** One factor at a time: the volume alone may overflow where the integral does not. */
  private timesVolume(mean: number): number {
    const { frame } = this;
    let product = mean;
    for (let at = this.boxes.dimensions; at < frame.length; at++) product = product * frame[at] * 2;
    return product;
  }
}
