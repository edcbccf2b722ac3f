// What a watched call has integrated, in the terms of the second opinions.

import type { Domain } from "../../../src/audit/domains.js";
import type { SparseOptions } from "../../../src/sparse/integrate.js";
import type { Callbacks, IntegralProblem, RuleProblem } from "../../shared/exits/problem.js";
import type { Claim } from "../../shared/exits/watched-call.js";
import { short } from "../common/words.js";
import { REASONS } from "./judgement.js";
import { type LineView, viewOfLine } from "./line-subjects.js";
import { regionOf, regionOfPlane, type RegionSubject } from "./region-subjects.js";

export type Subject =
  | LineView
  | RegionSubject
  | { readonly kind: "sparse"; readonly problem: SparseOptions }
  | { readonly kind: "table"; readonly x: Float64Array; readonly y: Float64Array }
  /** There is no integrand to call, or no known range. */
  | { readonly kind: "opaque"; readonly reason: string };

const SUMMED_BY_CALLER =
  "It returns a rule that the program sums itself, so the audit never sees the integrand.";

/** Why a call that returns a rule is not checked. One that returns mere coefficients has nothing to check. */
export const UNCHECKED_RULES: Partial<Record<RuleProblem["family"], string>> = {
  storedRule: SUMMED_BY_CALLER,
  computedRule: SUMMED_BY_CALLER,
  recurrence: SUMMED_BY_CALLER,
};

const opaque = (reason: string): Subject => ({ kind: "opaque", reason });

export function subjectOf(problem: IntegralProblem, claim: Claim): Subject {
  if (problem.family === "indefinite" && problem.series === "read") {
    return opaque(
      "With iparm = 2 it integrates a stored series, and there is no integrand to call.",
    );
  }
  if ("line" in problem) return viewOfLine(problem, claim);
  switch (problem.family) {
    case "product":
      return opaque("The rule is the caller's own, so the range is not known.");
    case "table":
      return { kind: "table", x: problem.x, y: problem.y };
    case "sparse":
      return claim.grid ? { kind: "sparse", problem: claim.grid } : opaque(REASONS.noResult);
    case "iterated":
      return regionOfPlane(problem);
    default:
      return (
        regionOf(problem) ??
        opaque("Its integrand runs on a pool of threads, where the audit cannot call it.")
      );
  }
}

/** What the adapters of callbacks have in common. */
export interface Adapter {
  readonly f?: ((...values: never[]) => unknown) & { readonly address?: number };
  readonly comm?: unknown;
  readonly ruser?: unknown;
  readonly data?: Record<string, unknown>;
}

export function adapterOf(problem: IntegralProblem): Adapter {
  const { line, point, plane, sparse }: Partial<Callbacks> & { family: string } = problem;
  return (line ?? point ?? plane?.integrand ?? sparse ?? {}) as Adapter;
}

/** One of two numbers that show where a call integrates, or 0. */
export function limitOf(problem: IntegralProblem, side: "lower" | "upper"): number {
  switch (problem.family) {
    case "endWeighted":
      return problem[side].at;
    case "fourierTail":
      return side === "lower" ? problem.lower : 0;
    case "gauss":
      return side === "lower" ? problem.a : problem.b;
    case "iterated":
      return problem.plane[side];
    case "box":
    case "vectorBox":
    case "monteCarlo":
      return problem[side][0];
    case "infinite":
      return 0;
    default:
      return "lower" in problem ? problem[side] : 0;
  }
}

/** A box in more dimensions is cut short. */
const MOST_SHOWN = 6;

export const describeRange = ({ lower, upper }: Record<"lower" | "upper", number>): string =>
  `[${short(lower, 17)}, ${short(upper, 17)}]`;

function describeDomain(domain: Domain): string {
  switch (domain.shape) {
    case "box":
      return Array.from(domain.lower.subarray(0, MOST_SHOWN + 1), (lower, j) =>
        j < MOST_SHOWN ? describeRange({ lower, upper: domain.upper[j] }) : "…",
      ).join(" × ");
    case "ball":
      return `a ball of radius ${domain.radius} in ${domain.dimensions} dimensions`;
    case "simplex":
      return `a simplex in ${domain.vertices.length - 1} dimensions`;
    case "limits":
      return `the limits of its callback, in ${domain.dimensions} dimensions`;
  }
}

export function describeExtent(problem: IntegralProblem, subject: Subject): string {
  switch (subject.kind) {
    case "line":
      return (
        describeRange(subject) + (problem.family === "gauss" ? ` with ${problem.order} points` : "")
      );
    case "region":
      return problem.family === "iterated"
        ? `y in ${describeRange(problem.plane)}`
        : describeDomain(subject.domain);
    case "sparse":
      return `the unit cube in ${subject.problem.caps.length} dimensions`;
    case "table":
      return `${describeRange({ lower: subject.x[0], upper: subject.x[subject.x.length - 1] })} from ${subject.x.length} points`;
    case "opaque":
      return "";
  }
}

/** The limits and the tolerances of a call. */
export function describeProblem(extent: string, { tolerance }: Claim): string {
  const accuracy =
    tolerance &&
    `tolerances ${short(tolerance.absolute, 7)} absolute and ${short(tolerance.relative, 7)} relative`;
  return [extent && `over ${extent}`, accuracy].filter(Boolean).join(", ");
}
