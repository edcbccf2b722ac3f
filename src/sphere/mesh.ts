import { CompensatedSum } from "../common/compensated-sum.js";
import { AngleRule } from "./angle-rule.js";
import { DirectionGrid } from "./direction-grid.js";
import { type Ball, Shell, ShellSampler } from "./shell.js";

/** The first shells span these values of t: from 0.001 of the radius to within 0.001 of it. */
const FIRST_REACH = 1.5;

/** The power law at an end is fitted to shells this far apart in t, clear of rounding noise. */
const FIT_SPAN = 0.25;

/** A tail that decays more slowly than this power of the distance is as good as divergent. */
const LEAST_DECAY = 1e-3;

/** A tail that still grows this near its end is not followed further, lest the integrand overflow. */
export const HOPELESS_DISTANCE = 1e-15;

export type End = "centre" | "surface";

/** The integral of |f| between an end and the nearest shell. */
export interface Tail {
  readonly omitted: number;
  /** The part of it that no shell may come near enough to sample. */
  readonly unreachable: number;
}

/**
 * The product of the trapezoidal rule in t with a grid of directions, on the unit ball. Any of
 * its steps can be halved, and no point is evaluated twice.
 */
export class Mesh {
  readonly sampler: ShellSampler;
  grid: DirectionGrid<AngleRule>;
  /** Ascending in t, at consecutive multiples of the step. */
  shells: Shell[] = [];

  constructor(
    private readonly ball: Ball,
    public step: number,
    intervals: readonly number[],
  ) {
    this.sampler = new ShellSampler(ball);
    this.grid = new DirectionGrid(
      intervals.map((count, axis) => new AngleRule(intervals.length - 1 - axis, count)),
    );
  }

  /** Evaluates the first shells, unless the ball is too small for doubles to hold them apart. */
  start(): boolean {
    const shells: Shell[] = [];
    for (let t = -FIRST_REACH; t <= FIRST_REACH; t += this.step) shells.push(this.shellAt(t));
    if (!shells.every((shell) => this.sampler.allows(shell))) return false;
    this.shells = shells.map((shell) => this.sampler.fill(shell, this.grid));
    return true;
  }

  /** The integral, by the radial rule with the given multiple of the step. */
  radialSum(stride: number): number {
    const step = stride * this.step;
    const sum = new CompensatedSum();
    for (const shell of this.shells) {
      if (shell.t % step === 0) sum.add(step * shell.density * shell.sum);
    }
    return sum.total;
  }

  /** The integral of |f|. */
  magnitude(): number {
    return this.shells.reduce((sum, shell) => sum + this.step * shell.density * shell.magnitude, 0);
  }

  /** For each angle, the integral with 1, 2 and 4 times its present spacing. */
  angularSums(): number[][] {
    const { grid } = this;
    const rays = new Float64Array(grid.size);
    for (const { values, density } of this.shells) {
      const weight = this.step * density;
      for (let direction = 0; direction < grid.size; direction++) {
        rays[direction] += weight * values[direction];
      }
    }
    return grid.rules.map((rule, axis) => rule.nestedSums(grid.marginal(rays, axis)));
  }

  halveRadialStep(): void {
    this.step /= 2;
    this.shells = this.shells.flatMap((shell, i) =>
      i === 0 ? [shell] : [this.sampler.fill(this.shellAt(shell.t - this.step), this.grid), shell],
    );
  }

  halveAngle(axis: number): void {
    const { rules } = this.grid;
    this.grid = new DirectionGrid(
      rules.with(axis, new AngleRule(rules[axis].power, 2 * rules[axis].intervals)),
    );
    const inherited = this.grid.inherited(axis);
    for (const shell of this.shells) this.sampler.fill(shell, this.grid, inherited);
  }

  /** Adds the next shell towards an end, if one is allowed there. */
  extend(end: End): boolean {
    const { shells } = this;
    const shell = this.shellAt(
      this.fromEnd(end, 0).t + (end === "centre" ? -this.step : this.step),
    );
    if (!this.sampler.allows(shell)) return false;
    this.sampler.fill(shell, this.grid);
    if (end === "centre") shells.unshift(shell);
    else shells.push(shell);
    return true;
  }

  /** Estimates a tail by continuing the power law that the last shells follow. */
  tail(end: End): Tail {
    const span = FIT_SPAN / this.step;
    const [mass, distance] = [this.massAt(end, 0), this.distanceTo(end)];
    if (mass === 0) return { omitted: 0, unreachable: 0 };
    const fitted =
      Math.log(this.massAt(end, span) / mass) / Math.log(this.distanceTo(end, span) / distance);
    const decay = Math.max(fitted, LEAST_DECAY);
    const omitted = mass / decay;
    const least = end === "centre" ? this.sampler.leastRadius : this.sampler.leastDepth;
    if (fitted < 0 && distance < HOPELESS_DISTANCE) return { omitted, unreachable: omitted };
    return { omitted, unreachable: omitted * (least / distance) ** decay };
  }

  /** Whether the last shells at an end have yet to meet the integrand: it is 0 there, or still grows. */
  isUnexplored(end: End): boolean {
    const [last, inner] = [0, FIT_SPAN / this.step].map((count) => this.massAt(end, count));
    return last === 0 || last > inner;
  }

  distanceTo(end: End, count = 0): number {
    const shell = this.fromEnd(end, count);
    return end === "centre" ? shell.radius : shell.depth;
  }

  /** The integral of |f| for each e-fold of the distance from an end. */
  private massAt(end: End, count: number): number {
    const { magnitude, radius } = this.fromEnd(end, count);
    return magnitude * radius ** (this.ball.dimensions - 1) * this.distanceTo(end, count);
  }

  private fromEnd(end: End, count: number): Shell {
    return this.shells[end === "centre" ? count : this.shells.length - 1 - count];
  }

  shellAt(t: number): Shell {
    return new Shell(t, this.ball.dimensions);
  }
}
