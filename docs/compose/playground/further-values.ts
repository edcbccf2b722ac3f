// More values of an integrand than its run took, so that a plot also shows what the routine has missed.
// They are computed after the program has ended, where they cannot change what it does.
import type { Axis } from "../../../compat/tools/common/axis.js";
import type { Point } from "../../../compat/tools/common/trace.js";
import type { Evaluator } from "../../../src/audit/panel.js";
import { uniformDraw } from "../../../src/common/random.js";

/** Each pass over the axis takes this many values. So many of the run's own points are also evaluated again. */
const PASS = 200;
/** After all of them, each column of a plot has about a dozen values. */
const PASSES = 40;
/** It has no factor in common with their number, and spreads the early passes evenly. */
const PASS_STRIDE = 17;
/** No pass begins after this time. */
const BUDGET_MS = 1000;
/** With a slower integrand, even one pass would take seconds. */
const SLOWEST_MS = 15;

export interface Source {
  readonly evaluator: Evaluator;
  /** What one evaluation took in the run. */
  readonly milliseconds: number;
}

function valuesAt({ evaluator }: Source, places: readonly number[]): Point[] {
  const values = new Float64Array(places.length);
  evaluator(Float64Array.from(places), values);
  return places.map((x, i) => [x, values[i]]);
}

/** Or else a sentence that says why there are none. */
export function furtherValues(source: Source, run: readonly Point[], axis: Axis): Point[] | string {
  if (source.milliseconds > SLOWEST_MS) {
    return "The integrand is too slow to be evaluated at more points.";
  }
  const deadline = performance.now() + BUDGET_MS;

  // The program may since have changed a parameter, or the integrand may keep a state.
  const finite = run.filter(([, y]) => Number.isFinite(y));
  const stride = Math.ceil(finite.length / PASS);
  const known = finite.filter((_, i) => i % stride === 0);
  const again = valuesAt(
    source,
    known.map(([x]) => x),
  );
  if (known.some(([, y], i) => y !== again[i][1])) {
    return "The integrand no longer gives the same values, so it was not evaluated at more points.";
  }

  // Even steps could keep step with a wave, so each point lies at random within its own step.
  const values: Point[] = [];
  for (let pass = 0; pass === 0 || (pass < PASSES && performance.now() < deadline); pass++) {
    const step = (pass * PASS_STRIDE) % PASSES;
    const shareOf = (i: number): number => (i + (step + uniformDraw(pass, i)) / PASSES) / PASS;
    values.push(
      ...valuesAt(
        source,
        Array.from({ length: PASS }, (_, i) => axis.pointAt(shareOf(i))),
      ),
    );
  }
  return values;
}
