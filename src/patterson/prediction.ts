// What the samples of a Patterson rule predict for the integrand at another point.
import { ROUNDING_NOISE } from "../common/machine.js";
import { Batch } from "../common/sampler.js";
import type { NestedSequence } from "./sequence.js";

/** A value is predicted from this many nearest samples. */
export const NEIGHBOURS = 8;

/** A prediction is wrong if it misses by this many times the effect of its last neighbour. */
const CONTRADICTION = 10;

/** What depends only on the rule. */
interface Layout {
  /** The indices of its nodes, from the centre outwards. */
  readonly outward: Uint16Array;
  /** All its points on [-1, 1], in ascending order. */
  readonly ascending: Float64Array;
  /** The weights of the outermost samples in the prediction for an end, and in the effect of the last of them. */
  readonly atEnd: Float64Array;
  readonly lastAtEnd: Float64Array;
}

const LAYOUTS: (Layout | undefined)[] = [];

function layoutOf({ family: { nodes, weights }, level }: NestedSequence): Layout {
  const outward = Uint16Array.from(weights[level].keys()).sort((i, j) => nodes[i] - nodes[j]);
  const [atEnd, lastAtEnd] = [new Float64Array(NEIGHBOURS), new Float64Array(NEIGHBOURS)];
  const unit = new Batch(NEIGHBOURS);
  for (let i = 0; i < NEIGHBOURS && outward.length >= NEIGHBOURS; i++) {
    unit.points.set(unit.points.map((_, k) => 1 - nodes[outward[outward.length - 1 - k]]));
    unit.values.fill(0)[i] = 1;
    lastAtEnd[i] = interpolate(unit, NEIGHBOURS);
    atEnd[i] = unit.values[0];
  }
  const positive = Array.from(outward, (i) => nodes[i]);
  const ascending = Float64Array.from([...positive.slice(1).map((t) => -t), ...positive]).sort();
  return { outward, ascending, atEnd, lastAtEnd };
}

/**
 * Neville's scheme, on samples at given distances from a point. It leaves the prediction in `values[0]`,
 * and returns what the last sample has added to it.
 */
function interpolate({ points: distances, values }: Batch, count: number): number {
  let previous = values[0];
  for (let order = 1; order < count; order++) {
    let value = (previous = values[0]);
    for (let i = 0; i + order < count; i++) {
      const next = values[i + 1];
      const distance = distances[i];
      values[i] = value + ((next - value) * distance) / (distance - distances[i + order]);
      value = next;
    }
  }
  return values[0] - previous;
}

const allowedMiss = (value: number, lastEffect: number): number =>
  CONTRADICTION * Math.abs(lastEffect) + ROUNDING_NOISE * Math.abs(value);

/**
 * A quick test for the value at an end of the range. It ignores the rounding of the points, so it
 * passes only a clear case.
 *
 * @param side - The sequence's values `below` or `above` the centre.
 */
export function fitsAtEnd(sequence: NestedSequence, side: Float64Array, value: number): boolean {
  const { outward, atEnd, lastAtEnd } = (LAYOUTS[sequence.level] ??= layoutOf(sequence));
  const outermost = (outward.length | 0) - 1;
  if (outermost + 1 < NEIGHBOURS) return false;
  // The centre is stored only below.
  const innermost =
    outermost < NEIGHBOURS ? sequence.below[0] : side[outward[outermost + 1 - NEIGHBOURS]];
  let predicted = atEnd[NEIGHBOURS - 1] * innermost;
  let lastEffect = lastAtEnd[NEIGHBOURS - 1] * innermost;
  for (let i = 0; i < NEIGHBOURS - 1; i++) {
    const sample = side[outward[outermost - i]];
    predicted += atEnd[i] * sample;
    lastEffect += lastAtEnd[i] * sample;
  }
  return Math.abs(value - predicted) <= 0.5 * allowedMiss(value, lastEffect);
}

/** A known value of the integrand. */
export interface KnownValue {
  readonly x: number;
  readonly value: number;
}

/**
 * The error that a rule may have, given a value among or beside its samples.
 *
 * @param nearest - Storage for {@link NEIGHBOURS} samples.
 */
export function hiddenError(
  sequence: NestedSequence,
  { x, value }: KnownValue,
  nearest: Batch,
): number {
  const { outward, ascending } = (LAYOUTS[sequence.level] ??= layoutOf(sequence));
  const { below, above } = sequence;
  const { centre, half } = sequence.placement;
  const size = ascending.length | 0;
  const middle = size >> 1;
  const t = (x - centre) / half;
  // The size is one less than a power of 2.
  let after = 0;
  for (let step = middle + 1; step > 0; step >>= 1) {
    if (ascending[after + step - 1] < t) after += step;
  }
  const count = Math.min(NEIGHBOURS, size);
  for (let before = after - 1, k = 0; k < count; k++) {
    const goesBack =
      after === size || (before >= 0 && t - ascending[before] <= ascending[after] - t);
    const i = goesBack ? before-- : after++;
    nearest.points[k] = x - (centre + half * ascending[i]);
    nearest.values[k] = i > middle ? above[outward[i - middle]] : below[outward[middle - i]];
  }
  const lastEffect = interpolate(nearest, count);
  const miss = Math.abs(value - nearest.values[0]);
  return miss > allowedMiss(value, lastEffect) ? miss * Math.abs(nearest.points[0]) : 0;
}
