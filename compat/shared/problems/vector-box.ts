// Adaptive cubature of a vector of functions, which a later call may continue.
import type { PointIntegrand } from "../../../src/common/point-sampler.js";
import { type CubatureWarning, integrateOverBox } from "../../../src/cubature/integrate.js";
import { cheapestRule, type SymmetricRule } from "../../../src/cubature/symmetric-rules.js";
import { copyOut, type RealArray } from "../arguments/arrays.js";
import { requireFinite, requireInteger, requireReal, requireReals } from "../arguments/checks.js";
import { ESTIMATES_LENGTHS } from "../arguments/lengths.generated.js";
import { atLeast, broken, type Diagnostic, diagnostic } from "../exits/diagnostic.js";
import { boxesThatFit, loadState, saveState } from "../stored/cubature-state.js";
import {
  type BoxArguments,
  budgetViolation,
  explainCubature,
  readBox,
  requireWrkstr,
  showCubature,
} from "./cubature.js";
import { begun, watch } from "./watch.js";

export interface VectorCubatureArguments
  extends BoxArguments, Record<"mincls" | "maxcls" | "nfun" | "absreq" | "relreq", number> {
  readonly finest: RealArray;
  readonly absest: RealArray;
}

interface VectorOutcome {
  /** The calls made, or after an input error its value on entry. */
  readonly mincls: number;
  readonly diagnostic:
    Diagnostic<CubatureWarning | "constraint" | "no-progress" | "non-finite"> | undefined;
}

function vectorViolation(
  args: VectorCubatureArguments,
  rule: SymmetricRule,
): Diagnostic<"constraint"> | undefined {
  const { ndim, nfun, mincls, maxcls, absreq, relreq, lenwrk } = args;
  const badBudget = budgetViolation({ mincls, maxcls }, rule);
  return (
    atLeast("constraint", "ndim", ndim, 1) ??
    atLeast("constraint", "nfun", nfun, 1) ??
    (badBudget && diagnostic("constraint", ...badBudget.lines)) ??
    atLeast("constraint", "absreq", absreq, 0) ??
    atLeast("constraint", "relreq", relreq, 0) ??
    atLeast("constraint", "lenwrk", lenwrk, 8 * ndim + 11 * nfun + 3)
  );
}

/** Sets finest, absest and wrkstr. */
export function solveVectorBox(
  routine: string,
  integrand: PointIntegrand,
  args: VectorCubatureArguments,
): VectorOutcome {
  const { ndim, nfun, mincls, maxcls, absreq, relreq, lenwrk, wrkstr } = args;
  for (const name of ["ndim", "mincls", "maxcls", "nfun"] as const) {
    requireInteger(routine, name, args[name]);
  }
  for (const name of ["absreq", "relreq"] as const) requireReal(routine, name, args[name]);
  for (const name of ["finest", "absest"] as const) {
    requireReals(routine, name, args[name], ESTIMATES_LENGTHS[name](args));
  }
  requireWrkstr(routine, lenwrk, wrkstr);
  const problem = { ...readBox(routine, args, true), components: nfun };
  const tolerance = { absolute: absreq, relative: relreq };
  const watched =
    watch.watcher &&
    begun(routine, {
      family: "vectorBox",
      point: integrand,
      dimensions: ndim,
      ...problem,
      tolerance,
      minEvaluations: mincls,
      maxEvaluations: maxcls,
      workspaceLength: lenwrk,
    });
  const end = (
    totals: Record<"values" | "errors", ArrayLike<number>> | undefined,
    evaluations: number,
    found: VectorOutcome["diagnostic"],
  ): VectorOutcome => {
    copyOut(totals?.values ?? [], args.finest, nfun);
    copyOut(totals?.errors ?? [], args.absest, nfun);
    return { mincls: found?.reason === "constraint" ? mincls : evaluations, diagnostic: found };
  };
  const rule = cheapestRule(ndim);
  const violation = vectorViolation(args, rule);
  if (violation) return end(undefined, 0, violation);
  for (const name of ["absreq", "relreq"] as const) requireFinite(routine, name, args[name]);

  const saved = mincls < 0 ? loadState(problem, wrkstr, lenwrk) : undefined;
  if (mincls < 0 && !saved) {
    return end(
      undefined,
      0,
      broken(
        "constraint",
        { mincls },
        "wrkstr is as a call with the same ndim, nfun, a and b left it",
      ),
    );
  }
  // NAG's printed counts show that a continuation stops short of landing on maxcls.
  const maxEvaluations = saved ? maxcls - 1 : maxcls;
  const restart = saved?.totals ? saved.subdivision.parents.length * rule.points : 0;
  const firstStep = restart + 2 * rule.points;
  const noProgress = (): Diagnostic<"no-progress"> =>
    diagnostic(
      "no-progress",
      `With maxcls = ${maxcls} no progress is possible. Raise it above ${firstStep}.`,
    );
  if (saved?.totals && firstStep > maxEvaluations) {
    return end(saved.totals, 0, noProgress());
  }

  const result = integrateOverBox({
    lower: problem.lower,
    upper: problem.upper,
    components: nfun,
    integrand: watched?.wrapped.point ?? integrand,
    tolerance,
    rule,
    minEvaluations: mincls,
    maxEvaluations,
    maxBoxes: boxesThatFit(nfun, lenwrk),
    // Past what NAG's own list could hold, its printed counts show a mode that doubles the boxes.
    coarseTestsFrom: (lenwrk - 6 * ndim - 9 * nfun) / (ndim + nfun + 2),
    resume: saved?.subdivision,
  });

  const isStuck = result.status === "evaluation-limit" && result.evaluations === 0;
  const found = isStuck ? noProgress() : explainCubature(result, `maxcls = ${maxcls}`, lenwrk);
  saveState(problem, result, wrkstr, lenwrk);
  showCubature(watched, result, found, tolerance);
  return end(result, result.evaluations, found);
}
