import { allowedError } from "../common/tolerance.js";
import { EpsilonTable } from "./epsilon-table.js";
import type { Partition } from "./partition.js";
import { Shortlist } from "./shortlist.js";
import type { AdaptiveOptions, Status, Method, Run } from "./types.js";

/** Extrapolations in a row that may fail to improve the limit. */
const PATIENCE = 5;

/** A limit that has stopped improving is given up only if it is this much better than the sum. */
const WORTHWHILE_GAIN = 1e-3;

/** After this many futile bisections of wide segments, their error is taken to be round-off. */
const NOISY_STALLS = 5;

/** A limit that differs from the sum by more than this factor suggests divergence. */
const DIVERGENCE_RATIO = 100;

type Verdict = "converged" | "extrapolation-stalled" | "divergent" | undefined;

/** In place of the depth from which the levels count, once they do. */
const COUNTING = -1;

/** A depth that no segment reaches, for a run in which only bisection is left. */
export const NEVER_NARROW = 2 ** 30 - 1;

/** A second thought about a limit that meets the tolerance, for a method that may differ from QUADPACK. */
export interface Doubt {
  /** Comes after each new sum. A table that is "misled" is begun anew. */
  review(run: Run, extrapolator: Extrapolator): "misled" | "divergent" | undefined;
  /** Whether to hold the limit back, and bisect on. */
  holdsBack(run: Run, extrapolator: Extrapolator): boolean;
  /** Whether a limit that was held back may now end the run. */
  isBorneOut(run: Run, extrapolator: Extrapolator): boolean;
}

/** Takes the sum at the end of each level of bisection, and seeks their limit by the epsilon algorithm. */
export class Extrapolator {
  /** The best limit so far. Its error is infinite while there is none. */
  value = NaN;
  error = Infinity;
  /** The error that is allowed. It is infinite until the first level that counts. */
  target = Infinity;
  /** Segments of this depth or more are narrow. */
  narrowDepth = NEVER_NARROW;
  /** The error of the others at the end of a level. The driver sets it: V8 would box an argument. */
  wideError = NaN;
  readonly table = new EpsilonTable();
  /** The sums that the table has been given, if there is a doubt. */
  readonly sums: number[] = [];
  private doubt: Doubt | undefined = undefined;
  private shortlist: Shortlist | undefined = undefined;
  /** Above this depth the segments are too long for one rule to serve at every level. */
  private uniformDepth = 0;
  private wideErrorOfLimit = NaN;
  private failures = 0;
  private levellingStalls = 0;
  private readonly tolerance = { absolute: NaN, relative: NaN };
  private maxSegments = 0;

  start(run: Run, { extrapolation, policy: { doubt } }: Method, options: AdaptiveOptions): void {
    this.error = this.target = Infinity;
    this.narrowDepth = extrapolation === "never" ? NEVER_NARROW : 1;
    if (extrapolation === "never") return;
    this.tolerance.absolute = options.tolerance.absolute;
    this.tolerance.relative = options.tolerance.relative;
    this.maxSegments = options.maxSegments;
    this.doubt = doubt;
    this.shortlist = undefined;
    this.failures = 0;
    this.levellingStalls = 0;
    this.table.clear();
    if (doubt !== undefined) this.sums.length = 0;
    if (extrapolation === "break-points" || extrapolation === 0) this.addTerm(run);
    this.uniformDepth = extrapolation === "break-points" ? COUNTING : extrapolation;
    if (extrapolation === "break-points") this.target = allowedError(this.tolerance, run.value);
  }

  /** Notes that a wide segment was split in vain, when the worst was a narrow one. */
  noteStall(): void {
    this.levellingStalls++;
  }

  /** Takes in a bisection late in a run, whose worse part has kept the given slot. */
  shortlistAfter(partition: Partition, slot: number, parentError: number): Shortlist {
    this.shortlist ??= new Shortlist(partition);
    this.shortlist.update(slot, parentError, this.maxSegments);
    return this.shortlist;
  }

  /** Takes in the sum at the end of a level, and returns a status when the run should end. */
  endLevel(run: Run): Verdict {
    if (this.uniformDepth === COUNTING) return this.extrapolate(run);
    // A first bisection into halves that both get the final rule is a level that counts.
    if (this.uniformDepth <= 1) this.addTerm(run);
    if (++this.narrowDepth >= this.uniformDepth) {
      this.uniformDepth = COUNTING;
      this.target = allowedError(this.tolerance, run.value);
    }
    return undefined;
  }

  /**
   * After a run that bisection did not finish: its status if the limit is the better answer, or
   * undefined if the sum is.
   */
  conclude(run: Run, reason: Status, changesSign: boolean): Status | undefined {
    if (this.error === Infinity) return undefined;
    if (this.isNoisy) this.error += this.wideErrorOfLimit;
    const limit = this.value;
    const sum = run.value;
    let status = this.isNoisy && reason === "converged" ? "round-off" : reason;
    if (this.doubt && reason !== "converged" && this.error <= this.target) {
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

  private addTerm({ value }: Run): boolean {
    if (this.doubt !== undefined) this.sums.push(value);
    return this.table.add(value);
  }

  /** Whether the error of the wide segments is round-off, so that splitting them is of no use. */
  get isNoisy(): boolean {
    return this.levellingStalls >= NOISY_STALLS;
  }

  private extrapolate(run: Run): Verdict {
    const { table } = this;
    const hasLimit = this.addTerm(run);
    const objection = this.doubt?.review(run, this);
    if (objection !== undefined) {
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
    }
    const hasCollapsed = table.terms === 1 && hasLimit && objection === undefined;
    this.narrowDepth = hasCollapsed ? NEVER_NARROW : this.narrowDepth + 1;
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
