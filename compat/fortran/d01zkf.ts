import type { IntegerArray, RealArray } from "../shared/arguments/arrays.js";
import type { Ref } from "../shared/arguments/ref.js";
import { setOption } from "../shared/options/by-name.js";
import { Ifail } from "./ifail.js";
import { D01ZKF } from "./routines.generated.js";

/**
 * Initializes the option arrays, or sets one option.
 *
 * {@include set-option}
 *
 * @public
 * @group Options
 */
export function d01zkf(
  optstr: string,
  iopts: IntegerArray,
  liopts: number,
  opts: RealArray,
  lopts: number,
  ifail: Ref,
): void {
  const exit = new Ifail(D01ZKF, ifail, arguments.length);
  exit.report(setOption("d01zkf", optstr, { iopts, liopts, opts, lopts }));
}
