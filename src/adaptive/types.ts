import type { Result } from "../common/result.js";
import type { BatchIntegrand } from "../common/sampler.js";
import type { Tolerance } from "../common/tolerance.js";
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

export interface PartitionObserver {
  /** Gets the final sub-intervals. The view is valid only during this call. */
  observe(partition: PartitionView): void;
}

export interface AdaptiveOptions {
  readonly integrand: BatchIntegrand;
  readonly tolerance: Tolerance;
  readonly maxSegments: number;
  readonly observer: PartitionObserver | undefined;
}

export interface AdaptiveResult extends Result<AdaptiveWarning> {
  segments: number;
  /** Whether the value is an extrapolated limit and not the sum over the partition. */
  extrapolated: boolean;
  /** With "bad-behaviour", the sub-interval that became too short, in the caller's variable. */
  troubleSpot: readonly [number, number] | undefined;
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
  /** The ends of the starting segments, in order. */
  readonly ends: readonly number[];
  readonly extrapolation: ExtrapolationStart;
}
