import { relativeError } from "../../src/common/tolerance.js";
import { requireRef } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../shared/callbacks/line.js";
import { solveBySubdividing } from "../shared/problems/subdividing.js";
import { Ifail } from "./ifail.js";
import { D01AHF } from "./routines.generated.js";

/**
 * Integrates over a finite range to a relative accuracy, and returns the integral.
 *
 * {@include subdividing}
 *
 * @returns The integral.
 * @public
 * @group Finite range
 */
export function d01ahf(
  a: number,
  b: number,
  epsr: number,
  npts: Ref,
  relerr: Ref,
  f: ScalarFunction,
  nlimit: number,
  ifail: Ref,
): number {
  const exit = new Ifail(D01AHF, ifail, arguments.length);
  requireRef("d01ahf", "npts", npts);
  requireRef("d01ahf", "relerr", relerr);
  const outcome = solveBySubdividing("d01ahf", fromScalar("d01ahf", "f", f), {
    a,
    b,
    epsr,
    nlimit,
  });
  npts.value = outcome.evaluations;
  relerr.value = relativeError(outcome.error, outcome.value);
  exit.report(outcome.diagnostic);
  return outcome.value;
}
