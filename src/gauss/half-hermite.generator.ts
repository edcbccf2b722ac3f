// Gauss rules for exp(-x²) on [0, ∞), from the moments Γ((k + 1)/2) / 2 by Chebyshev's algorithm.
import { type Family, gaussRule } from "./exact-rules.generator.js";
import { Real, ZERO } from "../common/precision.generator.js";
import { record } from "../common/tables.generator.js";

const ORDERS = [1, 2, 3, 4, 5, 10, 15, 20, 25];

function family(size: number): Family {
  const moments = [Real.acos(-1).sqrt().div(2), new Real(0.5)];
  for (let k = 2; k < 2 * size; k++) moments.push(moments[k - 2].times(k - 1).div(2));
  const alphas: Real[] = [];
  const betas: Real[] = [];
  for (let k = 0, row = moments, previous = moments.map(() => ZERO); k < size; k++) {
    alphas.push(row[k + 1].div(row[k]).minus(k === 0 ? ZERO : previous[k].div(previous[k - 1])));
    betas.push(k === 0 ? ZERO : row[k].div(previous[k - 1]));
    const next = row
      .slice(1)
      .map((shifted, power) =>
        shifted.minus(alphas[k].times(row[power])).minus(betas[k].times(previous[power])),
      );
    [previous, row] = [row, next];
  }
  return { mass: moments[0], alpha: (k) => alphas[k], beta: (k) => betas[k] };
}

export function halfHermiteTables(): string {
  const halfRange = family(Math.max(...ORDERS));
  return `import type { StandardRule } from "./stored-rule.js";

    export const HALF_HERMITE_ORDERS: readonly number[] = [${ORDERS.join(", ")}];

    export const HALF_HERMITE: readonly StandardRule[] = [${ORDERS.map((n) => record({ ...gaussRule(halfRange, n) })).join(", ")}];`;
}
