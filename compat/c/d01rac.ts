import type {
  IntegerArray,
  IntegerInput,
  RealArray,
  RealInput,
} from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { reverseStep } from "../shared/problems/reverse.js";
import { D01RAC } from "../shared/signatures/names.generated.js";
import {
  NE_ACCURACY,
  NE_ARRAY_SIZE,
  NE_INT,
  NE_INVALID_ARRAY,
  NE_INVALID_OPTION,
  NE_QUAD_BAD_SUBDIV_INT,
  NE_QUAD_BRKPTS_INVAL,
  NE_TOO_SMALL,
} from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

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
  exit.report(reverseStep("d01rac", args).diagnostic, {
    missed: NE_ACCURACY,
    "badly-behaved": NE_QUAD_BAD_SUBDIV_INT,
    both: NE_QUAD_BAD_SUBDIV_INT,
    irevcm: NE_INT,
    integrands: NE_INT,
    "break-outside": NE_QUAD_BRKPTS_INVAL,
    "short-x": NE_ARRAY_SIZE,
    "short-fm": NE_ARRAY_SIZE,
    "short-icom": NE_TOO_SMALL,
    "short-com": NE_TOO_SMALL,
    options: NE_INVALID_OPTION,
    damaged: NE_INVALID_ARRAY,
  });
}
