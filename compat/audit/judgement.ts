import type { Estimate } from "../../src/adaptive/limit.js";
import type { MissedPart, Span } from "../../src/audit/locate.js";
import { ROUNDING_NOISE } from "../../src/common/machine.js";
import { allowedError, type Tolerance } from "../../src/common/tolerance.js";
import type { Claim } from "../problems/watch.js";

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

/** A fixed rule has no tolerance. It is wrong if it is off by this much: its third digit. */
export const THIRD_DIGIT: Tolerance = { absolute: 0, relative: 5e-4 };

/** Its digits are counted from this share of the integral of |f|, if the integral itself is less. */
const CANCELLED = 1e-2;

/** A claim is contradicted beyond this many of its tolerances, and this many errors of the second opinion. */
const TOLERANCES = 2;
const ERRORS = 10;

export function contradicts(claimed: number, allowed: number, { value, error }: Estimate): boolean {
  return Math.abs(claimed - value) > TOLERANCES * allowed + ERRORS * error;
}

/** The error that a call may have.  */
export function allowance(
  { tolerance, errors }: Claim,
  component: number,
  size: number,
  magnitude: number,
  fixed = THIRD_DIGIT,
): number {
  const allowed = tolerance
    ? allowedError(tolerance, size)
    : allowedError(fixed, Math.max(size, CANCELLED * magnitude));
  return Math.max(allowed, errors[component], ROUNDING_NOISE * magnitude);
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
