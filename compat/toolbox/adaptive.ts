import { ref } from "../shared/arguments/ref.js";
import type { Diagnostic } from "../shared/exits/diagnostic.js";
import type { AdaptiveCall } from "../shared/workspaces/adaptive-call.js";
import {
  type Budget,
  PLAIN_BUDGET,
  REALS_EACH,
  type Workspace,
  workspaceCall,
} from "../shared/workspaces/workspace.js";
import { ToolboxIfail, type ToolboxRoutine } from "./ifail.js";
import { type NameValuePairs, readOptions } from "./options.js";

/**
 * The outputs of {@link d01aj} and of the other functions that report their sub-intervals.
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

export const ADAPTIVE_OPTIONS = ["lw", "liw"] as const;

interface MadeWorkspace extends Workspace {
  readonly w: Float64Array;
  readonly iw: Int32Array;
}

/** By default `iw` has room for as many sub-intervals as `w`. */
export function workspaceFor(
  sizes: Partial<Record<"lw" | "liw", number>>,
  { integersEach }: Budget,
): MadeWorkspace {
  const { lw = DEFAULT_LW, liw = Math.trunc((lw * integersEach) / REALS_EACH) } = sizes;
  return { w: new Float64Array(Math.max(lw, 0)), lw, iw: new Int32Array(Math.max(liw, 0)), liw };
}

interface AdaptiveArguments {
  readonly epsabs: number;
  readonly epsrel: number;
  readonly options: NameValuePairs;
  /** Those of all the optional inputs. */
  readonly names?: readonly string[];
  readonly budget?: Budget;
}

/** Makes the workspace and the outputs, and lets `solve` set the integrand and run its problem. */
export function runAdaptive<Reason extends string>(
  own: ToolboxRoutine<Reason>,
  { epsabs, epsrel, options, names = ADAPTIVE_OPTIONS, budget = PLAIN_BUDGET }: AdaptiveArguments,
  solve: (call: AdaptiveCall) => Diagnostic<NoInfer<Reason>> | undefined,
): AdaptiveOutputs {
  const routine = own.name;
  const { w, lw, iw, liw } = workspaceFor(readOptions(routine, options, names), budget);
  const [result, abserr] = [ref(), ref()];
  const exit = new ToolboxIfail(own);
  const call = workspaceCall(routine, epsabs, epsrel, result, abserr).open(w, lw, iw, liw, budget);
  const found = solve(call);
  call.finish(result, abserr, w, iw);
  exit.report(found);
  return [result.value, abserr.value, w, iw, exit.ifail];
}
