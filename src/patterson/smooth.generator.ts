// The 10-point Gauss rule and its extensions to 21, 43 and 87 points, as straight-line code.
import { arrayOf, ConstantTable } from "../common/tables.generator.js";
import { nestedRules, type SymmetricRule } from "./extensions.generator.js";

/** The arrays of values, by the rule that needs them first. */
const BATCH_OF_RULE = ["first", "first", "second", "third"];

export function smoothRules(): string {
  const rules = nestedRules(10, BATCH_OF_RULE.length);

  // Each rule's new nodes are evaluated in ascending order. The centre comes with the first.
  const order: { node: number; batch: string }[] = [];
  rules.forEach(({ nodes }, level) => {
    const joining = nodes
      .slice(level === 0 ? 0 : rules[level - 1].nodes.length)
      .map((node) => node.toNumber());
    const ascending = [
      ...joining,
      ...joining.map((node) => -node),
      ...(level === 0 ? [0] : []),
    ].sort((x, y) => x - y);
    order.push(...ascending.map((node) => ({ node, batch: BATCH_OF_RULE[level] })));
  });
  const valueAt = (node: number): string => `v${order.findIndex((each) => each.node === node)}`;
  /** V8 folds the weights into its arithmetic only if no checked load comes between. */
  const read = (count: number): string =>
    order
      .slice(0, count)
      .map(
        ({ batch }, i) =>
          `const v${i} = ${batch}[${i - order.findIndex((each) => each.batch === batch)}];`,
      )
      .join(" ");

  const weights = new ConstantTable("HALVED_WEIGHTS");
  const weight = (value: number): string => weights.entry(0.5 * value);
  /** The centre first, then mirrored values together, so that swapping the ends negates it exactly. */
  const sum = (
    rule: SymmetricRule,
    term: (weight: string, ...values: string[]) => string,
  ): string => {
    const centre = rule.centreWeight.toNumber();
    const pairs = rule.nodes.map((node, i) =>
      term(weight(rule.weights[i].toNumber()), valueAt(-node.toNumber()), valueAt(node.toNumber())),
    );
    return [...(centre === 0 ? [] : [term(weight(centre), valueAt(0))]), ...pairs].join(" + ");
  };
  const added = (values: string[], term: (value: string) => string): string =>
    `(${values.map(term).join(" + ")})`;
  const mean = (rule: SymmetricRule): string =>
    sum(rule, (w, ...values) => added(values, (v) => `${w} * ${v}`));

  const functions = `export function meansBy21(means: Means, first: Float64Array): void {
      ${read(21)} means.previous = ${mean(rules[0])};
      const latest = (means.latest = ${mean(rules[1])});
      means.magnitude = ${sum(rules[1], (w, ...values) => added(values, (v) => `Math.abs(${w} * ${v})`))};
      means.variation = ${sum(rules[1], (w, ...values) => `${w} * ${added(values, (v) => `Math.abs(${v} - latest)`)}`)};
    }

    export function meanBy43(means: Means, first: Float64Array, second: Float64Array): void {
      ${read(43)} means.latest = ${mean(rules[2])};
    }

    export function meanBy87(means: Means, first: Float64Array, second: Float64Array, third: Float64Array): void {
      ${read(87)} means.latest = ${mean(rules[3])};
    }`;
  return `import type { Means } from "./smooth.js";

    /** In the order of their evaluation. */
    export const NODES = ${arrayOf(order.map(({ node }) => node))};

    ${weights.declaration}

    ${functions}`;
}
