import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { writeSizes } from "../shared/problems/reverse-setup.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01RCC } from "./routines.generated.js";

/**
 * Gives the lengths of the arrays that a reverse-communication run needs.
 *
 * {@include sizes}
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
  const exit = new Fail(D01RCC, fail, arguments.length);
  const outputs = { lenxrq, ldfmrq, sdfmrq, licmin, licmax, lcmin, lcmax };
  exit.report(writeSizes("d01rcc", ni, outputs, iopts, opts));
}
