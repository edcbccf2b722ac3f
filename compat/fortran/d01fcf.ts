import { relativeError } from "../../src/common/tolerance.js";
import type { RealArray, RealInput } from "../arguments/arrays.js";
import { requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import type { Signature } from "../arguments/signature.js";
import { PointAdapter, type PointFunction } from "../callbacks/point.js";
import { solveScalarCubature } from "../problems/cubature.js";
import { Ifail } from "./ifail.js";

const SIGNATURE: Signature = {
  name: "d01fcf",
  parameters: "ndim, a, b, minpts, maxpts, functn, eps, acc, lenwrk, wrkstr, finval, ifail",
};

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
  const exit = new Ifail(SIGNATURE, ifail, arguments.length);
  requireRef("d01fcf", "minpts", minpts);
  requireRef("d01fcf", "acc", acc);
  requireRef("d01fcf", "finval", finval);
  const args = { ndim, a, b, minpts: minpts.value, maxpts, eps, lenwrk, wrkstr };
  const outcome = solveScalarCubature(
    "d01fcf",
    new PointAdapter("d01fcf", "functn", functn, ndim),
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
