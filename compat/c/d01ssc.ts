import { requireInteger, requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import type { Signature } from "../arguments/signature.js";
import { fromScalar } from "../callbacks/line.js";
import { atLeast } from "../exits/trouble.js";
import { solveFourierTail } from "../problems/fourier-tail.js";
import type { ScalarCallback } from "./callbacks.js";
import {
  NE_BAD_PARAM,
  NE_INT_ARG_LT,
  NE_QUAD_BAD_SUBDIV_INT,
  NE_QUAD_EXTRAPL_INT,
  NE_QUAD_MAX_INT,
} from "./codes.js";
import { Fail } from "./fail.js";
import { TRIG_TRANSFORM } from "./menus.js";
import type { NagError } from "./nag-error.js";
import { type Nag_QuadSubProgress, requireProgress } from "./progress.js";

const SIGNATURE: Signature = {
  name: "d01ssc",
  parameters:
    "g, a, omega, wt_func, maxintervals, maxsubint_per_int, epsabs, result, abserr, qpsub, comm, fail",
};

/**
 * Integrates against a cosine or a sine over a half-line.
 *
 * {@include fourier-tail}
 *
 * With ω = 0, the warnings are those of d01smc.
 *
 * @public
 * @group Weighted integrands
 */
export function d01ssc<Comm>(
  g: ScalarCallback<Comm>,
  a: number,
  omega: number,
  wt_func: number,
  maxintervals: number,
  maxsubint_per_int: number,
  epsabs: number,
  result: Ref,
  abserr: Ref,
  qpsub: Nag_QuadSubProgress,
  comm: Comm,
  fail: NagError | null,
): void {
  const exit = new Fail(SIGNATURE, fail, arguments.length);
  requireInteger("d01ssc", "maxsubint_per_int", maxsubint_per_int);
  requireRef("d01ssc", "result", result);
  requireRef("d01ssc", "abserr", abserr);
  requireProgress("d01ssc", "qpsub", qpsub);
  const outcome = solveFourierTail("d01ssc", {
    integrand: fromScalar("d01ssc", "g", g, comm),
    a,
    omega,
    key: wt_func,
    menu: TRIG_TRANSFORM,
    epsabs,
    maxCycles: ["maxintervals", maxintervals],
    maxSegments: maxsubint_per_int,
    shortage: atLeast("size", "maxsubint_per_int", maxsubint_per_int, 1),
  });
  const { cycles } = outcome;
  result.value = outcome.value;
  abserr.value = outcome.error;
  qpsub.intervals = cycles.length;
  qpsub.fun_count = outcome.evaluations;
  qpsub.subints_per_interval = outcome.segments;
  qpsub.interval_error = Float64Array.from(cycles, (cycle) => cycle.error);
  qpsub.interval_result = Float64Array.from(cycles, (cycle) => cycle.value);
  qpsub.interval_flag = Int32Array.from(cycles, (cycle) => cycle.flag);
  exit.report(outcome.trouble, {
    choice: NE_BAD_PARAM,
    "cycle-count": NE_INT_ARG_LT,
    size: NE_INT_ARG_LT,
    "cycle-trouble": NE_QUAD_BAD_SUBDIV_INT,
    "cycle-limit": NE_QUAD_MAX_INT,
    "series-stalled": NE_QUAD_EXTRAPL_INT,
  });
}
