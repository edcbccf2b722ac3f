// A part of a range may miss what the rule on the whole had seen: a jump between its outermost node
// and its end, or a narrow peak between two nodes. Values from the larger segments expose both.
import type { Segment } from "../adaptive/segment.js";
import { halfLength, midpoint, ROUNDING_NOISE } from "../common/machine.js";
import type { NestedSequence } from "./sequence.js";

/** A known value of the integrand. */
interface Witness {
  readonly x: number;
  readonly value: number;
}

/** The value at a witness is predicted from this many nearest samples. */
const NEIGHBOURS = 8;

/** A prediction is wrong if it misses by this many times the effect of its last neighbour. */
const CONTRADICTION = 10;

/** The error that a segment's samples may have, given a value among or beside them. */
function hiddenError(samples: readonly Witness[], { x, value }: Witness): number {
  const nearest = samples
    .toSorted((one, other) => Math.abs(one.x - x) - Math.abs(other.x - x))
    .slice(0, NEIGHBOURS);
  // Neville's scheme. Row 0 ends as the prediction from all of them.
  const predictions = nearest.map((sample) => sample.value);
  let previous = predictions[0];
  for (let order = 1; order < nearest.length; order++) {
    previous = predictions[0];
    for (let i = 0; i + order < nearest.length; i++) {
      predictions[i] +=
        ((predictions[i + 1] - predictions[i]) * (x - nearest[i].x)) /
        (nearest[i + order].x - nearest[i].x);
    }
  }
  const miss = Math.abs(value - predictions[0]);
  const doubt =
    CONTRADICTION * Math.abs(predictions[0] - previous) + ROUNDING_NOISE * Math.abs(value);
  return miss > doubt ? miss * Math.abs(nearest[0].x - x) : 0;
}

/** Keeps two values from each segment, for the segments that end at its centre. */
export class Witnesses {
  /** By the centre: the value there, and the one that stood out most. */
  private readonly byCentre = new Map<number, readonly Witness[]>();

  /** Notes a segment's samples, and returns the error that earlier samples show it to have. */
  examine({ lower, upper }: Segment, { family, level, below, above }: NestedSequence): number {
    const centre = midpoint(lower, upper);
    const half = halfLength(lower, upper);
    const samples = [{ x: centre, value: below[0] }];
    for (let i = 1; i < family.weights[level].length; i++) {
      const offset = half * family.nodes[i];
      samples.push(
        { x: centre - offset, value: below[i] },
        { x: centre + offset, value: above[i] },
      );
    }
    const mean = samples.reduce((sum, { value }) => sum + value / samples.length, 0);
    let outlier = samples.reduce((one, other) =>
      Math.abs(other.value - mean) > Math.abs(one.value - mean) ? other : one,
    );
    let worst = 0;
    for (const witness of [lower, upper].flatMap((end) => this.byCentre.get(end) ?? [])) {
      if (witness.x < Math.min(lower, upper) || witness.x > Math.max(lower, upper)) continue;
      const error = hiddenError(samples, witness);
      if (error <= worst) continue;
      worst = error;
      outlier = witness;
    }
    this.byCentre.set(centre, [samples[0], outlier]);
    return Math.min(worst, Number.MAX_VALUE);
  }
}
