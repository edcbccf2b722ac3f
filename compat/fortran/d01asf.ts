import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import { requireInteger, requireIntegers, requireReals, requireRef } from "../arguments/checks.js";
import { WAVE_KEYS } from "../arguments/keys.js";
import type { Ref } from "../arguments/ref.js";
import { fromScalar, type ScalarFunction } from "../callbacks/line.js";
import { solveFourierTail } from "../problems/fourier-tail.js";
import { D01ASF } from "../signatures/names.generated.js";
import {
  requireWorkspace,
  segmentsIn,
  shortage,
  TWO_INTEGERS_EACH,
} from "../workspaces/workspace.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates against a cosine or a sine over a half-line.
 *
 * {@include fourier-tail}
 *
 * @public
 * @group Weighted integrands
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
  requireInteger("d01asf", "limlst", limlst);
  requireReals("d01asf", "erlst", erlst, limlst);
  requireReals("d01asf", "rslst", rslst, limlst);
  requireIntegers("d01asf", "ierlst", ierlst, limlst);
  requireWorkspace("d01asf", { w, lw, iw, liw });
  const outcome = solveFourierTail("d01asf", {
    integrand,
    a,
    omega,
    key,
    menu: WAVE_KEYS,
    epsabs,
    maxCycles: ["limlst", limlst],
    maxSegments: segmentsIn(lw, liw, TWO_INTEGERS_EACH),
    shortage: shortage(lw, liw, TWO_INTEGERS_EACH),
  });
  result.value = outcome.value;
  abserr.value = outcome.error;
  lst.value = outcome.cycles.length;
  outcome.cycles.forEach((cycle, k) => {
    rslst[k] = cycle.value;
    erlst[k] = cycle.error;
    ierlst[k] = cycle.flag;
  });
  if (outcome.cycles.length > 0) iw[0] = outcome.segments;
  exit.report(outcome.trouble, {
    choice: 6,
    "cycle-count": 6,
    "cycle-trouble": 7,
    "cycle-limit": 8,
    "series-stalled": 9,
    size: 10,
  });
}
