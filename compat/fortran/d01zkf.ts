import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import type { Ref } from "../arguments/ref.js";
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
  exit.report(setOption("d01zkf", optstr, { iopts, liopts, opts, lopts }), {
    unknown: 11,
    "no-equals": 12,
    "not-a-number": 13,
    "unknown-solver": 14,
    "bad-integer": 15,
    "bad-real": 16,
    "bad-word": 17,
    options: 21,
    "short-iopts": 31,
    "short-opts": 51,
  });
}
