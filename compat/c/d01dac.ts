import { requireRef } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { solveIterated } from "../shared/problems/iterated.js";
import type { CommGiven, CommReceived, ScalarCallback } from "./callbacks.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01DAC } from "./routines.generated.js";

/**
 * Computes a double integral whose inner limits may vary.
 *
 * {@include iterated}
 *
 * @public
 * @group Several dimensions
 */
export function d01dac<Comm>(
  ya: number,
  yb: number,
  phi1: ScalarCallback<CommReceived<Comm>>,
  phi2: ScalarCallback<CommReceived<Comm>>,
  f: (x: number, y: number, comm: CommReceived<Comm>) => number,
  absacc: number,
  ans: Ref,
  npts: Ref,
  comm: CommGiven<Comm>,
  fail: NagError | null,
): void {
  const exit = new Fail(D01DAC, fail, arguments.length);
  requireRef("d01dac", "ans", ans);
  requireRef("d01dac", "npts", npts);
  const outcome = solveIterated("d01dac", { ya, yb, phi1, phi2, f, absacc, comm });
  ans.value = outcome.value;
  npts.value = outcome.evaluations;
  exit.report(outcome.diagnostic);
}
