import type { MissedPart, Span } from "../../../src/audit/locate.js";

/** What one check has come to. */
export interface Judgement {
  readonly verdict: "right" | "wrong" | "doubtful" | "unchecked";
  readonly claimed: number;
  readonly found: number;
  readonly foundError: number;
  readonly advice: string;
  readonly picture?: Picture | undefined;
}

/** What is drawn of a finding in one dimension. */
export interface Picture {
  readonly lower: number;
  readonly upper: number;
  readonly spans: readonly Span[];
  readonly missed: MissedPart;
}

export function unchecked(claimed: number): Judgement {
  return { verdict: "unchecked", claimed, found: NaN, foundError: NaN, advice: "" };
}

/** The one of three twins that is of the caller's interface. */
export function twinFor(routine: string, fortran: string, c: string): string {
  return routine.length === 5 ? fortran.slice(0, 5) : routine.endsWith("c") ? c : fortran;
}

export const HAS_VALUE = "The integral exists, and the second opinion gives its value.";
