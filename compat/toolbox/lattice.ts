import type { LatticeIntegrand } from "../../src/lattice/lattice.js";
import type { RealInput } from "../shared/arguments/arrays.js";
import { ref } from "../shared/arguments/ref.js";
import { LATTICE_IFAILS } from "../shared/exits/ifails.js";
import { solveOnLattice } from "../shared/problems/lattice.js";
import { asArray, copyOfReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { type NameValuePairs, readOptions } from "./options.js";

/** Reads the optional inputs and makes the outputs of the two lattice functions. */
export function runOnLattice(
  routine: string,
  {
    npts,
    vk,
    nrand,
    options,
  }: { npts: number; vk: RealInput | number; nrand: number; options: NameValuePairs },
  callbacksFor: (ndim: number) => LatticeIntegrand,
): [vk: Float64Array, res: number, err: number, ifail: number] {
  const exit = new ToolboxIfail(routine, []);
  const own = copyOfReals(routine, "vk", asArray(vk));
  const { ndim = own.length, itrans = 0 } = readOptions(routine, options, ["ndim", "itrans"]);
  const args = { ndim, npts, vk: own, nrand, itrans, res: ref(), err: ref() };
  exit.report(solveOnLattice(routine, callbacksFor(ndim), args), LATTICE_IFAILS);
  return [args.vk, args.res.value, args.err.value, exit.ifail];
}
