import { requireInteger, requireRef } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import type { LineCallback } from "../shared/callbacks/line.js";
import { atLeast } from "../shared/exits/diagnostic.js";
import {
  flagOf,
  type FourierTailCall,
  type FourierTailOutcome,
} from "../shared/problems/fourier-tail.js";
import { TRIG_TRANSFORM } from "./enumerations.js";
import { type Nag_QuadSubProgress, requireProgress } from "./progress.js";

interface Arguments
  extends
    Record<"a" | "omega" | "wt_func" | "maxintervals" | "maxsubint_per_int" | "epsabs", number>,
    Record<"result" | "abserr", Ref> {
  readonly qpsub: Nag_QuadSubProgress;
}

/** Checks the outputs, and describes the problem. */
export function subProgressCall(integrand: LineCallback, args: Arguments): FourierTailCall {
  const { routine } = integrand;
  const { a, omega, wt_func, maxintervals, maxsubint_per_int, epsabs, result, abserr, qpsub } =
    args;
  requireInteger(routine, "maxsubint_per_int", maxsubint_per_int);
  requireRef(routine, "result", result);
  requireRef(routine, "abserr", abserr);
  requireProgress(routine, "qpsub", qpsub);
  return {
    integrand,
    a,
    omega,
    key: wt_func,
    enumeration: TRIG_TRANSFORM,
    epsabs,
    maxCycles: ["maxintervals", maxintervals],
    maxSegments: maxsubint_per_int,
    shortage: atLeast("size", "maxsubint_per_int", maxsubint_per_int, 1),
  };
}

export function packSubProgress(
  outcome: FourierTailOutcome,
  { result, abserr, qpsub }: Arguments,
): void {
  const { cycles } = outcome;
  result.value = outcome.value;
  abserr.value = outcome.error;
  qpsub.intervals = cycles.length;
  qpsub.fun_count = outcome.evaluations;
  qpsub.subints_per_interval = outcome.segments;
  qpsub.interval_error = Float64Array.from(cycles, (cycle) => cycle.error);
  qpsub.interval_result = Float64Array.from(cycles, (cycle) => cycle.value);
  qpsub.interval_flag = Int32Array.from(cycles, flagOf);
}
