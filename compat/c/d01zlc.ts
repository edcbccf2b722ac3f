import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import { requireInteger } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { queryOption } from "../shared/options/by-name.js";
import { Nag_Character, Nag_Integer, Nag_Real } from "./enums.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01ZLC } from "./routines.generated.js";

/**
 * Reads one option.
 *
 * {@include get-option}
 *
 * @param optype - Out. {@link Nag_Integer}, {@link Nag_Real} or {@link Nag_Character}: which of the
 * three holds the value.
 * @public
 * @group Options
 */
export function d01zlc(
  optstr: string,
  ivalue: Ref,
  rvalue: Ref,
  cvalue: Ref<string>,
  lcvalue: number,
  optype: Ref,
  iopts: IntegerInput,
  opts: RealInput,
  fail: NagError | null,
): void {
  const exit = new Fail(D01ZLC, fail, arguments.length);
  requireInteger("d01zlc", "lcvalue", lcvalue);
  const args = { ivalue, rvalue, cvalue, optype, iopts, opts };
  const types = { integer: Nag_Integer, real: Nag_Real, word: Nag_Character };
  exit.report(queryOption("d01zlc", optstr, args, types, lcvalue - 1));
}
