import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { OPTION_TYPES, queryOption } from "../shared/options/by-name.js";
import { Ifail } from "./ifail.js";
import { D01ZLF } from "./routines.generated.js";

/**
 * Reads one option.
 *
 * {@include get-option}
 *
 * @public
 * @group Options
 */
export function d01zlf(
  optstr: string,
  ivalue: Ref,
  rvalue: Ref,
  cvalue: Ref<string>,
  optype: Ref,
  iopts: IntegerInput,
  opts: RealInput,
  ifail: Ref,
): void {
  const exit = new Ifail(D01ZLF, ifail, arguments.length);
  const args = { ivalue, rvalue, cvalue, optype, iopts, opts };
  // Only a compiled program's CHARACTER has a length.
  const { room } = Object(cvalue) as { room?: number };
  exit.report(queryOption("d01zlf", optstr, args, OPTION_TYPES, room));
}
