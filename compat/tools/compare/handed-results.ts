// One program's results, to be handed to the other in place of its own. What differs even then is
// not inherited from the rounding of earlier integrals. A result that replaced another would hide any slip
// in its call, so it is handed over only once the two calls are shown to agree at every point.

import { closeSync, openSync, readFileSync, readSync, writeFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { type CallLine, unpack } from "./format.js";
import { areNear, type Judged, Judge, sizeOf } from "./judge.js";
import type { ThreadLogs } from "./thread-logs.js";
import { callsOf } from "./reader.js";

/** A call is known by so many of its first coordinates, values and array elements. */
const LEADING = 8;
/** Signatures are sums of logarithms. Those of one call differ by less than this, even where its integrand cancels. */
const NEAR = 1e-6;
/** Below this, a difference of two signatures is their own rounding. */
const SAME = 1e-12;
/** Of calls that look alike, so many on each side of the nearest are tried. */
const MOST_TRIED = 32;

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
function signatureOf(
  inputs: CallLine["inputs"],
  f: { points: Numbers; values: Numbers } | undefined,
): number {
  let signature = f ? logOfLeading(f.values) + Math.SQRT2 * logOfLeading(f.points) : 0;
  for (const input of Object.values(inputs)) {
    if (typeof input === "object") signature += logOfLeading(unpack(input.doubles));
  }
  return signature;
}

type Results = Record<"values" | "errors", number[] | Float64Array>;

/**
 * The index is held in memory. A result is these numbers there, then its values and its errors. Its call
 * is read from a second file when it is needed.
 */
const [SIGNATURE, SIZE, OFFSET, BYTES, COUNT, VALUES] = [0, 1, 2, 3, 4, 5];
const callsBeside = (index: string): string => `${index}.calls`;

/** They are in the order in which each thread got them. */
export function writeResults(path: string, { list, hasRules }: ThreadLogs): void {
  const index: number[] = [];
  const file = openSync(callsBeside(path), "w");
  let offset = 0;
  try {
    for (const log of list) {
      for (const ended of callsOf(log, hasRules)) {
        const { call, outcome, samples } = ended;
        if (!outcome?.values.length || [...samples.values()].some(({ isCut }) => isCut)) continue;
        const { problem, inputs, dialogue } = call;
        const bytes = serialize({
          call: { problem, inputs, dialogue },
          outcome,
          samples,
        } satisfies Judged);
        writeFileSync(file, bytes);
        const { values, errors } = outcome;
        index.push(
          signatureOf(inputs, samples.get("f")),
          sizeOf(ended),
          offset,
          bytes.length,
          values.length,
        );
        index.push(...values.map(Number), ...values.map((_, k) => Number(errors[k])));
        offset += bytes.length;
      }
    }
  } finally {
    closeSync(file);
  }
  writeFileSync(path, Float64Array.from(index));
}

export class HandedResults {
  private readonly numbers: Float64Array;
  /** Where each result begins, by ascending signature. */
  private readonly sorted: number[] = [];
  /** Where the result after the last handed one begins. */
  private next = 0;
  private readonly calls: number;
  private readonly judge: Judge;

  constructor(
    path: string,
    private readonly tolerance: number,
  ) {
    this.calls = openSync(callsBeside(path), "r");
    this.judge = new Judge(tolerance);
    const numbers = (this.numbers = new Float64Array(new Uint8Array(readFileSync(path)).buffer));
    for (let at = 0; at < numbers.length; at = this.after(at)) this.sorted.push(at);
    this.sorted.sort((one, other) => numbers[one + SIGNATURE] - numbers[other + SIGNATURE]);
  }

  /** Overwrites a call's results with those of the same call in the other program, if it has one. */
  handTo(ended: Judged, own: Results): void {
    const signature = signatureOf(ended.call.inputs, ended.samples.get("f"));
    const { numbers } = this;
    const distanceOf = (at: number): number =>
      Math.max(Math.abs(numbers[at + SIGNATURE] - signature), SAME);
    const gapOf = (at: number): number =>
      at === this.next ? 0 : Math.abs(numbers[at + VALUES] - own.values[0]);
    // An iteration ends with calls that only their order tells apart.
    const at = [this.next, ...this.around(signature)]
      .filter((candidate) => distanceOf(candidate) <= NEAR && this.fits(candidate, own))
      .sort((one, other) => distanceOf(one) - distanceOf(other) || gapOf(one) - gapOf(other))
      .find((candidate) => this.agrees(candidate, ended));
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

  private agrees(at: number, ended: Judged): boolean {
    const bytes = Buffer.allocUnsafe(this.numbers[at + BYTES]);
    readSync(this.calls, bytes, 0, bytes.length, this.numbers[at + OFFSET]);
    const verdict = this.judge.compare([deserialize(bytes) as Judged, ended]);
    return verdict.kind === "agreement" && verdict.isWhole;
  }

  private fits(at: number, own: Results): boolean {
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
