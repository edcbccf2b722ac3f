import type { Ref } from "../shared/arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../shared/callbacks/line.js";
import { solveFourierTail } from "../shared/problems/fourier-tail.js";
import { Fail } from "./fail.js";
import { packSubProgress, subProgressCall } from "./fourier-tail.js";
import type { NagError } from "./nag-error.js";
import type { Nag_QuadSubProgress } from "./progress.js";
import { D01ASC } from "./routines.generated.js";

/**
 * d01ssc without `comm`. NAG has withdrawn it, but old programs call it.
 *
 * {@include fourier-tail}
 *
 * With ω = 0, the warnings are those of d01smc.
 *
 * @public
 * @group Weighted integrands
 * @group Infinite range
 */
export function d01asc(
  g: ScalarFunction,
  a: number,
  omega: number,
  wt_func: number,
  maxintervals: number,
  maxsubint_per_int: number,
  epsabs: number,
  result: Ref,
  abserr: Ref,
  qpsub: Nag_QuadSubProgress,
  fail: NagError | null,
): void {
  const exit = new Fail(D01ASC, fail, arguments.length);
  const args = {
    a,
    omega,
    wt_func,
    maxintervals,
    maxsubint_per_int,
    epsabs,
    result,
    abserr,
    qpsub,
  };
  const integrand = fromScalar("d01asc", "g", g);
  const outcome = solveFourierTail("d01asc", subProgressCall(integrand, args));
  packSubProgress(outcome, args);
  exit.report(outcome.diagnostic);
}
