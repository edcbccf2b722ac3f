import { Halt } from "./result.js";

/** A function of several variables. */
export type PointIntegrand = (point: Float64Array) => number;

/** Evaluates a function of several variables point by point, and counts the points. */
export class PointSampler {
  evaluations = 0;
  /** The solver's own point, which it may update a coordinate at a time. */
  readonly point: Float64Array;
  /** The integrand gets a copy, so that it cannot disturb the solver's. */
  private readonly copy: Float64Array;

  constructor(dimensions: number) {
    this.point = new Float64Array(dimensions);
    this.copy = new Float64Array(dimensions);
  }

  /** The point as the integrand is to see it. Counts as one evaluation. */
  lend(): Float64Array {
    const { point, copy } = this;
    for (let axis = 0; axis < point.length; axis++) copy[axis] = point[axis];
    this.evaluations++;
    return copy;
  }

  /** Passes on a value computed at the point, or halts if it is not finite. */
  accept(value: number): number {
    if (Number.isFinite(value)) return value;
    throw new Halt({ kind: "integrand", point: Array.from(this.point), value });
  }

  evaluate(integrand: PointIntegrand): number {
    return this.accept(integrand(this.lend()));
  }
}
