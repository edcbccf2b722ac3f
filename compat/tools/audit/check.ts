// The check that suits each kind of call, and what it may cost.
import { withAnyNodes } from "../../../src/audit/any-nodes.js";
import type { IntegralProblem } from "../../shared/exits/problem.js";
import type { Claim } from "../../shared/exits/watched-call.js";
import { checkLine } from "./check-line.js";
import { checkRegion } from "./check-region.js";
import { checkTable } from "./check-table.js";
import { type Judgement, REASONS, unchecked } from "./judgement.js";
import type { Meter } from "../../../src/audit/meter.js";
import type { Subject } from "./subjects.js";

export interface Plan {
  /** The most evaluations of the integrand. */
  readonly budget: number;
  /** So many calls at a site are all checked. After that the gaps are this share of the calls so far. */
  readonly thinning: readonly [first: number, share: number];
  /** The most kinds of call that are checked out of turn, because they stand out. */
  readonly mostStriking: number;
}

const ON_A_LINE: Plan = {
  budget: 100_000,
  thinning: [200, 0.025],
  mostStriking: 1000,
};
const IN_A_REGION: Plan = {
  budget: 3_000_000,
  thinning: [16, 0.25],
  mostStriking: 50,
};
export const BY_REVERSE_COMMUNICATION: Plan = {
  budget: 100_000,
  thinning: [50, 0.1],
  mostStriking: 200,
};

export function planFor(problem: IntegralProblem): Plan {
  return "point" in problem || "plane" in problem || "sparse" in problem ? IN_A_REGION : ON_A_LINE;
}

/** It may throw, and is then no verdict. */
export function check(subject: Subject, claim: Claim, meter: Meter): Judgement {
  switch (subject.kind) {
    case "line":
      return checkLine(subject, claim, meter);
    case "region":
      return checkRegion(subject, claim, meter);
    case "sparse":
      return (
        withAnyNodes(subject.problem, meter, (region) => checkRegion(region, claim, meter)) ??
        unchecked(claim.values[0], REASONS.ownNodes)
      );
    case "table":
      return checkTable(subject.x, subject.y, claim);
    case "opaque":
      return unchecked(claim.values[0], subject.reason);
  }
}
