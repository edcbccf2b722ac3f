import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import { WAVE_KEYS } from "../shared/problems/keys.js";
import type { Ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveFourier } from "../shared/problems/fourier.js";
import { TWO_INTEGERS_EACH, workspaceCall } from "../shared/workspaces/workspace.js";
import { Ifail } from "./ifail.js";
import { D01ANF } from "./routines.generated.js";

/**
 * Integrates against a cosine or a sine over a finite range.
 *
 * {@include fourier}
 *
 * @public
 * @group Weighted integrands
 */
export function d01anf(
  g: ScalarFunction,
  a: number,
  b: number,
  omega: number,
  key: number,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
  w: RealArray,
  lw: number,
  iw: IntegerArray,
  liw: number,
  ifail: Ref,
): void {
  const exit = new Ifail(D01ANF, ifail, arguments.length);
  const call = workspaceCall("d01anf", epsabs, epsrel, result, abserr).open(
    w,
    lw,
    iw,
    liw,
    TWO_INTEGERS_EACH,
  );
  useScalar(call.integrand, "g", g);
  const found = solveFourier(call, a, b, omega, key, WAVE_KEYS);
  call.finish(result, abserr, w, iw);
  exit.report(found);
}
