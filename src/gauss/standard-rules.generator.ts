import { gaussRule, HERMITE, LAGUERRE, LEGENDRE, type Rule } from "./exact-rules.generator.js";
import { ONE, type Real } from "../common/precision.generator.js";
import { record } from "../common/tables.generator.js";

const GAUSS_ORDERS = [1, 2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 24, 32, 48, 64];

export function gaussTables(orders = GAUSS_ORDERS): string {
  const table = (name: string, rules: readonly Rule[]): string => {
    const records = rules.map(({ nodes, weights }) => record({ nodes, weights }));
    return `export const ${name}: readonly StandardRule[] = [${records.join(", ")}];`;
  };
  const reweigh = ({ nodes, weights }: Rule, factor: (x: Real) => Real): Rule => ({
    nodes,
    weights: weights.map((weight, i) => weight.times(factor(nodes[i]))),
  });
  const descending = ({ nodes, weights }: Rule): Rule => ({
    nodes: nodes.toReversed(),
    weights: weights.toReversed(),
  });
  // x = (1 - t) / (1 + t) carries [-1, 1] onto [0, ∞).
  const rational = (rule: Rule): Rule => ({
    nodes: rule.nodes.map((t) => ONE.minus(t).div(ONE.plus(t))),
    weights: reweigh(rule, (t) => ONE.plus(t).pow(-2).times(2)).weights,
  });
  const legendre = orders.map((n) => descending(gaussRule(LEGENDRE, n)));
  const laguerre = orders.map((n) => gaussRule(LAGUERRE, n));
  const hermite = orders.map((n) => descending(gaussRule(HERMITE, n)));
  return [
    `import type { StandardRule } from "./stored-rule.js";`,
    `export const STORED_ORDERS: readonly number[] = [${orders.join(", ")}];`,
    table("LEGENDRE", legendre),
    table("RATIONAL", legendre.map(rational)),
    table("LAGUERRE", laguerre),
    table(
      "LAGUERRE_ADJUSTED",
      laguerre.map((rule) => reweigh(rule, (x) => x.exp())),
    ),
    table("HERMITE", hermite),
    table(
      "HERMITE_ADJUSTED",
      hermite.map((rule) => reweigh(rule, (x) => x.times(x).exp())),
    ),
  ].join("\n\n");
}
