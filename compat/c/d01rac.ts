import type {
  IntegerArray,
  IntegerInput,
  RealArray,
  RealInput,
} from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { reverseStep } from "../shared/problems/reverse.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01RAC } from "./routines.generated.js";

/**
 * Integrates several functions over one finite range, by reverse communication.
 *
 * {@include reverse}
 *
 * @public
 * @group Finite range
 */
export function d01rac(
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
  fail: NagError | null,
): void {
  const exit = new Fail(D01RAC, fail, arguments.length);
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
  exit.report(reverseStep("d01rac", args).diagnostic);
}
