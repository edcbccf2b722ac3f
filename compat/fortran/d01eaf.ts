import type { RealArray, RealInput } from "../shared/arguments/arrays.js";
import { requireRef } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { ComponentAdapter } from "../shared/callbacks/point.js";
import { solveVectorBox } from "../shared/problems/vector-box.js";
import type { Funsub } from "./callbacks.js";
import { Ifail } from "./ifail.js";
import { D01EAF } from "./routines.generated.js";

/**
 * Integrates several similar functions over one box adaptively, and can be continued.
 *
 * {@include vector-box}
 *
 * @public
 * @group Several dimensions
 */
export function d01eaf(
  ndim: number,
  a: RealInput,
  b: RealInput,
  mincls: Ref,
  maxcls: number,
  nfun: number,
  funsub: Funsub,
  absreq: number,
  relreq: number,
  lenwrk: number,
  wrkstr: RealArray,
  finest: RealArray,
  absest: RealArray,
  ifail: Ref,
): void {
  const exit = new Ifail(D01EAF, ifail, arguments.length);
  requireRef("d01eaf", "mincls", mincls);
  const integrand = new ComponentAdapter("d01eaf", funsub, ndim, nfun);
  const outcome = solveVectorBox("d01eaf", integrand, {
    ndim,
    a,
    b,
    mincls: mincls.value,
    maxcls,
    nfun,
    absreq,
    relreq,
    lenwrk,
    wrkstr,
    finest,
    absest,
  });
  mincls.value = outcome.mincls;
  exit.report(outcome.diagnostic);
}
