// Monte Carlo in C, where the library makes the workspace.
import type { PointIntegrand } from "../../src/common/point-sampler.js";
import type { RealArray } from "../shared/arguments/arrays.js";
import { isRealArray, requireRef } from "../shared/arguments/checks.js";
import { meaningOf, notAMember } from "../shared/arguments/enumeration.js";
import type { Ref } from "../shared/arguments/ref.js";
import { atLeast, type Diagnostic } from "../shared/exits/diagnostic.js";
import {
  LEAST_WORKSPACE_EACH,
  type MonteCarloArguments,
  type MonteCarloReason,
  refuseMonteCarlo,
  requireMonteCarloTypes,
  solveByMonteCarlo,
} from "../shared/problems/monte-carlo.js";
import { MC_METHOD, START } from "./enumerations.js";

/** An axis gains little from more intervals than this. */
const INTERVALS_ON_AN_AXIS = 2000;

/** In many dimensions most axes have one interval, and all together never need more cuts than this. */
const MOST_CUTS = 20_000;

interface Arguments
  extends Omit<MonteCarloArguments, "lenwrk" | "wrkstr">, Record<"method" | "cont", number> {
  readonly comm_arr: Ref<RealArray | null>;
}

export function solveWithOwnWorkspace(
  routine: string,
  integrand: PointIntegrand,
  args: Arguments,
): Diagnostic<MonteCarloReason | "choice"> | undefined {
  const { ndim, method, cont, comm_arr } = args;
  requireMonteCarloTypes(routine, args);
  requireRef(routine, "comm_arr", comm_arr);
  const isAdaptive = meaningOf(routine, MC_METHOD, method);
  const start = meaningOf(routine, START, cont);
  if (isAdaptive === undefined) return refuseMonteCarlo(args, notAMember(MC_METHOD, method));
  if (!start) return refuseMonteCarlo(args, notAMember(START, cont));
  const violation =
    atLeast("too-small", "ndim", ndim, 1) ?? atLeast("too-small", "mincls", args.mincls.value, 0);
  if (violation) return refuseMonteCarlo(args, violation);

  const room =
    LEAST_WORKSPACE_EACH * ndim +
    (isAdaptive ? Math.min(INTERVALS_ON_AN_AXIS * ndim, MOST_CUTS) : 0);
  const kept = start !== "cold" && isRealArray(comm_arr.value) ? comm_arr.value : undefined;
  const wrkstr = kept ?? new Float64Array(room);
  const found = solveByMonteCarlo(
    routine,
    integrand,
    { ...args, wrkstr, lenwrk: wrkstr.length },
    start,
  );
  if (!found || found.reason === "evaluation-limit") comm_arr.value = wrkstr;
  return found;
}
