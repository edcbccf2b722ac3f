import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
import { SET_OPTION_IFAILS } from "../exits/ifails.js";
import { setOption } from "../options/by-name.js";
import { D01ZKF } from "../signatures/names.generated.js";
import { Ifail } from "./ifail.js";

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
  exit.report(setOption("d01zkf", optstr, { iopts, liopts, opts, lopts }), SET_OPTION_IFAILS);
}
