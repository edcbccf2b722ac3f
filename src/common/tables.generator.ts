// The text of a generated table. Numbers are rounded once, from full precision to nearest.

import type { Real } from "./precision.generator.js";

export function column(values: readonly Real[]): string {
  return `/* @__PURE__ */ new Float64Array([${values.map((value) => value.toNumber()).join(", ")}])`;
}

export function record(columns: Record<string, readonly Real[]>): string {
  const fields = Object.entries(columns).map(([name, values]) => `${name}: ${column(values)}`);
  return `{ ${fields.join(", ")} }`;
}
