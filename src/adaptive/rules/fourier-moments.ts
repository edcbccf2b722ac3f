import { DEGREE } from "./chebyshev.js";

/**
 * Where the backward sweep starts. Its false start value is damped like J[k](p), which for
 * p ≤ 24 is below 1e-20 here.
 */
const SWEEP_START = 64;

/** The length of the arrays that {@link computeFourierMoments} works in. */
export const MOMENT_STORAGE = SWEEP_START + 1;

/**
 * The integrals over [-1, 1] of `T[k](t) cos(pt)` for even k and of `T[k](t) sin(pt)` for odd k,
 * up to k = 24, for |p| ≥ 2. The others vanish by symmetry.
 *
 * Integration by parts gives a three-term recurrence. It is stable upwards only while k < |p|.
 * Beyond that it is solved as a boundary value problem, which is diagonally dominant there
 * (Olver's method).
 */
export function computeFourierMoments(
  p: number,
  moments: Float64Array,
  scratch: Float64Array,
): void {
  const cosine = Math.cos(p);
  const sine = Math.sin(p);
  moments[0] = (2 * sine) / p;
  moments[1] = (moments[0] - 2 * cosine) / p;
  moments[2] = (2 * sine - 4 * moments[1]) / p;

  // Row k reads: below m[k-1] + 2 m[k] - above m[k+1] = source.
  const lastStable = Math.min(DEGREE, Math.floor(Math.abs(p)));
  const rows = lastStable === DEGREE ? DEGREE : SWEEP_START;
  for (let k = 2; k < rows; k++) {
    const signed = k % 2 === 0 ? p : -p;
    const below = signed / (k - 1);
    const above = signed / (k + 1);
    const source = (-4 * (k % 2 === 0 ? cosine : sine)) / (k * k - 1);
    if (k < lastStable) {
      moments[k + 1] = (below * moments[k - 1] + 2 * moments[k] - source) / above;
    } else if (k > lastStable) {
      // Eliminate to the form m[k] = moments[k] + scratch[k] m[k+1].
      const pivot = 2 + (k === lastStable + 1 ? 0 : below * scratch[k - 1]);
      moments[k] = (source - below * moments[k - 1]) / pivot;
      scratch[k] = above / pivot;
    }
  }
  for (let k = rows - 2; k > lastStable; k--) moments[k] += scratch[k] * moments[k + 1];
}
