import { Panel, type Stretch, type WeightedEvaluator } from "./panel.js";

/** Enough to follow a jump down to the spacing of the doubles, from both sides. */
const MOST_SPLITS = 120;

/** An error that has not fallen fourfold in this many splits is noise in the integrand. */
const PATIENCE = 16;

/** A glimpse is followed this far down whatever its size. After that its error must speak for it. */
const CLIMBING_DEPTH = 8;

/** Where splitting has given up, as at a singularity, the panels' own estimates may be this much too low. */
const DISTRUST = 10;

/** A panel, and the parts into which it is split. */
export class Patch {
  readonly panels: Panel[];
  private isSettled = true;

  constructor(
    stretch: Stretch,
    private readonly integrand: WeightedEvaluator,
  ) {
    this.panels = [new Panel(stretch, 0, integrand)];
  }

  total(quantity: "value" | "error" | "magnitude"): number {
    return this.panels.reduce((sum, panel) => sum + panel[quantity], 0);
  }

  get error(): number {
    return this.total("error") * (this.isSettled ? 1 : DISTRUST);
  }

  /** Climbs every glimpse of a peak, and splits until the error is within the goal. */
  refine(goal: () => number): this {
    const { panels } = this;
    const excess = (panel: Panel): number => (panel.error > panel.noise ? panel.error : 0);
    let benchmark = 0;
    for (let splits = 0, futile = 0; ; splits++) {
      const error = panels.reduce((sum, panel) => sum + excess(panel), 0);
      const glimpse = panels.find((panel) => panel.hasGlimpse && panel.depth < CLIMBING_DEPTH);
      this.isSettled = error <= goal();
      if (error < benchmark / 4 || error > 2 * benchmark) [benchmark, futile] = [error, 0];
      if (
        (this.isSettled && !glimpse) ||
        error === Infinity ||
        splits === MOST_SPLITS ||
        futile++ === PATIENCE
      ) {
        return this;
      }
      const worst =
        this.isSettled && glimpse
          ? glimpse
          : panels.reduce((one, other) => (excess(other) > excess(one) ? other : one));
      const halves = worst.halves(this.integrand);
      if (!halves) return this;
      panels.splice(panels.indexOf(worst), 1, ...halves);
    }
  }
}
