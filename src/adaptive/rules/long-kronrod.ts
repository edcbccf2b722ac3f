// The pairs of 31 points and more. Straight-line code would be up to a quarter faster, but
// every program would have to load 40 kB of it. The arithmetic is that of kronrod.generator.ts, in the same order.
import { isAtFloor } from "../../common/gauss-kronrod-error.js";
import { halfLength, midpoint } from "../../common/machine.js";
import type { Segment } from "../segment.js";
import { type KronrodKernel, settle } from "./kronrod.js";

export class LongKernel implements KronrodKernel {
  readonly size: number;

  /**
   * @param nodes - In ascending order.
   * @param weights - Kronrod's and then Gauss's, for each node up to the centre.
   * @param telling - The node that tells the most about the variation, with its mirror image.
   */
  constructor(
    readonly nodes: Float64Array,
    private readonly weights: Float64Array,
    private readonly telling: number,
  ) {
    this.size = nodes.length;
  }

  place(
    { lower, upper }: Segment,
    points: Float64Array,
    values: Float64Array,
    needsBlanks = true,
  ): void {
    const { size, nodes } = this;
    const centre = midpoint(lower, upper);
    const half = halfLength(lower, upper);
    for (let i = 0; i < size; i++) {
      points[i] = centre + half * nodes[i];
      if (needsBlanks) values[i] = NaN;
    }
  }

  estimate(segment: Segment, values: Float64Array): boolean {
    const { weights, telling } = this;
    const last = this.size - 1;
    const middle = last >> 1;
    let kronrod = weights[last] * values[middle];
    let gauss = weights[last + 1] * values[middle];
    let size = Math.abs(kronrod);
    for (let i = 0; i < middle; i++) {
      const below = values[i];
      const above = values[last - i];
      const weight = weights[2 * i];
      kronrod += weight * (below + above);
      gauss += weights[2 * i + 1] * (below + above);
      size += weight * (Math.abs(below) + Math.abs(above));
    }
    const half = halfLength(segment.lower, segment.upper);
    const scale = Math.abs(half);
    const difference = scale * Math.abs(kronrod - gauss);
    const magnitude = scale * size;
    const leastVariation =
      scale * weights[2 * telling] * Math.abs(values[telling] - values[last - telling]);
    let variation = magnitude;
    if (!isAtFloor(difference, leastVariation, magnitude)) {
      const mean = 0.5 * kronrod;
      let sum = weights[last] * Math.abs(values[middle] - mean);
      for (let i = 0; i < middle; i++) {
        sum += weights[2 * i] * (Math.abs(values[i] - mean) + Math.abs(values[last - i] - mean));
      }
      variation = scale * sum;
    }
    return settle(segment, kronrod * half, difference, variation, magnitude);
  }
}
