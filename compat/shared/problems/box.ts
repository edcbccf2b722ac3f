// Adaptive cubature of one function over a box.
import type { PointIntegrand } from "../../../src/common/point-sampler.js";
import { relativeError } from "../../../src/common/tolerance.js";
import { type CubatureWarning, integrateOverBox } from "../../../src/cubature/integrate.js";
import { genzMalikRule } from "../../../src/cubature/symmetric-rules.js";
import { requireFinite, requireInteger, requireReal, requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { atLeast, broken, type Diagnostic, within } from "../exits/diagnostic.js";
import {
  type BoxArguments,
  budgetViolation,
  explainCubature,
  readBox,
  showCubature,
} from "./cubature.js";
import { begun, watch } from "./watch.js";

const MAX_SCALAR_DIMENSIONS = 15;

/** C has no workspace, and so no limit on the boxes. */
export interface ScalarCubatureArguments
  extends
    Pick<BoxArguments, "ndim" | "a" | "b">,
    Record<"maxpts" | "eps", number>,
    Record<"minpts" | "acc" | "finval", Ref> {
  readonly lenwrk?: number;
}

/** Sets finval, acc and minpts. */
export function solveBox(
  routine: string,
  integrand: PointIntegrand,
  args: ScalarCubatureArguments,
):
  | Diagnostic<
      | CubatureWarning
      | "dimensions"
      | "budgets"
      | "few-points"
      | "tolerance"
      | "size"
      | "non-finite"
    >
  | undefined {
  const { ndim, maxpts, eps, finval, acc } = args;
  for (const name of ["minpts", "acc", "finval"] as const) requireRef(routine, name, args[name]);
  const minpts = args.minpts.value;
  const lenwrk = args.lenwrk ?? Infinity;
  for (const [name, value] of Object.entries({ ndim, minpts, maxpts })) {
    requireInteger(routine, name, value);
  }
  requireReal(routine, "eps", eps);
  const badDimensions = within("dimensions", "ndim", ndim, [2, MAX_SCALAR_DIMENSIONS]);
  const box = readBox(routine, args, !badDimensions);
  const tolerance = { absolute: 0, relative: eps };
  const watched =
    watch.watcher &&
    begun(routine, {
      family: "box",
      point: integrand,
      dimensions: ndim,
      ...box,
      tolerance,
      minEvaluations: minpts,
      maxEvaluations: maxpts,
      workspaceLength: lenwrk,
    });
  const rule = genzMalikRule(ndim);
  const violation =
    badDimensions ??
    budgetViolation({ minpts, maxpts }, rule) ??
    (eps > 0 ? undefined : broken("tolerance", { eps }, "eps > 0")) ??
    atLeast("size", "lenwrk", lenwrk, 2 * ndim + 4);
  if (violation) {
    finval.value = acc.value = 0;
    return violation;
  }
  requireFinite(routine, "eps", eps);
  // A spread would give each call's options a shape of their own, which slows every read of them.
  const problem = {
    lower: box.lower,
    upper: box.upper,
    components: 1,
    integrand: watched?.wrapped.point ?? integrand,
    tolerance,
    rule,
    minEvaluations: minpts,
    maxEvaluations: maxpts,
    // NAG goes on in a slower mode once its list is full. One box for each element is at least as far.
    maxBoxes: lenwrk,
    coarseTestsFrom: Infinity,
    resume: undefined,
  };
  const result = integrateOverBox(problem);
  const found = explainCubature(result, `maxpts = ${maxpts}`, lenwrk);
  showCubature(watched, result, found, tolerance);
  args.minpts.value = result.evaluations;
  finval.value = result.values[0];
  acc.value = relativeError(result.errors[0], result.values[0]);
  return found;
}
