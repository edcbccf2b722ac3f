import type { RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { useScalar } from "../shared/callbacks/line.js";
import { solveWithBreaks } from "../shared/problems/breaks.js";
import { readBrkpts } from "./brkpts.js";
import type { CommGiven, CommReceived, ScalarCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";
import { D01SLC } from "./routines.generated.js";

/**
 * Integrates over a finite range with known difficult points, with a scalar callback.
 *
 * {@include breaks}
 *
 * @public
 * @group Finite range
 */
export function d01slc<Comm>(
  f: ScalarCallback<CommReceived<Comm>>,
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
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01SLC, fail, arguments.length);
  const breaks = readBrkpts("d01slc", nbrkpts, brkpts);
  const call = progressCall("d01slc", epsabs, epsrel, result, abserr).open(max_num_subint, qp);
  useScalar(call.integrand, "f", f, comm);
  const found = solveWithBreaks(call, a, b, breaks);
  call.finish(result, abserr, qp);
  exit.report(found);
}
