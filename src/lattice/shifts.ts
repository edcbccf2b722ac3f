import { GOLDEN, mix } from "../common/random.js";

/**
 * One coordinate of a random shift, uniform on (0, 1). It is a hash of its two indices and has no
 * state, so that every call and every thread sees the same shifts.
 */
export function randomShift(shift: number, axis: number): number {
  const stream = mix(Math.imul(shift + 1, GOLDEN));
  const high = mix(stream + Math.imul(2 * axis + 1, GOLDEN));
  const low = mix(stream + Math.imul(2 * axis + 2, GOLDEN));
  return (high + ((low >>> 12) + 0.5) / 2 ** 20) / 2 ** 32;
}
