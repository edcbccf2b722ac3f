import type { MissedPart, Span } from "../../src/audit/locate.js";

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

/** A number for a sentence. */
export function short(x: number, digits = 4): string {
  if (!Number.isFinite(x)) return x > 0 ? "∞" : x < 0 ? "-∞" : "NaN";
  const rounded = Number(x.toPrecision(digits));
  return Math.abs(rounded) >= 1e7 ? rounded.toExponential().replace("+", "") : String(rounded);
}

export function listed(items: readonly string[]): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} and ${items[items.length - 1]}`;
}

/** The one of three twins that is of the caller's interface, where the Toolbox has one. */
export function twinFor(routine: string, fortran: string, c: string, toolbox = fortran): string {
  return routine.length === 5 ? toolbox : routine.endsWith("c") ? c : fortran;
}
