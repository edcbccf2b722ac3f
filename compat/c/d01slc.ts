import type { RealInput } from "../arguments/arrays.js";
import { requireInteger } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import type { Signature } from "../arguments/signature.js";
import { useScalar } from "../callbacks/line.js";
import { solveWithBreaks } from "../problems/unweighted.js";
import type { ScalarCallback } from "./callbacks.js";
import { NE_2_INT_ARG_LE, NE_INT_ARG_LT, NE_QUAD_BRKPTS_INVAL } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";

const SIGNATURE: Signature = {
  name: "d01slc",
  parameters:
    "f, a, b, nbrkpts, brkpts, epsabs, epsrel, max_num_subint, result, abserr, qp, comm, fail",
};

const CODES = {
  "break-count": NE_INT_ARG_LT,
  "too-many-breaks": NE_2_INT_ARG_LE,
  "break-outside": NE_QUAD_BRKPTS_INVAL,
  size: NE_INT_ARG_LT,
};

/**
 * Integrates over a finite range with known trouble spots, with a scalar callback.
 *
 * {@include break-points}
 *
 * @public
 * @group Finite range
 */
export function d01slc<Comm>(
  f: ScalarCallback<Comm>,
  a: number,
  b: number,
  nbrkpts: number,
  brkpts: RealInput,
  epsabs: number,
  epsrel: number,
  max_num_subint: number,
  result: Ref,
  abserr: Ref,
  qp: Nag_QuadProgress,
  comm: Comm,
  fail: NagError | null,
): void {
  const exit = new Fail(SIGNATURE, fail, arguments.length);
  requireInteger("d01slc", "nbrkpts", nbrkpts);
  const names = ["nbrkpts", "brkpts"] as const;
  const breaks = { count: nbrkpts, points: brkpts, names, leastSegments: nbrkpts + 1 };
  const call = progressCall("d01slc", epsabs, epsrel, result, abserr).open(max_num_subint, qp);
  useScalar(call.integrand, "f", f, comm);
  exit.report(call.finish(solveWithBreaks(call, a, b, breaks)), CODES);
}
