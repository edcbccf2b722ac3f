import type { BatchIntegrand } from "../../src/common/sampler.js";
import { ref } from "../arguments/ref.js";
import { solveGeneral } from "../problems/unweighted.js";
import { REALS_EACH, WorkspaceCall } from "../workspaces/workspace.js";
import { ToolboxExit } from "./exit.js";
import { type NameValuePairs, readOptions } from "./options.js";

/**
 * The outputs of {@link d01at} and {@link d01aj}.
 *
 * @public
 * @group Arguments
 */
export type AdaptiveOutputs = [
  result: number,
  abserr: number,
  w: Float64Array,
  iw: Int32Array,
  ifail: number,
];

const DEFAULT_LW = 800;
const WARNINGS = [1, 2, 3, 4, 5];

export function runAdaptive(
  routine: string,
  integrand: BatchIntegrand,
  { a, b, epsabs, epsrel }: Record<"a" | "b" | "epsabs" | "epsrel", number>,
  options: NameValuePairs,
): AdaptiveOutputs {
  const { lw = DEFAULT_LW, liw = Math.trunc(lw / REALS_EACH) } = readOptions(routine, options, [
    "lw",
    "liw",
  ]);
  const [result, abserr] = [ref(), ref()];
  const w = new Float64Array(Math.max(lw, 0));
  const iw = new Int32Array(Math.max(liw, 0));
  const exit = new ToolboxExit(routine, WARNINGS);
  const call = new WorkspaceCall(exit, integrand, {
    epsabs,
    epsrel,
    result,
    abserr,
    w,
    lw,
    iw,
    liw,
  });
  call.finish(solveGeneral(call, a, b), { size: 6 });
  return [result.value, abserr.value, w, iw, exit.ifail];
}
