// The rules of Grundmann and Möller (1978). The rule of order s + 1, of degree 2s + 1, is a combination
// of the sums over the meshes 0 to s, where mesh m has the barycentric coordinates
// (2 b[k] + 1) / (2m + n + 1) for all whole numbers b[0] + … + b[n] = m.
import { CompensatedSum } from "../common/compensated-sum.js";
import { halfLength, SMALLEST_NORMAL } from "../common/machine.js";
import { bringPivotUp } from "../common/pivot.js";
import { type PointIntegrand, PointSampler } from "../common/point-sampler.js";
import { abortedResult, requireNoOverflow, type Result, resultOf } from "../common/result.js";

export interface SimplexOptions {
  readonly integrand: PointIntegrand;
  /** The n + 1 vertices. */
  readonly vertices: readonly Float64Array[];
  readonly volume: number;
  /** The results of the orders from 1 on that an earlier run found. Their meshes are not evaluated again. */
  readonly known: ArrayLike<number>;
  readonly orders: number;
}

export interface SimplexResult extends Result<never> {
  /** The result of each order, the known ones included. */
  readonly byOrder: readonly number[];
}

/** The volume, or undefined if it is not 0 and yet is beyond the normal doubles. */
export function simplexVolume(vertices: readonly Float64Array[]): number | undefined {
  const edges = vertices
    .slice(1)
    .map((vertex) => vertex.map((x, axis) => halfLength(vertices[0][axis], x)));
  let volume = 1;
  for (let column = 0; column < edges.length; column++) {
    const pivot = bringPivotUp(edges, column);
    if (pivot === 0) return 0;
    volume *= 2 * Math.abs(pivot / (column + 1));
    for (const edge of edges.slice(column + 1)) {
      const factor = edge[column] / pivot;
      for (let axis = column; axis < edge.length; axis++) {
        edge[axis] -= factor * edges[column][axis];
      }
    }
  }
  return volume >= SMALLEST_NORMAL && volume < Infinity ? volume : undefined;
}

/** The points in the meshes of all orders up to the given one. */
export function simplexPoints(dimensions: number, orders: number): number {
  let points = 1;
  for (let m = 1; m < orders; m++) points *= (dimensions + 1 + m) / m;
  return Math.round(points);
}

/** The share of the volume that the rule of degree 2s + 1 gives to each point of mesh m. */
function weightOf(n: number, s: number, m: number): number {
  const denominator = 2 * m + n + 1;
  let weight = 1;
  for (let k = 1; k <= s; k++) weight /= 4;
  for (let k = 1; k <= s + m + 1; k++) weight *= denominator / (n + k);
  for (let k = 1; k <= s - m; k++) weight *= -denominator / k;
  return weight;
}

function sumOverMesh(vertices: readonly Float64Array[], m: number, sampler: PointSampler): number {
  const n = vertices.length - 1;
  const step = 2 / (2 * m + n + 1);
  const sum = new CompensatedSum();
  const { points, values, capacity } = sampler;
  let remaining = simplexPoints(n, m + 1) - (m > 0 ? simplexPoints(n, m) : 0);
  let count = 0;

  const list = (point: Float64Array): void => {
    const size = Math.min(capacity, remaining);
    for (let axis = 0; axis < n; axis++) points[axis * size + count] = point[axis];
    if (++count < size) return;
    sampler.evaluate(size);
    for (let i = 0; i < size; i++) sum.add(values[i]);
    remaining -= size;
    count = 0;
  };

  // Each point is m steps from the first, towards the vertices. Row k has those towards the vertices before k.
  const partial = Array.from({ length: n + 2 }, () => new Float64Array(n));
  for (const vertex of vertices) vertex.forEach((x, axis) => (partial[0][axis] += (step / 2) * x));
  const walk = (k: number, stepsLeft: number): void => {
    const from = partial[k];
    const to = partial[k + 1];
    const vertex = vertices[k];
    for (let steps = stepsLeft; steps >= (k === n ? stepsLeft : 0); steps--) {
      for (let axis = 0; axis < n; axis++) to[axis] = from[axis] + steps * step * vertex[axis];
      if (steps === stepsLeft) list(to);
      else walk(k + 1, stepsLeft - steps);
    }
  };
  walk(0, m);
  return sum.total;
}

/** The value is that of the highest order, and the error its distance from the one before. */
export function integrateOverSimplex({
  integrand,
  vertices,
  volume,
  known,
  orders,
}: SimplexOptions): SimplexResult {
  const n = vertices.length - 1;
  const sampler = new PointSampler(integrand, n);
  const byOrder = Array.from(known);
  const meshSums: number[] = [];
  try {
    for (let s = 0; s < orders; s++) {
      const earlier = meshSums.reduce((total, sum, m) => total + weightOf(n, s, m) * sum, 0);
      if (volume === 0) {
        byOrder[s] = 0;
      } else if (s < known.length) {
        meshSums.push((known[s] / volume - earlier) / weightOf(n, s, s));
      } else {
        meshSums.push(sumOverMesh(vertices, s, sampler));
        byOrder[s] = volume * (earlier + weightOf(n, s, s) * meshSums[s]);
      }
    }
    const value = byOrder[orders - 1];
    const error = Math.abs(value - (byOrder.at(-2) ?? 0));
    byOrder.concat(error).forEach(requireNoOverflow);
    return { ...resultOf(value, error, sampler.evaluations, "converged"), byOrder };
  } catch (thrown) {
    return {
      ...abortedResult(thrown, sampler.evaluations),
      byOrder: new Array<number>(orders).fill(NaN),
    };
  }
}
