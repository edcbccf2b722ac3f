/** 2^32 over the golden ratio: the usual odd constant for spreading consecutive counters. */
export const GOLDEN = 0x9e3779b9;

/** MurmurHash3's finaliser, a bijection in which each input bit affects every output bit. */
export function mix(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

/** Uniform on (0, 1), in steps of 2^-32. It is a hash of its two indices, and so has no state. */
export function uniformDraw(stream: number, index: number): number {
  return (mix(mix(Math.imul(index, GOLDEN)) + Math.imul(stream + 1, GOLDEN)) + 0.5) / 2 ** 32;
}
