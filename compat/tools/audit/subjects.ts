// What the audit reads of any subject. It may come from another copy of the library, so no class is tested.

import type { Domain } from "../../../src/audit/domains.js";
import type { Claim, Subject } from "../../shared/problems/watch.js";
import { short } from "../common/words.js";
import { viewOfAdaptive, viewOfGauss } from "./line-subjects.js";

/** What the adapters of callbacks have in common. */
export interface Adapter {
  readonly f?: ((...values: never[]) => unknown) & { readonly address?: number };
  readonly comm?: unknown;
  readonly ruser?: unknown;
  readonly data?: Record<string, unknown>;
}

export function adapterOf(subject: Subject): Adapter {
  if (subject.kind === "adaptive") return subject.call.integrand;
  if ("problem" in subject) return subject.problem.integrand as Adapter;
  return "integrand" in subject ? (subject.integrand as Adapter) : {};
}

/** One of two numbers that show where a call integrates, or 0. */
export function limitOf(subject: Subject, side: "lower" | "upper"): number {
  if (subject.kind === "adaptive") return subject.call.solver[side];
  if (subject.kind === "gauss") return side === "lower" ? subject.rule.a : subject.rule.b;
  if (subject.kind === "line") return subject[side];
  if (subject.kind === "plane") return subject.problem[side];
  return subject.kind === "region" && subject.domain.shape === "box" ? subject.domain[side][0] : 0;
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

export function describeExtent(subject: Subject): string {
  switch (subject.kind) {
    case "adaptive":
      return describeRange(viewOfAdaptive(subject.call));
    case "gauss":
      return `${describeRange(viewOfGauss(subject.integrand, subject.rule))} with ${subject.rule.order} points`;
    case "line":
      return describeRange(subject);
    case "region":
      return describeDomain(subject.domain);
    case "plane":
      return `y in ${describeRange(subject.problem)}`;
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
