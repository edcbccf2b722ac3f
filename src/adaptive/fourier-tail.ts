import { Pool } from "../common/pool.js";
import { nonFiniteResult, OVERFLOW, type Result, resultOf } from "../common/result.js";
import type { BatchIntegrand } from "../common/sampler.js";
import type { Tolerance } from "../common/tolerance.js";
import type { Bisection } from "./bisection.js";
import { EpsilonTable } from "./epsilon-table.js";
import { sumIsBetter } from "./extrapolator.js";
import { GENERAL_METHOD, infiniteMethod } from "./methods.js";
import type { Wave } from "./rules/fourier.js";
import {
  type AdaptiveOptions,
  type AdaptiveResult,
  type AdaptiveSummary,
  type AdaptiveWarning,
  summaryOf,
} from "./types.js";
import { takeWaveMethods } from "./wave.js";

// The figures are those of QUADPACK's QAWF.

/** Each cycle gets this share of the previous one's tolerance, so that the shares sum to 1. */
const SHARE_DECAY = 0.9;

/** The cycles not yet summed are bounded by this many times the last. */
const TAIL_FACTOR = 50;

/** A small cycle ends the sum only after this many, in case the integrand starts late. */
const MIN_CYCLES_TO_TRUNCATE = 6;

/** Extrapolation may magnify the largest error of a cycle by this much. */
const MAGNIFICATION = 10;

/** Extrapolations in a row that may fail to improve a limit that is far better than the sum. */
const PATIENCE = 15;
const WORTHWHILE_GAIN = 1e-3;

export interface FourierTailOptions {
  readonly integrand: BatchIntegrand;
  readonly lower: number;
  readonly wave: Wave;
  readonly absoluteTolerance: number;
  /** At least 3. */
  readonly maxCycles: number;
  readonly maxSegmentsPerCycle: number;
  readonly solver: Bisection;
}

/** The adaptive warnings arise only at frequency 0, where there is one infinite "cycle". */
export type FourierTailWarning =
  AdaptiveWarning | "cycle-trouble" | "cycle-limit" | "series-stalled";

export interface FourierTailResult extends Result<FourierTailWarning> {
  cycles: AdaptiveSummary[];
}

function cycleOptions(options: FourierTailOptions, tolerance: Tolerance): AdaptiveOptions {
  return {
    integrand: options.integrand,
    tolerance,
    maxSegments: options.maxSegmentsPerCycle,
  };
}

/** The series of integrals over successive cycles, and the estimates of its limit. */
class CycleSeries {
  readonly cycles: AdaptiveSummary[] = [];

  private sum = 0;
  private sumError = 0;
  private tailBound = 0;
  private worstCycleError = 0;
  private limit = 0;
  private limitError = Infinity;
  private failures = 0;
  private warning: FourierTailWarning | undefined;
  /** That of the first cycle. Each later one gets a share of it. */
  baseTolerance: number;

  constructor(
    private readonly options: FourierTailOptions,
    private readonly table: EpsilonTable,
  ) {
    table.clear();
    this.baseTolerance = (1 - SHARE_DECAY) * options.absoluteTolerance;
  }

  /** Adds the next cycle, and returns the result if that ends the run. */
  add(cycle: AdaptiveResult): Result<FourierTailWarning> | undefined {
    this.cycles.push(summaryOf(cycle));
    if (cycle.nonFinite !== undefined) return nonFiniteResult(cycle.nonFinite, 0);
    if (this.restIsNegligible(cycle)) return this.partialSum();
    this.sum += cycle.value;
    if (!Number.isFinite(this.sum + this.tailBound)) return nonFiniteResult(OVERFLOW, 0);
    return this.extrapolate() ? this.bestEstimate() : undefined;
  }

  /** Takes in a cycle's error, and tells whether it and all later cycles may be left out. */
  private restIsNegligible(cycle: AdaptiveResult): boolean {
    const { absoluteTolerance } = this.options;
    this.sumError += cycle.error;
    this.tailBound = TAIL_FACTOR * Math.abs(cycle.value);
    const error = this.sumError + this.tailBound;
    const mayTruncate = this.cycles.length >= MIN_CYCLES_TO_TRUNCATE;
    if (mayTruncate && error <= absoluteTolerance) return true;
    this.worstCycleError = Math.max(this.worstCycleError, cycle.error);
    if (cycle.status !== "converged") {
      // Later cycles need be no better than the one that fell short.
      this.warning = "cycle-trouble";
      this.baseTolerance = (1 - SHARE_DECAY) * Math.max(absoluteTolerance, this.worstCycleError);
    }
    return (
      mayTruncate && this.warning !== undefined && error <= MAGNIFICATION * this.worstCycleError
    );
  }

  /** Adds the partial sum to the table, and tells whether the run is over. */
  private extrapolate(): boolean {
    const { table, options } = this;
    table.add(this.sum);
    if (this.cycles.length < 3) return false;
    if (this.cycles.length >= options.maxCycles) this.warning = "cycle-limit";
    const isFarBetter = this.limitError <= WORTHWHILE_GAIN * (this.sumError + this.tailBound);
    if (++this.failures >= PATIENCE && isFarBetter) this.warning = "series-stalled";
    if (table.error <= this.limitError) {
      this.limit = table.limit;
      this.limitError = table.error;
      this.failures = 0;
      const inherited = MAGNIFICATION * this.worstCycleError;
      const attainable = inherited < options.absoluteTolerance ? inherited : 0;
      if (table.error + attainable <= options.absoluteTolerance) return true;
    }
    return this.warning !== undefined && this.warning !== "cycle-trouble";
  }

  private partialSum(): Result<FourierTailWarning> {
    return resultOf(this.sum, this.sumError + this.tailBound, 0, this.warning ?? "converged");
  }

  private bestEstimate(): Result<FourierTailWarning> {
    const { limit, warning, tailBound } = this;
    const error = this.limitError + MAGNIFICATION * this.worstCycleError;
    if (!warning) return resultOf(limit, error, 0, "converged");
    if (sumIsBetter(limit, error, this.sum, this.sumError + tailBound)) return this.partialSum();
    return resultOf(limit, warning === "cycle-trouble" ? error : error + tailBound, 0, warning);
  }
}

const tables = /* @__PURE__ */ new Pool(() => new EpsilonTable());

/** A cosine or sine weight on [lower, ∞), summed cycle by cycle and extrapolated (QAWF). */
export function integrateFourierTail(options: FourierTailOptions): FourierTailResult {
  const { wave, solver } = options;
  let { lower } = options;
  if (wave.frequency === 0) {
    const whole = cycleOptions(options, { absolute: options.absoluteTolerance, relative: 0 });
    // sin 0 vanishes, which makes the range as good as empty.
    const only =
      wave.shape === "cosine"
        ? solver.solve(infiniteMethod("above", lower), 0, 1, whole)
        : solver.solve(GENERAL_METHOD, lower, lower, whole);
    return { ...summaryOf(only), cycles: [summaryOf(only)] };
  }
  const methods = takeWaveMethods(wave);
  const table = tables.take();
  const series = new CycleSeries(options, table);
  // An odd number of half periods, so that the terms of a monotonic integrand alternate.
  const frequency = Math.abs(wave.frequency);
  const length = ((2 * Math.floor(frequency) + 1) * Math.PI) / frequency;
  const tolerance = { absolute: NaN, relative: 0 };
  const ofCycle = cycleOptions(options, tolerance);
  let result: Result<FourierTailWarning> | undefined;
  for (let share = 1; result === undefined; lower += length, share *= SHARE_DECAY) {
    const upper = lower + length;
    tolerance.absolute = series.baseTolerance * share;
    result =
      Number.isFinite(upper) && upper !== lower
        ? series.add(solver.solve(methods.forRange(lower, upper), lower, upper, ofCycle))
        : nonFiniteResult(OVERFLOW, 0);
  }
  methods.release();
  tables.give(table);
  const { value, error, status, nonFinite } = result;
  const { cycles } = series;
  const evaluations = cycles.reduce((sum, cycle) => sum + cycle.evaluations, 0);
  return { value, error, evaluations, status, nonFinite, cycles };
}
