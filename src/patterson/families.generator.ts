import { nestedRules } from "./extensions.generator.js";
import { ZERO } from "../common/precision.generator.js";
import { column } from "../common/tables.generator.js";

/** Patterson's rules of 1, 3, 7, … 511 points. */
export function nestedTables(count = 9): string {
  const rules = nestedRules(1, count);
  const weights = rules.map((rule) => column([rule.centreWeight, ...rule.weights]));
  const nodes = column([ZERO, ...rules[rules.length - 1].nodes]);
  return `import type { NestedFamily } from "./sequence.js";

    export const FROM_MIDPOINT: NestedFamily = { nodes: ${nodes}, weights: [${weights.join(", ")}] };`;
}
