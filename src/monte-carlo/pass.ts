// One pass of stratified sampling. The points of a cell come in pairs, whose differences give the
// variance, and show which axes and which intervals it comes from.
import { CompensatedSum } from "../common/compensated-sum.js";
import { halfLength } from "../common/machine.js";
import type { PointSampler } from "../common/point-sampler.js";
import { uniformDraw } from "../common/random.js";
import type { StrataGrid } from "./grid.js";

/** No axis is taken to cause less than this share of an even part of the variance: the evidence is noisy. */
const LEAST_SHARE = 0.1;

/** Likewise for an interval, so that no part of the range goes unsampled. */
const LEAST_DEMAND = 0.2;

/** A jump of size J in a cell of volume V gives the variance (J V)² / 12, which a pair may miss. */
const JUMP_VARIANCE = 1 / 12;

export interface PassOptions {
  readonly sampler: PointSampler;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly grid: StrataGrid;
  readonly pairsInACell: number;
  /** Passes with different seeds are independent. */
  readonly seed: number;
}

export class Pass {
  /** The points at which the integrand is not 0. */
  nonZero = 0;
  private readonly sum = new CompensatedSum();
  /** Variances are in units of this squared, so that they neither overflow nor underflow. */
  private unit = 0;
  private variance = 0;
  private largestJump = 0;
  private previousValue = NaN;
  private readonly byAxis: Float64Array;
  private readonly byInterval: Float64Array;

  private readonly edges: Float64Array;
  private readonly starts: Int32Array;
  private readonly cell: Int32Array;
  private pairsLeft: number;
  private pairsLeftInCell: number;
  private draws = 0;

  // For each pair of the batch in hand: its weight, and on each axis its interval and its spread there.
  private readonly weights: Float64Array;
  private readonly intervals: Int32Array;
  private readonly spreads: Float64Array;

  constructor(private readonly options: PassOptions) {
    const { grid, sampler, lower } = options;
    ({ edges: this.edges, starts: this.starts } = grid.edges());
    this.byAxis = new Float64Array(lower.length);
    this.byInterval = new Float64Array(this.edges.length);
    this.cell = new Int32Array(lower.length);
    this.pairsLeft = grid.cells * options.pairsInACell;
    this.pairsLeftInCell = options.pairsInACell;
    this.weights = new Float64Array(sampler.capacity / 2);
    this.intervals = new Int32Array(this.weights.length * lower.length);
    this.spreads = new Float64Array(this.intervals.length);
  }

  /** Places the next batch of points in the sampler, and returns the number of its pairs. That is 0 at the end. */
  placeBatch(): number {
    const pairs = Math.min(this.pairsLeft, this.weights.length);
    if (pairs === 0) return 0;
    this.pairsLeft -= pairs;
    this.chooseCells(pairs);
    for (let axis = 0; axis < this.cell.length; axis++) this.placeIn(axis, pairs);
    this.draws += 2 * pairs * this.cell.length;
    return pairs;
  }

  /** The mean of the integrand over the box. */
  get mean(): number {
    return this.sum.total;
  }

  get standardError(): number {
    return Math.max(
      this.unit * Math.sqrt(this.variance),
      Math.sqrt(JUMP_VARIANCE) * this.largestJump,
    );
  }

  /** The grid that would have served this pass best, at another size. */
  nextGrid(cells: number, maxCuts: number): StrataGrid {
    const { grid } = this.options;
    const { variance, byAxis, byInterval, starts } = this;
    if (!(variance > 0)) return grid.reshaped(cells, maxCuts);
    const shares = byAxis.map((part) => Math.max(part / variance, LEAST_SHARE / byAxis.length));
    const demands = new Float64Array(byInterval.length);
    grid.counts.forEach((count, axis) => {
      const at = (i: number): number =>
        byInterval[starts[axis] + Math.min(Math.max(i, 0), count - 1)];
      for (let i = 0; i < count; i++) {
        const smoothed = (at(i - 1) + 2 * at(i) + at(i + 1)) / 4;
        // The variance of an interval goes as the cube of its width or faster.
        demands[starts[axis] + i] = Math.cbrt(
          Math.max((count * smoothed) / variance, LEAST_DEMAND),
        );
      }
    });
    return grid.reshaped(cells, maxCuts, shares, demands);
  }

  private chooseCells(pairs: number): void {
    const { grid, pairsInACell } = this.options;
    const { starts, cell, intervals } = this;
    const dimensions = cell.length;
    this.weights.fill(0.5 / pairsInACell);
    for (let pair = 0; pair < pairs; pair++) {
      for (let axis = 0; axis < dimensions; axis++) {
        intervals[pair * dimensions + axis] = starts[axis] + cell[axis];
      }
      if (--this.pairsLeftInCell > 0) continue;
      this.pairsLeftInCell = pairsInACell;
      for (let axis = 0; axis < dimensions && ++cell[axis] === grid.counts[axis]; axis++) {
        cell[axis] = 0;
      }
    }
  }

  /** Sets one coordinate of every point of the batch. */
  private placeIn(axis: number, pairs: number): void {
    const { lower, upper, sampler, seed } = this.options;
    const { edges, intervals, spreads, weights, draws } = this;
    const { points } = sampler;
    const dimensions = this.cell.length;
    const from = lower[axis];
    const half = halfLength(from, upper[axis]);
    for (
      let pair = 0, at = axis, point = 2 * axis * pairs;
      pair < pairs;
      pair++, at += dimensions, point += 2
    ) {
      const interval = intervals[at];
      const edge = edges[interval];
      const width = edges[interval + 1] - edge;
      const first = uniformDraw(seed, draws + 2 * at);
      const second = uniformDraw(seed, draws + 2 * at + 1);
      const toFirst = half * (edge + width * first);
      const toSecond = half * (edge + width * second);
      points[point] = from + toFirst + toFirst;
      points[point + 1] = from + toSecond + toSecond;
      spreads[at] = second - first;
      weights[pair] *= width;
    }
  }

  /** Takes in the values of the batch in hand. */
  tally(pairs: number): void {
    const { values } = this.options.sampler;
    const { weights, byAxis, byInterval, spreads, intervals, sum } = this;
    const dimensions = this.cell.length | 0;
    for (let pair = 0; pair < pairs; pair++) {
      const first = values[2 * pair];
      const second = values[2 * pair + 1];
      const weight = weights[pair];
      this.nonZero += (first === 0 ? 0 : 1) + (second === 0 ? 0 : 1);
      sum.add(weight * first + weight * second);
      // Successive pairs are neighbours along the first axis, unless that has just started again.
      const jump =
        intervals[pair * dimensions] === 0
          ? 0
          : Math.abs(weight * first - weight * this.previousValue);
      if (2 * jump > this.largestJump) this.largestJump = 2 * jump;
      this.previousValue = second;
      const difference = Math.abs(weight * first - weight * second);
      if (difference === 0) continue;
      if (difference > this.unit) this.rescale(2 * difference);
      const ratio = difference / this.unit;
      const variance = ratio * ratio;
      this.variance += variance;
      const share = variance / 1.4;
      for (let axis = 0, at = pair * dimensions; axis < dimensions; axis++, at++) {
        // For a linear integrand, the mean of this term is the variance that the axis causes.
        const spread = spreads[at];
        byAxis[axis] += share * (6 * spread * spread - 1);
        byInterval[intervals[at]] += variance;
      }
    }
  }

  private rescale(unit: number): void {
    const factor = (this.unit / unit) ** 2;
    this.variance *= factor;
    for (const sums of [this.byAxis, this.byInterval]) {
      sums.forEach((sum, i) => (sums[i] = sum * factor));
    }
    this.unit = unit;
  }
}
