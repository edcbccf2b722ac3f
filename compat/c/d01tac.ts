import { ref } from "../shared/arguments/ref.js";
import { useScalar } from "../shared/callbacks/line.js";
import { gaussCall } from "../shared/problems/gauss.js";
import type { CommGiven, CommReceived, ScalarCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import { BY_FORMULA } from "./enumerations.js";
import type { NagError } from "./nag-error.js";
import { D01TAC } from "./routines.generated.js";

/**
 * Applies one Gauss rule, with a scalar callback, and returns the integral. There is no error
 * estimate.
 *
 * {@include gauss}
 * {@include gauss-formulae}
 *
 * @returns The integral, or 0 after an input error.
 * @public
 * @group Gaussian rules
 */
export function d01tac<Comm>(
  quadrule: number,
  f: ScalarCallback<CommReceived<Comm>>,
  a: number,
  b: number,
  npts: number,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): number {
  const exit = new Fail(D01TAC, fail, arguments.length);
  const [call, result] = [gaussCall("d01tac"), ref()];
  useScalar(call.integrand, "f", f, comm);
  exit.report(call.solve(BY_FORMULA, quadrule, a, b, npts, result));
  return result.value;
}
