import type { BatchIntegrand } from "../../../src/common/sampler.js";
import { integrateSmooth } from "../../../src/nested/smooth.js";
import type { Ref } from "../arguments/ref.js";
import { printStarred } from "../exits/output.js";
import { explainFault, trouble } from "../exits/trouble.js";
import { requireAccuracy } from "../workspaces/adaptive-call.js";
import { requireLimits } from "./adaptive.js";
import { claimOf, watch } from "./watch.js";

export type SmoothArguments = Record<"a" | "b" | "epsabs" | "epsrel", number> &
  Record<"result" | "abserr", Ref>;

/** The non-adaptive integrator has no ifail in any interface, so a fault can only be printed. */
export function solveSmooth(
  routine: string,
  integrand: BatchIntegrand,
  args: SmoothArguments,
): void {
  const { a, b, epsabs, epsrel, result, abserr } = args;
  requireLimits(routine, a, b);
  requireAccuracy(routine, epsabs, epsrel, result, abserr);
  const tolerance = { absolute: Math.abs(epsabs), relative: Math.abs(epsrel) };
  watch.watcher?.begin(
    routine,
    "smooth",
    { a, b, epsabs: tolerance.absolute, epsrel: tolerance.relative },
    { line: integrand },
  );
  const problem = { integrand, lower: a, upper: b };
  const run = integrateSmooth(problem, tolerance);
  const { value, error, fault } = run;
  if (watch.watcher) {
    const found =
      run.status === "converged"
        ? undefined
        : trouble(
            "inaccurate",
            "The routine has no ifail. Use an adaptive one, such as d01ajf or d01sjc.",
          );
    watch.watcher.observe({ kind: "line", ...problem }, claimOf(routine, run, tolerance, found));
    if (found) watch.watcher.noteFailure(routine, "abserr above the tolerance", found.lines);
  }
  result.value = value;
  abserr.value = error;
  if (!fault) return;
  const lines = [...explainFault(fault, ["x"]).lines, `The result of ${routine} is NaN.`];
  printStarred(lines);
}
