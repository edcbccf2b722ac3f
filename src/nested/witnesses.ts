// A part of a range may miss what the rule on the whole had seen: a jump between its outermost node
// and its end, or a narrow peak between two nodes. Values from the larger segments expose both.
import type { Segment } from "../adaptive/segment.js";
import { halfLength, midpoint, ROUNDING_NOISE } from "../common/machine.js";
import type { Batch, Sampler } from "../common/sampler.js";
import type { NestedFamily, NestedSequence } from "./sequence.js";

/** A known value of the integrand. */
interface Witness {
  readonly x: number;
  readonly value: number;
}

const NONE: readonly Witness[] = [];

/** The value at a witness is predicted from this many nearest samples. */
const NEIGHBOURS = 8;

/** A prediction is wrong if it misses by this many times the effect of its last neighbour. */
const CONTRADICTION = 10;

/** The indices of a rule's nodes, from the centre outwards. */
const ORDER_BY_LEVEL = /* @__PURE__ */ new Map<number, Uint16Array>();

function outwardOrder({ family: { nodes, weights }, level }: NestedSequence): Uint16Array {
  let order = ORDER_BY_LEVEL.get(level);
  if (!order) {
    order = Uint16Array.from(weights[level].keys()).sort((one, other) => nodes[one] - nodes[other]);
    ORDER_BY_LEVEL.set(level, order);
  }
  return order;
}

/** Keeps two values from each segment, for the segments that end at its centre. */
export class Witnesses {
  /** By the centre: the value there, and the one that stood out most. */
  private readonly byCentre = new Map<number, readonly Witness[]>();
  /** The samples of the segment in hand, in ascending order. */
  private readonly samples: Batch;
  private count = 0;
  private readonly nearest: Batch;

  constructor(sampler: Sampler, { nodes }: NestedFamily) {
    this.samples = sampler.spare(2 * nodes.length);
    this.nearest = sampler.spare(NEIGHBOURS);
  }

  /** Notes a segment's samples, and returns the error that earlier samples show it to have. */
  examine({ lower, upper }: Segment, sequence: NestedSequence): number {
    const centre = midpoint(lower, upper);
    let outlier = this.lineUp(centre, halfLength(lower, upper), sequence);
    let worst = 0;
    for (let side = 0; side < 2; side++) {
      for (const witness of this.byCentre.get(side === 0 ? lower : upper) ?? NONE) {
        if (witness.x < Math.min(lower, upper) || witness.x > Math.max(lower, upper)) continue;
        const error = this.hiddenError(witness);
        if (error <= worst) continue;
        worst = error;
        outlier = witness;
      }
    }
    this.byCentre.set(centre, [{ x: centre, value: sequence.below[0] }, outlier]);
    return Math.min(worst, Number.MAX_VALUE);
  }

  /** Sorts the samples, and returns the one that is furthest from their mean. */
  private lineUp(centre: number, half: number, sequence: NestedSequence): Witness {
    const { points, values } = this.samples;
    const { below, above, family } = sequence;
    const order = outwardOrder(sequence);
    const middle = order.length - 1;
    const count = (this.count = 2 * middle + 1);
    const direction = half < 0 ? -1 : 1;
    const share = 1 / count;
    let mean = 0;
    for (let i = 0; i <= middle; i++) {
      const node = order[i];
      const offset = half * family.nodes[node];
      points[middle + direction * i] = centre + offset;
      values[middle + direction * i] = above[node];
      points[middle - direction * i] = centre - offset;
      values[middle - direction * i] = below[node];
      mean += share * below[node] + share * above[node];
    }
    let furthest = middle;
    for (let i = 0, distance = Math.abs(values[middle] - mean); i < count; i++) {
      if (Math.abs(values[i] - mean) <= distance) continue;
      distance = Math.abs(values[i] - mean);
      furthest = i;
    }
    return { x: points[furthest], value: values[furthest] };
  }

  /** Gathers the samples nearest to x, by their distances from it, and returns their number. */
  private gatherAround(x: number): number {
    const { count, nearest } = this;
    const { points, values } = this.samples;
    let right = 0;
    while (right < count && points[right] < x) right++;
    const wanted = Math.min(NEIGHBOURS, count);
    for (let left = right - 1, i = 0; i < wanted; i++) {
      const takesLeft = right === count || (left >= 0 && x - points[left] <= points[right] - x);
      const at = takesLeft ? left-- : right++;
      nearest.points[i] = points[at];
      nearest.values[i] = values[at];
    }
    return wanted;
  }

  /** The error that the samples may have, given a value among or beside them. */
  private hiddenError({ x, value }: Witness): number {
    const count = this.gatherAround(x);
    const { points, values: predictions } = this.nearest;
    // Neville's scheme. Row 0 ends as the prediction from all of them.
    let previous = predictions[0];
    for (let order = 1; order < count; order++) {
      previous = predictions[0];
      for (let i = 0; i + order < count; i++) {
        predictions[i] +=
          ((predictions[i + 1] - predictions[i]) * (x - points[i])) /
          (points[i + order] - points[i]);
      }
    }
    const miss = Math.abs(value - predictions[0]);
    const doubt =
      CONTRADICTION * Math.abs(predictions[0] - previous) + ROUNDING_NOISE * Math.abs(value);
    return miss > doubt ? miss * Math.abs(points[0] - x) : 0;
  }
}
