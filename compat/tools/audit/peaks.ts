// The largest |f| that a call in several dimensions has met, which a second opinion must have met too.

import type { Callbacks, InvalidKey, Problem } from "../../shared/exits/problem.js";
import { wrappedCallbacks } from "../watching/wrapped-callbacks.js";

const peaks = new WeakMap<object, { size: number }>();

/** Returns the callbacks through which it listens. */
export function notePeakOf(problem: Problem<InvalidKey>): Partial<Callbacks> | undefined {
  if (!("point" in problem || "plane" in problem)) return undefined;
  const peak = { size: 0 };
  peaks.set(problem, peak);
  return wrappedCallbacks(problem, (name, _, components) =>
    name === "f"
      ? {
          asked: () => undefined,
          answered(count, value) {
            for (let at = 0; at < count * components; at++) {
              const size = Math.abs(value(at));
              if (size > peak.size) peak.size = size;
            }
          },
        }
      : undefined,
  );
}

export const peakOf = (problem: Problem): number => peaks.get(problem)?.size ?? 0;
