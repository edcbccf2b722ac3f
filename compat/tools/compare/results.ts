// One program's results, to be handed to the other in place of its own. What differs even then is
// not inherited from the rounding of earlier integrals.

import { readFileSync, writeFileSync } from "node:fs";
import { type CallLine, unpack } from "./format.js";

/** A call is known by so many of its first coordinates, values and array elements. */
const LEADING = 8;
/** Signatures are sums of logarithms. Those of one call differ by less than this, even where its integrand cancels. */
const NEAR = 1e-6;
/** Below this, a difference of two signatures is their own rounding. */
const SAME = 1e-12;
/** Of calls that look alike, so many on each side of the nearest are tried. */
const MOST_TRIED = 32;
/** Where the integrands are not wholly known, results from the same number of points may differ by this many tolerances. */
const RESULT_TOLERANCES = 100;

type Numbers = ArrayLike<number>;

/** Uneven weights, so that exchanged numbers give another sum. */
function logOfLeading(numbers: Numbers): number {
  let sum = Number.MIN_VALUE;
  for (let i = 0; i < Math.min(numbers.length, LEADING); i++) {
    const term = Math.abs(numbers[i]) * Math.sqrt(numbers[i] < 0 ? i + 2.5 : i + 2);
    if (term < Infinity) sum += term;
  }
  return Math.log(sum);
}

/** A number that is nearly the same for two calls that agree, and seldom for others. */
export function signatureOf(
  inputs: CallLine["inputs"],
  f: { points: Numbers; values: Numbers } | undefined,
): number {
  let signature = f ? logOfLeading(f.values) + Math.SQRT2 * logOfLeading(f.points) : 0;
  for (const input of Object.values(inputs)) {
    if (typeof input === "object") signature += logOfLeading(unpack(input.doubles));
  }
  return signature;
}

/** Whether two results of one integral are as near as their errors and rounding allow. */
export const areNear = (gap: number, errors: number, size: number, tolerance: number): boolean =>
  gap <= errors + RESULT_TOLERANCES * tolerance * size;

export interface Result {
  readonly signature: number;
  /** A rough integral of |f|. */
  readonly size: number;
  readonly values: Numbers;
  readonly errors: Numbers;
}

/** In the file, a result is these three numbers, then its values and its errors. */
const [SIGNATURE, SIZE, COUNT, VALUES] = [0, 1, 2, 3];

export function writeResults(path: string, results: Iterable<Result>): void {
  const numbers: number[] = [];
  for (const { signature, size, values, errors } of results) {
    numbers.push(signature, size, values.length, ...Array.from(values), ...Array.from(errors));
  }
  writeFileSync(path, Float64Array.from(numbers));
}

export class HandedResults {
  private readonly numbers: Float64Array;
  /** Where each result begins, by ascending signature. */
  private readonly sorted: number[] = [];
  /** Where the result after the last handed one begins. */
  private next = 0;

  constructor(
    path: string,
    private readonly tolerance: number,
  ) {
    const numbers = (this.numbers = new Float64Array(new Uint8Array(readFileSync(path)).buffer));
    for (let at = 0; at < numbers.length; at = this.after(at)) this.sorted.push(at);
    this.sorted.sort((one, other) => numbers[one + SIGNATURE] - numbers[other + SIGNATURE]);
  }

  /** Overwrites a call's results with those of the same call in the other program, if it has one. */
  handTo(signature: number, own: Record<"values" | "errors", number[] | Float64Array>): void {
    const { numbers } = this;
    const distanceOf = (at: number): number =>
      Math.max(Math.abs(numbers[at + SIGNATURE] - signature), SAME);
    const gapOf = (at: number): number =>
      at === this.next ? 0 : Math.abs(numbers[at + VALUES] - own.values[0]);
    // An iteration ends with calls that only their order tells apart.
    const at = [this.next, ...this.around(signature)]
      .filter((candidate) => distanceOf(candidate) <= NEAR && this.fits(candidate, own))
      .sort((one, other) => distanceOf(one) - distanceOf(other) || gapOf(one) - gapOf(other))
      .at(0);
    if (at === undefined) return;
    const count = numbers[at + COUNT];
    for (let k = 0; k < count; k++) {
      own.values[k] = numbers[at + VALUES + k];
      own.errors[k] = numbers[at + VALUES + count + k];
    }
    this.next = this.after(at);
  }

  private after(at: number): number {
    return at + VALUES + 2 * this.numbers[at + COUNT];
  }

  private around(signature: number): number[] {
    const { numbers, sorted } = this;
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (numbers[sorted[middle] + SIGNATURE] < signature) low = middle + 1;
      else high = middle;
    }
    return sorted.slice(Math.max(low - MOST_TRIED, 0), low + MOST_TRIED);
  }

  private fits(at: number, own: Pick<Result, "values" | "errors">): boolean {
    const { numbers, tolerance } = this;
    const count = numbers[at + COUNT];
    for (let k = 0; k < count; k++) {
      const value = numbers[at + VALUES + k];
      // The error of a table is signed.
      const errors = Math.abs(numbers[at + VALUES + count + k] || 0) + Math.abs(own.errors[k] || 0);
      const size = Math.max(Math.abs(value), numbers[at + SIZE]);
      if (!areNear(Math.abs(value - own.values[k]), errors, size, tolerance)) return false;
    }
    return true;
  }
}
