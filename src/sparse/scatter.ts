// Evidence from points in general position, for a term that vanishes on the grid and at the corners too.
// The points are a Latin hypercube of nodes, drawn by their weights. So the residuals of the grid's
// interpolant have the grid's error as their mean, and may be large as long as they cancel.

import { ROUNDING_NOISE } from "../common/machine.js";
import { uniformDraw } from "../common/random.js";
import { Interpolant } from "./interpolant.js";
import type { NestedLevels } from "./levels.js";
import { listPoints, type SparseBatch, sparseBatch } from "./walker.js";
import { pointsByLevel } from "./weights.js";
import { UNSEEN_SHARE, type OffAxisOptions } from "./corners.js";

/** All of them miss a tenth of the region once in 25,000 times. */
const POINTS = 96;
/** The coordinates come from the highest level with at most so many nodes. */
const MOST_NODES = 33;
/** Each kept value costs a product for each point. A larger grid is interpolated at a lower level. */
const MOST_KEPT_VALUES = 2048;

/** Residuals are one-sided if this many of the largest have one sign, and that sign outweighs the other so many times. */
const CONVINCING_RUN = 12;
const CONVINCING_EXCESS = 5;
/** A mean of residuals with both signs counts beyond this many standard errors. */
const CONVINCING_DEVIATION = 5;

/** Whether the residuals lean to one side by more than chance would have them. */
function isBiased(residuals: readonly number[], mean: number): boolean {
  const along = residuals.map((residual) => residual / mean);
  const spread = Math.hypot(...along.map((share) => share - 1)) / POINTS;
  if (CONVINCING_DEVIATION * spread < 1) return true;
  const against = -along.reduce((sum, share) => sum + Math.min(share, 0), 0);
  const worst = -Math.min(...along);
  const run = along.filter((share) => share > worst).length;
  // Each residual that the run lacks doubles the odds of a chance, and so the excess that is needed.
  return POINTS > against * CONVINCING_EXCESS * 2 ** Math.max(CONVINCING_RUN - run, 0);
}

/** The nodes of a level, each as often as its weight deserves, in ascending order. */
function nodesByWeight({ nodes, ends, differences }: NestedLevels, level: number): Uint8Array {
  const ascending = Array.from({ length: ends[level] }, (_, node) => node).sort(
    (one, other) => nodes[one] - nodes[other],
  );
  const drawn = new Uint8Array(POINTS);
  let covered = 0;
  for (const node of ascending) {
    drawn.fill(node, Math.round(covered * POINTS));
    for (let own = 1; own <= level; own++) covered += differences[own].at(node) ?? 0;
  }
  return drawn;
}

export class Scatter {
  private readonly interpolant: Interpolant;
  /** For each variable, the level from which its coordinates come. */
  private readonly depths: Uint8Array;
  private readonly topKept: number;
  /** The integrals of the interpolant. */
  private readonly integrals: Float64Array;
  private sample: { points: Uint8Array[]; values: number[] } | undefined;

  constructor(private readonly options: OffAxisOptions) {
    const { levels, caps, atCentre, indexBase, components, top } = options;
    const deepest = levels.ends.findLastIndex((count) => count <= MOST_NODES);
    let kept = 0;
    this.interpolant = new Interpolant(levels, caps, atCentre, indexBase);
    this.depths = caps.map((cap) => Math.min(cap, deepest));
    this.topKept = Math.max(
      2,
      pointsByLevel(levels, caps, top).filter(
        (count) => (kept += count * components) <= MOST_KEPT_VALUES,
      ).length,
    );
    this.integrals = new Float64Array(components);
  }

  /** Takes in a batch of the grid. */
  tally(level: number, batch: SparseBatch, values: Float64Array): void {
    if (level <= this.topKept) this.interpolant.add(level, batch, values);
  }

  /** Takes in the integrals of a whole level. */
  complete(level: number, integrals: Float64Array): void {
    if (level <= this.topKept) this.integrals.set(integrals);
  }

  /** For each component, 0 if the points bear a level's integral out, or else the size of what it has missed. */
  objections(
    level: number,
    integrals: Float64Array,
    allowed: Float64Array,
    evaluate: (batch: SparseBatch) => Float64Array,
  ): Float64Array {
    const { components, atCentre } = this.options;
    const gridHasThem = level > this.depths.reduce((sum, depth) => sum + depth - 1, 0);
    if (gridHasThem) return allowed.map(() => 0);
    const { points, values } = (this.sample ??= this.takeSample(evaluate));
    const predictions = points.map((point) => this.interpolant.at(point));
    return allowed.map((tolerance, k) => {
      const residuals = predictions.map(({ values: predicted, sizes }, i) => {
        const residual =
          values[i * components + k] -
          atCentre[k] -
          predicted[k] -
          (integrals[k] - this.integrals[k]);
        return Math.abs(residual) > ROUNDING_NOISE * sizes[k] ? residual : 0;
      });
      const mean = residuals.reduce((sum, residual) => sum + residual / POINTS, 0);
      const isUnseen = Math.abs(mean) > Math.max(...predictions.map(({ sizes }) => sizes[k]));
      const matters = Math.abs(mean) > (isUnseen ? UNSEEN_SHARE : 1) * tolerance;
      return matters && isBiased(residuals, mean) ? Math.max(Math.abs(mean), 2 * tolerance) : 0;
    });
  }

  private choosePoints(): Uint8Array[] {
    const { depths } = this;
    const points = Array.from({ length: POINTS }, () => new Uint8Array(depths.length));
    const byDepth: (Uint8Array | undefined)[] = [];
    depths.forEach((depth, axis) => {
      const nodes = (byDepth[depth] ??= nodesByWeight(this.options.levels, depth));
      // Fisher and Yates's shuffle, as the nodes are dealt out.
      nodes.forEach((node, i) => {
        const other = Math.floor(uniformDraw(axis, i) * (i + 1));
        points[i][axis] = points[other][axis];
        points[other][axis] = node;
      });
    });
    return points;
  }

  private takeSample(
    evaluate: (batch: SparseBatch) => Float64Array,
  ): NonNullable<Scatter["sample"]> {
    const { levels, indexBase } = this.options;
    const points = this.choosePoints();
    const capacity = Math.min(this.options.capacity, POINTS);
    const batch = sparseBatch(capacity, this.depths.length);
    const values: number[] = [];
    for (let first = 0; first < POINTS; first += capacity) {
      listPoints(batch, points.slice(first, first + capacity), levels.nodes, indexBase);
      for (const value of evaluate(batch)) values.push(value);
    }
    return { points, values };
  }
}
