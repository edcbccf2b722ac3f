import type { RealInput } from "../shared/arguments/arrays.js";
import { requireInteger } from "../shared/arguments/checks.js";
import type { BreakPoints } from "../shared/problems/breaks.js";

export function readBrkpts(routine: string, nbrkpts: number, brkpts: RealInput): BreakPoints {
  requireInteger(routine, "nbrkpts", nbrkpts);
  return {
    count: nbrkpts,
    points: brkpts,
    names: ["nbrkpts", "brkpts"],
    leastSegments: nbrkpts + 1,
  };
}
