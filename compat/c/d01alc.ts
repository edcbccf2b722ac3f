import type { RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { solveWithBreaks } from "../shared/problems/breaks.js";
import { readBrkpts } from "./brkpts.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { progressCall } from "./progress-call.js";
import type { Nag_QuadProgress } from "./progress.js";
import { D01ALC } from "./routines.generated.js";

/**
 * d01slc without `comm`. NAG has withdrawn it, but old programs call it.
 *
 * {@include breaks}
 *
 * @public
 * @group Finite range
 */
export function d01alc(
  f: ScalarFunction,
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
  fail: NagError | null,
): void {
  const exit = new Fail(D01ALC, fail, arguments.length);
  const breaks = readBrkpts("d01alc", nbrkpts, brkpts);
  const call = progressCall("d01alc", epsabs, epsrel, result, abserr).open(max_num_subint, qp);
  useScalar(call.integrand, "f", f);
  const found = solveWithBreaks(call, a, b, breaks);
  call.finish(result, abserr, qp);
  exit.report(found);
}
