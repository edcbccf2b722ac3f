import type { RealInput } from "../shared/arguments/arrays.js";
import { solveVectorBox } from "../shared/problems/vector-box.js";
import { asArray, commonLength, copyOfReals, makeReals } from "./arrays.js";
import { type ComponentsFunction, fromComponents } from "./callbacks.js";
import { ToolboxIfail } from "./ifail.js";
import { type NameValuePairs, readOptions } from "./options.js";
import { D01EA } from "./routines.generated.js";

/**
 * Integrates several similar functions over one box adaptively, and can be continued.
 *
 * {@include vector-box}
 *
 * @public
 * @group Several dimensions
 */
export function d01ea(
  a: RealInput | number,
  b: RealInput | number,
  mincls: number,
  maxcls: number,
  nfun: number,
  funsub: ComponentsFunction,
  absreq: number,
  relreq: number,
  wrkstr: RealInput,
  ...options: NameValuePairs
): [
  mincls: number,
  wrkstr: Float64Array,
  finest: Float64Array,
  absest: Float64Array,
  ifail: number,
] {
  a = asArray(a);
  b = asArray(b);
  const exit = new ToolboxIfail(D01EA);
  const state = copyOfReals("d01ea", "wrkstr", wrkstr);
  const { ndim = commonLength("d01ea", { a, b }), lenwrk = state.length } = readOptions(
    "d01ea",
    options,
    ["ndim", "lenwrk"],
  );
  const finest = makeReals("d01ea", "nfun", nfun);
  const args = {
    ndim,
    a,
    b,
    mincls,
    maxcls,
    nfun,
    absreq,
    relreq,
    lenwrk,
    wrkstr: state,
    finest,
    absest: finest.slice(),
  };
  const outcome = solveVectorBox("d01ea", fromComponents("d01ea", funsub, ndim, nfun), args);
  exit.report(outcome.diagnostic);
  return [outcome.mincls, state, finest, args.absest, exit.ifail];
}
