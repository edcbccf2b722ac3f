import { CompensatedSum } from "../common/compensated-sum.js";
import { UNIT_ROUNDOFF } from "../common/machine.js";
import { type PointIntegrand, POINTS_IN_A_BATCH, PointSampler } from "../common/point-sampler.js";
import { DirectionGrid } from "./direction-grid.js";

/**
 * What the integrand is given: Cartesian coordinates; the distance from the centre and the
 * angles; or the distance from the surface and the angles.
 */
export type Coordinates = "cartesian" | "spherical" | "from-surface";

export interface Ball {
  /** 2, 3 or 4. */
  readonly dimensions: number;
  readonly radius: number;
  readonly coordinates: Coordinates;
  readonly integrand: PointIntegrand;
}

/**
 * The least relative distance from the surface at which a point is still inside after rounding.
 * A Cartesian point has up to three rounded sines in it, and the caller's sum of squares adds more.
 */
const CARTESIAN_MARGIN = 16 * UNIT_ROUNDOFF;
const SPHERICAL_MARGIN = 4 * UNIT_ROUNDOFF;

/** The least distance from the surface, and least ρ^n, so that integrable powers stay finite. */
const TINY = 1e-290;

/** Small shells share arrays of this length: making an array takes as long as a hundred points. */
const BLOCK = 2048;

const NO_VALUES = /* @__PURE__ */ new Float64Array(0);

/**
 * A sphere of the radial rule. The double-exponential map `ρ = 1 / (1 + exp(-π sinh t))` carries
 * the line of t onto the radii of the unit ball, and flattens a power of either end's distance.
 */
export class Shell {
  /** The distances from the centre and from the surface, both to full relative accuracy. */
  readonly radius: number;
  readonly depth: number;
  /** The volume for each unit of t and of solid angle. */
  readonly density: number;
  values: Float64Array = NO_VALUES;
  /** The integrals of f and of |f| over the directions. */
  sum = 0;
  magnitude = 0;

  constructor(
    readonly t: number,
    dimensions: number,
  ) {
    const stretched = Math.PI * Math.sinh(t);
    this.radius = 1 / (1 + Math.exp(-stretched));
    this.depth = 1 / (1 + Math.exp(stretched));
    this.density = this.radius ** dimensions * this.depth * Math.PI * Math.cosh(t);
  }
}

/** Evaluates the integrand on shells, and knows how near the two ends it may go. */
export class ShellSampler {
  /** In the unit ball. */
  readonly leastRadius: number;
  readonly leastDepth: number;
  private readonly sampler: PointSampler;
  /** The directions of the batch in hand. */
  private readonly pending = new Int32Array(POINTS_IN_A_BATCH);
  private block: Float64Array = NO_VALUES;
  private blockUsed = 0;

  constructor(private readonly ball: Ball) {
    const { dimensions, radius, coordinates } = ball;
    this.sampler = new PointSampler(ball.integrand, dimensions);
    const shrink = Math.min(radius, 1);
    const margin = { cartesian: CARTESIAN_MARGIN, spherical: SPHERICAL_MARGIN, "from-surface": 0 };
    // Measured from the surface, it is the centre that a point can round onto.
    this.leastRadius =
      coordinates === "from-surface"
        ? SPHERICAL_MARGIN
        : Math.max(Math.min(TINY ** (1 / dimensions) / shrink, SPHERICAL_MARGIN), TINY / shrink);
    this.leastDepth = Math.max(margin[coordinates], TINY / shrink);
  }

  get evaluations(): number {
    return this.sampler.evaluations;
  }

  allows(shell: Shell): boolean {
    return shell.radius >= this.leastRadius && shell.depth >= this.leastDepth;
  }

  /** Evaluates a shell on a grid, but for the directions whose values it has from a coarser one. */
  fill(shell: Shell, grid: DirectionGrid, inherited?: Uint8Array): Shell {
    const { pending } = this;
    const { size, weights } = grid;
    const old = shell.values;
    const values = (shell.values = this.storageFor(size));
    for (let direction = 0, ancestor = 0, count = 0; direction < size; direction++) {
      if (inherited?.[direction]) values[direction] = old[ancestor++];
      else pending[count++] = direction;
      if (count < pending.length && direction + 1 < size) continue;
      this.evaluatePending(shell, grid, count);
      count = 0;
    }
    const sum = new CompensatedSum();
    let magnitude = 0;
    for (let direction = 0; direction < size; direction++) {
      const term = weights[direction] * values[direction];
      sum.add(term);
      magnitude += Math.abs(term);
    }
    shell.sum = sum.total;
    shell.magnitude = magnitude;
    return shell;
  }

  /** The integrand on a shell at the given angles. */
  valueAt(shell: Shell, angles: readonly number[]): number {
    const rules = angles.map((angle) => ({
      angles: Float64Array.of(angle),
      weights: Float64Array.of(1),
    }));
    return this.fill(new Shell(shell.t, this.ball.dimensions), new DirectionGrid(rules)).sum;
  }

  private storageFor(size: number): Float64Array {
    if (size > BLOCK / 2) return new Float64Array(size);
    if (this.blockUsed + size > this.block.length) {
      [this.block, this.blockUsed] = [new Float64Array(BLOCK), 0];
    }
    return this.block.subarray(this.blockUsed, (this.blockUsed += size));
  }

  private evaluatePending(shell: Shell, grid: DirectionGrid, count: number): void {
    const { radius, coordinates, dimensions } = this.ball;
    const { pending, sampler } = this;
    const { points, values } = sampler;
    const isCartesian = coordinates === "cartesian";
    const table = grid.coordinates(isCartesian);
    const distance = radius * (coordinates === "from-surface" ? shell.depth : shell.radius);
    for (let axis = 0; axis < dimensions; axis++) {
      const scale = isCartesian || axis === 0 ? distance : 1;
      const column = axis * grid.size;
      for (let i = 0; i < count; i++) points[axis * count + i] = scale * table[column + pending[i]];
    }
    sampler.evaluate(count);
    for (let i = 0; i < count; i++) shell.values[pending[i]] = values[i];
  }
}
