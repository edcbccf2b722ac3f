import type {
  IntegerArray,
  IntegerInput,
  RealArray,
  RealInput,
} from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { reverseStep } from "../shared/problems/reverse.js";
import { Ifail } from "./ifail.js";
import { D01RAF } from "./routines.generated.js";

/**
 * Integrates several functions over one finite range, by reverse communication.
 *
 * {@include reverse}
 *
 * @public
 * @group Finite range
 */
export function d01raf(
  irevcm: Ref,
  ni: number,
  a: number,
  b: number,
  sid: Ref,
  needi: IntegerArray,
  x: RealArray,
  lenx: number,
  nx: Ref,
  fm: RealInput,
  ldfm: number,
  dinest: RealArray,
  errest: RealArray,
  iopts: IntegerInput,
  opts: RealInput,
  icom: IntegerArray,
  licom: number,
  com: RealArray,
  lcom: number,
  ifail: Ref,
): void {
  const exit = new Ifail(D01RAF, ifail, arguments.length);
  const args = {
    irevcm,
    ni,
    a,
    b,
    sid,
    needi,
    x,
    lenx,
    nx,
    fm,
    ldfm,
    dinest,
    errest,
    iopts,
    opts,
    icom,
    licom,
    com,
    lcom,
  };
  const step = reverseStep("d01raf", args, ifail.value);
  exit.inherit(step.firstIfail);
  exit.report(step.diagnostic);
}
