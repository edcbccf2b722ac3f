import type { Result } from "../common/result.js";
import type { BatchIntegrand, Sampler } from "../common/sampler.js";
import type { Tolerance } from "../common/tolerance.js";
import type { Bisection } from "./bisection.js";
import type { Extrapolator } from "./extrapolator.js";
import type { Partition } from "./partition.js";
import type { Policy } from "./policies.js";
import type { LocalRule, Segment } from "./segment.js";

/** Why an adaptive run ended short of its tolerance. The value is the best found. */
export type AdaptiveWarning =
  | "segment-limit"
  | "round-off"
  /** A sub-interval shrank to the spacing of the doubles. */
  | "bad-behaviour"
  | "extrapolation-stalled"
  | "divergent"
  /** The integrand asked to stop. */
  | "stopped";

export type Status = AdaptiveWarning | "converged";

export interface AdaptiveOptions {
  readonly integrand: BatchIntegrand;
  readonly tolerance: Tolerance;
  readonly maxSegments: number;
}

export interface AdaptiveResult extends Result<AdaptiveWarning> {
  segments: number;
  readonly partition: Partition;
  /** Whether the value is an extrapolated limit and not the sum over the partition. */
  extrapolated: boolean;
  /** With "bad-behaviour", the sub-interval that became too short, in the caller's variable. */
  difficultSpot: readonly [number, number] | undefined;
  /** Whether the limit on segments was reached with sums that show no sign of settling. */
  readonly mayDiverge: boolean;
}

export type AdaptiveSummary = Omit<AdaptiveResult, "partition" | "extrapolated">;

/** A copy of what the solver will overwrite in its next run. */
export function summaryOf({
  value,
  error,
  evaluations,
  status,
  nonFinite,
  segments,
  difficultSpot,
  mayDiverge,
}: AdaptiveResult): AdaptiveSummary {
  return { value, error, evaluations, status, nonFinite, segments, difficultSpot, mayDiverge };
}

/**
 * Whether to extrapolate the sums of ever finer partitions, and from when:
 * - a number: once the rule is the same on all segments of that depth and below (0 for any rule
 *   that does not vary with length);
 * - "break-points": at once, with the starting segments as the first level.
 */
export type ExtrapolationStart = "never" | "break-points" | number;

const NO_BREAKS: readonly number[] = [];

/** One adaptive integrator: what the driver needs beyond the caller's options. */
export interface Method {
  readonly rule: LocalRule;
  readonly policy: Policy;
  /** Where the starting segments meet, in order from the lower limit. */
  readonly breaks: readonly number[];
  readonly extrapolation: ExtrapolationStart;
  /** Moves the end that two halves share, where a sub-interval is not to be split in the middle. */
  readonly moveSplit: ((left: Segment, right: Segment) => void) | undefined;
  /** Amends the result of a run. */
  readonly conclude: ((solver: Bisection) => void) | undefined;
}

/** All methods are made here, so that the driver sees one shape of object. */
export function methodOf(
  rule: LocalRule,
  policy: Policy,
  extrapolation: ExtrapolationStart,
  {
    breaks = NO_BREAKS,
    moveSplit,
    conclude,
  }: Partial<Pick<Method, "breaks" | "moveSplit" | "conclude">> = {},
): Method {
  return { rule, policy, breaks, extrapolation, moveSplit, conclude };
}

/** A run in progress. */
export interface Run {
  readonly lower: number;
  readonly upper: number;
  readonly partition: Partition;
  readonly sampler: Sampler;
  readonly extrapolator: Extrapolator;
  /** The sums over the partition, and in the end the result. */
  value: number;
  error: number;
  /** The integral of |f|, by the starting partition. */
  magnitude: number;
  extrapolated: boolean;
  difficultSpot: AdaptiveResult["difficultSpot"];
}
