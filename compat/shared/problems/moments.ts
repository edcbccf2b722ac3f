import { matrixOfMoments } from "../../../src/gauss/moments.js";
import { type RealInput, type RealArray, copyOut } from "../arguments/arrays.js";
import { requireInteger, requireAtMost, requireReals } from "../arguments/checks.js";
import { MOMENTS_LENGTHS } from "../arguments/lengths.generated.js";
import { type Diagnostic, atLeast, diagnostic } from "../exits/diagnostic.js";
import { readFinite } from "./recurrence.js";
import { showRule } from "./watch.js";

/** With moments in doubles, the problem breaks down long before this. */
const MAX_MOMENT_ORDER = 1000;

/** Sets a, b and c, which are 0 after a failure. */
export function writeRecurrenceOfMoments(
  routine: string,
  n: number,
  mu: RealInput,
  outputs: Record<"a" | "b" | "c", RealArray>,
): Diagnostic<"order" | "breakdown"> | undefined {
  requireInteger(routine, "n", n);
  requireAtMost(routine, "n", n, MAX_MOMENT_ORDER);
  const moments = readFinite(routine, "mu", mu, n > 0 ? MOMENTS_LENGTHS.mu({ n }) : 0);
  for (const name of ["a", "b", "c"] as const) {
    requireReals(routine, name, outputs[name], MOMENTS_LENGTHS[name]({ n }));
  }
  showRule(routine, { family: "moments", order: n, moments }, undefined);
  if (n < 1) return atLeast("order", "n", n, 1);
  const matrix = matrixOfMoments(moments, n);
  if (typeof matrix === "number") {
    for (const output of Object.values(outputs)) copyOut([], output, n);
    return diagnostic(
      "breakdown",
      `The problem breaks down at row ${matrix}.`,
      "The rounding of mu swamps it, or mu is not from a positive weight.",
      ...(matrix > 1
        ? [`The largest safe n is ${matrix - 1}. For more, centre the variable on 0.`]
        : []),
    );
  }
  // NAG's scaling: the orthonormal recurrence, with 1 for the couplings beyond the matrix.
  const couplingAt = (j: number): number => (j < 0 || j === n - 1 ? 1 : matrix.coupling[j]);
  matrix.diagonal.forEach((entry, j) => {
    outputs.a[j] = -1 / couplingAt(j);
    outputs.b[j] = entry / couplingAt(j);
    outputs.c[j] = couplingAt(j - 1) / couplingAt(j);
  });
  return undefined;
}
