/** Ends a check that has used up its budget. */
export class OverBudget extends Error {}

/** Counts the evaluations of one check, those of the integrals inside its integrand included. */
export class Meter {
  /** Those of its own integrand. */
  used = 0;
  private all = 0;

  constructor(
    private readonly ownBudget: number,
    private readonly nestedBudget: number,
  ) {}

  /** Throws {@link OverBudget} rather than allow them. */
  allow(evaluations: number): void {
    if (this.used + evaluations > this.ownBudget || this.all + evaluations > this.nestedBudget) {
      throw new OverBudget();
    }
    this.used += evaluations;
    this.all += evaluations;
  }

  addNested(evaluations: number): void {
    this.all += evaluations;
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
