// Where the problems show their calls to an audit or a recorder. Without one, that costs each call a single test.
import type { Assertion } from "../../../src/audit/allowance.js";
import type { SolvedRegion } from "../../../src/audit/region-verdict.js";
import type { Weight } from "../../../src/audit/panel.js";
import type { PointIntegrand, RegionLimits } from "../../../src/common/point-sampler.js";
import type { BatchIntegrand } from "../../../src/common/sampler.js";
import type { Tolerance } from "../../../src/common/tolerance.js";
import type { StoredRuleOptions } from "../../../src/gauss/stored-rule.js";
import type { IteratedOptions } from "../../../src/nested/iterated.js";
import type { SparseIntegrand, SparseOptions } from "../../../src/sparse/integrate.js";
import type { LineCallback } from "../callbacks/line.js";
import { type SharedWatch, sharedWatch } from "../exits/shared-watch.js";
import type { Outcome, Trouble } from "../exits/trouble.js";
import type { AdaptiveCall } from "../workspaces/adaptive-call.js";
import type { DialogueArguments, DialogueStep } from "./dialogue.js";

/** What was integrated. */
export type Subject =
  | { readonly kind: "adaptive"; readonly call: AdaptiveCall }
  | { readonly kind: "gauss"; readonly integrand: LineCallback; readonly rule: StoredRuleOptions }
  | LineSubject
  | (SolvedRegion & { readonly kind: "region" })
  | { readonly kind: "plane"; readonly problem: IteratedOptions }
  | { readonly kind: "sparse"; readonly problem: SparseOptions }
  | { readonly kind: "table"; readonly x: Float64Array; readonly y: Float64Array }
  | Opaque;

/** There is no integrand to call, or no known range. */
interface Opaque {
  readonly kind: "opaque";
  /** Why an audit cannot check it. Empty if there is nothing to check. */
  readonly reason: string;
  /** Set for a call that returns a rule or coefficients, and no integral. */
  readonly isRule?: boolean;
}

export interface LineSubject {
  readonly kind: "line";
  readonly integrand: BatchIntegrand;
  readonly lower: number;
  readonly upper: number;
  readonly weight?: Weight;
  /** The number of points that a vector callback is used to. */
  readonly batch?: number;
}

/** What a call says of its integrals. */
export interface Claim extends Assertion {
  readonly routine: string;
  readonly trouble: Trouble<string> | undefined;
}

/** A call's arguments under the names of the Fortran routine, so that twins give the same. */
export type Inputs = Record<string, number | string | ArrayLike<number>>;

/** The adapters of a call's callbacks. A recorder replaces their methods, to see what they give. */
export interface Callbacks {
  readonly line?: BatchIntegrand;
  readonly point?: PointIntegrand;
  readonly region?: RegionLimits | undefined;
  readonly plane?: IteratedOptions;
  readonly sparse?: SparseIntegrand;
}

export interface Watcher {
  /** Comes before an integration, once the types of its arguments have been checked. */
  begin(routine: string, problem: string, inputs: Inputs, callbacks?: Callbacks): void;
  /** Stands in for each call of a dialogue, and may or may not let it take its step. */
  converse(routine: string, args: DialogueArguments, takeStep: () => DialogueStep): DialogueStep;
  /** Comes after an integration, and before its outputs are set. */
  observe(subject: Subject, claim: Claim): void;
  /** Comes when any routine ends with a code that is not 0. */
  noteFailure(routine: string, code: string, explanation: readonly string[]): void;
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

export const opaque = (reason: string): Subject => ({ kind: "opaque", reason });

/** The problems that give a rule or coefficients have names that begin so. */
export const RULE_PROBLEM = "rule: ";

export const SUMMED_BY_CALLER =
  "It returns a rule that the program sums itself, so the audit never sees the integrand.";

/** Shows a call that returns a rule or coefficients. Its outputs follow from its inputs. */
export function showRule(
  routine: string,
  problem: string,
  inputs: Inputs,
  found: Trouble<string> | undefined,
  reason = SUMMED_BY_CALLER,
): void {
  watch.watcher?.begin(routine, RULE_PROBLEM + problem, inputs);
  watch.watcher?.observe(
    { kind: "opaque", reason, isRule: true },
    { routine, values: [], errors: [], evaluations: 0, tolerance: undefined, trouble: found },
  );
}

export function claimOf(
  routine: string,
  { value, error, evaluations }: Outcome<string>,
  tolerance: Tolerance | undefined,
  found: Trouble<string> | undefined,
): Claim {
  return { routine, values: [value], errors: [error], evaluations, tolerance, trouble: found };
}

/** Shows an outcome to the audit, if one is running, and passes it on. */
export function shown<Ending extends Outcome<string>>(
  routine: string,
  outcome: Ending,
  subject: Subject,
  tolerance?: Tolerance,
): Ending {
  watch.watcher?.observe(subject, claimOf(routine, outcome, tolerance, outcome.trouble));
  return outcome;
}
