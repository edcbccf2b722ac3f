// Adaptive cubature of one function over a box.
import type { PointIntegrand } from "../../src/common/point-sampler.js";
import { type CubatureWarning, integrateOverBox } from "../../src/cubature/integrate.js";
import { genzMalikRule } from "../../src/cubature/symmetric-rules.js";
import { requireFinite, requireInteger, requireReal } from "../arguments/checks.js";
import { atLeast, broken, type Outcome, refused, within } from "../exits/trouble.js";
import { type BoxArguments, budgetViolation, explainCubature, readBox } from "./box.js";

const MAX_SCALAR_DIMENSIONS = 15;

export function solveScalarCubature(
  routine: string,
  integrand: PointIntegrand,
  args: BoxArguments & Record<"minpts" | "maxpts" | "eps", number>,
): Outcome<CubatureWarning | "constraint" | "fault"> {
  const { ndim, minpts, maxpts, eps, lenwrk } = args;
  for (const name of ["ndim", "minpts", "maxpts"] as const) {
    requireInteger(routine, name, args[name]);
  }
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
    integrand,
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
    trouble: explainCubature(result, `maxpts = ${maxpts}`, lenwrk),
  };
}
