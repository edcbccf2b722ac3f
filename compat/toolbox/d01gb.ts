import type { RealInput } from "../shared/arguments/arrays.js";
import { requireReal } from "../shared/arguments/checks.js";
import { ref } from "../shared/arguments/ref.js";
import { PointAdapter, type PointFunction } from "../shared/callbacks/point.js";
import { solveInWrkstr } from "../shared/problems/monte-carlo.js";
import { asArray, commonLength, copyOfReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { type NameValuePairs, readOptions } from "./options.js";
import { D01GB } from "./routines.generated.js";

/**
 * Integrates over a box by adaptive Monte Carlo, and can be continued.
 *
 * {@include monte-carlo}
 * {@include monte-carlo-workspace}
 *
 * @param finest - Any number. A continuation needs only `wrkstr`.
 * @public
 * @group Several dimensions
 */
export function d01gb(
  a: RealInput | number,
  b: RealInput | number,
  mincls: number,
  maxcls: number,
  functn: PointFunction,
  eps: number,
  wrkstr: RealInput,
  finest: number,
  ...options: NameValuePairs
): [mincls: number, acc: number, wrkstr: Float64Array, finest: number, ifail: number] {
  a = asArray(a);
  b = asArray(b);
  const exit = new ToolboxIfail(D01GB);
  const state = copyOfReals("d01gb", "wrkstr", wrkstr);
  const { ndim = commonLength("d01gb", { a, b }), lenwrk = state.length } = readOptions(
    "d01gb",
    options,
    ["ndim", "lenwrk"],
  );
  requireReal("d01gb", "finest", finest);
  const args = {
    ndim,
    a,
    b,
    mincls: { value: mincls },
    maxcls,
    eps,
    acc: ref(),
    lenwrk,
    wrkstr: state,
    finest: ref(),
  };
  exit.report(solveInWrkstr("d01gb", new PointAdapter("d01gb", "functn", functn, ndim), args));
  return [args.mincls.value, args.acc.value, state, args.finest.value, exit.ifail];
}
