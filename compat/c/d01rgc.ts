import type { Ref } from "../shared/arguments/ref.js";
import { COMM_FORM, refusingGaps, fromForm } from "../shared/callbacks/vector.js";
import { solveDoublyAdaptively } from "../shared/problems/doubly-adaptive.js";
import type { CommGiven, CommReceived, VectorCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01RGC } from "./routines.generated.js";

const FORM = /* @__PURE__ */ refusingGaps(COMM_FORM);

/**
 * Integrates over a finite range, through jumps, singularities, NaNs and infinities.
 *
 * {@include doubly-adaptive}
 *
 * @public
 * @group Finite range
 */
export function d01rgc<Comm>(
  a: number,
  b: number,
  f: VectorCallback<CommReceived<Comm>>,
  epsabs: number,
  epsrel: number,
  dinest: Ref,
  errest: Ref,
  nevals: Ref,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01RGC, fail, arguments.length);
  const integrand = fromForm("d01rgc", FORM, f, comm);
  exit.report(solveDoublyAdaptively(integrand, { a, b, epsabs, epsrel, dinest, errest, nevals }));
}
