import { ref } from "../arguments/ref.js";
import type { Codes } from "../exits/exit.js";
import type { Trouble } from "../exits/trouble.js";
import type { AdaptiveCall } from "../workspaces/adaptive-call.js";
import { type Budget, PLAIN_BUDGET, REALS_EACH, workspaceCall } from "../workspaces/workspace.js";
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

interface AdaptiveArguments {
  readonly epsabs: number;
  readonly epsrel: number;
  readonly options: NameValuePairs;
  readonly budget?: Budget;
  readonly warnings?: readonly number[];
}

/** Makes the workspace and the outputs, and lets `solve` set the integrand and run its problem. */
export function runAdaptive<Reason extends string>(
  routine: string,
  { epsabs, epsrel, options, budget = PLAIN_BUDGET, warnings = WARNINGS }: AdaptiveArguments,
  codes: Codes<NoInfer<Reason>>,
  solve: (call: AdaptiveCall) => Trouble<Reason> | undefined,
): AdaptiveOutputs {
  const { lw = DEFAULT_LW, liw = Math.trunc(lw / REALS_EACH) } = readOptions(routine, options, [
    "lw",
    "liw",
  ]);
  const [result, abserr] = [ref(), ref()];
  const w = new Float64Array(Math.max(lw, 0));
  const iw = new Int32Array(Math.max(liw, 0));
  const exit = new ToolboxExit(routine, warnings);
  const call = workspaceCall(routine, epsabs, epsrel, result, abserr).open(w, lw, iw, liw, budget);
  const found = solve(call);
  call.finish(result, abserr, w, iw);
  exit.report(found, codes);
  return [result.value, abserr.value, w, iw, exit.ifail];
}
