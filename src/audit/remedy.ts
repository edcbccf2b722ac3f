// Tries changes to a call in one dimension, so that the one which is advised is known to work.
import { Bisection } from "../adaptive/bisection.js";
import { integrateFourierTail } from "../adaptive/fourier-tail.js";
import { GENERAL_METHOD, infiniteMethod, methodWithBreaks } from "../adaptive/methods.js";
import { takeWaveMethods } from "../adaptive/wave.js";
import type { Estimate } from "../adaptive/limit.js";
import type { AdaptiveOptions } from "../adaptive/types.js";

import { UNIT_ROUNDOFF } from "../common/machine.js";
import type { Result } from "../common/result.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import { integrateDoublyAdaptively } from "../doubly-adaptive/integrate.js";
import { confirms } from "./allowance.js";
import { LEAST_DISTANCE, type LineProblem } from "./line.js";
import { type MissedPart, roundWithin, type Span } from "./locate.js";
import { ifAffordable } from "./meter.js";
import type { Evaluator, WeightedEvaluator } from "./panel.js";

export type Remedy =
  /** `places` are those of the parts that the cuts enclose, where there are several. */
  | { readonly kind: "cuts"; readonly cuts: readonly number[]; readonly places?: readonly number[] }
  /** The substitution x = bound + scale u, on a half-line. */
  | { readonly kind: "scale"; readonly bound: number; readonly scale: number }
  /** The doubly adaptive method, which does not extrapolate, on the whole of a finite range. */
  | { readonly kind: "method" };

export interface Trial {
  readonly remedy: Remedy;
  /** Whether the second opinion is accurate enough to show that it mends the call. */
  readonly isConfirmed: boolean;
  /** How far beyond the tolerance its result is from the second opinion's value. */
  readonly excess: number;
}

const MAX_SEGMENTS = 200;
const MAX_CYCLES = 50;

/** No more cuts than this are advised. */
const MOST_CUTS = 12;

/** The ends themselves are never evaluated, so a rule that has nodes there is given values from eight roundings inside. */
const INSET = 8 * UNIT_ROUNDOFF;

/** A piece whose ends are in this ratio from a singularity is resolved by bisection before extrapolation can mislead. */
const GRADING = 100;

/** A peak within this share of the missed part's width from a point belongs to that point. */
const NEXT_TO = 1e-3;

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

function applyOtherMethod({ lower, upper, evaluator }: LineProblem, tolerance: Tolerance): number {
  const inset = (end: number): number => Math.max(INSET * Math.abs(end), LEAST_DISTANCE);
  const inside = (x: number): number =>
    Math.min(Math.max(x, lower + inset(lower)), upper - inset(upper));
  const evaluate: Evaluator = (points, values) => {
    evaluator(points.map(inside), values);
  };
  return valueIfConverged(
    integrateDoublyAdaptively({ integrand: { evaluate }, lower, upper, tolerance }),
  );
}

function applyRemedy(problem: LineProblem, remedy: Remedy, tolerance: Tolerance): number {
  if (remedy.kind === "method") return applyOtherMethod(problem, tolerance);
  const { lower, upper, evaluator } = problem;
  let pieces: Result<string>[];
  if (remedy.kind === "cuts") {
    const ends = [...new Set([lower, ...problem.breaks, ...remedy.cuts, upper])].sort(
      (x, y) => x - y,
    );
    pieces = ends.slice(1).map((end, i) => integratePiece(problem, ends[i], end, tolerance));
  } else {
    const scaled: Evaluator = (points, values) => {
      evaluator(
        points.map((u) => remedy.bound + remedy.scale * u),
        values,
      );
      values.forEach((value, i) => (values[i] = Math.abs(remedy.scale) * value));
    };
    pieces = [integratePiece({ evaluator: scaled, weight: undefined }, 0, Infinity, tolerance)];
  }
  return pieces.reduce((sum, piece) => sum + valueIfConverged(piece), 0);
}

/** One call with break-points shares its tolerance among the pieces, and may stop where separate calls go on. */
export function solveWithBreaks(
  { lower, upper, breaks, evaluator }: LineProblem,
  cuts: readonly number[],
  tolerance: Tolerance,
): { result: Result<string>; spans: Span[] } {
  const method = methodWithBreaks(lower, upper, Float64Array.of(...breaks, ...cuts));
  const solver = new Bisection();
  const result = solver.solve(method, lower, upper, optionsFor(evaluator, tolerance));
  return { result, spans: solver.partition.list() };
}

/** The end or the break-point at which the missed part is greatest, if it is at one. A split there changes nothing. */
export function stopAtFault(
  { lower, upper, breaks }: LineProblem,
  { from, to, peak, corner, top }: MissedPart,
): number | undefined {
  const reach = Math.max(Math.abs((corner ?? peak) - top), NEXT_TO * (to - from));
  return [lower, upper, ...breaks].find((stop) => Math.abs(stop - top) <= reach);
}

/** Cuts that close in on a point from both sides, ever more of them. */
function gradedTowards(stop: number, width: number): number[][] {
  const largest = 10 ** Math.floor(Math.log10(width));
  const distances = Array.from({ length: MOST_CUTS / 2 }, (_, k) => largest / GRADING ** (k + 1));
  const pairs = distances.map((distance) =>
    [stop - distance, stop + distance].map((x) => roundWithin(x, distance / 10)),
  );
  return pairs.map((_, k) => pairs.slice(0, k + 1).flat());
}

/** In ascending order, those of some points at which the range can be split. */
export const cutsAmong = (
  { lower, upper, breaks }: LineProblem,
  points: readonly number[],
): number[] =>
  [...new Set(points)]
    .filter((x) => x > lower && x < upper && !breaks.includes(x))
    .sort((x, y) => x - y);

/** A point on each side of the missed part, some of its widths away. */
function around({ from, to }: MissedPart, reach: number): number[] {
  const width = to - from;
  return [from - reach * width, to + reach * width].map((x) =>
    roundWithin(x, (Math.max(reach, 1) * width) / 10),
  );
}

/** For a call on which no remedy can be tried. With a cut at a peak alone, the points on both sides may still miss it. */
export function breakPointsFor(problem: LineProblem, missed: MissedPart): number[] {
  const { corner, peak } = missed;
  return corner === undefined ? cutsAmong(problem, [peak, ...around(missed, 0.5)]) : [corner];
}

/** From the simplest on. */
function candidates(problem: LineProblem, missed: MissedPart): Remedy[] {
  const { lower, upper, weight, breaks } = problem;
  const { from, to, median, peak, corner } = missed;
  const width = to - from;
  const cutsAt = (...points: number[]): Remedy => ({
    kind: "cuts",
    cuts: cutsAmong(problem, points),
  });
  const centre = corner ?? peak;
  const bound = Number.isFinite(lower) ? lower : upper;
  const isHalfLine = Number.isFinite(lower) !== Number.isFinite(upper) && !weight;
  const rescaled: Remedy[] = isHalfLine
    ? [{ kind: "scale", bound, scale: Number((median - bound).toPrecision(1)) }]
    : [];
  const widths = Number.isFinite(upper - lower) ? (upper - lower) / width : 1;
  const ratio = Math.max(10, widths ** (2 / MOST_CUTS));
  const fan = Array.from({ length: MOST_CUTS / 2 }, (_, k) => around(missed, ratio ** k)).flat();
  const isTail = isHalfLine && Math.abs(median - bound) < width / 100;
  const cuts = [
    cutsAt(centre),
    cutsAt(centre, ...around(missed, 0.5)),
    cutsAt(centre, ...around(missed, 2)),
    cutsAt(centre, ...fan),
  ];
  // A routine that extrapolates at a break-point may be blamed for the whole range around it.
  const stop = stopAtFault(problem, missed) ?? breaks.find((x) => x > from && x < to);
  const isPlain = Number.isFinite(upper - lower) && !weight && breaks.length === 0;
  const forStop: Remedy[] =
    stop === undefined
      ? []
      : [
          ...(isPlain ? [{ kind: "method" } as const] : []),
          ...gradedTowards(stop, width).map((points) => cutsAt(...points)),
        ];
  return [...(isTail ? [...rescaled, ...cuts] : [...cuts, ...rescaled]), ...forStop].filter(
    (remedy) => remedy.kind !== "cuts" || remedy.cuts.length > 0,
  );
}

/** Changes a call in each way in which that can be done. Undefined if the second opinion refutes a result. */
export function tryRemedy(
  problem: LineProblem,
  remedy: Remedy,
  right: Estimate,
  tolerance: Tolerance,
): Trial | undefined {
  if (problem.weight && problem.weight.kind !== "wave") return undefined;
  const allowed = allowedError(tolerance, right.value);
  const gapOf = (value: number): number => Math.abs(value - right.value);
  const isPossible = (value: number): boolean => gapOf(value) <= allowed + right.error;
  const values = [applyRemedy(problem, remedy, tolerance)];
  const takesBreaks = !problem.weight && Number.isFinite(problem.upper - problem.lower);
  if (isPossible(values[0]) && remedy.kind === "cuts" && takesBreaks) {
    values.push(valueIfConverged(solveWithBreaks(problem, remedy.cuts, tolerance).result));
  }
  if (!values.every(isPossible)) return undefined;
  return {
    remedy,
    isConfirmed: values.every((value) => confirms(value, allowed, right)),
    excess: Math.max(...values.map((value) => gapOf(value) - allowed), 0),
  };
}

/** The simplest change that is shown to mend a call, or else the one that comes nearest, if any may. */
export function findRemedy(
  problem: LineProblem,
  missed: MissedPart,
  right: Estimate,
  tolerance: Tolerance,
): Trial | undefined {
  let nearest: Trial | undefined;
  for (const remedy of candidates(problem, missed)) {
    const trial = ifAffordable(() => tryRemedy(problem, remedy, right, tolerance));
    if (trial?.isConfirmed) return trial;
    if (trial && trial.excess < (nearest?.excess ?? Infinity)) nearest = trial;
  }
  return nearest;
}
