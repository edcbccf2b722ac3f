// Adaptive cubature over a box: of one function, and of a vector of them with continuation.
import type { PointIntegrand } from "../../../src/common/point-sampler.js";
import type { VectorIntegrand } from "../../../src/cubature/box-rule.js";
import {
  type CubatureResult,
  type CubatureWarning,
  integrateOverBox,
} from "../../../src/cubature/integrate.js";
import {
  cheapestRule,
  genzMalikRule,
  type SymmetricRule,
} from "../../../src/cubature/symmetric-rules.js";
import { copyOut, type RealArray, type RealInput } from "../arrays.js";
import {
  readReals,
  requireAllFinite,
  requireFinite,
  requireInteger,
  requireReal,
  requireReals,
} from "../checks.js";
import {
  atLeast,
  broken,
  explainFault,
  type Outcome,
  refused,
  type Trouble,
  trouble,
  within,
} from "../trouble.js";
import { boxesThatFit, loadState, saveState } from "./cubature-state.js";

interface BoxArguments {
  readonly ndim: number;
  readonly a: RealInput;
  readonly b: RealInput;
  readonly lenwrk: number;
  readonly wrkstr: RealArray;
}

function readBox(
  routine: string,
  { ndim, a, b, lenwrk, wrkstr }: BoxArguments,
  isValid: boolean,
): Record<"lower" | "upper", number[]> {
  requireInteger(routine, "lenwrk", lenwrk);
  requireReals(routine, "wrkstr", wrkstr, lenwrk);
  const [lower, upper] = Object.entries({ a, b }).map(([name, array]) => {
    const limits = readReals(routine, name, array, isValid ? ndim : 0);
    requireAllFinite(
      routine,
      name,
      limits,
      "Map an infinite range onto a finite one, or nest d01amf or d01rmf.",
    );
    return limits;
  });
  return { lower, upper };
}

function budgetViolation(
  budget: Record<string, number>,
  rule: SymmetricRule,
): Trouble<"constraint"> | undefined {
  const [[leastName, least], [mostName, most]] = Object.entries(budget);
  if (most < least) return broken("constraint", budget, `${mostName} >= ${leastName}`);
  return atLeast("constraint", mostName, most, rule.points);
}

function explain(
  { status, fault }: CubatureResult,
  budget: string,
  lenwrk: number,
): Trouble<CubatureWarning | "fault"> | undefined {
  if (fault) return explainFault(fault);
  switch (status) {
    case "evaluation-limit":
      return trouble(status, `The budget ${budget} is too small for the accuracy asked.`);
    case "box-limit":
      return trouble(
        status,
        `The workspace lenwrk = ${lenwrk} is too small for the accuracy asked.`,
      );
    case "round-off":
      return trouble(
        status,
        "The error is down to round-off, and the accuracy asked is beyond it.",
        "The integral may be 0, which no relative accuracy suits.",
      );
    default:
      return undefined;
  }
}

const MAX_SCALAR_DIMENSIONS = 15;

export function solveScalarCubature(
  routine: string,
  integrand: PointIntegrand,
  args: BoxArguments & Record<"minpts" | "maxpts" | "eps", number>,
): Outcome<CubatureWarning | "constraint" | "fault"> {
  const { ndim, minpts, maxpts, eps, lenwrk } = args;
  for (const name of ["ndim", "minpts", "maxpts"] as const)
    requireInteger(routine, name, args[name]);
  requireReal(routine, "eps", eps);
  const badDimensions = within("constraint", "ndim", ndim, [2, MAX_SCALAR_DIMENSIONS]);
  const box = readBox(routine, args, !badDimensions);
  const rule = genzMalikRule(ndim);
  const violation =
    badDimensions ??
    budgetViolation({ minpts, maxpts }, rule) ??
    (eps > 0 ? undefined : broken("constraint", { eps }, "eps > 0")) ??
    atLeast("constraint", "lenwrk", lenwrk, 2 * ndim + 4);
  if (violation) return refused(violation);
  requireFinite(routine, "eps", eps);
  const result = integrateOverBox({
    ...box,
    components: 1,
    integrand: (point, values) => {
      values[0] = integrand(point);
    },
    rule,
    tolerance: { absolute: 0, relative: eps },
    minEvaluations: minpts,
    maxEvaluations: maxpts,
    // NAG goes on in a slower mode once its list is full. One box for each element is at least as far.
    maxBoxes: lenwrk,
    coarseTestsFrom: Infinity,
    resume: undefined,
  });
  const { values, errors, evaluations } = result;
  return {
    value: values[0],
    error: errors[0],
    evaluations,
    trouble: explain(result, `maxpts = ${maxpts}`, lenwrk),
  };
}

export interface VectorCubatureArguments
  extends BoxArguments, Record<"mincls" | "maxcls" | "nfun" | "absreq" | "relreq", number> {
  readonly finest: RealArray;
  readonly absest: RealArray;
}

type VectorOutcome = Pick<
  Outcome<CubatureWarning | "constraint" | "no-progress" | "fault">,
  "evaluations" | "trouble"
>;

function vectorViolation(args: VectorCubatureArguments): Trouble<"constraint"> | undefined {
  const { ndim, nfun, mincls, maxcls, absreq, relreq, lenwrk } = args;
  return (
    atLeast("constraint", "ndim", ndim, 1) ??
    atLeast("constraint", "nfun", nfun, 1) ??
    budgetViolation({ mincls, maxcls }, cheapestRule(ndim)) ??
    atLeast("constraint", "absreq", absreq, 0) ??
    atLeast("constraint", "relreq", relreq, 0) ??
    atLeast("constraint", "lenwrk", lenwrk, 8 * ndim + 11 * nfun + 3)
  );
}

/** Sets finest, absest and wrkstr. */
export function solveVectorCubature(
  routine: string,
  integrand: VectorIntegrand,
  args: VectorCubatureArguments,
): VectorOutcome {
  const { ndim, nfun, mincls, maxcls, absreq, relreq, lenwrk, wrkstr } = args;
  for (const name of ["ndim", "mincls", "maxcls", "nfun"] as const)
    requireInteger(routine, name, args[name]);
  for (const name of ["absreq", "relreq"] as const) requireReal(routine, name, args[name]);
  for (const name of ["finest", "absest"] as const) requireReals(routine, name, args[name], nfun);
  const problem = { ...readBox(routine, args, true), components: nfun };
  const end = (
    totals: Record<"values" | "errors", ArrayLike<number>> | undefined,
    evaluations: number,
    found: VectorOutcome["trouble"],
  ): VectorOutcome => {
    copyOut(totals?.values ?? [], args.finest, nfun);
    copyOut(totals?.errors ?? [], args.absest, nfun);
    return { evaluations, trouble: found };
  };
  const violation = vectorViolation(args);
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
  const rule = cheapestRule(ndim);
  // NAG's printed counts show that a continuation stops short of landing on maxcls.
  const maxEvaluations = saved ? maxcls - 1 : maxcls;
  const restart = saved?.totals ? saved.subdivision.parents.length * rule.points : 0;
  const noProgress = (): Trouble<"no-progress"> =>
    trouble(
      "no-progress",
      `With maxcls = ${maxcls} no progress is possible. Raise it above ${restart + 2 * rule.points}.`,
    );
  if (saved?.totals && restart + 2 * rule.points > maxEvaluations)
    return end(saved.totals, 0, noProgress());

  const result = integrateOverBox({
    ...problem,
    integrand,
    rule,
    tolerance: { absolute: absreq, relative: relreq },
    minEvaluations: mincls,
    maxEvaluations,
    maxBoxes: boxesThatFit(nfun, lenwrk),
    // Past what NAG's own list could hold, its printed counts show a mode that doubles the boxes.
    coarseTestsFrom: (lenwrk - 6 * ndim - 9 * nfun) / (ndim + nfun + 2),
    resume: saved?.subdivision,
  });
  saveState(problem, result, wrkstr, lenwrk);
  const isStuck = result.status === "evaluation-limit" && result.evaluations === 0;
  return end(
    result,
    result.evaluations,
    isStuck ? noProgress() : explain(result, `maxcls = ${maxcls}`, lenwrk),
  );
}
