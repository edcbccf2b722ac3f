// Whether a run that has used up its segments was heading for infinity.
import type { Partition } from "./partition.js";

/** The depths are compared in thirds. Fewer levels than this show no trend. */
const LEAST_DEPTH = 9;

/** Above this depth, the flank of a peak looks alike, and so each level must add a steady share of the last. */
const CONVINCING_DEPTH = 30;
const STEADY = 0.02;

/** A run that digs at one point has about one segment at each depth, or two if the point is inside the range. */
const MOST_FOR_A_LEVEL = 4;

/** What each level adds has not fallen if it keeps this share: 1/x keeps all of it, and x^-0.99 less. */
const KEPT_SHARE = 0.98;

/** Whether the deepest levels of bisection have added as much as those before, as the terms of a divergent series do. */
export function keepsGrowing(partition: Partition): boolean {
  const segments = partition.list();
  const deepest = segments.reduce((most, { depth }) => Math.max(most, depth), 0);
  if (deepest < LEAST_DEPTH || segments.length > MOST_FOR_A_LEVEL * deepest) return false;
  /** What so many levels have added that end at a depth, as a share of what as many before them have. */
  const keptAt = (end: number, levels: number): number => {
    const added = (last: number): number =>
      segments.reduce(
        (sum, { depth, value }) => (depth >= last - levels && depth < last ? sum + value : sum),
        0,
      );
    return added(end) / added(end - levels);
  };
  const isSteady = [1, 2, 3].every(
    (back) => Math.abs(keptAt(deepest - back, 1) / keptAt(deepest, 1) - 1) < STEADY,
  );
  return (
    (isSteady || deepest >= CONVINCING_DEPTH) &&
    keptAt(deepest, Math.floor(deepest / 3)) >= KEPT_SHARE
  );
}
