import { allowedError, type Tolerance } from "../common/tolerance.js";
import { EpsilonTable } from "./epsilon-table.js";
import { Shortlist } from "./shortlist.js";
import type { AdaptiveOptions, Ending, Method, Run } from "./types.js";

/** Extrapolations in a row that may fail to improve the limit. */
const PATIENCE = 5;

/** A limit that has stopped improving is given up only if it is this much better than the sum. */
const WORTHWHILE_GAIN = 1e-3;

/** After this many futile bisections of wide segments, their error is taken to be round-off. */
const NOISY_STALLS = 5;

/** A limit that differs from the sum by more than this factor suggests divergence. */
const DIVERGENCE_RATIO = 100;

type Verdict = "converged" | "extrapolation-stalled" | "divergent" | undefined;

// The phases of a run.
/** The first bisection completes the first level. */
const PRIMING = 0;
/** The segments are still too long for one rule to serve at every level. */
const WAITING = 1;
/** The worst segment is bisected until it is a narrow one. */
const DESCENDING = 2;
/** Narrow segments are set aside while wide ones are bisected. */
const LEVELLING = 3;
/** The table has collapsed, and only bisection is left. */
const EXHAUSTED = 4;

/** A second thought about a limit that meets the tolerance, for a method that may differ from QUADPACK. */
export interface Doubt {
  /** Comes after each new sum. A table that is "misled" is begun anew. */
  review(run: Run, extrapolator: Extrapolator): "misled" | "divergent" | undefined;
  /** Whether to hold the limit back, and bisect on. */
  holdsBack(run: Run, extrapolator: Extrapolator): boolean;
  /** Whether a limit that was held back may now end the run. */
  isBorneOut(run: Run, extrapolator: Extrapolator): boolean;
}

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
  readonly table = new EpsilonTable();
  private readonly setAside: number[] = [];
  private shortlist: Shortlist | undefined = undefined;
  private phase = EXHAUSTED;
  private uniformDepth = 0;
  /** Segments of this depth or more are narrow. */
  narrowDepth = 1;
  private wideError = 0;
  private wideErrorOfLimit = 0;
  /** The error that is allowed. */
  target = 0;
  /** The sums that the table has been given, if there is a doubt. */
  readonly sums: number[] = [];
  private failures = 0;
  private levellingStalls = 0;
  private doubt: Doubt | undefined = undefined;

  /** The error of the segment that was split last. The driver sets it: V8 would box an argument. */
  parentError = 0;
  private tolerance: Tolerance = { absolute: 0, relative: 0 };
  private maxSegments = 0;

  start(
    run: Run,
    { extrapolation: start, policy: { doubt } }: Method,
    options: AdaptiveOptions,
  ): void {
    this.tolerance = options.tolerance;
    this.maxSegments = options.maxSegments;
    this.doubt = doubt;
    this.error = Infinity;
    this.shortlist = undefined;
    this.narrowDepth = 1;
    this.failures = 0;
    this.levellingStalls = 0;
    while (this.setAside.length > 0) this.setAside.pop();
    this.table.clear();
    if (doubt) this.sums.length = 0;
    if (start === "break-points" || start === 0) this.addTerm(run.value);
    if (typeof start === "string") {
      this.beginDescent(run);
    } else {
      this.uniformDepth = start;
      this.phase = start <= 1 ? PRIMING : WAITING;
    }
  }

  /** Notes a bisection that changed neither the value nor the error. */
  noteStall(): void {
    if (this.phase === LEVELLING) this.levellingStalls++;
  }

  /**
   * Takes in the bisection of the segment in a slot, and leaves the segment to split next on top of the queue. Returns a
   * status when the run should end.
   */
  advance(run: Run, slot: number): Verdict {
    if (this.phase === EXHAUSTED) return undefined;
    if (Shortlist.isNeeded(run.partition.count, this.maxSegments)) {
      this.shortlist ??= new Shortlist(run.partition);
      this.shortlist.update(slot, this.parentError, this.maxSegments);
    }
    if (this.phase === PRIMING) {
      this.addTerm(run.value);
      this.narrowDepth++;
      this.beginDescent(run);
      return undefined;
    }
    const { partition, left, right } = run;
    const worstIsWide = partition.depthOf(partition.queue.worst) < this.narrowDepth;
    if (this.phase === WAITING) {
      if (!worstIsWide && ++this.narrowDepth >= this.uniformDepth) this.beginDescent(run);
      return undefined;
    }
    this.wideError -= this.parentError;
    if (left.depth < this.narrowDepth) this.wideError += left.error + right.error;
    if (this.phase === DESCENDING && worstIsWide) return undefined;
    this.phase = LEVELLING;
    if (!this.isNoisy && this.wideError > this.target && this.findWide(run)) {
      return undefined;
    }
    return this.extrapolate(run);
  }

  /**
   * After a run that bisection did not finish: its status if the limit is the better answer, or
   * undefined if the sum is.
   */
  conclude(run: Run, ending: Ending, changesSign: boolean): Ending | undefined {
    if (this.error === Infinity) return undefined;
    if (this.isNoisy) this.error += this.wideErrorOfLimit;
    const limit = this.value;
    const sum = run.value;
    let status = this.isNoisy && ending === "converged" ? "round-off" : ending;
    if (this.doubt && ending !== "converged" && this.error <= this.target) {
      // Bisection has gone as far as it can. Has it borne out the limit that was held back?
      if (Math.abs(limit - sum) > run.error) return undefined;
      status = "converged";
    }
    if (status !== "converged") {
      if (sumIsBetter(limit, this.error, sum, run.error)) return undefined;
      if (sum === 0) return status;
    }
    if (this.doubt) return status;
    // Where the integral all but cancels, the ratio of limit to sum says nothing.
    const size = Math.max(Math.abs(limit), Math.abs(sum));
    if (size <= (changesSign ? run.magnitude / DIVERGENCE_RATIO : 0)) return status;
    const ratio = limit / sum;
    const disagree = ratio < 1 / DIVERGENCE_RATIO || ratio > DIVERGENCE_RATIO;
    return disagree || run.error > Math.abs(sum) ? "divergent" : status;
  }

  private addTerm(sum: number): boolean {
    if (this.doubt) this.sums.push(sum);
    return this.table.add(sum);
  }

  private get isNoisy(): boolean {
    return this.levellingStalls >= NOISY_STALLS;
  }

  private beginDescent(run: Run): void {
    this.phase = DESCENDING;
    this.wideError = run.error;
    this.target = allowedError(this.tolerance, run.value);
  }

  /** Sets segments aside until a wide one is on top, and tells whether there is one. */
  private findWide({ partition }: Run): boolean {
    const { queue } = partition;
    for (; queue.size > 0; this.setAside.push(queue.takeWorst())) {
      const isWide = partition.depthOf(queue.worst) < this.narrowDepth;
      if (isWide && (this.shortlist?.includes(queue.worst) ?? true)) return true;
    }
    return false;
  }

  private extrapolate(run: Run): Verdict {
    const table = this.table;
    const setAside = this.setAside;
    this.phase = DESCENDING;
    const hasLimit = this.addTerm(run.value);
    const objection = this.doubt?.review(run, this);
    if (objection) {
      table.clear();
      this.error = Infinity;
      this.failures = 0;
      if (objection === "divergent") return objection;
    } else if (hasLimit) {
      const stalled = ++this.failures > PATIENCE && this.error < WORTHWHILE_GAIN * run.error;
      if (table.error < this.error) {
        this.failures = 0;
        this.value = table.limit;
        this.error = table.error;
        this.wideErrorOfLimit = this.wideError;
        this.target = allowedError(this.tolerance, table.limit);
        if (!stalled && this.error <= this.target && !this.doubt?.holdsBack(run, this)) {
          return "converged";
        }
      }
      if (this.doubt?.isBorneOut(run, this)) return "converged";
      if (stalled && !this.doubt?.holdsBack(run, this)) return "extrapolation-stalled";
      if (table.terms === 1) this.phase = EXHAUSTED;
    }
    for (let slot = setAside.pop(); slot !== undefined; slot = setAside.pop()) {
      run.partition.queue.restore(slot);
    }
    this.narrowDepth++;
    this.wideError = run.error;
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
