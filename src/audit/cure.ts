// Tries changes to a call in one dimension, so that the one which is advised is known to work.
import { Bisection } from "../adaptive/bisection.js";
import { integrateFourierTail } from "../adaptive/fourier-tail.js";
import { GENERAL_METHOD, infiniteMethod, methodWithBreaks } from "../adaptive/methods.js";
import { takeWaveMethods } from "../adaptive/wave.js";
import type { Estimate } from "../adaptive/limit.js";
import type { AdaptiveOptions } from "../adaptive/types.js";

import type { Result } from "../common/result.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import type { LineProblem } from "./line.js";
import { type MissedPart, roundWithin } from "./locate.js";
import type { Evaluator, WeightedEvaluator } from "./panel.js";

export type Cure =
  | { readonly kind: "cuts"; readonly cuts: readonly number[] }
  /** The substitution x = bound + scale u, on a half-line. */
  | { readonly kind: "scale"; readonly bound: number; readonly scale: number };

const MAX_SEGMENTS = 200;
const MAX_CYCLES = 50;

/** No more cuts than this are advised. */
const MOST_CUTS = 12;

const optionsFor = (evaluate: Evaluator, tolerance: Tolerance): AdaptiveOptions => ({
  integrand: { evaluate },
  tolerance,
  maxSegments: MAX_SEGMENTS,
});

const valueIfConverged = ({ value, status }: Result<string>): number =>
  status === "converged" ? value : NaN;

/** The integral over one piece, by the QUADPACK method that a caller would use for it. */
function integratePiece(
  { evaluator, weight }: WeightedEvaluator,
  lower: number,
  upper: number,
  tolerance: Tolerance,
): Result<string> {
  const options = optionsFor(evaluator, tolerance);
  const solver = new Bisection();
  if (weight?.kind !== "wave") {
    if (Number.isFinite(upper - lower)) return solver.solve(GENERAL_METHOD, lower, upper, options);
    const method =
      upper === Infinity ? infiniteMethod("above", lower) : infiniteMethod("below", upper);
    return solver.solve(method, 0, 1, options);
  }
  if (upper < Infinity) {
    const methods = takeWaveMethods(weight.wave);
    const result = solver.solve(methods.forRange(lower, upper), lower, upper, options);
    methods.release();
    return result;
  }
  return integrateFourierTail({
    ...options,
    solver,
    lower,
    wave: weight.wave,
    absoluteTolerance: tolerance.absolute,
    maxCycles: MAX_CYCLES,
    maxSegmentsPerCycle: MAX_SEGMENTS,
  });
}

function applyCure(problem: LineProblem, cure: Cure, tolerance: Tolerance): number {
  const { lower, upper, evaluator } = problem;
  let pieces: Result<string>[];
  if (cure.kind === "cuts") {
    const ends = [...new Set([lower, ...problem.breaks, ...cure.cuts, upper])].sort(
      (x, y) => x - y,
    );
    pieces = ends.slice(1).map((end, i) => integratePiece(problem, ends[i], end, tolerance));
  } else {
    const scaled: Evaluator = (points, values) => {
      evaluator(
        points.map((u) => cure.bound + cure.scale * u),
        values,
      );
      values.forEach((value, i) => (values[i] = Math.abs(cure.scale) * value));
    };
    pieces = [integratePiece({ evaluator: scaled, weight: undefined }, 0, Infinity, tolerance)];
  }
  return pieces.reduce((sum, piece) => sum + valueIfConverged(piece), 0);
}

/** One call with break-points shares its tolerance among the pieces, and may stop where separate calls go on. */
function applyAsBreaks(
  { lower, upper, breaks, evaluator }: LineProblem,
  cuts: readonly number[],
  tolerance: Tolerance,
): number {
  const method = methodWithBreaks(lower, upper, Float64Array.of(...breaks, ...cuts));
  return valueIfConverged(
    new Bisection().solve(method, lower, upper, optionsFor(evaluator, tolerance)),
  );
}

/** From the simplest on. */
function candidates(
  { lower, upper, weight }: LineProblem,
  { from, to, median, peak, corner }: MissedPart,
): Cure[] {
  const width = to - from;
  const cutsAt = (...points: number[]): Cure => ({
    kind: "cuts",
    cuts: [...new Set(points)].filter((x) => x > lower && x < upper).sort((x, y) => x - y),
  });
  const around = (reach: number): number[] =>
    [from - reach * width, to + reach * width].map((x) =>
      roundWithin(x, (Math.max(reach, 1) * width) / 10),
    );
  const centre = corner ?? peak;
  const bound = Number.isFinite(lower) ? lower : upper;
  const isHalfLine = Number.isFinite(lower) !== Number.isFinite(upper) && !weight;
  const rescaled: Cure[] = isHalfLine
    ? [{ kind: "scale", bound, scale: Number((median - bound).toPrecision(1)) }]
    : [];
  const widths = Number.isFinite(upper - lower) ? (upper - lower) / width : 1;
  const ratio = Math.max(10, widths ** (2 / MOST_CUTS));
  const fan = Array.from({ length: MOST_CUTS / 2 }, (_, k) => around(ratio ** k)).flat();
  const isTail = isHalfLine && Math.abs(median - bound) < width / 100;
  const cuts = [
    cutsAt(centre),
    cutsAt(centre, ...around(0.5)),
    cutsAt(centre, ...around(2)),
    cutsAt(centre, ...fan),
  ];
  return (isTail ? [...rescaled, ...cuts] : [...cuts, ...rescaled]).filter(
    (cure) => cure.kind === "scale" || cure.cuts.length > 0,
  );
}

/** Whether the QUADPACK methods get the right value with a change, in each way in which it can be made. */
export function mends(
  problem: LineProblem,
  cure: Cure,
  right: Estimate,
  tolerance: Tolerance,
): boolean {
  if (problem.weight && problem.weight.kind !== "wave") return false;
  const allowed = allowedError(tolerance, right.value) + right.error;
  const isRight = (value: number): boolean => Math.abs(value - right.value) <= allowed;
  if (!isRight(applyCure(problem, cure, tolerance))) return false;
  const takesBreaks = !problem.weight && Number.isFinite(problem.upper - problem.lower);
  return (
    cure.kind !== "cuts" || !takesBreaks || isRight(applyAsBreaks(problem, cure.cuts, tolerance))
  );
}

/** The simplest change with which the QUADPACK methods get the right value, if any does. */
export function findCure(
  problem: LineProblem,
  missed: MissedPart,
  right: Estimate,
  tolerance: Tolerance,
): Cure | undefined {
  return candidates(problem, missed).find((cure) => mends(problem, cure, right, tolerance));
}
