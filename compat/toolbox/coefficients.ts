import { requireAtMost, requireInteger } from "../arguments/checks.js";

/** The Toolbox makes `vk` itself. No lattice is used in more dimensions than this. */
const MAX_DIMENSIONS = 1_000_000;

export function makeCoefficients(routine: string, ndim: number): Float64Array {
  requireInteger(routine, "ndim", ndim);
  requireAtMost(routine, "ndim", ndim, MAX_DIMENSIONS);
  return new Float64Array(Math.max(ndim, 0));
}
