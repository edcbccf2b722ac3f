// The far end of the integral of g(x) sin ωx or g(x) cos ωx over a half-line.
import type { Estimate } from "../adaptive/limit.js";
import { DEGREE } from "../adaptive/rules/chebyshev.js";
import type { Wave } from "../adaptive/rules/fourier.js";
import { ROUNDING_NOISE } from "../common/machine.js";
import { LAYER_RATIO, RESOLVED } from "./graded-mesh.js";
import type { Evaluator, Panel } from "./panel.js";

/** The integral beyond x, if g goes on smoothly from its value there: the first term of an integration by parts. */
export function restBeyond(x: number, g: number, { shape, frequency }: Wave): number {
  const primitive = shape === "cosine" ? Math.sin(frequency * x) : -Math.cos(frequency * x);
  return (-g * primitive) / frequency;
}

/** The integral beyond the last panel. */
export function waveRest({ points, values, width }: Panel, wave: Wave): Estimate {
  const slope = Math.abs(values[0] - values[DEGREE]) / width;
  return {
    value: restBeyond(points[0], values[0], wave),
    error: slope / wave.frequency ** 2 + ROUNDING_NOISE * Math.abs(points[0] * values[0]),
  };
}

/**
 * Whether g fails to tend to 0, so that the integral swings for ever. It must be no smaller at the end of the last
 * panel than at its start, or single points further out must lead steadily to a constant.
 * @param residue - A constant of this size may be what rounding has left of 0.
 * @param furthest - No point lies beyond it.
 */
export function persists(
  { points, values, error, magnitude }: Panel,
  evaluator: Evaluator,
  residue: number,
  furthest: number,
): boolean {
  let [before, last] = [values[DEGREE], values[0]];
  if (Math.abs(last) <= residue || !(error < RESOLVED * magnitude)) return false;
  if (last / before >= 1) return true;

  const direction = Math.sign(last - before);
  const value = new Float64Array(1);
  for (let x = LAYER_RATIO * Math.abs(points[0]); x <= furthest; x *= LAYER_RATIO) {
    evaluator(Float64Array.of(x), value);
    if (!Number.isFinite(value[0])) break;
    [before, last] = [last, value[0]];
    // Where cancellation takes over, the values turn back, and any constant that follows is noise.
    const hasTurned = direction * (before - last) > RESOLVED * Math.abs(last);
    if (hasTurned || Math.abs(last) <= residue) return false;
  }
  return Math.abs(last - before) <= RESOLVED * Math.abs(last);
}
