/** 2^32 over the golden ratio: the usual odd constant for spreading consecutive counters. */
const GOLDEN = 0x9e3779b9;

/** MurmurHash3's finaliser, a bijection in which each input bit affects every output bit. */
function mix(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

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
