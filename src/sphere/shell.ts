import { CompensatedSum } from "../common/compensated-sum.js";
import { UNIT_ROUNDOFF } from "../common/machine.js";
import { type PointIntegrand, PointSampler } from "../common/point-sampler.js";
import type { DirectionGrid } from "./direction-grid.js";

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

  constructor(private readonly ball: Ball) {
    const { dimensions, radius, coordinates } = ball;
    this.sampler = new PointSampler(dimensions);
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

  /** Evaluates a shell on a grid. If one angle has just been refined, the old values are kept. */
  fill(shell: Shell, grid: DirectionGrid, refinedAxis?: number): Shell {
    const old = shell.values;
    const values = (shell.values = new Float64Array(grid.size));
    const sum = new CompensatedSum();
    shell.magnitude = 0;
    for (let direction = 0; direction < grid.size; direction++) {
      const ancestor = refinedAxis === undefined ? -1 : grid.ancestor(direction, refinedAxis);
      values[direction] = ancestor >= 0 ? old[ancestor] : this.evaluate(shell, grid, direction);
      const term = grid.weights[direction] * values[direction];
      sum.add(term);
      shell.magnitude += Math.abs(term);
    }
    shell.sum = sum.total;
    return shell;
  }

  private evaluate(shell: Shell, grid: DirectionGrid, direction: number): number {
    const { radius, coordinates, integrand } = this.ball;
    const { point } = this.sampler;
    if (coordinates === "cartesian") {
      grid.placeCartesian(direction, radius * shell.radius, point);
    } else {
      point[0] = radius * (coordinates === "spherical" ? shell.radius : shell.depth);
      grid.placeAngles(direction, point);
    }
    return this.sampler.evaluate(integrand);
  }
}
