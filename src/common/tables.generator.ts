// The text of a generated table. Numbers are rounded once, from full precision to nearest.

import type { Real } from "./precision.generator.js";

export function arrayOf(numbers: readonly number[]): string {
  return `/* @__PURE__ */ new Float64Array([${numbers.join(", ")}])`;
}

export function column(values: readonly Real[]): string {
  return arrayOf(values.map((value) => value.toNumber()));
}

export function record(columns: Record<string, readonly Real[]>): string {
  const fields = Object.entries(columns).map(([name, values]) => `${name}: ${column(values)}`);
  return `{ ${fields.join(", ")} }`;
}

/**
 * The numbers of some straight-line code. V8 needs two instructions to build a number that stands in the
 * text, and none to read it from a constant array.
 */
export class ConstantTable {
  private readonly numbers: number[];

  constructor(
    readonly name: string,
    first: readonly number[] = [],
  ) {
    this.numbers = [...first];
  }

  /** To be asked for after all the entries. */
  get declaration(): string {
    return `const ${this.name} = ${arrayOf(this.numbers)};`;
  }

  entry(value: number): string {
    if (!this.numbers.includes(value)) this.numbers.push(value);
    return `${this.name}[${this.numbers.indexOf(value)}]`;
  }
}
