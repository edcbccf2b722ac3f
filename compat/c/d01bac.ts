import { ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { gaussCall } from "../shared/problems/gauss.js";
import { Fail } from "./fail.js";
import { BY_FORMULA } from "./enumerations.js";
import type { NagError } from "./nag-error.js";
import { D01BAC } from "./routines.generated.js";

/**
 * d01tac without `comm`. NAG has withdrawn it, but old programs call it.
 *
 * {@include gauss}
 * {@include gauss-formulae}
 *
 * @returns The integral, or 0 after an input error.
 * @public
 * @group Gaussian rules
 */
export function d01bac(
  quadrule: number,
  f: ScalarFunction,
  a: number,
  b: number,
  npts: number,
  fail: NagError | null,
): number {
  const exit = new Fail(D01BAC, fail, arguments.length);
  const [call, result] = [gaussCall("d01bac"), ref()];
  useScalar(call.integrand, "f", f);
  exit.report(call.solve(BY_FORMULA, quadrule, a, b, npts, result));
  return result.value;
}
