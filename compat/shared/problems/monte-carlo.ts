import type { PointIntegrand } from "../../../src/common/point-sampler.js";
import type { Result } from "../../../src/common/result.js";
import { relativeError } from "../../../src/common/tolerance.js";
import { StrataGrid } from "../../../src/monte-carlo/grid.js";
import { freshState, integrateByMonteCarlo } from "../../../src/monte-carlo/integrate.js";
import {
  requireFinite,
  requireInteger,
  requireReal,
  requireReals,
  requireRef,
} from "../arguments/checks.js";
import { BOX_LENGTHS } from "../arguments/lengths.generated.js";
import type { Ref } from "../arguments/ref.js";
import {
  atLeast,
  broken,
  explainNonFinite,
  type Diagnostic,
  diagnostic,
} from "../exits/diagnostic.js";
import type { Start } from "../exits/problem.js";
import { lengthWithCuts, loadSampling, saveSampling } from "../stored/monte-carlo-state.js";
import { type BoxArguments, readBox, requireWrkstr } from "./cubature.js";
import { begun, showResult, watch } from "./watch.js";

/** NAG's least workspace for each dimension. Exactly that asks for plain Monte Carlo. */
export const LEAST_WORKSPACE_EACH = 10;

export interface MonteCarloArguments
  extends
    BoxArguments,
    Record<"maxcls" | "eps", number>,
    Record<"mincls" | "finest" | "acc", Ref> {}

export type MonteCarloReason =
  | "too-small"
  | "budgets"
  | "few-points"
  | "tolerance"
  | "no-state"
  | "evaluation-limit"
  | "non-finite";

export function requireMonteCarloTypes(
  routine: string,
  args: Omit<MonteCarloArguments, "lenwrk" | "wrkstr">,
): void {
  for (const name of ["mincls", "finest", "acc"] as const) requireRef(routine, name, args[name]);
  for (const name of ["ndim", "maxcls"] as const) requireInteger(routine, name, args[name]);
  requireInteger(routine, "mincls.value", args.mincls.value);
  requireReal(routine, "eps", args.eps);
  for (const name of ["a", "b"] as const) {
    requireReals(routine, name, args[name], BOX_LENGTHS[name](args));
  }
}

export function refuseMonteCarlo<Found>(
  { finest, acc }: Pick<MonteCarloArguments, "finest" | "acc">,
  violation: Found,
): Found {
  finest.value = acc.value = 0;
  return violation;
}

/** Sets finest, acc, mincls and wrkstr. The types of the arguments have been checked. */
export function solveByMonteCarlo(
  routine: string,
  integrand: PointIntegrand,
  args: MonteCarloArguments,
  start: Start,
): Diagnostic<MonteCarloReason> | undefined {
  const { ndim, maxcls, eps, lenwrk, wrkstr } = args;
  const mincls = args.mincls.value;
  const box = readBox(routine, args, true);
  const tolerance = { absolute: 0, relative: eps };
  const watched =
    watch.watcher &&
    begun(routine, {
      family: "monteCarlo",
      point: integrand,
      dimensions: ndim,
      ...box,
      start,
      tolerance,
      minEvaluations: Math.max(mincls, 0),
      maxEvaluations: maxcls,
      workspaceLength: lenwrk,
    });
  const violation =
    atLeast("too-small", "ndim", ndim, 1) ??
    (mincls < maxcls ? undefined : broken("budgets", { mincls, maxcls }, "mincls < maxcls")) ??
    atLeast("too-small", "lenwrk", lenwrk, LEAST_WORKSPACE_EACH * ndim) ??
    atLeast("few-points", "maxcls", maxcls, 4 * (ndim + 1)) ??
    atLeast("tolerance", "eps", eps, 0);
  if (violation) return refuseMonteCarlo(args, violation);
  requireFinite(routine, "eps", eps);
  const saved =
    start === "cold" ? freshState(StrataGrid.whole(ndim)) : loadSampling(box, wrkstr, lenwrk);
  if (!saved) {
    return refuseMonteCarlo(
      args,
      diagnostic("no-state", "There is no intact state of a call with the same ndim, a and b."),
    );
  }

  const state = start === "warm" ? freshState(saved.grid, saved.passes) : saved;
  const maxCuts = lenwrk === LEAST_WORKSPACE_EACH * ndim ? 0 : lenwrk - lengthWithCuts(ndim, 0);
  const result = integrateByMonteCarlo({
    ...box,
    integrand: watched?.wrapped.point ?? integrand,
    relativeTolerance: eps,
    minEvaluations: mincls,
    maxEvaluations: maxcls,
    maxCuts,
    state,
  });
  const found = explain(result, maxcls);
  if (watched) showResult(watched, result, found, tolerance);
  saveSampling(box, result.nonFinite ? undefined : state, wrkstr, lenwrk);
  args.finest.value = result.value;
  args.acc.value = relativeError(result.error, result.value);
  args.mincls.value = result.evaluations;
  return found;
}

/** In Fortran and the Toolbox, `mincls` and the last element of `wrkstr` say how to start. */
export function solveInWrkstr(
  routine: string,
  integrand: PointIntegrand,
  args: MonteCarloArguments,
): Diagnostic<MonteCarloReason> | undefined {
  const { mincls, lenwrk, wrkstr } = args;
  requireMonteCarloTypes(routine, args);
  requireWrkstr(routine, lenwrk, wrkstr);
  const resumed = wrkstr[lenwrk - 1] === 0 ? "warm" : "hot";
  return solveByMonteCarlo(routine, integrand, args, mincls.value < 0 ? resumed : "cold");
}

function explain(
  { status, nonFinite }: Result<"evaluation-limit">,
  maxcls: number,
): Diagnostic<MonteCarloReason> | undefined {
  if (nonFinite) return explainNonFinite(nonFinite);
  if (status === "converged") return undefined;
  return diagnostic(
    "evaluation-limit",
    `The budget maxcls = ${maxcls} is too small for the accuracy asked.`,
  );
}
