import type { LatticeIntegrand } from "../../src/lattice/lattice.js";
import type { RealInput } from "../shared/arguments/arrays.js";
import { ref } from "../shared/arguments/ref.js";
import { solveOnLattice } from "../shared/problems/lattice.js";
import { asArray, copyOfReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { type NameValuePairs, readOptions } from "./options.js";
import type { D01GC } from "./routines.generated.js";

/** Reads the optional inputs and makes the outputs of the two lattice functions. */
export function runOnLattice(
  own: typeof D01GC,
  {
    npts,
    vk,
    nrand,
    options,
  }: { npts: number; vk: RealInput | number; nrand: number; options: NameValuePairs },
  callbacksFor: (ndim: number) => LatticeIntegrand,
): [vk: Float64Array, res: number, err: number, ifail: number] {
  const routine = own.name;
  const exit = new ToolboxIfail(own);
  const coefficients = copyOfReals(routine, "vk", asArray(vk));
  const { ndim = coefficients.length, itrans = own.defaults.itrans } = readOptions(
    routine,
    options,
    ["ndim", "itrans"],
  );
  const args = { ndim, npts, vk: coefficients, nrand, itrans, res: ref(), err: ref() };
  exit.report(solveOnLattice(routine, callbacksFor(ndim), args));
  return [args.vk, args.res.value, args.err.value, exit.ifail];
}
