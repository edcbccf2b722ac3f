import { allowedError, type Tolerance } from "../common/tolerance.js";
import { EpsilonTable } from "./epsilon-table.js";
import { DEPTH, ERROR, LOWER, type Partition, ROW, UPPER } from "./partition.js";
import { Shortlist } from "./shortlist.js";
import type { AdaptiveWarning } from "./types.js";

/** Extrapolations in a row that may fail to improve the limit. */
const PATIENCE = 5;

/** A limit that has stopped improving is given up only if it is this much better than the sum. */
const WORTHWHILE_GAIN = 1e-3;

/** After this many futile bisections of wide segments, their error is taken to be round-off. */
const NOISY_STALLS = 5;

/** A limit that differs from the sum by more than this factor suggests divergence. */
const DIVERGENCE_RATIO = 100;

/** Much deeper than this, a node may fall on the very singularity whose limit was held back. */
const CONVINCING_DEPTH = 36;

/** The running state of a bisection, as far as extrapolation reads it. */
export interface Progress {
  readonly partition: Partition;
  readonly lower: number;
  readonly upper: number;
  readonly maxSegments: number;
  readonly tolerance: Tolerance;
  /** The sums over the partition. */
  readonly value: number;
  readonly error: number;
  /** The last bisection: the slot and error of the segment split; its parts' error and depth. */
  readonly parentSlot: number;
  readonly parentError: number;
  readonly partsError: number;
  readonly partsDepth: number;
}

/**
 * - "priming": the first bisection completes the first level.
 * - "waiting": the segments are still too long for one rule to serve at every level.
 * - "descending": the worst segment is bisected until it is a narrow one.
 * - "levelling": narrow segments are set aside while wide ones are bisected.
 * - "exhausted": the table has collapsed, and only bisection is left.
 */
type Phase = "priming" | "waiting" | "descending" | "levelling" | "exhausted";

/**
 * Steers bisection so that the sums form a sequence fit for the epsilon algorithm (de Doncker,
 * 1978). Near a singularity, the error of the narrowest segments falls geometrically with their
 * depth. So at each depth the wide segments are refined until they no longer matter, and the sum
 * then becomes the next term.
 */
export class Extrapolator {
  /** The best limit so far. Its error is infinite while there is none. */
  value = 0;
  error = Infinity;
  private readonly table = new EpsilonTable();
  private readonly setAside: number[] = [];
  private shortlist: Shortlist | undefined;
  private phase: Phase = "exhausted";
  private uniformDepth = 0;
  /** Segments of this depth or more are narrow. */
  private narrowDepth = 1;
  private wideError = 0;
  private wideErrorOfLimit = 0;
  private target = 0;
  private failures = 0;
  private levellingStalls = 0;
  private doubtsInnerLimits = false;

  start(progress: Progress, start: "break-points" | number, doubtsInnerLimits: boolean): void {
    this.doubtsInnerLimits = doubtsInnerLimits;
    this.error = Infinity;
    this.shortlist = undefined;
    this.narrowDepth = 1;
    this.failures = 0;
    this.levellingStalls = 0;
    while (this.setAside.length > 0) this.setAside.pop();
    this.table.clear();
    if (start === "break-points" || start === 0) this.table.add(progress.value);
    if (start === "break-points") {
      this.beginDescent(progress);
    } else {
      this.uniformDepth = start;
      this.phase = start <= 1 ? "priming" : "waiting";
    }
  }

  /** Notes a bisection that changed neither the value nor the error. */
  noteStall(): void {
    if (this.phase === "levelling") this.levellingStalls++;
  }

  /**
   * Takes in a bisection, and leaves the segment to split next on top of the queue. Returns a
   * status when the run should end.
   */
  advance(progress: Progress): "converged" | "extrapolation-stalled" | undefined {
    if (this.phase === "exhausted") return undefined;
    if (Shortlist.isNeeded(progress.partition.count, progress.maxSegments)) {
      this.shortlist ??= new Shortlist(progress.partition);
      this.shortlist.update(progress.parentSlot, progress.parentError, progress.maxSegments);
    }
    if (this.phase === "priming") {
      this.table.add(progress.value);
      this.narrowDepth++;
      this.beginDescent(progress);
      return undefined;
    }
    const { partition } = progress;
    const worstIsWide = partition.depthOf(partition.queue.worst) < this.narrowDepth;
    if (this.phase === "waiting") {
      if (!worstIsWide && ++this.narrowDepth >= this.uniformDepth) this.beginDescent(progress);
      return undefined;
    }
    this.wideError -= progress.parentError;
    if (progress.partsDepth < this.narrowDepth) this.wideError += progress.partsError;
    if (this.phase === "descending" && worstIsWide) return undefined;
    this.phase = "levelling";
    if (!this.isNoisy && this.wideError > this.target && this.findWide(progress)) {
      return undefined;
    }
    return this.extrapolate(progress);
  }

  /**
   * After a run that bisection did not finish: its status if the limit is the better answer, or
   * undefined if the sum is.
   *
   * @param cancellingMagnitude - The integral of |f| if f changes sign, else 0.
   */
  conclude(
    progress: Progress,
    ending: AdaptiveWarning | "converged",
    cancellingMagnitude: number,
  ): AdaptiveWarning | "converged" | undefined {
    if (this.error === Infinity) return undefined;
    if (this.isNoisy) this.error += this.wideErrorOfLimit;
    const limit = this.value;
    const sum = progress.value;
    let status = this.isNoisy && ending === "converged" ? "round-off" : ending;
    if (this.doubtsInnerLimits && ending !== "converged" && this.error <= this.target) {
      // Bisection has gone as far as it can. Has it borne out the limit that was held back?
      if (Math.abs(limit - sum) > progress.error) return undefined;
      status = "converged";
    }
    if (status !== "converged") {
      if (sumIsBetter(limit, this.error, sum, progress.error)) return undefined;
      if (sum === 0) return status;
    }
    // Where the integral all but cancels, the ratio of limit to sum says nothing.
    const size = Math.max(Math.abs(limit), Math.abs(sum));
    if (size <= cancellingMagnitude / DIVERGENCE_RATIO) return status;
    const ratio = limit / sum;
    const disagree = ratio < 1 / DIVERGENCE_RATIO || ratio > DIVERGENCE_RATIO;
    return disagree || progress.error > Math.abs(sum) ? "divergent" : status;
  }

  private get isNoisy(): boolean {
    return this.levellingStalls >= NOISY_STALLS;
  }

  /** Whether narrow segments inside the range matter, and are to be bisected as far as they go. */
  private isPremature({ partition: { count, rows }, lower, upper }: Progress): boolean {
    if (!this.doubtsInnerLimits) return false;
    let error = 0;
    for (let at = 0; at < ROW * count; at += ROW) {
      const isInner = rows[at + LOWER] !== lower && rows[at + UPPER] !== upper;
      if (isInner && rows[at + DEPTH] >= this.narrowDepth) error += rows[at + ERROR];
    }
    return error > this.target;
  }

  /** Whether a limit that was held back still fits the sums, far down. */
  private isBorneOut({ value, error }: Progress): boolean {
    const { table, target } = this;
    if (this.narrowDepth < CONVINCING_DEPTH || this.error > target) return false;
    return (
      Math.abs(this.value - value) <= error &&
      Math.abs(this.value - table.limit) <= Math.max(target, table.error)
    );
  }

  private beginDescent(progress: Progress): void {
    this.phase = "descending";
    this.wideError = progress.error;
    this.target = allowedError(progress.tolerance, progress.value);
  }

  /** Sets segments aside until a wide one is on top, and tells whether there is one. */
  private findWide({ partition }: Progress): boolean {
    const { queue } = partition;
    for (; queue.size > 0; this.setAside.push(queue.takeWorst())) {
      const isWide = partition.depthOf(queue.worst) < this.narrowDepth;
      if (isWide && (this.shortlist?.includes(queue.worst) ?? true)) return true;
    }
    return false;
  }

  private extrapolate(progress: Progress): "converged" | "extrapolation-stalled" | undefined {
    const table = this.table;
    const setAside = this.setAside;
    this.phase = "descending";
    if (table.add(progress.value)) {
      const stalled = ++this.failures > PATIENCE && this.error < WORTHWHILE_GAIN * progress.error;
      if (table.error < this.error) {
        this.failures = 0;
        this.value = table.limit;
        this.error = table.error;
        this.wideErrorOfLimit = this.wideError;
        this.target = allowedError(progress.tolerance, table.limit);
        if (!stalled && this.error <= this.target && !this.isPremature(progress))
          return "converged";
      }
      if (this.doubtsInnerLimits && this.isBorneOut(progress)) return "converged";
      if (stalled && !this.isPremature(progress)) return "extrapolation-stalled";
      if (table.terms === 1) this.phase = "exhausted";
    }
    for (let slot = setAside.pop(); slot !== undefined; slot = setAside.pop()) {
      progress.partition.queue.restore(slot);
    }
    this.narrowDepth++;
    this.wideError = progress.error;
    return undefined;
  }
}

/** Compares relative errors where both exist, and absolute errors otherwise. */
export function sumIsBetter(
  limit: number,
  limitError: number,
  sum: number,
  sumError: number,
): boolean {
  if (limit === 0 || sum === 0) return limitError > sumError;
  return limitError / Math.abs(limit) > sumError / Math.abs(sum);
}
