/** The multiplier of the 32-bit FNV hash. */
export const FNV_PRIME = 0x01000193;

/** Nothing is left in it between two uses. */
const bits = /* @__PURE__ */ new Float64Array(1);
const words = /* @__PURE__ */ (() => new Int32Array(bits.buffer))();

/** Which word holds the sign and the exponent on this machine. */
const HIGH = /* @__PURE__ */ (() => (new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 1 : 0))();

/** Carries a hash on over one word of 32 bits. */
export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, FNV_PRIME);
  return product ^ (product >>> 15);
}

/**
 * Carries a hash on over part of an array. It reveals stored state that was overwritten between
 * calls, and is the same on every machine and after a round trip through JSON.
 */
export function checksum(numbers: ArrayLike<number>, from: number, to: number, start = 0): number {
  let hash = start;
  for (let i = from; i < to; i++) {
    // Adding 0 turns -0 into 0, as JSON does.
    bits[0] = numbers[i] + 0;
    hash = mix(mix(hash, words[HIGH]), words[1 - HIGH]);
  }
  return hash;
}

/** The hash of whole arrays, one after the other. */
export function checksumOf(...arrays: readonly ArrayLike<number>[]): number {
  return arrays.reduce((hash, array) => checksum(array, 0, array.length, hash), 1);
}
