import { roundingOfSum } from "../common/compensated-sum.js";
import { type NonFinite, nonFiniteOf, Abort, requireNoOverflow } from "../common/result.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import { Corners } from "./corners.js";
import { type NestedLevels, nestedLevels, type SparseRuleKind } from "./levels.js";
import { Scatter } from "./scatter.js";
import { LevelWalker, type SparseBatch } from "./walker.js";
import { commonFactor, pointsByLevel } from "./weights.js";

/** No level is begun that would take a run past this many points: some seconds of bookkeeping. */
export const MAX_SPARSE_POINTS = 200_000_000;

/** A batch holds at most this many values (32 MB), unless one point has more. */
const MAX_BATCH_VALUES = 2 ** 22;

export const CENTRE = 0.5;

export interface SparseIntegrand {
  /**
   * Sets `values[i * components + k]`, which arrive as NaN. The first batch is the centre alone. It
   * has no coordinates of its own, and its entries list all the nodes that may follow.
   */
  evaluate(batch: SparseBatch, values: Float64Array, isFirst: boolean): void;
}

export interface SparseOptions {
  readonly integrand: SparseIntegrand;
  readonly components: number;
  readonly rule: SparseRuleKind;
  /** The highest level of each variable, from 1 to that of the rule. */
  readonly caps: Uint8Array;
  readonly minLevel: number;
  readonly maxLevel: number;
  readonly tolerance: Tolerance;
  readonly maxBatch: number;
  /** What the indices of a batch count from. */
  readonly indexBase: number;
}

export interface SparseResult {
  readonly values: Float64Array;
  /** The size of what the last level added, or of what points off the grid show it to have missed. */
  readonly errors: Float64Array;
  /** The last level that was completed. */
  level: number;
  evaluations: number;
  status: "converged" | "level-limit" | "point-limit" | "stopped" | "non-finite";
  nonFinite: NonFinite | undefined;
}

export function levelsFor({ rule, caps }: Pick<SparseOptions, "rule" | "caps">): NestedLevels {
  return nestedLevels(
    rule,
    caps.reduce((most, cap) => Math.max(most, cap)),
  );
}

/** The highest level that has points, and the highest within {@link MAX_SPARSE_POINTS}. */
export function reachOf(
  options: Pick<SparseOptions, "rule" | "caps" | "maxLevel">,
): Record<"possible" | "affordable", number> {
  const points = pointsByLevel(levelsFor(options), options.caps, options.maxLevel).filter(
    (count) => count > 0,
  );
  let total = 0;
  return {
    possible: points.length,
    affordable: points.filter((count) => (total += count) <= MAX_SPARSE_POINTS).length,
  };
}

/** A point of a batch, with all its coordinates. */
export function densePoint(
  batch: SparseBatch,
  index: number,
  dimensions: number,
  indexBase: number,
): number[] {
  const point = new Array<number>(dimensions).fill(CENTRE);
  for (let at = batch.starts[index] - indexBase; at < batch.starts[index + 1] - indexBase; at++) {
    point[batch.axes[at] - indexBase] = batch.coordinates[at];
  }
  return point;
}

/** The first batch. */
export function announcement(nodes: Float64Array, indexBase: number): SparseBatch {
  return {
    count: 1,
    entries: nodes.length,
    starts: Int32Array.of(indexBase, indexBase),
    axes: new Int32Array(nodes.length).fill(indexBase),
    nodeIndices: Int32Array.from(nodes, (_, i) => i + indexBase),
    coordinates: nodes.slice(),
  };
}

class SparseGrid {
  private readonly levels: NestedLevels;
  private readonly reach: ReturnType<typeof reachOf>;
  private readonly capacity: number;
  private readonly batchValues: Float64Array;
  private readonly atCentre: Float64Array;
  /** For each power and component, the weighted sum of f less its value at the centre, and its rounding. */
  private readonly sums: Float64Array;
  private readonly lost: Float64Array;
  private readonly corners: Corners;
  private readonly scatter: Scatter;

  constructor(
    private readonly options: SparseOptions,
    private readonly result: SparseResult,
  ) {
    const { components } = options;
    this.levels = levelsFor(options);
    this.reach = reachOf(options);
    this.capacity = Math.max(
      1,
      Math.min(options.maxBatch, Math.floor(MAX_BATCH_VALUES / components)),
    );
    this.batchValues = new Float64Array(this.capacity * components);
    this.atCentre = new Float64Array(components);
    this.sums = new Float64Array(this.reach.affordable * components);
    this.lost = new Float64Array(this.sums.length);
    const { levels, capacity, atCentre } = this;
    const { caps, indexBase } = options;
    const offAxis = {
      caps,
      components,
      indexBase,
      levels,
      capacity,
      atCentre,
      top: this.reach.affordable,
    };
    this.corners = new Corners(offAxis);
    this.scatter = new Scatter(offAxis);
  }

  run(): SparseResult["status"] {
    const { options, result, levels, capacity } = this;
    const { possible, affordable } = this.reach;
    const common = commonFactor(levels, options.caps, affordable);
    const { caps, indexBase } = options;
    const walk = { caps, indexBase, levels, capacity, coding: this.corners.coding };
    this.sampleCentre();
    for (let level = 2; level <= affordable; level++) {
      const terms = affordable - level + 1;
      new LevelWalker(walk, level, terms, (batch, weights, codes) => {
        const values = this.evaluate(batch, false);
        this.corners.tally(batch.count, codes, values);
        this.scatter.tally(level, batch, values);
        this.accumulate(batch, values, weights, level - 1, terms);
      }).walk();
      this.complete(level, common);
      this.scatter.complete(level, result.values);
      const allowed = result.values.map((value) => allowedError(options.tolerance, value));
      const isMet = (error: number, k: number): boolean => error <= allowed[k];
      const mayEnd = level >= Math.min(options.minLevel, possible);
      if (level === affordable ? result.errors.some(isMet) : mayEnd && result.errors.every(isMet)) {
        this.lookOffGrid(allowed);
        if (mayEnd && result.errors.every(isMet)) return "converged";
      }
    }
    return affordable < possible ? "point-limit" : "level-limit";
  }

  private lookOffGrid(allowed: Float64Array): void {
    const { values, errors, level } = this.result;
    const evaluate = (batch: SparseBatch): Float64Array => {
      const found = this.evaluate(batch, false);
      this.requireFinite(batch);
      return found;
    };
    const atCorners = this.corners.objections(level, allowed, evaluate);
    const elsewhere = this.scatter.objections(level, values, allowed, evaluate);
    errors.forEach((error, k) => {
      if (error <= allowed[k]) errors[k] = Math.max(error, atCorners[k], elsewhere[k]);
    });
  }

  private sampleCentre(): void {
    const batch = announcement(this.levels.nodes, this.options.indexBase);
    this.atCentre.set(this.evaluate(batch, true));
    this.requireFinite(batch);
    this.result.values.set(this.atCentre);
    this.result.errors.set(this.atCentre.map(Math.abs));
    this.result.level = 1;
  }

  private evaluate(batch: SparseBatch, isFirst: boolean): Float64Array {
    const { batchValues } = this;
    const length = batch.count * this.options.components;
    const values = length === batchValues.length ? batchValues : batchValues.subarray(0, length);
    this.result.evaluations += batch.count;
    this.options.integrand.evaluate(batch, values.fill(NaN), isFirst);
    return values;
  }

  private requireFinite(batch: SparseBatch): void {
    const { components, caps, indexBase } = this.options;
    const at = this.batchValues
      .subarray(0, batch.count * components)
      .findIndex((value) => !Number.isFinite(value));
    if (at < 0) return;
    const point = densePoint(batch, Math.floor(at / components), caps.length, indexBase);
    throw new Abort({ kind: "integrand", point, value: this.batchValues[at] });
  }

  private accumulate(
    batch: SparseBatch,
    values: Float64Array,
    weights: Float64Array,
    firstPower: number,
    terms: number,
  ): void {
    const { sums, lost, capacity } = this;
    const { components } = this.options;
    const { count } = batch;
    for (let k = 0; k < components; k++) {
      const atCentre = this.atCentre[k];
      for (let t = 0; t < terms; t++) {
        let sum = 0;
        for (let i = 0; i < count; i++) {
          sum += weights[t * capacity + i] * (values[i * components + k] - atCentre);
        }
        if (!Number.isFinite(sum)) this.requireFinite(batch);
        const at = (firstPower + t) * components + k;
        const before = sums[at];
        sums[at] += sum;
        lost[at] += roundingOfSum(before, sum);
      }
    }
  }

  private complete(level: number, common: Float64Array): void {
    const { components } = this.options;
    const { values, errors } = this.result;
    for (let k = 0; k < components; k++) {
      let added = 0;
      for (let power = 1; power < level; power++) {
        const at = power * components + k;
        added += (this.sums[at] + this.lost[at]) * common[level - 1 - power];
      }
      values[k] += added;
      errors[k] = Math.abs(added);
      requireNoOverflow(values[k]);
    }
    this.result.level = level;
  }
}

/** Integrates a vector of functions over the unit cube on Smolyak's sparse grids, level by level. */
export function integrateOnSparseGrid(options: SparseOptions): SparseResult {
  const [values, errors] = [0, Infinity].map((value) =>
    new Float64Array(options.components).fill(value),
  );
  const result: SparseResult = {
    values,
    errors,
    level: 0,
    evaluations: 0,
    status: "stopped",
    nonFinite: undefined,
  };
  try {
    result.status = new SparseGrid(options, result).run();
  } catch (thrown) {
    result.nonFinite = nonFiniteOf(thrown);
    if (!result.nonFinite) return result;
    result.status = "non-finite";
    values.fill(NaN);
    errors.fill(Infinity);
  }
  return result;
}
