// Randomly shifted lattices on the unit cube, with what else they show of the integrand.
import { type PointIntegrand, POINTS_IN_A_BATCH } from "../common/point-sampler.js";
import { uniformDraw } from "../common/random.js";
import { MAX_LATTICE_DIMENSIONS } from "../lattice/lattice.js";
import { powersMod } from "../lattice/modular.js";
import { PRESETS } from "../lattice/presets.generated.js";
import { randomShift } from "../lattice/shifts.js";
import { type CubeMap, cubeMapOf, dimensionsOf, type Domain } from "./domains.js";
import type { Periodisation } from "./periodisation.js";

/** The masses along each axis are gathered in this many bins. */
export const BINS = 1024;

const SHIFTS = 8;

/** The routines' own shifts are numbered from 0. These are others. */
const FIRST_SHIFT = 2 ** 30;

/** Keeps a point from rounding onto a face, where an integrand may be singular. */
const MARGIN = 1e-13;
/** What is lost within that margin of a singular face is at most this many times what is summed there. */
const MARGIN_LOSS = 2;

export interface RegionProblem {
  readonly integrand: PointIntegrand;
  readonly components: number;
  readonly domain: Domain;
}

/** For each axis, the ascending ends of {@link BINS} intervals that get equal shares of the points. */
export type Focus = readonly Float64Array[];

export interface Sampling {
  /** Which of the stored lattices. */
  readonly preset: number;
  /** One for each axis. */
  readonly periodisations: readonly Periodisation[];
  readonly focus?: Focus;
}

/** Whether a point of a batch was moved off a face. */
function isOnMargin(units: Float64Array, point: number, count: number): boolean {
  for (let at = point; at < units.length; at += count) {
    if (units[at] === MARGIN || units[at] === 1 - MARGIN) return true;
  }
  return false;
}

export class CubeSurvey {
  readonly dimensions: number;
  /** For each component: the integral, its standard error, and the integral of |f|. */
  readonly values: Float64Array;
  readonly errors: Float64Array;
  readonly magnitudes: Float64Array;
  /** For each axis, the integral of |f| by bins, over all components. */
  readonly masses: Float64Array[];
  /** The largest |f| that was seen, and where in the unit cube. */
  peak = 0;
  readonly summit: Float64Array;
  /** The share of evenly spread points that the first component rests on. */
  evenShare = 0;
  readonly points: number;

  /** For each component, its largest term and the sum of the squares of its terms in that unit, which cannot underflow. */
  private readonly largest: Float64Array;
  private readonly squares: Float64Array;
  /** For each component, the integral of |f| over the points that were moved off a face. */
  private readonly marginal: Float64Array;
  private readonly map: CubeMap;
  private readonly vector: Float64Array | undefined;
  private readonly size: number;

  constructor(
    private readonly problem: RegionProblem,
    private readonly sampling: Sampling,
  ) {
    const dimensions = (this.dimensions = dimensionsOf(problem.domain));
    const { size, multipliers } = PRESETS[sampling.preset];
    const forEachComponent = (): Float64Array => new Float64Array(problem.components);
    [this.values, this.errors, this.magnitudes] = [0, 1, 2].map(forEachComponent);
    [this.largest, this.squares, this.marginal] = [0, 1, 2].map(forEachComponent);
    this.masses = Array.from({ length: dimensions }, () => new Float64Array(BINS));
    this.summit = new Float64Array(dimensions).fill(0.5);
    this.map = cubeMapOf(problem.domain);
    this.vector =
      dimensions <= MAX_LATTICE_DIMENSIONS
        ? powersMod(multipliers[dimensions - 1], dimensions, size)
        : undefined;
    this.size = size;
    this.points = size * SHIFTS;
  }

  /** The number of equal terms that would be as uneven as those of a component. */
  effectivePoints(component: number): number {
    return (
      (this.magnitudes[component] / this.largest[component]) ** 2 / this.squares[component] || 0
    );
  }

  /** The standard deviation of a component at one point, as an estimate of its integral. */
  deviation(component: number): number {
    const unit = this.largest[component];
    const variance = this.points * this.squares[component] - (this.values[component] / unit) ** 2;
    return unit * Math.sqrt(variance) || 0;
  }

  run(): this {
    const means = Array.from({ length: SHIFTS }, (_, shift) => {
      const sums = new Float64Array(this.problem.components);
      for (let first = 0; first < this.size; first += POINTS_IN_A_BATCH) {
        this.sample(
          FIRST_SHIFT + shift,
          first,
          Math.min(POINTS_IN_A_BATCH, this.size - first),
          sums,
        );
      }
      return sums.map((sum) => sum * SHIFTS);
    });
    this.values.forEach((_, k) => {
      const mean = (this.values[k] = means.reduce((sum, own) => sum + own[k] / SHIFTS, 0));
      const spread = Math.hypot(...means.map((own) => own[k] - mean));
      this.errors[k] =
        spread / Math.sqrt(SHIFTS * (SHIFTS - 1)) +
        MARGIN * this.dimensions * this.magnitudes[k] +
        MARGIN_LOSS * this.marginal[k];
    });
    this.evenShare = this.effectivePoints(0) / this.points;
    return this;
  }

  private place(shift: number, first: number, units: Float64Array, weights: Float64Array): void {
    const { dimensions, vector, size } = this;
    const { periodisations, focus } = this.sampling;
    const count = weights.length;
    for (let axis = 0; axis < dimensions; axis++) {
      const offset = randomShift(shift, axis);
      const periodisation = periodisations[axis];
      const edges = focus?.[axis];
      for (let i = 0; i < count; i++) {
        const raw = vector
          ? offset + ((first + i) * vector[axis]) / size
          : uniformDraw(shift + Math.imul(axis, size), first + i);
        const y = raw - Math.floor(raw);
        let unit = periodisation.map(y);
        weights[i] *= periodisation.weight(y);
        if (edges) {
          const bin = Math.min(Math.floor(unit * BINS), BINS - 1);
          weights[i] *= BINS * (edges[bin + 1] - edges[bin]);
          unit = edges[bin] + (unit * BINS - bin) * (edges[bin + 1] - edges[bin]);
        }
        units[axis * count + i] = unit < MARGIN ? MARGIN : unit > 1 - MARGIN ? 1 - MARGIN : unit;
      }
    }
  }

  private addSize(component: number, size: number): void {
    const { magnitudes, largest, squares } = this;
    magnitudes[component] += size;
    if (size > largest[component]) {
      squares[component] *= (largest[component] / size) ** 2;
      largest[component] = size;
    }
    if (size > 0) squares[component] += (size / largest[component]) ** 2;
  }

  private sample(shift: number, first: number, count: number, sums: Float64Array): void {
    const { dimensions, masses } = this;
    const { integrand, components } = this.problem;
    const [units, points] = [0, 1].map(() => new Float64Array(count * dimensions));
    const weights = new Float64Array(count).fill(1 / this.points);
    const values = new Float64Array(count * components).fill(NaN);
    this.place(shift, first, units, weights);
    this.map(units, count, points, weights);
    integrand.evaluate(points, count, values);
    for (let i = 0; i < count; i++) {
      let mass = 0;
      const isMarginal = isOnMargin(units, i, count);
      for (let k = 0; k < components; k++) {
        const value = values[i * components + k];
        const term = weights[i] * value;
        const size = Math.abs(term);
        sums[k] += term;
        mass += size;
        this.addSize(k, size);
        if (isMarginal) this.marginal[k] += size;
        if (!(Math.abs(value) > this.peak)) continue;
        this.peak = Math.abs(value);
        this.summit.forEach((_, axis) => (this.summit[axis] = units[axis * count + i]));
      }
      for (let axis = 0; axis < dimensions; axis++) {
        masses[axis][Math.floor(units[axis * count + i] * BINS)] += mass;
      }
    }
  }
}
