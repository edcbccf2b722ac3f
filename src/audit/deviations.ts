// Deviations from a power law, at single points beyond the last layer of a graded mesh. The points cost a fifth of
// what layers do, and show a feature at a scale that the mesh has not reached: an atom in metres, or a star in grams.

import { UNIT_ROUNDOFF } from "../common/machine.js";
import { weightAt, type WeightedEvaluator } from "./panel.js";

/** No feature that is as wide as half its distance falls between two points. */
const RATIO = 1.5;
/** No point is nearer to an anchor than this share of it: eight roundings. */
const CLOSEST = 8 * UNIT_ROUNDOFF;
const BATCH = 25;

export interface Deviation {
  readonly distance: number;
  /** How far the integral around this distance is from what a power law through the two before would give. */
  readonly size: number;
}

/** Samples the distances between `from` and `to`, and stops early where the integrand has no values. */
export function deviationsFromPowerLaw(
  { evaluator, weight }: WeightedEvaluator,
  anchor: number,
  side: number,
  from: number,
  to: number,
): Deviation[] {
  const isOutward = to > from;
  const end = isOutward ? to : Math.max(to, CLOSEST * Math.abs(anchor));
  const count = Math.floor(
    ((isOutward ? 1 : -1) * (Math.log(end) - Math.log(from))) / Math.log(RATIO),
  );
  if (!(count >= 3 && count < Infinity)) return [];
  const points = new Float64Array(count).map(
    (_, i) => anchor + side * from * RATIO ** (isOutward ? i : -i),
  );
  const masses: number[] = [];
  const values = new Float64Array(BATCH);
  for (let first = 0; first < count && masses.length === first; first += BATCH) {
    const batch = points.subarray(first, first + BATCH);
    evaluator(batch, values.subarray(0, batch.length));
    for (let i = 0; i < batch.length; i++) {
      const offset = batch[i] - anchor;
      const factor = weight && weight.kind !== "wave" ? weightAt(weight, anchor, offset) : 1;
      const mass = Math.abs(values[i] * factor * offset);
      if (!Number.isFinite(mass)) break;
      masses.push(mass);
    }
  }
  const distanceAt = (i: number): number => Math.abs(points[i] - anchor);
  return masses.slice(2).map((mass, i) => {
    const exponent =
      Math.log(distanceAt(i + 2) / distanceAt(i + 1)) / Math.log(distanceAt(i + 1) / distanceAt(i));
    const expected =
      masses[i] > 0 ? masses[i + 1] * Math.min(masses[i + 1] / masses[i], RATIO) ** exponent : 0;
    return { distance: distanceAt(i + 2), size: Math.abs(mass - expected) };
  });
}
