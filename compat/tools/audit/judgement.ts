import type { MissedPart, Span } from "../../../src/audit/locate.js";
import { type CName, type FortranName, interfaceOf, stemOf } from "../../shared/families/names.js";

/** What one check has come to. */
export interface Judgement {
  readonly verdict: "right" | "wrong" | "doubtful" | "unchecked";
  readonly claimed: number;
  readonly found: number;
  readonly foundError: number;
  /** For a call that is unchecked, why it is. */
  readonly advice: string;
  readonly picture?: Picture | undefined;
}

/** What is drawn of a finding in one dimension. */
export interface Picture {
  readonly lower: number;
  readonly upper: number;
  readonly spans: readonly Span[];
  readonly missed: MissedPart;
  /** No part is marked as missed: a fixed rule errs over its whole range, or the place is not known. */
  readonly isBulk: boolean;
}

/** Why a call has no verdict. */
export const REASONS = {
  unconverged: "The second opinion did not reach the accuracy that a verdict needs.",
  noMass:
    "The integrand is 0 at every point of the second opinion, which shows nothing of what lies between them.",
  littleMass:
    "Too few points of the second opinion fell where the integrand is large, so it cannot confirm the result.",
  budget: "The second opinion needs more evaluations than its budget allows.",
  nested: "The budget for checking nested integrals does not cover this one.",
  nestedSpent: "Calls here were left out because the budget for nested integrals was spent.",
  onThreads:
    "It was called inside this integrand, on the threads of a pool. The audit command checks such calls, but the function cannot.",
  failed: "The integrand failed at a point that the second opinion needs.",
  interrupted: "The program ended during the check.",
  noResult: "The call ended without a result.",
  tooLarge: "The call has too many sub-intervals, integrands or dimensions to check.",
  tooShort:
    "The range is too short for double precision to resolve. Check that its limits are set.",
  reverse: "The caller's loop did not supply the extra values, or too many were needed.",
  ownNodes:
    "The callback does not use the coordinates that it is given, so it cannot be asked for others.",
} as const;

export function unchecked(claimed: number, reason: string = REASONS.unconverged): Judgement {
  return { verdict: "unchecked", claimed, found: NaN, foundError: NaN, advice: reason };
}

/** Of a Fortran routine and its equivalents, the one in the caller's interface. */
export function equivalentFor(routine: string, fortran: FortranName, c: CName): string {
  return { fortran, c, toolbox: stemOf(fortran) }[interfaceOf(routine)];
}

export const HAS_VALUE = "The integral exists, and the second opinion gives its value.";
