// Gauss rules from a recurrence.
import { MAX_EIGENVALUE_ORDER } from "../../../src/gauss/standard-nodes.js";
import { ruleOfMatrix } from "../../../src/gauss/recurrence.js";
import { copyOut, type RealArray, type RealInput } from "../arguments/arrays.js";
import { requireAtMost, requireFinite, requireInteger, requireReals } from "../arguments/checks.js";
import { RECURRENCE_LENGTHS } from "../arguments/lengths.generated.js";
import { atLeast, type Diagnostic, diagnostic } from "../exits/diagnostic.js";
import { showRule } from "./watch.js";

/** @param from - The elements before this one are not used. c(1), for one, is often left unset. */
export function readFinite(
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
  for (const name of ["weight", "abscis"] as const) {
    requireReals(routine, name, args[name], RECURRENCE_LENGTHS[name](args));
  }
  const a = readFinite(routine, "a", args.a, RECURRENCE_LENGTHS.a(args));
  const b = readFinite(routine, "b", args.b, RECURRENCE_LENGTHS.b(args));
  const c = readFinite(routine, "c", args.c, RECURRENCE_LENGTHS.c(args), 1);
  showRule(routine, { family: "recurrence", order: n, a, b, c, totalWeight: muzero }, undefined);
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
