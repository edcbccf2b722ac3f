import type { IntegerInput, RealInput } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import type { Signature } from "../arguments/signature.js";
import { writeSizes } from "../problems/dialogue-setup.js";
import { NE_INT, NE_INVALID_OPTION } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

const SIGNATURE: Signature = {
  name: "d01rcc",
  parameters: "ni, lenxrq, ldfmrq, sdfmrq, licmin, licmax, lcmin, lcmax, iopts, opts, fail",
};

/**
 * Gives the lengths of the arrays that a dialogue needs.
 *
 * {@include dialogue-sizes}
 *
 * @public
 * @group Finite range
 */
export function d01rcc(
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
  fail: NagError | null,
): void {
  const exit = new Fail(SIGNATURE, fail, arguments.length);
  const outputs = { lenxrq, ldfmrq, sdfmrq, licmin, licmax, lcmin, lcmax };
  exit.report(writeSizes("d01rcc", ni, outputs, iopts, opts), {
    integrands: NE_INT,
    options: NE_INVALID_OPTION,
  });
}
