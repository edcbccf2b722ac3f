import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import { requireInteger } from "../shared/arguments/checks.js";
import { ref } from "../shared/arguments/ref.js";
import { reverseStep } from "../shared/problems/reverse.js";
import { asArray, copyOfIntegers, copyOfReals, requireFlat } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { type NameValuePairs, readOptions } from "./options.js";
import { D01RA } from "./routines.generated.js";

/**
 * Integrates several functions over one finite range, by reverse communication.
 *
 * {@include reverse}
 *
 * @public
 * @group Finite range
 */
export function d01ra(
  irevcm: number,
  a: number,
  b: number,
  needi: IntegerInput | number,
  x: RealInput,
  nx: number,
  fm: RealInput,
  dinest: RealInput | number,
  errest: RealInput | number,
  iopts: IntegerInput,
  opts: RealInput,
  icom: IntegerInput,
  com: RealInput,
  ...options: NameValuePairs
): [
  irevcm: number,
  sid: number,
  needi: Int32Array,
  x: Float64Array,
  nx: number,
  dinest: Float64Array,
  errest: Float64Array,
  icom: Int32Array,
  com: Float64Array,
  ifail: number,
] {
  needi = asArray(needi);
  dinest = asArray(dinest);
  errest = asArray(errest);
  const exit = new ToolboxIfail(D01RA);
  requireInteger("d01ra", "nx", nx);
  requireFlat("d01ra", "fm", fm);
  const args = {
    irevcm: { value: irevcm },
    sid: ref(),
    needi: copyOfIntegers("d01ra", "needi", needi),
    x: copyOfReals("d01ra", "x", x),
    nx: { value: nx },
    dinest: copyOfReals("d01ra", "dinest", dinest),
    errest: copyOfReals("d01ra", "errest", errest),
    icom: copyOfIntegers("d01ra", "icom", icom),
    com: copyOfReals("d01ra", "com", com),
    ni: needi.length,
    ldfm: 0,
    lenx: x.length,
    a,
    b,
    fm,
    iopts,
    opts,
    licom: icom.length,
    lcom: com.length,
  };
  Object.assign(args, readOptions("d01ra", options, ["ni", "lenx"]));
  args.ldfm = args.ni;
  exit.report(reverseStep("d01ra", args).diagnostic);
  return [
    args.irevcm.value,
    args.sid.value,
    args.needi,
    args.x,
    args.nx.value,
    args.dinest,
    args.errest,
    args.icom,
    args.com,
    exit.ifail,
  ];
}
