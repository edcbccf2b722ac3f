import type { Result } from "../common/result.js";
import type { BatchIntegrand } from "../common/sampler.js";
import type { Tolerance } from "../common/tolerance.js";
import type { Bisection } from "./bisection.js";
import type { PartitionView } from "./partition.js";
import type { Policy } from "./policies.js";
import type { LocalRule } from "./segment.js";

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

export interface AdaptiveOptions {
  readonly integrand: BatchIntegrand;
  readonly tolerance: Tolerance;
  readonly maxSegments: number;
  /** The storage for the run. It is also the result, and holds that until its next run. */
  readonly solver: Bisection;
}

export interface AdaptiveResult extends Result<AdaptiveWarning> {
  segments: number;
  readonly partition: PartitionView;
  /** Whether the value is an extrapolated limit and not the sum over the partition. */
  extrapolated: boolean;
  /** With "bad-behaviour", the sub-interval that became too short, in the caller's variable. */
  troubleSpot: readonly [number, number] | undefined;
}

export type AdaptiveSummary = Omit<AdaptiveResult, "partition" | "extrapolated">;

/** A copy of what the solver will overwrite in its next run. */
export function summaryOf({
  value,
  error,
  evaluations,
  status,
  fault,
  segments,
  troubleSpot,
}: AdaptiveResult): AdaptiveSummary {
  return { value, error, evaluations, status, fault, segments, troubleSpot };
}

/**
 * Whether to extrapolate the sums of ever finer partitions, and from when:
 * - a number: once the rule is the same on all segments of that depth and below (0 for any rule
 *   that does not vary with length);
 * - "break-points": at once, with the starting segments as the first level.
 */
export type ExtrapolationStart = "never" | "break-points" | number;

/** One adaptive integrator: what the driver needs beyond the caller's options. */
export interface Method {
  readonly rule: LocalRule;
  readonly policy: Policy;
  /** Where the starting segments meet, in order from the lower limit. */
  readonly breaks: ArrayLike<number>;
  readonly extrapolation: ExtrapolationStart;
}
