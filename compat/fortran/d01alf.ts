import type { IntegerArray, RealArray, RealInput } from "../arguments/arrays.js";
import { requireInteger } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/functions.js";
import { BREAK_NAMES, solveWithBreaks } from "../problems/unweighted.js";
import { WorkspaceCall } from "../workspaces/workspace.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates over a finite range with known trouble spots, with a scalar callback.
 *
 * {@include break-points}
 * {@include workspace}
 *
 * @public
 * @group Finite range
 */
export function d01alf(
  f: ScalarFunction,
  a: number,
  b: number,
  npts: number,
  points: RealInput,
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
  requireInteger("d01alf", "npts", npts);
  const budget = {
    reservedReals: 2 * npts + 4,
    reservedIntegers: npts + 2,
    integersEach: 2,
    leastSegments: 1,
  };
  const breaks = { count: npts, points, names: BREAK_NAMES, leastSegments: npts };
  const args = { epsabs, epsrel, result, abserr, w, lw, iw, liw };
  const call = new WorkspaceCall(
    new Ifail("d01alf", ifail),
    fromScalar("d01alf", "f", f),
    args,
    budget,
  );
  call.finish(solveWithBreaks(call, a, b, breaks), {
    "break-count": 6,
    "too-many-breaks": 6,
    "break-outside": 6,
    size: 7,
  });
}
