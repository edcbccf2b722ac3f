import { ROUNDING_NOISE } from "../common/machine.js";
import { abortedResult, requireNoOverflow, type Result, resultOf } from "../common/result.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import { findAliasing } from "./aliasing.js";
import { type End, HOPELESS_DISTANCE, Mesh, type Tail } from "./mesh.js";
import type { Ball } from "./shell.js";

/** Every value is kept for reuse, so this also bounds the memory, at about 80 MB. */
export const MAX_BALL_EVALUATIONS = 10_000_000;

/** Finer steps cost more in bookkeeping than in evaluations: Fejér's weights take O(n²) time. */
const LEAST_RADIAL_STEP = 2 ** -15;
const MAX_POLAR_INTERVALS = 4096;

/** Each tail is followed until it is below this share of the allowed error. */
const TAIL_SHARE = 0.03;

/** A halving that gains this much shows the geometric convergence of a smooth integrand. */
const RAPID_DECAY = 1e-3;

/** A tail of a few times the rounding noise is what any bounded integrand leaves at the surface. */
const ORDINARY_TAIL = 4;

/** A run that cannot meet its tolerance ends within this factor of the least possible error. */
const FLOOR_MARGIN = 8;

/** A mesh whose error exceeds this share of the integral of |f| has not met the integrand yet. */
const FIRST_DIGIT = 0.1;

/** The search for an integrand that is 0, or far under the tolerance, ends at this many evaluations. */
const SEARCH_EVALUATIONS = 100_000;

/** Finding the angles to blame for aliasing costs at most this many shells. */
const BLAME_COST = 6;

export interface BallOptions extends Ball {
  readonly tolerance: Tolerance;
  /** Starts from a mesh that is twice as fine in every variable. */
  readonly startsFine: boolean;
  /** Looks near the centre however little the first shells find there. */
  readonly suspectsCentre: boolean;
}

export type BallWarning =
  | "evaluation-limit"
  | "round-off"
  /** Too much of the integral lies nearer to the surface or the centre than doubles can go. */
  | "unreachable-singularity";

/**
 * The error of a rule, from its sum and those with 2 and 4 times its step. Under geometric
 * convergence the last change is a generous bound. Otherwise it may be small by chance, and the
 * change before it counts too.
 */
function errorOfNestedSums([fine, coarse, coarsest]: readonly number[], noise: number): number {
  const change = Math.abs(fine - coarse);
  const earlier = Math.abs(coarse - coarsest);
  if (change <= noise || change <= RAPID_DECAY * earlier) return change;
  return Math.max(2 * change, earlier / 2);
}

/** Refines a mesh until it meets a tolerance, which is given for the unit ball. */
class Refinement {
  value = 0;
  error = 0;

  constructor(
    private readonly mesh: Mesh,
    private readonly tolerance: Tolerance,
    private readonly suspectsCentre: boolean,
  ) {}

  run(): BallWarning | "converged" {
    const { mesh } = this;
    for (;;) {
      const tails = [this.followTail("centre"), this.followTail("surface")];
      const omitted = tails[0].omitted + tails[1].omitted;
      const unreachable = tails[0].unreachable + tails[1].unreachable;
      const magnitude = mesh.magnitude();
      const noise = ROUNDING_NOISE * magnitude;
      const radialSums = [1, 2, 4].map((stride) => mesh.radialSum(stride));
      const radialError = errorOfNestedSums(radialSums, noise) + omitted - unreachable;
      const angularErrors = mesh.angularSums().map((sums) => errorOfNestedSums(sums, noise));
      const meshError = angularErrors.reduce((sum, error) => sum + error, radialError);
      const floor = noise + unreachable;
      this.value = radialSums[0];
      this.error = meshError + floor;
      requireNoOverflow(this.error);

      // Where the tolerance is out of reach, the aim is an error of the size of what cannot go.
      const allowed = allowedError(this.tolerance, this.value);
      const goal = floor <= allowed ? allowed : FLOOR_MARGIN * floor;
      const maySearch = mesh.sampler.evaluations < SEARCH_EVALUATIONS;
      if (
        maySearch &&
        magnitude === 0 &&
        this.halveRadius() &&
        this.halveAngles(angularErrors.keys())
      ) {
        continue;
      }
      if (this.error > goal || (maySearch && meshError - omitted > FIRST_DIGIT * magnitude)) {
        const worst = Math.max(...angularErrors);
        const refined =
          radialError >= worst ? this.halveRadius() : this.halveAngle(angularErrors.indexOf(worst));
        if (!refined) return unreachable > allowed ? "unreachable-singularity" : "evaluation-limit";
        continue;
      }
      const budget = MAX_BALL_EVALUATIONS - mesh.sampler.evaluations - BLAME_COST * mesh.grid.size;
      const aliasing = findAliasing(mesh, goal, budget);
      if (!aliasing) return "evaluation-limit";
      this.error += aliasing.error;
      if (this.error <= allowed) return "converged";
      if (this.error <= goal) {
        return unreachable > ORDINARY_TAIL * noise ? "unreachable-singularity" : "round-off";
      }
      if (!this.halveAngles(aliasing.axes())) return "evaluation-limit";
    }
  }

  private followTail(end: End): Tail {
    const { mesh } = this;
    const negligible = (): number =>
      TAIL_SHARE *
      Math.max(allowedError(this.tolerance, mesh.radialSum(1)), ROUNDING_NOISE * mesh.magnitude());
    for (;;) {
      const tail = mesh.tail(end);
      const mayHide = end === "centre" && (this.suspectsCentre || mesh.isUnexplored(end));
      const isWorthwhile =
        (tail.omitted > negligible() && tail.unreachable < tail.omitted) ||
        (mayHide && (mesh.distanceTo(end) > HOPELESS_DISTANCE || mesh.magnitude() === 0));
      if (!isWorthwhile || !this.affords(mesh.grid.size) || !mesh.extend(end)) return tail;
    }
  }

  private affords(evaluations: number): boolean {
    return this.mesh.sampler.evaluations + evaluations <= MAX_BALL_EVALUATIONS;
  }

  private halveRadius(): boolean {
    const { mesh } = this;
    if (mesh.step <= LEAST_RADIAL_STEP || !this.affords(mesh.shells.length * mesh.grid.size)) {
      return false;
    }
    mesh.halveRadialStep();
    return true;
  }

  private halveAngles(axes: Iterable<number>): boolean {
    return [...axes].every((axis) => this.halveAngle(axis));
  }

  private halveAngle(axis: number): boolean {
    const { mesh } = this;
    const { power, intervals, angles } = mesh.grid.rules[axis];
    const cost = (mesh.shells.length * mesh.grid.size * intervals) / angles.length;
    if ((power === 1 && intervals >= MAX_POLAR_INTERVALS) || !this.affords(cost)) return false;
    mesh.halveAngle(axis);
    return true;
  }
}

/** The intervals of each angle in the coarser starting mesh, the azimuth last. */
const STARTING_INTERVALS: Record<number, number[]> = { 2: [8], 3: [8, 8], 4: [4, 4, 8] };
const STARTING_STEP = 0.25;

/**
 * Integrates over a ball in the manner of Sag and Szekeres: a radial transformation, then a
 * product trapezoidal rule. Each pass halves the step of the variable with the largest error.
 */
export function integrateOverBall(options: BallOptions): Result<BallWarning> {
  const { dimensions, radius, tolerance } = options;
  if (radius === 0) return resultOf(0, 0, 0, "converged");
  // One factor at a time: radius^n alone may overflow where the integral does not.
  const scaled = (value: number, factor: number): number =>
    new Array<number>(dimensions).fill(factor).reduce((product, next) => product * next, value);
  const fineness = options.startsFine ? 2 : 1;
  const intervals = STARTING_INTERVALS[dimensions].map((count) => fineness * count);
  const mesh = new Mesh(options, STARTING_STEP / fineness, intervals);
  try {
    if (!mesh.start()) return resultOf(0, Infinity, 0, "unreachable-singularity");
    const absolute = scaled(tolerance.absolute, 1 / radius);
    const refinement = new Refinement(
      mesh,
      { absolute, relative: tolerance.relative },
      options.suspectsCentre,
    );
    const status = refinement.run();
    const value = scaled(refinement.value, radius);
    const error = scaled(refinement.error, radius);
    requireNoOverflow(Math.abs(value) + error);
    return resultOf(value, error, mesh.sampler.evaluations, status);
  } catch (thrown) {
    return abortedResult(thrown, mesh.sampler.evaluations);
  }
}
