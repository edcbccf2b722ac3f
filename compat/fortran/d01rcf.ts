import type { IntegerInput, RealInput } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import type { Signature } from "../arguments/signature.js";
import { writeSizes } from "../problems/dialogue-setup.js";
import { Ifail } from "./ifail.js";

const SIGNATURE: Signature = {
  name: "d01rcf",
  parameters: "ni, lenxrq, ldfmrq, sdfmrq, licmin, licmax, lcmin, lcmax, iopts, opts, ifail",
};

/**
 * Gives the lengths of the arrays that a dialogue needs.
 *
 * {@include dialogue-sizes}
 *
 * @public
 * @group Finite range
 */
export function d01rcf(
  ni: number,
  lenxrq: Ref,
  ldfmrq: Ref,
  sdfmrq: Ref,
  licmin: Ref,
  licmax: Ref,
  lcmin: Ref,
  lcmax: Ref,
  iopts: IntegerInput,
  opts: RealInput,
  ifail: Ref,
): void {
  const exit = new Ifail(SIGNATURE, ifail, arguments.length);
  const outputs = { lenxrq, ldfmrq, sdfmrq, licmin, licmax, lcmin, lcmax };
  exit.report(writeSizes("d01rcf", ni, outputs, iopts, opts), { integrands: 21, options: 1001 });
}
