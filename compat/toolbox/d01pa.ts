import type { RealInput } from "../shared/arguments/arrays.js";
import { requireInteger } from "../shared/arguments/checks.js";
import { ref } from "../shared/arguments/ref.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { solveSimplex } from "../shared/problems/simplex.js";
import { asArray, copyOfReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { type NameValuePairs, readOptions } from "./options.js";
import { D01PA } from "./routines.generated.js";

/**
 * Integrates over a simplex, by rules of rising order.
 *
 * {@include simplex}
 *
 * @public
 * @group Several dimensions
 */
export function d01pa(
  ndim: number,
  vert: RealInput,
  functn: PointFunction,
  minord: number,
  finvls: RealInput | number,
  ...options: NameValuePairs
): [vert: Float64Array, minord: number, finvls: Float64Array, esterr: number, ifail: number] {
  finvls = asArray(finvls);
  const exit = new ToolboxIfail(D01PA);
  const integrand = new PointAdapter("d01pa", "functn", functn, ndim);
  requireInteger("d01pa", "ndim", ndim);
  const arrays = {
    vert: copyOfReals("d01pa", "vert", vert),
    finvls: copyOfReals("d01pa", "finvls", finvls),
  };
  const rows = Math.max(ndim + 1, 1);
  const { sdvert = Math.floor(vert.length / rows), maxord = finvls.length } = readOptions(
    "d01pa",
    options,
    ["sdvert", "maxord"],
  );
  const ldvert = vert.length % sdvert === 0 ? Math.max(vert.length / sdvert, rows) : rows;
  const args = {
    ...arrays,
    ndim,
    ldvert,
    sdvert,
    minord: { value: minord },
    maxord,
    esterr: ref(),
  };
  exit.report(solveSimplex("d01pa", integrand, args));
  return [args.vert, args.minord.value, args.finvls, args.esterr.value, exit.ifail];
}
