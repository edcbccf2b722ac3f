// Two runs' values of one function, brought to the points that they have in common.

export interface Samples {
  readonly width: number;
  readonly components: number;
  /** A point after the other, and the values likewise. */
  readonly points: Float64Array;
  readonly values: Float64Array;
}

export const countOf = ({ points, width }: Samples): number =>
  width > 0 ? points.length / width : 0;

function areEqual(one: Float64Array, other: Float64Array): boolean {
  let same = 0;
  while (same < one.length && one[same] === other[same]) same++;
  return same === one.length && same === other.length;
}

export const areIdentical = (one: Samples, other: Samples): boolean =>
  areEqual(one.values, other.values) && areEqual(one.points, other.points);

/** Pairs of points, by their numbers in each run. */
export interface Matching {
  readonly first: number[];
  readonly second: number[];
  /** Whether both runs took the same points in the same order. */
  readonly isInStep: boolean;
  /** The largest distance within a pair, as a share of the size of its coordinates. */
  readonly shift: number;
}

/** Near 0, a coordinate is measured against this share of the largest on its axis. */
const LEAST_SIZE = 1e-3;

/** Single precision brings nearly all near points to one key. The few that it parts are merely not compared. */
export function keyOf(
  { points, width }: Samples,
  index: number,
  order?: readonly number[],
): number | string {
  if (width === 1) return Math.fround(points[index]);
  return Array.from({ length: width }, (_, j) =>
    Math.fround(points[index * width + (order?.[j] ?? j)]),
  ).join();
}

export function indexByKey(samples: Samples, from = 0): Map<number | string, number[]> {
  const index = new Map<number | string, number[]>();
  for (let i = from, count = countOf(samples); i < count; i++) {
    const key = keyOf(samples, i);
    if (!index.get(key)?.push(i)) index.set(key, [i]);
  }
  return index;
}

/** Very many points under one key are a pile at a singularity, or one point asked again and again. */
const MOST_TRIED = 64;

/** @param nearness - How far apart two points may be and still be the same, as a share of their size. */
export function match(one: Samples, other: Samples, nearness: number): Matching {
  const { width, points } = one;
  let same = 0;
  while (same < points.length && points[same] === other.points[same]) same++;
  const [first, second]: number[][] = [[], []];
  let sizes: Float64Array | undefined;
  let shift = 0;
  const distanceOf = (i: number, k: number): number => {
    let most = 0;
    for (let j = 0; j < width; j++) {
      const [x, y] = [one.points[i * width + j], other.points[k * width + j]];
      if (x === y) continue;
      sizes ??= one.points.reduce(
        (largest, t, at) =>
          largest.fill(Math.max(largest[at % width], Math.abs(t)), at % width, (at % width) + 1),
        new Float64Array(width),
      );
      most = Math.max(most, Math.abs(x - y) / Math.max(Math.abs(x), LEAST_SIZE * sizes[j]));
    }
    return most;
  };
  const pair = (i: number, k: number, distance: number): boolean => {
    if (!(distance <= nearness)) return false;
    shift = Math.max(shift, distance);
    first.push(i);
    second.push(k);
    return true;
  };

  const [count, otherCount] = [countOf(one), countOf(other)];
  let inStep = 0;
  for (; (inStep + 1) * width <= same && inStep < count; inStep++) {
    first[inStep] = second[inStep] = inStep;
  }
  while (inStep < Math.min(count, otherCount) && pair(inStep, inStep, distanceOf(inStep, inStep))) {
    inStep++;
  }
  if (inStep < Math.min(count, otherCount)) {
    const index = indexByKey(other, inStep);
    for (let i = inStep; i < count; i++) {
      // Out of step, only the very same point will do where others lie as near.
      const tried = index.get(keyOf(one, i))?.slice(0, MOST_TRIED) ?? [];
      const k =
        tried.length > 1 ? tried.find((candidate) => distanceOf(i, candidate) === 0) : tried.at(0);
      if (k !== undefined) pair(i, k, distanceOf(i, k));
    }
  }
  return { first, second, shift, isInStep: inStep === count && count === otherCount };
}
