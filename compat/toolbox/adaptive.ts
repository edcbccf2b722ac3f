import { ref } from "../shared/arguments/ref.js";
import type { Diagnostic } from "../shared/exits/diagnostic.js";
import {
  type Budget,
  PLAIN_BUDGET,
  REALS_EACH,
  type Workspace,
  type WorkspaceCall,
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

/** One call of an adaptive function, with the workspace and the outputs that Fortran's caller would make. */
export class AdaptiveRun<Reason extends string> {
  readonly call: WorkspaceCall;
  private readonly workspace: MadeWorkspace;
  private readonly result = ref();
  private readonly abserr = ref();
  private readonly exit: ToolboxIfail<Reason>;

  constructor(
    own: ToolboxRoutine<Reason>,
    { epsabs, epsrel, options, names = ADAPTIVE_OPTIONS, budget = PLAIN_BUDGET }: AdaptiveArguments,
  ) {
    this.workspace = workspaceFor(readOptions(own.name, options, names), budget);
    this.exit = new ToolboxIfail(own);
    this.call = workspaceCall(own.name, epsabs, epsrel, this.result, this.abserr);
    const { w, lw, iw, liw } = this.workspace;
    this.call.open(w, lw, iw, liw, budget);
  }

  /** Reports how the problem has ended, and returns the outputs. */
  finish(found: Diagnostic<Reason> | undefined): AdaptiveOutputs {
    const { call, result, abserr, exit } = this;
    const { w, iw } = this.workspace;
    call.finish(result, abserr, w, iw);
    exit.report(found);
    return [result.value, abserr.value, w, iw, exit.ifail];
  }
}
