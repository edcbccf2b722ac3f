import { type PointIntegrand, POINTS_IN_A_BATCH } from "../common/point-sampler.js";
import { levelsFor, type SparseOptions } from "../sparse/integrate.js";
import { sparseBatch } from "../sparse/walker.js";

/** The cells in the table that leads from a point of [0, 1] to the first node that may own it. */
const GUIDE_CELLS = 4096;

/**
 * A sparse grid's integrand as a function on the cube, which is constant around each node of the highest
 * rule, on a cell as long as the node's weight. Its integral is the full product rule.
 */
export function onNodes({
  integrand,
  components,
  rule,
  caps,
  maxBatch,
  indexBase,
}: SparseOptions): PointIntegrand {
  const { nodes, differences } = levelsFor({ rule, caps });
  const order = Array.from(nodes.keys()).sort((i, j) => nodes[i] - nodes[j]);
  let passed = 0;
  const ends = order.map(
    (node) => (passed += differences.reduce((weight, level) => weight + (level.at(node) ?? 0), 0)),
  );
  const guide = new Int32Array(GUIDE_CELLS).map((_, cell) =>
    ends.findIndex((end) => end > cell / GUIDE_CELLS),
  );
  const batch = sparseBatch(POINTS_IN_A_BATCH, caps.length);

  const list = (points: Float64Array, count: number, index: number): void => {
    batch.starts[batch.count++] = batch.entries + indexBase;
    for (let axis = 0; axis < caps.length; axis++) {
      const unit = points[axis * count + index];
      let place = guide[Math.floor(unit * GUIDE_CELLS)];
      while (place + 1 < ends.length && ends[place] <= unit) place++;
      if (order[place] === 0) continue;
      batch.axes[batch.entries] = axis + indexBase;
      batch.nodeIndices[batch.entries] = order[place] + indexBase;
      batch.coordinates[batch.entries++] = nodes[order[place]];
    }
    batch.starts[batch.count] = batch.entries + indexBase;
  };

  return {
    evaluate(points, count, values): void {
      for (let first = 0; first < count; first += maxBatch) {
        const end = Math.min(first + maxBatch, count);
        batch.count = batch.entries = 0;
        for (let i = first; i < end; i++) list(points, count, i);
        integrand.evaluate(batch, values.subarray(first * components, end * components), false);
      }
    },
  };
}
