import type { RealInput } from "../shared/arguments/arrays.js";
import { ref } from "../shared/arguments/ref.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { solveBox } from "../shared/problems/box.js";
import { asArray, commonLength } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { type NameValuePairs, readOptions } from "./options.js";
import { D01FC } from "./routines.generated.js";

/**
 * Integrates over a box adaptively, to a relative accuracy.
 *
 * {@include box}
 *
 * @public
 * @group Several dimensions
 */
export function d01fc(
  a: RealInput | number,
  b: RealInput | number,
  minpts: number,
  maxpts: number,
  functn: PointFunction,
  eps: number,
  ...options: NameValuePairs
): [minpts: number, acc: number, finval: number, ifail: number] {
  a = asArray(a);
  b = asArray(b);
  const exit = new ToolboxIfail(D01FC);
  const { ndim = commonLength("d01fc", { a, b }) } = readOptions("d01fc", options, ["ndim"]);
  const args = { ndim, a, b, minpts: { value: minpts }, maxpts, eps, acc: ref(), finval: ref() };
  exit.report(solveBox("d01fc", new PointAdapter("d01fc", "functn", functn, ndim), args));
  return [args.minpts.value, args.acc.value, args.finval.value, exit.ifail];
}
