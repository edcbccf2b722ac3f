import type { NestedLevels } from "./levels.js";
import { nodeFactors } from "./weights.js";

/** Points in compressed columns: only the coordinates that are not the centre are listed. */
export interface SparseBatch {
  count: number;
  entries: number;
  /** Where each point's entries start, and one past the last. These three count from `indexBase`. */
  readonly starts: Int32Array;
  readonly axes: Int32Array;
  readonly nodeIndices: Int32Array;
  readonly coordinates: Float64Array;
}

/** An empty batch with room for so many points, each with so many listed coordinates. */
export function sparseBatch(capacity: number, listed: number): SparseBatch {
  const entries = capacity * listed;
  return {
    count: 0,
    entries: 0,
    starts: new Int32Array(capacity + 1),
    axes: new Int32Array(entries),
    nodeIndices: new Int32Array(entries),
    coordinates: new Float64Array(entries),
  };
}

/** Fills a batch with points that are given by the index of a node for each variable. */
export function listPoints(
  batch: SparseBatch,
  points: readonly Uint8Array[],
  nodes: Float64Array,
  indexBase: number,
): void {
  batch.count = points.length;
  batch.entries = 0;
  batch.starts[0] = indexBase;
  points.forEach((point, i) => {
    for (let axis = 0; axis < point.length; axis++) {
      // A callback may count on every point after the first to list a coordinate.
      const isLastChance =
        axis === point.length - 1 && batch.entries === batch.starts[i] - indexBase;
      if (point[axis] === 0 && !isLastChance) continue;
      batch.axes[batch.entries] = axis + indexBase;
      batch.nodeIndices[batch.entries] = point[axis] + indexBase;
      batch.coordinates[batch.entries++] = nodes[point[axis]];
    }
    batch.starts[i + 1] = batch.entries + indexBase;
  });
}

/** Sorts points into kinds. A point's code is the sum of `ofNodes[offsets[axis] + node]` over its listed coordinates. */
export interface Coding {
  readonly ofNodes: Int32Array;
  readonly offsets: Int32Array;
}

export interface WalkOptions {
  readonly coding: Coding;
  readonly levels: NestedLevels;
  /** The highest level of each variable. */
  readonly caps: Uint8Array;
  readonly capacity: number;
  readonly indexBase: number;
}

/** Lists the points that one level adds, in batches, each point with its code and the series of its weights. */
export class LevelWalker {
  private readonly batch: SparseBatch;
  /** Term t of point i is at `t * capacity + i`. */
  private readonly weights: Float64Array;
  private readonly codes: Int32Array;
  private readonly factorsByCap: Float64Array[] = [];
  /** How many levels above the first the variables from each one on can take between them. */
  private readonly room: Float64Array;

  // The coordinates chosen so far, and the product of their series after each.
  private readonly chosenAxes: Int32Array;
  private readonly chosenNodes: Int32Array;
  private readonly products: Float64Array;

  /** @param terms - The length of a series: this level and those that may follow. */
  constructor(
    private readonly options: WalkOptions,
    private readonly level: number,
    private readonly terms: number,
    private readonly consume: (
      batch: SparseBatch,
      weights: Float64Array,
      codes: Int32Array,
    ) => void,
  ) {
    const { caps, capacity } = options;
    this.batch = sparseBatch(capacity, level - 1);
    this.weights = new Float64Array(terms * capacity);
    this.codes = new Int32Array(capacity);
    this.room = new Float64Array(caps.length + 1);
    for (let axis = caps.length - 1; axis >= 0; axis--) {
      this.room[axis] = this.room[axis + 1] + caps[axis] - 1;
    }
    for (const cap of new Set(caps)) {
      this.factorsByCap[cap] = nodeFactors(options.levels, cap, terms);
    }
    this.chosenAxes = new Int32Array(level);
    this.chosenNodes = new Int32Array(level);
    this.products = new Float64Array(level * terms).fill(1, 0, 1);
  }

  walk(): void {
    this.choose(0, this.level - 1, 0, 0);
    this.flush();
  }

  /** Shares `excess` levels among the variables from `firstAxis` on, after `depth` have had theirs. */
  private choose(firstAxis: number, excess: number, depth: number, code: number): void {
    const { room, terms, products } = this;
    const { caps, levels, coding } = this.options;
    this.finishPoints(firstAxis, excess, depth, code);
    for (let axis = firstAxis; excess > 1 && room[axis] >= excess; axis++) {
      const factors = this.factorsByCap[caps[axis]];
      this.chosenAxes[depth] = axis;
      for (
        let step = Math.max(1, excess - room[axis + 1]);
        step < excess && step < caps[axis];
        step++
      ) {
        for (let node = levels.ends[step]; node < levels.ends[step + 1]; node++) {
          this.chosenNodes[depth] = node;
          for (let t = 0; t < terms; t++) {
            products[(depth + 1) * terms + t] = this.termOf(depth, factors, node, t);
          }
          const ownCode = coding.ofNodes[coding.offsets[axis] + node];
          this.choose(axis + 1, excess - step, depth + 1, code + ownCode);
        }
      }
    }
  }

  /** A term of the product so far times a node's series. */
  private termOf(depth: number, factors: Float64Array, node: number, power: number): number {
    const { products, terms } = this;
    let sum = products[depth * terms] * factors[node * terms + power];
    for (let k = 1; k <= power; k++) {
      sum += products[depth * terms + k] * factors[node * terms + power - k];
    }
    return sum;
  }

  /** Lists the points in which one more variable takes all that is left. Nearly all the time goes here. */
  private finishPoints(firstAxis: number, excess: number, depth: number, code: number): void {
    const { batch, weights, codes, terms, chosenAxes, chosenNodes } = this;
    const { starts, axes, nodeIndices, coordinates } = batch;
    const { caps, capacity, indexBase, levels } = this.options;
    const { nodes, ends } = levels;
    const { ofNodes, offsets } = this.options.coding;
    if (excess + 1 >= ends.length) return;
    const [firstNode, endNode] = [ends[excess], ends[excess + 1]];
    for (let axis = firstAxis; axis < caps.length; axis++) {
      if (caps[axis] <= excess) continue;
      const factors = this.factorsByCap[caps[axis]];
      const offset = offsets[axis];
      for (let node = firstNode; node < endNode; node++) {
        const { count } = batch;
        let at = batch.entries;
        starts[count] = at + indexBase;
        for (let k = 0; k < depth; k++, at++) {
          const chosen = chosenNodes[k];
          axes[at] = chosenAxes[k] + indexBase;
          nodeIndices[at] = chosen + indexBase;
          coordinates[at] = nodes[chosen];
        }
        axes[at] = axis + indexBase;
        nodeIndices[at] = node + indexBase;
        coordinates[at] = nodes[node];
        for (let t = 0; t < terms; t++) {
          weights[t * capacity + count] = this.termOf(depth, factors, node, t);
        }
        codes[count] = code + ofNodes[offset + node];
        batch.entries = at + 1;
        if (++batch.count === capacity) this.flush();
      }
    }
  }

  private flush(): void {
    const { batch } = this;
    if (batch.count === 0) return;
    batch.starts[batch.count] = batch.entries + this.options.indexBase;
    this.consume(batch, this.weights, this.codes);
    batch.count = batch.entries = 0;
  }
}
