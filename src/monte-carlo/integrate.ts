import { halfLength } from "../common/machine.js";
import { type PointIntegrand, POINTS_IN_A_BATCH, PointSampler } from "../common/point-sampler.js";
import { abortedResult, requireNoOverflow, type Result, resultOf } from "../common/result.js";
import type { StrataGrid } from "./grid.js";
import { Pass } from "./pass.js";

/**
 * Standard errors in a 90% bound. A normal error of known size would need 1.645. The size is estimated,
 * and a run stops as soon as it looks small, which favours estimates that are too low. And the random
 * numbers are fixed, so like integrands share their luck: the bound must hold for each family.
 */
const CONFIDENCE_FACTOR = 2.3;

/** Enough points for a first estimate of the variance. */
const FIRST_POINTS = 256;

/** A pass of twice the size is not believed to divide the standard error by more than this. */
const GREATEST_GAIN = 3;

/** Stratified passes count by this power of their size. Weights from their own variances would bias the mean. */
const WEIGHT_POWER = 1.5;

/** Zeros do not count against the budget, but all points together may be only this many budgets. */
const ZERO_ALLOWANCE = 16;

/** A batch holds at most this many coordinates (8 MB), unless a single pair has more. */
const MAX_BATCH_COORDINATES = 2 ** 20;

/** What earlier passes have found: enough to carry on. The means are over the box. */
export interface MonteCarloState {
  /** For the next pass. */
  grid: StrataGrid;
  passes: number;
  weight: number;
  mean: number;
  standardError: number;
  lastPoints: number;
  lastError: number;
}

export interface MonteCarloOptions {
  readonly integrand: PointIntegrand;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly relativeTolerance: number;
  /** Both count only the points at which the integrand is not 0, as does the result. */
  readonly minEvaluations: number;
  readonly maxEvaluations: number;
  /** The most cuts in the grid, over all axes. With 0, there is one plain pass of the whole budget. */
  readonly maxCuts: number;
  /** It is brought up to date. */
  readonly state: MonteCarloState;
}

export function freshState(grid: StrataGrid, passes = 0): MonteCarloState {
  return { grid, passes, weight: 0, mean: 0, standardError: 0, lastPoints: 0, lastError: 0 };
}

function takeIn(state: MonteCarloState, pass: Pass, points: number, power: number): void {
  const believable =
    (state.lastError / GREATEST_GAIN) *
    Math.min(1, (2 * state.lastPoints) / points) ** WEIGHT_POWER;
  const error = Math.max(pass.standardError, believable);
  const share = points ** power / (state.weight += points ** power);
  state.mean = (1 - share) * state.mean + share * pass.mean;
  state.standardError = Math.hypot((1 - share) * state.standardError, share * error);
  state.lastPoints = points;
  state.lastError = pass.standardError;
  state.passes++;
  requireNoOverflow(Math.abs(state.mean) + state.standardError);
}

function sample(
  options: MonteCarloOptions,
  sampler: PointSampler,
): Pick<Result<"evaluation-limit">, "status" | "evaluations"> {
  const { state, minEvaluations, maxEvaluations, maxCuts } = options;
  const isAccurate = (): boolean =>
    state.mean !== 0 &&
    CONFIDENCE_FACTOR * state.standardError <= options.relativeTolerance * Math.abs(state.mean);
  let evaluations = 0;
  let wanted =
    maxCuts === 0
      ? maxEvaluations
      : Math.max(2 * state.lastPoints, 2 * state.grid.cells, FIRST_POINTS, minEvaluations / 3);
  while (!isAccurate() || evaluations < minEvaluations) {
    const left = Math.min(
      maxEvaluations - evaluations,
      ZERO_ALLOWANCE * maxEvaluations - sampler.evaluations,
    );
    const isWorthwhile =
      sampler.evaluations === 0 ||
      evaluations < minEvaluations ||
      (maxCuts > 0 && left >= state.lastPoints / 2);
    if (left < 2 || !isWorthwhile) break;
    const pairs = Math.floor(Math.min(wanted, left) / 2);
    const { cells, cuts } = state.grid;
    const grid =
      cells > pairs || cells === 1 || cuts.length > maxCuts
        ? state.grid.reshaped(pairs, maxCuts)
        : state.grid;
    const pairsInACell = Math.floor(pairs / grid.cells);
    const { lower, upper } = options;
    const pass = new Pass({ lower, upper, sampler, grid, pairsInACell, seed: state.passes });
    for (let batch = pass.placeBatch(); batch > 0; batch = pass.placeBatch()) {
      sampler.evaluate(2 * batch);
      pass.tally(batch);
    }
    takeIn(state, pass, 2 * pairsInACell * grid.cells, maxCuts === 0 ? 1 : WEIGHT_POWER);
    evaluations += pass.nonZero;
    wanted = 4 * pairs;
    state.grid = pass.nextGrid(2 * pairs, maxCuts);
  }
  const isAllZero = state.mean === 0 && state.standardError === 0;
  return { evaluations, status: isAccurate() || isAllZero ? "converged" : "evaluation-limit" };
}

/**
 * Adaptive stratified Monte Carlo, after Lautrup (1971). Each pass has twice the points of the last,
 * on a grid fitted to the variance that it found. The error is a bound at 90% confidence.
 */
export function integrateByMonteCarlo(options: MonteCarloOptions): Result<"evaluation-limit"> {
  const { lower, upper, state } = options;
  if (lower.some((from, axis) => from === upper[axis])) return resultOf(0, 0, 0, "converged");
  const pairs = Math.max(
    1,
    Math.min(POINTS_IN_A_BATCH / 2, Math.floor(MAX_BATCH_COORDINATES / (2 * lower.length))),
  );
  const sampler = new PointSampler(options.integrand, lower.length, 2 * pairs);
  // One factor at a time: the volume alone may overflow where the integral does not.
  const timesVolume = (mean: number): number =>
    lower.reduce((product, from, axis) => product * halfLength(from, upper[axis]) * 2, mean);
  try {
    const { status, evaluations } = sample(options, sampler);
    const value = timesVolume(state.mean);
    const error = Math.abs(timesVolume(CONFIDENCE_FACTOR * state.standardError));
    requireNoOverflow(Math.abs(value) + error);
    return { value, error, evaluations, status, nonFinite: undefined };
  } catch (thrown) {
    return abortedResult(thrown, sampler.evaluations);
  }
}
