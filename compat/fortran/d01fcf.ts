import { relativeError } from "../../src/common/tolerance.js";
import type { RealArray, RealInput } from "../arguments/arrays.js";
import { requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { fromPointFunction, type PointFunction } from "../callbacks/functions.js";
import { solveScalarCubature } from "../problems/cubature.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates over a box adaptively, to a relative accuracy.
 *
 * {@include box}
 *
 * @public
 * @group Several dimensions
 */
export function d01fcf(
  ndim: number,
  a: RealInput,
  b: RealInput,
  minpts: Ref,
  maxpts: number,
  functn: PointFunction,
  eps: number,
  acc: Ref,
  lenwrk: number,
  wrkstr: RealArray,
  finval: Ref,
  ifail: Ref,
): void {
  const exit = new Ifail("d01fcf", ifail);
  requireRef("d01fcf", "minpts", minpts);
  requireRef("d01fcf", "acc", acc);
  requireRef("d01fcf", "finval", finval);
  const args = { ndim, a, b, minpts: minpts.value, maxpts, eps, lenwrk, wrkstr };
  const outcome = solveScalarCubature(
    "d01fcf",
    fromPointFunction("d01fcf", "functn", functn),
    args,
  );
  if (outcome.trouble?.reason !== "constraint") minpts.value = outcome.evaluations;
  finval.value = outcome.value;
  acc.value = relativeError(outcome.error, outcome.value);
  exit.report(outcome.trouble, {
    constraint: 1,
    "evaluation-limit": 2,
    "round-off": 2,
    "box-limit": 3,
  });
}
