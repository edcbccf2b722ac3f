/** Ends a check that has used up its budget. */
export class OverBudget extends Error {}

/** A call costs about as much as so many evaluations of a cheap integrand. */
export const COST_OF_CALL = 20;

/** No second opinion takes fewer points. One that cannot afford them is ended at once. */
const LEAST_POINTS = 3000;

/** Counts the evaluations of one check, those of the integrals inside its integrand included. */
export class Meter {
  /** Those of its own integrand. */
  used = 0;
  /** Those of the integrals inside it. */
  inner = 0;
  /** The two together, with the cost of the inner calls. */
  all = 0;
  /** Whether the integrand has thrown, or asked to stop, at one of the points. */
  hasFailed = false;

  constructor(
    private readonly ownBudget: number,
    private readonly nestedBudget: number,
  ) {}

  /** Throws {@link OverBudget} rather than allow them. */
  allow(evaluations: number): void {
    const foreseen =
      this.all > this.used
        ? (this.all * Math.max(LEAST_POINTS, this.used + evaluations)) / this.used
        : 0;
    if (this.used + evaluations > this.ownBudget || foreseen > this.nestedBudget) {
      throw new OverBudget();
    }
    this.used += evaluations;
    this.all += evaluations;
  }

  addNested(evaluations: number, calls = 1): void {
    this.inner += evaluations;
    this.all += evaluations + calls * COST_OF_CALL;
  }
}

/** The result of a step that the check can do without. */
export function ifAffordable<Value>(step: () => Value): Value | undefined {
  try {
    return step();
  } catch (thrown) {
    if (thrown instanceof OverBudget) return undefined;
    throw thrown;
  }
}
