import { mistake, requireInteger } from "../arguments/checks.js";

/** The Toolbox makes `vk` itself. No lattice is used in more dimensions than this. */
const MAX_DIMENSIONS = 1_000_000;

export function makeCoefficients(routine: string, ndim: number): Float64Array {
  requireInteger(routine, "ndim", ndim);
  if (ndim > MAX_DIMENSIONS) {
    throw new RangeError(mistake(routine, "ndim", `at most ${MAX_DIMENSIONS}`, ndim));
  }
  return new Float64Array(Math.max(ndim, 0));
}
