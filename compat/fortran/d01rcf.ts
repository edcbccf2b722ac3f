import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { writeSizes } from "../shared/problems/reverse-setup.js";
import { Ifail } from "./ifail.js";
import { D01RCF } from "./routines.generated.js";

/**
 * Gives the lengths of the arrays that a reverse-communication run needs.
 *
 * {@include sizes}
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
  const exit = new Ifail(D01RCF, ifail, arguments.length);
  const outputs = { lenxrq, ldfmrq, sdfmrq, licmin, licmax, lcmin, lcmax };
  exit.report(writeSizes("d01rcf", ni, outputs, iopts, opts));
}
