import type { IntegerArray, IntegerInput, RealArray, RealInput } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { converse } from "../problems/dialogue.js";
import { D01RAF } from "../signatures/names.generated.js";
import { Ifail } from "./ifail.js";

/**
 * Integrates several functions over one finite range, by reverse communication.
 *
 * {@include dialogue}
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
  const step = converse("d01raf", args, ifail.value);
  exit.inherit(step.firstIfail);
  exit.report(step.trouble, {
    missed: 1,
    "badly-behaved": 2,
    both: 3,
    irevcm: 11,
    integrands: 21,
    "break-outside": 71,
    "short-x": 81,
    "short-fm": 111,
    "short-icom": 171,
    "short-com": 191,
    options: 1001,
    damaged: 1101,
  });
}
