// The polynomial that a sparse grid integrates, at a point whose coordinates are nodes of the rule. It is
// Smolyak's construction as in weights.ts, with interpolation at the point in place of integration.

import type { NestedLevels } from "./levels.js";
import type { SparseBatch } from "./walker.js";
import { multiplySeries, nodeFactors, timesSeries } from "./weights.js";

/** The series of one variable, for interpolation at one node. */
interface AxisSeries {
  readonly centre: Float64Array;
  readonly factors: Float64Array;
}

/** The value at a node of each Lagrange polynomial of the first nodes. */
function lagrangeAt(nodes: Float64Array, count: number, at: number): Float64Array {
  const values = new Float64Array(count);
  if (at < count) return values.fill(1, at, at + 1);
  return values.map((_, i) => {
    let product = 1;
    for (let j = 0; j < count; j++) {
      if (j !== i) product *= (nodes[at] - nodes[j]) / (nodes[i] - nodes[j]);
    }
    return product;
  });
}

export class Interpolant {
  /** The highest level whose points are kept. */
  level = 1;
  private readonly starts = [0];
  private readonly axes: number[] = [];
  private readonly nodes: number[] = [];
  /** For each point, its level, and its components less those of the centre. */
  private readonly levelsOfPoints: number[] = [];
  private readonly values: number[] = [];
  private readonly series = new Map<number, AxisSeries>();

  constructor(
    private readonly levels: NestedLevels,
    private readonly caps: Uint8Array,
    private readonly atCentre: Float64Array,
    private readonly indexBase: number,
  ) {}

  add(level: number, batch: SparseBatch, values: Float64Array): void {
    const { atCentre, indexBase } = this;
    this.level = level;
    this.series.clear();
    for (let i = 0; i < batch.count; i++) {
      for (let at = batch.starts[i] - indexBase; at < batch.starts[i + 1] - indexBase; at++) {
        this.axes.push(batch.axes[at] - indexBase);
        this.nodes.push(batch.nodeIndices[at] - indexBase);
      }
      this.starts.push(this.axes.length);
      this.levelsOfPoints.push(level);
      for (let k = 0; k < atCentre.length; k++) {
        this.values.push(values[i * atCentre.length + k] - atCentre[k]);
      }
    }
  }

  /**
   * Each component less its value at the centre, and the size of the terms that were added for it.
   *
   * @param point - The index of a node for each variable.
   */
  at(point: Uint8Array): Record<"values" | "sizes", Float64Array> {
    const { level, starts, axes, nodes, atCentre } = this;
    const series = Array.from(point, (node, axis) =>
      this.seriesAt(node, Math.min(this.caps[axis], level)),
    );
    const common = series.reduce<Float64Array>(
      (product, { centre }) => timesSeries(product, centre),
      new Float64Array(level).fill(1),
    );
    const product = new Float64Array(level);
    const [values, sizes] = [atCentre.map(() => 0), atCentre.map(Math.abs)];
    for (let i = 0; i + 1 < starts.length; i++) {
      // The levels after a point's own still add to its weight.
      const later = level - this.levelsOfPoints[i];
      for (let power = 0; power <= later; power++) product[power] = common[power];
      for (let entry = starts[i]; entry < starts[i + 1]; entry++) {
        multiplySeries(product, later, series[axes[entry]].factors, nodes[entry] * level);
      }
      for (let k = 0; k < values.length; k++) {
        const value = this.values[i * values.length + k];
        values[k] += product[later] * value;
        sizes[k] += Math.abs(product[later]) * (Math.abs(value) + Math.abs(atCentre[k]));
      }
    }
    return { values, sizes };
  }

  private seriesAt(node: number, cap: number): AxisSeries {
    const key = node * (this.level + 1) + cap;
    const known = this.series.get(key);
    if (known) return known;
    const { nodes, ends } = this.levels;
    const bases = ends.slice(0, cap + 1).map((count) => lagrangeAt(nodes, count, node));
    const differences = bases.map((basis, level) =>
      basis.map((value, i) => value - (bases[level - 1].at(i) ?? 0)),
    );
    const made = {
      centre: new Float64Array(this.level).map((_, power) =>
        power < cap ? differences[power + 1][0] : 0,
      ),
      factors: nodeFactors({ nodes, ends, differences }, cap, this.level),
    };
    this.series.set(key, made);
    return made;
  }
}
