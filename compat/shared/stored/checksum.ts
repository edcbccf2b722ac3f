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

// A weighted sum serves the same end, and can be mended when one number changes. As in Fletcher's
// checksum, the weights rise evenly from place to place. They are odd, so no change to one word is lost.
const FIRST_WEIGHT = 0x2545f491;
const WEIGHT_STEP = 0x3c6ef372;

const weighted = (word: number, place: number): number =>
  Math.imul(word, (FIRST_WEIGHT + Math.imul(place, WEIGHT_STEP)) | 0);

/** The sign is moved down, or two changes of sign would cancel. 0 gives 0. */
function wordOf(value: number): number {
  bits[0] = value + 0;
  const high = words[HIGH];
  return ((high ^ (high >>> 15)) + Math.imul(words[1 - HIGH], FNV_PRIME)) | 0;
}

const wordOfInteger = (value: number): number => ((value | 0) === value ? value : wordOf(value));

/** What a change to one element adds to the sum. */
export function integerChange(from: number, to: number, place: number): number {
  return weighted(wordOfInteger(to) - wordOfInteger(from), place);
}

export function realChange(from: number, to: number, place: number): number {
  return weighted(wordOf(to) - wordOf(from), ~place);
}

// For a run of elements the weights need no products: one running sum adds up the other.

export function sumOfIntegers(numbers: ArrayLike<number>, from: number, to: number): number {
  let plain = 0;
  let twice = 0;
  for (let i = from | 0; i < to; i++) {
    plain = (plain + wordOfInteger(numbers[i])) | 0;
    twice = (twice + plain) | 0;
  }
  return (weighted(plain, to) - Math.imul(twice, WEIGHT_STEP)) | 0;
}

export function sumOfReals(numbers: ArrayLike<number>, from: number, to: number): number {
  let plain = 0;
  let twice = 0;
  for (let i = from | 0; i < to; i++) {
    plain = (plain + wordOf(numbers[i])) | 0;
    twice = (twice + plain) | 0;
  }
  return (weighted(plain, ~to) + Math.imul(twice, WEIGHT_STEP)) | 0;
}

/** The hash of whole arrays, one after the other. */
export function checksumOf(...arrays: readonly ArrayLike<number>[]): number {
  return arrays.reduce((hash, array) => checksum(array, 0, array.length, hash), 1);
}
