import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import { setOption } from "../shared/options/by-name.js";
import { copyOfIntegers, copyOfReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { type NameValuePairs, readOptions } from "./options.js";
import { D01ZK } from "./routines.generated.js";

/**
 * Initializes the option arrays, or sets one option.
 *
 * {@include set-option}
 *
 * @public
 * @group Options
 */
export function d01zk(
  optstr: string,
  iopts: IntegerInput,
  opts: RealInput,
  ...options: NameValuePairs
): [iopts: Int32Array, opts: Float64Array, ifail: number] {
  const exit = new ToolboxIfail(D01ZK);
  const arrays = {
    iopts: copyOfIntegers("d01zk", "iopts", iopts),
    opts: copyOfReals("d01zk", "opts", opts),
  };
  const { liopts = iopts.length, lopts = opts.length } = readOptions("d01zk", options, [
    "liopts",
    "lopts",
  ]);
  exit.report(setOption("d01zk", optstr, { ...arrays, liopts, lopts }));
  return [arrays.iopts, arrays.opts, exit.ifail];
}
