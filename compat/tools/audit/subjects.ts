// What a watched call has integrated, in the terms of the second opinions.

import type { Domain } from "../../../src/audit/domains.js";
import type { SparseOptions } from "../../../src/sparse/integrate.js";
import type { Claim, Problem, WatchedCall } from "../../shared/exits/watched-call.js";
import { short } from "../common/words.js";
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

/** Why a call cannot be checked. The other calls that return coefficients have nothing to check. */
export const OPAQUE: Partial<Record<Problem, string>> = {
  "rule: stored": SUMMED_BY_CALLER,
  "rule: computed": SUMMED_BY_CALLER,
  "rule: recurrence": SUMMED_BY_CALLER,
  product: "The rule is the caller's own, so the range is not known.",
};

export function subjectOf(call: WatchedCall, claim: Claim): Subject {
  const { problem, inputs } = call;
  const { line, point, plane } = call.callbacks;
  const opaque = (reason: string): Subject => ({ kind: "opaque", reason });
  if (problem in OPAQUE) return opaque(OPAQUE[problem] as string);
  if (inputs.iparm === 2) {
    return opaque(
      "With iparm = 2 it integrates a stored series, and there is no integrand to call.",
    );
  }
  if (problem === "table") {
    return { kind: "table", x: inputs.x as Float64Array, y: inputs.y as Float64Array };
  }
  if (claim.grid) return { kind: "sparse", problem: claim.grid };
  if (line) return viewOfLine(call, line, claim);
  if (plane) return regionOfPlane(plane, call);
  if (point) return regionOf(call, point);
  return opaque("Its integrand runs on a pool of threads, where the audit cannot call it.");
}

/** What the adapters of callbacks have in common. */
export interface Adapter {
  readonly f?: ((...values: never[]) => unknown) & { readonly address?: number };
  readonly comm?: unknown;
  readonly ruser?: unknown;
  readonly data?: Record<string, unknown>;
}

export function adapterOf({ callbacks: { line, point, plane, sparse } }: WatchedCall): Adapter {
  return (line ?? point ?? plane?.integrand ?? sparse ?? {}) as Adapter;
}

/** One of two numbers that show where a call integrates, or 0. */
export function limitOf({ inputs }: WatchedCall, side: "a" | "b"): number {
  const limit = (inputs[side] ?? inputs[`y${side}`]) as number | ArrayLike<number> | undefined;
  return typeof limit === "object" ? limit[0] : (limit ?? 0);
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

export function describeExtent(
  { problem, inputs, callbacks }: WatchedCall,
  subject: Subject,
): string {
  switch (subject.kind) {
    case "line":
      return (
        describeRange(subject) + (problem === "gauss" ? ` with ${inputs.n as number} points` : "")
      );
    case "region":
      return callbacks.plane
        ? `y in ${describeRange(callbacks.plane)}`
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
