import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/functions.js";
import { solveFourier } from "../problems/weighted.js";
import { TWO_INTEGERS_EACH, WorkspaceCall } from "../workspaces/workspace.js";
import { Ifail } from "./ifail.js";
import { WAVE_KEYS } from "./keys.js";

/**
 * Integrates against a cosine or a sine over a finite range.
 *
 * {@include fourier}
 * {@include workspace}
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
  const args = { epsabs, epsrel, result, abserr, w, lw, iw, liw };
  const call = new WorkspaceCall(
    new Ifail("d01anf", ifail),
    fromScalar("d01anf", "g", g),
    args,
    TWO_INTEGERS_EACH,
  );
  call.finish(solveFourier(call, { a, b, omega, key }, WAVE_KEYS), { choice: 6, size: 7 });
}
