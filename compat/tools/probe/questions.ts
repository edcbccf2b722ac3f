// What the probe asks of a library, and how an answer is held against this library's own.
import { createHash } from "node:crypto";
import type { Reading } from "../../shared/families/readings.js";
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

/**
 * Beside a routine's own outputs: the points given to the integrand, the calls of it, the size of the
 * first call, and the first coordinates of the first points.
 */
export const TRACES = ["evaluations", "calls", "batch", "points"];

/** Of an array, and of the points, only this many are printed. */
export const MOST_PRINTED = 128;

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
