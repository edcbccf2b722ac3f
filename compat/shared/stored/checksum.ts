/** The multiplier of the 32-bit FNV hash. */
export const FNV_PRIME = 0x01000193;

/** Nothing is left in it between two uses. */
const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * Carries a hash on over part of an array. It reveals stored state that was overwritten between
 * calls, and is the same on every machine and after a round trip through JSON.
 */
export function checksum(numbers: ArrayLike<number>, from: number, to: number, start = 0): number {
  let hash = start;
  for (let i = from; i < to; i++) {
    // Adding 0 turns -0 into 0, as JSON does.
    bits.setFloat64(0, numbers[i] + 0);
    for (let offset = 0; offset < 8; offset += 4) {
      hash = Math.imul(hash ^ bits.getInt32(offset), FNV_PRIME);
      hash ^= hash >>> 15;
    }
  }
  return hash;
}

/** The hash of whole arrays, one after the other. */
export function checksumOf(...arrays: readonly ArrayLike<number>[]): number {
  return arrays.reduce((hash, array) => checksum(array, 0, array.length, hash), 1);
}
