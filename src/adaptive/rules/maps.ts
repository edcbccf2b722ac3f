// What the 15-point rule does to its nodes and values, where it is not applied as it stands. Each formula
// is short enough for V8 to inline it fifteen times.
import type { Batch, Sampler } from "../../common/sampler.js";

/** Carries t in (0, 1] onto a half-line. */
export const onHalfLine = (bound: number, direction: number, t: number): number =>
  bound + (direction * (1 - t)) / t;

/** Multiplies by the derivative of that map. It takes two divisions, since t² underflows long before t does. */
export const overSquare = (value: number, t: number): number => value / t / t;

/** Divides by `x - pole`, which may itself be beyond the doubles. */
export const overDistance = (value: number, x: number, halfPole: number): number =>
  value * (0.5 / (0.5 * x - halfPole));

/** f(x) + f(-x) at the points of a batch. */
export function sumsWithMirrorImages(batch: Batch, sampler: Sampler): Float64Array {
  const size = batch.points.length;
  const { points: images, values: sums } = sampler.spare(size);
  for (let i = 0; i < size; i++) images[i] = -batch.points[i];
  sampler.toFillBlank(batch.values).evaluate(batch.points, batch.values);
  batch.requireFinite();
  for (let i = 0; i < size; i++) sums[i] = batch.values[i];
  const mirrored = sampler.batch(size);
  for (let i = 0; i < size; i++) mirrored.points[i] = images[i];
  sampler.toFill(mirrored.values).evaluate(mirrored.points, mirrored.values);
  mirrored.requireFinite();
  for (let i = 0; i < size; i++) sums[i] += mirrored.values[i];
  return sums;
}
