import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import { setOption } from "../shared/options/by-name.js";
import { D01ZKC } from "../shared/signatures/names.generated.js";
import { NE_INT, NE_INVALID_OPTION, NE_INVALID_OPTION_FORMAT, NE_INVALID_VALUE } from "./codes.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";

/**
 * Initializes the option arrays, or sets one option.
 *
 * {@include set-option}
 *
 * @public
 * @group Options
 */
export function d01zkc(
  optstr: string,
  iopts: IntegerArray,
  liopts: number,
  opts: RealArray,
  lopts: number,
  fail: NagError | null,
): void {
  const exit = new Fail(D01ZKC, fail, arguments.length);
  exit.report(setOption("d01zkc", optstr, { iopts, liopts, opts, lopts }), {
    unknown: NE_INVALID_OPTION,
    "no-equals": NE_INVALID_OPTION_FORMAT,
    "not-a-number": NE_INVALID_OPTION_FORMAT,
    "unknown-solver": NE_INVALID_VALUE,
    "bad-integer": NE_INVALID_VALUE,
    "bad-real": NE_INVALID_VALUE,
    "bad-word": NE_INVALID_VALUE,
    options: NE_INVALID_OPTION,
    "short-iopts": NE_INT,
    "short-opts": NE_INT,
  });
}
