// The method of Sag and Szekeres (1964): the region is the image of the unit ball under a map whose
// slope vanishes at the surface, and the trapezoidal rule is applied on a body-centred mesh.
//
// The mesh is the integer vectors whose coordinates are all 1 modulo 4, and their negatives. The
// squares of 1, -3, 5, -7, … are 1 + 8T for the triangular numbers T, so the vectors lie on shells
// of squared radius n + 8s.
import { CompensatedSum } from "../common/compensated-sum.js";
import { halfLength, midpoint, UNIT_ROUNDOFF } from "../common/machine.js";
import {
  type PointIntegrand,
  POINTS_IN_A_BATCH,
  PointSampler,
  type RegionLimits,
} from "../common/point-sampler.js";
import { abortedResult, requireNoOverflow, type Result, resultOf } from "../common/result.js";

const MAX_SHELLS = 400;

/** A point that tanh puts within this of the boundary may round onto it, and has no weight to speak of. */
const BOUNDARY_MARGIN = 16 * UNIT_ROUNDOFF;

export interface MappedBallOptions {
  readonly integrand: PointIntegrand;
  readonly dimensions: number;
  /** The radius of a ball about the origin, or the limits of a product region. */
  readonly region: number | RegionLimits;
  /** Whole shells are added until the mesh has this many points. */
  readonly leastPoints: number;
  /** The radius of the outermost shell in the unit ball. */
  readonly cutOff: number;
  /** The factor in the argument of tanh. */
  readonly steepness: number;
}

const triangular = (k: number): number => (k * (k + 1)) / 2;

/** By the number of dimensions: the pairs of vectors on each shell. Counting them takes as long as a small mesh. */
const SHELL_SIZES: (Float64Array | undefined)[] = [];

function countShells(dimensions: number): Float64Array {
  let callStacks = new Float64Array(MAX_SHELLS).fill(1, 0, 1);
  for (let axis = 0; axis < dimensions; axis++) {
    const fewer = callStacks;
    callStacks = fewer.map((_, s) => {
      let sum = 0;
      for (let k = 0; triangular(k) <= s; k++) sum += fewer[s - triangular(k)];
      return sum;
    });
  }
  return callStacks;
}

/** The number s of the outermost shell. */
function lastShell(dimensions: number, leastPoints: number): number {
  const callStacks = (SHELL_SIZES[dimensions] ??= countShells(dimensions));
  let points = 0;
  const reaching = callStacks.findIndex((count) => (points += 2 * count) >= leastPoints);
  return reaching >= 0 ? reaching : callStacks.findLastIndex((count) => count > 0);
}

/** Carries points of the unit ball into the region, and sums the integrand times the Jacobian. */
class MappedSum {
  readonly sampler: PointSampler;
  readonly sum = new CompensatedSum();
  /** A row for each pending point: its image in the unit ball, or in the cube [-1, 1]^n. */
  private readonly images: Float64Array;
  private readonly weights = new Float64Array(POINTS_IN_A_BATCH);
  private readonly lowers = new Float64Array(POINTS_IN_A_BATCH);
  private readonly uppers = new Float64Array(POINTS_IN_A_BATCH);
  private count = 0;

  constructor(
    private readonly options: MappedBallOptions,
    private readonly spacing: number,
  ) {
    this.sampler = new PointSampler(options.integrand, options.dimensions);
    this.images = new Float64Array(POINTS_IN_A_BATCH * options.dimensions);
  }

  /** Adds a vector of the mesh, and its negative. */
  addPair(vector: Float64Array, length: number): void {
    const { images, weights } = this;
    const { dimensions, region } = this.options;
    const at = this.count * dimensions;
    const weight =
      typeof region === "number"
        ? this.intoBall(vector, length, at)
        : this.intoCube(vector, length, at);
    if (weight === 0) return;
    for (let axis = 0; axis < dimensions; axis++) {
      images[at + dimensions + axis] = -images[at + axis];
    }
    weights[this.count++] = weights[this.count++] = weight / 2;
    if (this.count === weights.length) this.flush();
  }

  private intoBall(vector: Float64Array, length: number, at: number): number {
    const { dimensions, steepness } = this.options;
    const r = this.spacing * length;
    const argument = (steepness * r) / (1 - r * r);
    const distance = Math.tanh(argument);
    if (distance > 1 - BOUNDARY_MARGIN) return 0;
    for (let axis = 0; axis < dimensions; axis++) {
      this.images[at + axis] = (vector[axis] / length) * distance;
    }
    const slope = (steepness * (1 + r * r)) / ((1 - r * r) * Math.cosh(argument)) ** 2;
    return 4 * this.spacing * slope * ((4 * distance) / length) ** (dimensions - 1);
  }

  private intoCube(vector: Float64Array, length: number, at: number): number {
    const gap = 1 - this.spacing * length;
    const stretch = (this.options.steepness * this.spacing) / gap;
    let weight = 1 / gap;
    for (let axis = 0; axis < vector.length; axis++) {
      const y = (this.images[at + axis] = Math.tanh(stretch * vector[axis]));
      weight *= Math.abs(y) > 1 - BOUNDARY_MARGIN ? 0 : 4 * stretch * (1 - y) * (1 + y);
    }
    return weight;
  }

  flush(): void {
    const { count, images, weights, sampler } = this;
    const { dimensions, region } = this.options;
    const { points, values } = sampler;
    const [lowers, uppers] = [this.lowers.subarray(0, count), this.uppers.subarray(0, count)];
    for (let axis = 0; axis < dimensions; axis++) {
      if (typeof region !== "number") region.limits(points, axis, lowers, uppers);
      for (let i = 0; i < count; i++) {
        const half = typeof region === "number" ? region : halfLength(lowers[i], uppers[i]);
        points[axis * count + i] =
          midpoint(lowers[i], uppers[i]) + half * images[i * dimensions + axis];
        if (typeof region !== "number") weights[i] *= half;
      }
    }
    sampler.evaluate(count);
    for (let i = 0; i < count; i++) this.sum.add(weights[i] * values[i]);
    this.count = 0;
  }
}

/** There is no error estimate. */
export function integrateOnMappedBall(options: MappedBallOptions): Result<never> {
  const { dimensions, region } = options;
  if (region === 0) return resultOf(0, 0, 0, "converged");
  const shells = lastShell(dimensions, options.leastPoints);
  const mapped = new MappedSum(options, options.cutOff / Math.sqrt(dimensions + 8 * shells));
  const vector = new Float64Array(dimensions);
  const choose = (axis: number, shell: number): void => {
    if (axis === dimensions) mapped.addPair(vector, Math.sqrt(dimensions + 8 * shell));
    for (let k = 0; axis < dimensions && shell + triangular(k) <= shells; k++) {
      vector[axis] = k % 2 === 0 ? 2 * k + 1 : -(2 * k + 1);
      choose(axis + 1, shell + triangular(k));
    }
  };
  try {
    choose(0, 0);
    mapped.flush();
    // One factor at a time: radius^n alone may overflow where the integral does not.
    const value = vector.reduce(
      (product) => product * (typeof region === "number" ? region : 1),
      mapped.sum.total,
    );
    requireNoOverflow(value);
    return resultOf(value, 0, mapped.sampler.evaluations, "converged");
  } catch (thrown) {
    return abortedResult(thrown, mapped.sampler.evaluations);
  }
}
