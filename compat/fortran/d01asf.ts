import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import { requireRef } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../shared/callbacks/line.js";
import { cyclesCall, packCycles } from "../shared/problems/cycles.js";
import { solveFourierTail } from "../shared/problems/fourier-tail.js";
import { Ifail } from "./ifail.js";
import { D01ASF } from "./routines.generated.js";

/**
 * Integrates against a cosine or a sine over a half-line.
 *
 * {@include fourier-tail}
 *
 * @public
 * @group Weighted integrands
 * @group Infinite range
 */
export function d01asf(
  g: ScalarFunction,
  a: number,
  omega: number,
  key: number,
  epsabs: number,
  result: Ref,
  abserr: Ref,
  limlst: number,
  lst: Ref,
  erlst: RealArray,
  rslst: RealArray,
  ierlst: IntegerArray,
  w: RealArray,
  lw: number,
  iw: IntegerArray,
  liw: number,
  ifail: Ref,
): void {
  const exit = new Ifail(D01ASF, ifail, arguments.length);
  const integrand = fromScalar("d01asf", "g", g);

  requireRef("d01asf", "result", result);
  requireRef("d01asf", "abserr", abserr);
  requireRef("d01asf", "lst", lst);
  const args = { a, omega, key, epsabs, limlst, erlst, rslst, ierlst };
  const call = cyclesCall("d01asf", integrand, args, { w, lw, iw, liw });
  const outcome = solveFourierTail("d01asf", call);
  packCycles(outcome, args, iw);
  result.value = outcome.value;
  abserr.value = outcome.error;
  lst.value = outcome.cycles.length;

  exit.report(outcome.diagnostic);
}
