import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import { ref } from "../shared/arguments/ref.js";
import { writeSizes } from "../shared/problems/reverse-setup.js";
import { ToolboxIfail } from "./ifail.js";
import { D01RC } from "./routines.generated.js";

/**
 * Gives the lengths of the arrays that a reverse-communication run needs.
 *
 * {@include sizes}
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
  const exit = new ToolboxIfail(D01RC);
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
  exit.report(writeSizes("d01rc", ni, outputs, iopts, opts));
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
