import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import { ref } from "../shared/arguments/ref.js";
import { SIZES_IFAILS } from "../shared/exits/ifails.js";
import { writeSizes } from "../shared/problems/dialogue-setup.js";
import { ToolboxExit } from "./exit.js";

/**
 * Gives the lengths of the arrays that a dialogue needs.
 *
 * {@include dialogue-sizes}
 *
 * @public
 * @group Finite range
 */
export function d01rc(
  ni: number,
  iopts: IntegerInput,
  opts: RealInput,
): [
  lenxrq: number,
  ldfmrq: number,
  sdfmrq: number,
  licmin: number,
  licmax: number,
  lcmin: number,
  lcmax: number,
  ifail: number,
] {
  const exit = new ToolboxExit("d01rc", []);
  const [lenxrq, ldfmrq, sdfmrq, licmin, licmax, lcmin, lcmax] = [
    ref(),
    ref(),
    ref(),
    ref(),
    ref(),
    ref(),
    ref(),
  ];
  const outputs = { lenxrq, ldfmrq, sdfmrq, licmin, licmax, lcmin, lcmax };
  exit.report(writeSizes("d01rc", ni, outputs, iopts, opts), SIZES_IFAILS);
  return [
    lenxrq.value,
    ldfmrq.value,
    sdfmrq.value,
    licmin.value,
    licmax.value,
    lcmin.value,
    lcmax.value,
    exit.ifail,
  ];
}
