// Gauss rules from a recurrence, and the recurrence from moments.
import { MAX_EIGENVALUE_ORDER } from "../../../src/gauss/standard-nodes.js";
import { matrixOfMoments } from "../../../src/gauss/moments.js";
import { ruleOfMatrix } from "../../../src/gauss/recurrence.js";
import { copyOut, type RealArray, type RealInput } from "../arguments/arrays.js";
import { requireAtMost, requireFinite, requireInteger, requireReals } from "../arguments/checks.js";
import { atLeast, type Diagnostic, diagnostic } from "../exits/diagnostic.js";
import { showRule } from "./watch.js";

/** With moments in doubles, the problem breaks down long before this. */
const MAX_MOMENT_ORDER = 1000;

/** @param from - The elements before this one are not used. c(1), for one, is often left unset. */
function readFinite(
  routine: string,
  name: string,
  array: RealInput,
  length: number,
  from = 0,
): Float64Array {
  requireReals(routine, name, array, length);
  return new Float64Array(Math.max(length, 0)).map((_, i) => {
    if (i < from) return 0;
    requireFinite(routine, `${name}[${i}]`, array[i]);
    return array[i];
  });
}

export interface RecurrenceArguments
  extends Record<"n" | "muzero", number>, Record<"b" | "c" | "weight" | "abscis", RealArray> {
  readonly a: RealInput;
}

/** Sets weight and abscis. On success, b and c become the diagonal and the couplings of the Jacobi matrix. */
export function writeRuleOfRecurrence(
  routine: string,
  args: RecurrenceArguments,
): Diagnostic<"order" | "indefinite" | "no-convergence"> | undefined {
  const { n, muzero, weight, abscis } = args;
  requireInteger(routine, "n", n);
  requireAtMost(routine, "n", n, MAX_EIGENVALUE_ORDER);
  requireFinite(routine, "muzero", muzero);
  for (const name of ["weight", "abscis"] as const) requireReals(routine, name, args[name], n);
  const [a, b] = [readFinite(routine, "a", args.a, n), readFinite(routine, "b", args.b, n)];
  const c = readFinite(routine, "c", args.c, n, 1);
  showRule(routine, "recurrence", { n, a, b, c, muzero }, undefined);
  if (n < 1) return atLeast("order", "n", n, 1);

  const diagonal = b.map((term, j) => -term / a[j]);
  const coupling = c.map((_, j) => (j + 1 < n ? Math.sqrt(c[j + 1] / a[j] / a[j + 1]) : 0));
  const row = diagonal.findIndex((entry, j) => !Number.isFinite(entry + coupling[j])) + 1;
  const rule = row > 0 ? undefined : ruleOfMatrix({ diagonal, coupling });
  const isUsable = rule?.nodes.every(Number.isFinite) ?? false;
  copyOut(rule && isUsable ? rule.weights.map((share) => muzero * share) : [], weight, n);
  copyOut(rule && isUsable ? rule.nodes : [], abscis, n);
  if (row > 0) {
    const constraint = "Constraint: a(j) is not 0, and c(j + 1) / (a(j) a(j + 1)) >= 0.";
    return diagnostic(
      "indefinite",
      `At row j = ${row}, the recurrence is not that of a positive weight.`,
      constraint,
    );
  }
  if (!isUsable) {
    return diagnostic(
      "no-convergence",
      "The eigenvalues did not converge, or are beyond the doubles.",
    );
  }
  copyOut(diagonal, args.b, n);
  copyOut(coupling, args.c, n);
  return undefined;
}

/** Sets a, b and c, which are 0 after a failure. */
export function writeRecurrenceOfMoments(
  routine: string,
  n: number,
  mu: RealInput,
  outputs: Record<"a" | "b" | "c", RealArray>,
): Diagnostic<"order" | "breakdown"> | undefined {
  requireInteger(routine, "n", n);
  requireAtMost(routine, "n", n, MAX_MOMENT_ORDER);
  const moments = readFinite(routine, "mu", mu, n > 0 ? 2 * n + 1 : 0);
  for (const name of ["a", "b", "c"] as const) requireReals(routine, name, outputs[name], n);
  showRule(routine, "moments", { n, mu: moments }, undefined);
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
