import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import { ref } from "../shared/arguments/ref.js";
import { OPTION_TYPES, queryOption } from "../shared/options/by-name.js";
import { ToolboxIfail } from "./ifail.js";
import { D01ZL } from "./routines.generated.js";

/**
 * Reads one option.
 *
 * {@include get-option}
 *
 * @public
 * @group Options
 */
export function d01zl(
  optstr: string,
  iopts: IntegerInput,
  opts: RealInput,
): [ivalue: number, rvalue: number, cvalue: string, optype: number, ifail: number] {
  const exit = new ToolboxIfail(D01ZL);
  const [ivalue, rvalue, cvalue, optype] = [ref(), ref(), ref(""), ref()];
  exit.report(
    queryOption("d01zl", optstr, { ivalue, rvalue, cvalue, optype, iopts, opts }, OPTION_TYPES),
  );
  return [ivalue.value, rvalue.value, cvalue.value, optype.value, exit.ifail];
}
