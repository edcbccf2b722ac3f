import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import { setOption } from "../shared/options/by-name.js";
import { Fail } from "./fail.js";
import type { NagError } from "./nag-error.js";
import { D01ZKC } from "./routines.generated.js";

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
  exit.report(setOption("d01zkc", optstr, { iopts, liopts, opts, lopts }));
}
