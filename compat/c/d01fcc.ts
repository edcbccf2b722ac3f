import type { RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { solveBox } from "../shared/problems/box.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01FCC } from "./routines.generated.js";

/**
 * d01wcc without `comm`. NAG has withdrawn it, but old programs call it.
 *
 * {@include box}
 *
 * There is no workspace, and `finval` comes before `acc`.
 *
 * @public
 * @group Several dimensions
 */
export function d01fcc(
  ndim: number,
  f: PointFunction,
  a: RealInput,
  b: RealInput,
  minpts: Ref,
  maxpts: number,
  eps: number,
  finval: Ref,
  acc: Ref,
  fail: NagError | null,
): void {
  const exit = new Fail(D01FCC, fail, arguments.length);
  const integrand = new PointAdapter("d01fcc", "f", f, ndim);
  exit.report(solveBox("d01fcc", integrand, { ndim, a, b, minpts, maxpts, eps, finval, acc }));
}
