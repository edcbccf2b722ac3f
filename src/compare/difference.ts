// Whether two programs compute the same function. Two mathematical libraries differ in their last bits,
// and cancellation can magnify that without limit. But such noise is erratic: it spares most points, and
// changes its sign among the rest. A slip is consistent.

import { UNIT_ROUNDOFF } from "../common/machine.js";
import type { Matching, Samples } from "./samples.js";

/** A difference of any pattern counts from this many tolerances, or from `SURELY_REAL`, whichever is less. */
const ERRATIC_TOLERANCES = 1e5;
const SURELY_REAL = 1e-6;
/** So many neighbours that differ with one sign are no chance. Without neighbours it takes twice as many. */
const CONSISTENT_RUN = 10;
/** Nor is a difference at this share of the points. */
const NEARLY_ALL = 0.95;
/** A point differs at this share of the tolerance, which is for the mean. */
const POINT_SHARE = 0.01;
/** Values below this share of the mean size are measured against that. */
const NEGLIGIBLE = 0.01;
/** Where points have shifted, a function of several variables is allowed this many times their shift. */
const STEEPNESS = 100;
/** On a line, it is allowed its slope times this many roundings of the point, and times the shift. */
const ROUNDINGS = 8;

/** One component at the common points. On a line they ascend. */
export interface Pairs {
  readonly component: number;
  readonly points: readonly (readonly number[])[];
  readonly first: readonly number[];
  readonly second: readonly number[];
  /** How many more common points there are, at which a run has no value. */
  readonly unasked: number;
}

export interface Difference extends Pairs {
  /** The places among the pairs at which the values differ, and the one that shows it best. */
  readonly differing: readonly number[];
  readonly worst: number;
  /** The mean difference, as a share of the mean size. */
  readonly share: number;
}

export interface Comparison {
  readonly tolerance: number;
  /** Whether any NaN may stand for a value that was not asked for. */
  readonly hasGaps: boolean;
  /** For each run, whether it ended at its first bad value, so that this holds of the NaNs after that. */
  readonly endsEarly?: readonly boolean[];
}

/** Nearly all calls end here, with no allocation. */
function isPlainlySame(
  one: Samples,
  other: Samples,
  { first, second }: Matching,
  component: number,
  tolerance: number,
): boolean {
  const { components } = one;
  for (let i = 0; i < first.length; i++) {
    const x = one.values[first[i] * components + component];
    const y = other.values[second[i] * components + component];
    if (x !== y && !(Math.abs(x - y) <= tolerance * Math.abs(x) && Number.isFinite(x))) {
      return false;
    }
  }
  return true;
}

function pairsOf(
  one: Samples,
  other: Samples,
  { first, second }: Matching,
  component: number,
  { hasGaps, endsEarly }: Comparison,
): Pairs & { shifts: number[] } {
  const { width, components } = one;
  const valueIn = ({ values }: Samples, index: number): number =>
    values[index * components + component];
  const [isInOne, isInOther] = [one, other].map((samples, run) => {
    const bad = endsEarly?.[run] ? samples.values.findIndex((y) => !Number.isFinite(y)) : -1;
    const lastAsked = hasGaps ? -1 : bad < 0 ? Infinity : Math.floor(bad / components);
    return (index: number) => index <= lastAsked || !Number.isNaN(valueIn(samples, index));
  });
  const order = Array.from(first.keys()).filter((i) => isInOne(first[i]) && isInOther(second[i]));
  if (width === 1) order.sort((i, k) => one.points[first[i]] - one.points[first[k]]);
  return {
    component,
    unasked: first.length - order.length,
    points: order.map((i) =>
      Array.from(one.points.subarray(first[i] * width, (first[i] + 1) * width)),
    ),
    first: order.map((i) => valueIn(one, first[i])),
    second: order.map((i) => valueIn(other, second[i])),
    shifts: order.map((i) =>
      Math.abs(one.points[first[i] * width] - other.points[second[i] * width]),
    ),
  };
}

function judge(
  pairs: Pairs & { shifts: readonly number[] },
  tolerance: number,
): Difference | undefined {
  const { points, first, second, shifts } = pairs;
  const all = Array.from(points.keys());
  const broken = all.filter((i) => Number.isFinite(first[i]) !== Number.isFinite(second[i]));
  if (broken.length > 0) return { ...pairs, differing: broken, worst: broken[0], share: Infinity };

  const isLine = points.at(0)?.length === 1;
  const neighbours = (i: number): number[] => [
    Math.max(i - 1, 0),
    Math.min(i + 1, points.length - 1),
  ];
  const spacingAt = (i: number): number =>
    points[neighbours(i)[1]][0] - points[neighbours(i)[0]][0];
  const weights = all.map((i) =>
    !Number.isFinite(first[i])
      ? 0
      : isLine && points[0][0] < points[points.length - 1][0]
        ? spacingAt(i)
        : 1,
  );
  const meanOf = (term: (i: number) => number): number =>
    all.reduce((sum, i) => (weights[i] > 0 ? sum + weights[i] * term(i) : sum), 0);
  const sizeAt = (i: number): number => Math.max(Math.abs(first[i]), Math.abs(second[i]));
  const slopeAt = (i: number): number =>
    Math.max(
      ...neighbours(i)
        .map((k) => Math.abs((first[k] - first[i]) / (points[k][0] - points[i][0])))
        .filter(Number.isFinite),
      0,
    );
  const gaps = all.map((i) => {
    const excused = isLine
      ? ROUNDINGS * slopeAt(i) * (shifts[i] + UNIT_ROUNDOFF * Math.abs(points[i][0]))
      : 0;
    return Math.max(Math.abs(first[i] - second[i]) - excused, 0) || 0;
  });
  const share = meanOf((i) => gaps[i]) / meanOf(sizeAt);
  if (!(share > tolerance)) return undefined;

  const floor = (NEGLIGIBLE * meanOf(sizeAt)) / meanOf(() => 1);
  const differing = all.filter(
    (i) => gaps[i] > POINT_SHARE * tolerance * Math.max(sizeAt(i), floor),
  );
  const signs = differing.map((i) => Math.sign(second[i] - first[i]));
  let [run, longest] = [0, 0];
  differing.forEach((i, k) => {
    run = differing[k - 1] === i - 1 && signs[k - 1] === signs[k] ? run + 1 : 1;
    longest = Math.max(longest, run);
  });
  const isConsistent = isLine
    ? longest >= CONSISTENT_RUN
    : signs.length >= 2 * CONSISTENT_RUN &&
      Math.abs(signs.reduce((sum, sign) => sum + sign, 0)) >= NEARLY_ALL * signs.length;
  const isEverywhere =
    differing.filter((i) => sizeAt(i) >= floor).length >=
    NEARLY_ALL * all.filter((i) => sizeAt(i) >= floor).length;
  const isGross = share > Math.min(ERRATIC_TOLERANCES * tolerance, SURELY_REAL);
  if (!(isConsistent || isEverywhere || isGross) || differing.length === 0) return undefined;
  return {
    ...pairs,
    differing,
    worst: differing.reduce((one, other) =>
      weights[other] * gaps[other] > weights[one] * gaps[one] ? other : one,
    ),
    share,
  };
}

/** The first component that differs. */
export function differenceOf(
  one: Samples,
  other: Samples,
  matching: Matching,
  comparison: Comparison,
): Difference | undefined {
  const { tolerance } = comparison;
  const allowed = Math.max(tolerance, one.width > 1 ? STEEPNESS * matching.shift : 0);
  for (let component = 0; component < one.components; component++) {
    if (isPlainlySame(one, other, matching, component, allowed)) continue;
    const difference = judge(pairsOf(one, other, matching, component, comparison), allowed);
    if (difference) return difference;
  }
  return undefined;
}
