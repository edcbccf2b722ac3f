// The check that suits each kind of call, and what it may cost.
import { withAnyNodes } from "../../../src/audit/any-nodes.js";
import { tableBounds } from "../../../src/audit/table.js";
import type { Claim, WatchedCall } from "../../shared/exits/watched-call.js";
import { checkLine } from "./check-line.js";
import { checkRegion } from "./check-region.js";
import { short } from "../common/words.js";
import { type Judgement, REASONS, unchecked } from "./judgement.js";
import type { Meter } from "../../../src/audit/meter.js";
import type { Subject } from "./subjects.js";

/** A table's integral is doubtful this many times as far from the trapezoidal one as monotonic pieces could take it. */
const TABLE_SPREADS = 3;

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

export function planFor({ callbacks: { point, plane, sparse } }: WatchedCall): Plan {
  return (point ?? plane ?? sparse) ? IN_A_REGION : ON_A_LINE;
}

function checkTable(x: Float64Array, y: Float64Array, { values, routine }: Claim): Judgement {
  const { trapezoidal, spread, mostUneven, ratio } = tableBounds(x, y);
  const judgement = unchecked(values[0]);
  if (Math.abs(values[0] - trapezoidal) <= TABLE_SPREADS * spread) {
    return { ...judgement, verdict: "right", advice: "" };
  }
  const advice =
    `The table suggests an integral between ${short(trapezoidal - spread)} and ${short(trapezoidal + spread)}. ` +
    `The cubic of ${routine} swings far from the data between x = ${x[mostUneven]} and ${x[mostUneven + 1]}, ` +
    `a step ${short(ratio, 2)} times as long as its neighbour. Add points there, or use the trapezoidal rule, which gives ${short(trapezoidal, 7)}.`;
  return { ...judgement, verdict: "doubtful", advice };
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
