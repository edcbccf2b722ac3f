// Where the problems show their calls to an audit or a recorder. Without one, that costs each call a single test.
import type { Tolerance } from "../../../src/common/tolerance.js";
import { type SharedWatch, sharedWatch } from "../exits/shared-watch.js";
import type { Outcome, Diagnostic } from "../exits/diagnostic.js";
import type { Callbacks, InvalidKey, Problem, RuleProblem } from "../exits/problem.js";
import type { BegunCall, Claim, WatchedCall } from "../exits/watched-call.js";
import type { ReverseArguments, ReverseStep } from "./reverse.js";

export interface Watcher {
  /** Comes before an integration, once the types of its arguments have been checked. It returns any callbacks that it has wrapped. */
  begin(call: WatchedCall<InvalidKey>): Partial<Callbacks> | undefined;
  /** Comes after it, unless an argument was refused, and before its outputs are set. */
  end(call: WatchedCall, claim: Claim): void;
  /** Stands in for each call of a reverse-communication run, and may or may not let it take its step. */
  reverseStep(routine: string, args: ReverseArguments, takeStep: () => ReverseStep): ReverseStep;
  /** Comes when any routine ends with a code that is not 0. */
  noteFailure(routine: string, code: string, diagnostic: Diagnostic<string>): void;
  /** Runs a part of another thread's callback. It returns the calls in there, unless it accounts for them itself. */
  standIn?(action: () => void): InnerCalls | undefined;
  /** Takes in the calls that another thread has made for the callback that is now running. */
  adopt?(routine: string, calls: InnerCalls): void;
}

/** Some calls that a thread of a pool has made inside an integrand. */
export interface InnerCalls {
  readonly count: number;
  /** Where they were only counted, their evaluations, and the routine of the last. */
  readonly evaluations?: number;
  readonly routine?: string;
  /** Where they were recorded, their lines. */
  readonly record?: string;
}

/** Caller's data that knows how to keep itself from an audit's evaluations. */
export interface Preserving {
  /** Returns the action that puts it back as it now is. */
  preserve(): () => void;
}

export interface CodeAddress {
  /** An executable or a shared library. */
  readonly file: string;
  readonly offset: number;
}

/** The executable whose calls are being answered. */
export interface CompiledProgram {
  /** The return address and the stack frame of the present call, which cost nothing to know. */
  readonly caller: number;
  readonly depth: number;
  /** Innermost first. */
  returnAddresses(): number[];
  locate(returnAddress: number): CodeAddress;
  /** While it is muted, it prints nothing and cannot end. */
  mute(isMuted: boolean): void;
}

export interface Watch extends SharedWatch {
  watcher: Watcher | undefined;
  program?: CompiledProgram;
}

export const watch = sharedWatch as Watch;

const NONE_WRAPPED = {};

/** Callers test for a watcher first, so that a plain call does not make the problem. */
export function begun(routine: string, problem: Problem<InvalidKey>): BegunCall {
  const call = { routine, problem, wrapped: NONE_WRAPPED };
  call.wrapped = watch.watcher?.begin(call) ?? NONE_WRAPPED;
  // The result serves only to show how the call ends, and an integration with an invalid key never gets so far.
  return call as BegunCall;
}

/** Shows a call that returns a rule or coefficients. Its outputs follow from its inputs. */
export function showRule(
  routine: string,
  problem: RuleProblem<InvalidKey>,
  found: Diagnostic<string> | undefined,
): void {
  watch.watcher?.end(begun(routine, problem), {
    routine,
    values: [],
    errors: [],
    evaluations: 0,
    tolerance: undefined,
    diagnostic: found,
  });
}

/** Shows the end of a call with one integral, and sets its value and error to what the watcher leaves. */
export function showResult(
  call: WatchedCall,
  result: Record<"value" | "error" | "evaluations", number>,
  found: Diagnostic<string> | undefined,
  tolerance?: Tolerance,
  subIntervals?: Claim["subIntervals"],
): void {
  const { routine } = call;
  const [values, errors] = [[result.value], [result.error]];
  const { evaluations } = result;
  watch.watcher?.end(call, {
    routine,
    values,
    errors,
    evaluations,
    tolerance,
    diagnostic: found,
    subIntervals,
  });
  result.value = values[0];
  result.error = errors[0];
}

/** The same for an outcome, if its call is watched. It is passed on. */
export function shown<Shown extends Outcome<string>>(
  call: WatchedCall | undefined,
  outcome: Shown,
  tolerance?: Tolerance,
): Shown {
  if (call !== undefined) showResult(call, outcome, outcome.diagnostic, tolerance);
  return outcome;
}
