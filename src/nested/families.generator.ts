import { extend, startingRule } from "./extensions.generator.js";
import { ZERO } from "../common/precision.generator.js";
import { column } from "../common/tables.generator.js";

function nestedFamily(name: string, firstOrder: number, length: number): string {
  const rules = [startingRule(firstOrder)];
  while (rules.length < length) rules.push(extend(rules[rules.length - 1]));
  const weights = rules.map((rule) => column([rule.centreWeight, ...rule.weights]));
  const nodes = column([ZERO, ...rules[length - 1].nodes]);
  return `export const ${name}: NestedFamily = { nodes: ${nodes}, weights: [${weights.join(", ")}] };`;
}

export function nestedTables(): string {
  return [
    `import type { NestedFamily } from "./sequence.js";`,
    nestedFamily("FROM_MIDPOINT", 1, 9),
  ].join("\n\n");
}
