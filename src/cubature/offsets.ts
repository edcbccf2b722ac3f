// The points of a symmetric rule on [-1, 1]^n, as tables from which a whole box is sampled.
import { POINTS_IN_A_BATCH } from "../common/point-sampler.js";
import type { Orbit, SymmetricRule } from "./symmetric-rules.js";

/** The points of a block that belong to one of the rule's `others`. They follow those of the run before. */
export interface OrbitRun {
  readonly orbit: Orbit;
  readonly end: number;
}

/**
 * One batch of points, a coordinate after the other. The first block begins with the centre and
 * then, for each axis, the inner and the outer pair of points.
 */
export interface OffsetBlock {
  readonly isFirst: boolean;
  readonly isLast: boolean;
  readonly count: number;
  readonly offsets: Float64Array;
  readonly runs: readonly OrbitRun[];
}

const POINTS_ON_AN_AXIS = 4;

/** The kept tables hold at most this many numbers (8 MB) together. A larger one is made afresh for each box. */
const LARGEST_KEPT = 2 ** 20;

/** A point by the coordinates that are not 0. */
type SparsePoint = readonly (readonly [axis: number, offset: number])[];

/** Every way of moving `remaining` more coordinates, from `firstAxis` on, off the centre. */
function* orbitPoints(
  orbit: Orbit,
  dimensions: number,
  moved: SparsePoint = [],
): Generator<SparsePoint> {
  const remaining = orbit.axes - moved.length;
  if (remaining === 0) {
    yield moved;
    return;
  }
  for (let axis = (moved.at(-1)?.[0] ?? -1) + 1; axis + remaining <= dimensions; axis++) {
    for (const sign of [-1, 1]) {
      yield* orbitPoints(orbit, dimensions, [...moved, [axis, sign * orbit.radius]]);
    }
  }
}

export function blockCapacity({ points, dimensions }: SymmetricRule): number {
  return Math.min(points, Math.max(POINTS_IN_A_BATCH, 1 + POINTS_ON_AN_AXIS * dimensions));
}

function tabulate(
  points: readonly SparsePoint[],
  dimensions: number,
  runs: OrbitRun[],
  isLast: boolean,
): OffsetBlock {
  const count = points.length;
  const offsets = new Float64Array(count * dimensions);
  points.forEach((point, i) => {
    for (const [axis, offset] of point) offsets[axis * count + i] = offset;
  });
  const startsAtCentre = points[0].length === 0;
  return { isFirst: startsAtCentre, isLast, count, offsets, runs };
}

function* makeBlocks(rule: SymmetricRule): Generator<OffsetBlock> {
  const { dimensions, inner, outer } = rule;
  const capacity = blockCapacity(rule);
  let points: SparsePoint[] = [[]];
  let runs: OrbitRun[] = [];
  for (let axis = 0; axis < dimensions; axis++) {
    for (const { radius } of [inner, outer]) points.push([[axis, -radius]], [[axis, radius]]);
  }
  for (const orbit of rule.others) {
    for (const point of orbitPoints(orbit, dimensions)) {
      if (points.length === capacity) {
        yield tabulate(points, dimensions, [...runs, { orbit, end: capacity }], false);
        [points, runs] = [[], []];
      }
      points.push(point);
    }
    runs.push({ orbit, end: points.length });
  }
  yield tabulate(points, dimensions, runs, true);
}

/** The tables never change, so all calls share them. A rule is known by its dimension and size. */
const kept = /* @__PURE__ */ new Map<string, readonly OffsetBlock[]>();

const sizeOf = (blocks: readonly OffsetBlock[]): number =>
  blocks.reduce((sum, { offsets }) => sum + offsets.length, 0);

export function offsetBlocks(rule: SymmetricRule): Iterable<OffsetBlock> {
  if (rule.points * rule.dimensions > LARGEST_KEPT) {
    return { [Symbol.iterator]: () => makeBlocks(rule) };
  }
  const key = `${rule.dimensions} ${rule.points}`;
  const blocks = kept.get(key) ?? [...makeBlocks(rule)];
  // A map keeps its order, so the table that was used longest ago comes first.
  kept.delete(key);
  let room = LARGEST_KEPT - sizeOf(blocks) - sizeOf([...kept.values()].flat());
  for (const [oldest, table] of kept) {
    if (room >= 0) break;
    kept.delete(oldest);
    room += sizeOf(table);
  }
  kept.set(key, blocks);
  return blocks;
}
