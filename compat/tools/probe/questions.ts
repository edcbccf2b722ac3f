// What the probe asks of a library, and how an answer is held against this library's own.
import { createHash } from "node:crypto";
import type { Values } from "../verify/defaults.js";
import { ordinaryInputs } from "../verify/ordinary.js";

/** One call. Its callbacks are formulas. */
export interface Question {
  /** A digest of the rest, so that a later release knows which of a run's questions it still asks. */
  readonly id: string;
  readonly routine: string;
  readonly inputs: Values;
  /** The scalars that change for a second call with the same variables. */
  readonly again?: Values;
}

/** Outputs by name, each as a list. A text is the codes of its letters. */
export type Answer = Readonly<Record<string, readonly number[]>>;

/**
 * Beside a routine's own outputs: the points given to the integrand, the calls of it, the size of the
 * first call, and the first coordinates of the first points.
 */
export const TRACES = ["evaluations", "calls", "batch", "points"];

/** Of an array, and of the points, only this many are printed. */
export const MOST_PRINTED = 128;

/** Some numbers that are read from an answer. */
export interface Reading {
  readonly label: string;
  readonly outputs: readonly string[];
  readonly read: (answer: Answer) => readonly number[];
  /** The difference that is allowed, given both answers. By default there may be none. */
  readonly slack?: (ours: Answer, theirs: Answer) => number;
  /** Whether a different answer shows only that the question missed its aim on that library. */
  readonly isBesideThePoint?: (theirs: Answer) => boolean;
}

export interface Check extends Reading {
  readonly question: Question;
  /** How the call differs from the routine's ordinary one. */
  readonly changes: string;
}

export function ask(
  routine: string,
  changes: Values,
  readings: readonly Reading[],
  again?: Values,
): Check[] {
  const inputs = { ...ordinaryInputs(routine), ...changes };
  const id = createHash("sha256")
    .update(JSON.stringify([routine, inputs, again]))
    .digest("hex")
    .slice(0, 10);
  const list = (values: Values): string =>
    Object.entries(values)
      .map(([name, value]) => `${name} = ${String(value)}`)
      .join(", ");
  const told = [list(changes), again && `then ${list(again)}`].filter(Boolean).join(", ");
  return readings.map((reading) => ({
    ...reading,
    question: { id, routine, inputs, again },
    changes: told,
  }));
}

/** Two compilers may order a sum differently, and a rule may be computed differently. */
const ROUNDING = 1e-11;

export function exactly(name: string): Reading {
  return { label: name, outputs: [name], read: (answer) => answer[name] };
}

/** To rounding, relative to the largest of this library's numbers. */
export function rounded(reading: Reading | string): Reading {
  const plain = typeof reading === "string" ? exactly(reading) : reading;
  return { ...plain, slack: (ours) => ROUNDING * Math.max(...plain.read(ours).map(Math.abs)) };
}

export function derived(
  label: string,
  outputs: readonly string[],
  read: (answer: Answer) => number | boolean | readonly number[],
): Reading {
  return { label, outputs, read: (answer) => [read(answer)].flat().map(Number) };
}
