// The declared lengths as plain functions, for the checks at run time. Each run of arguments gets a constant
// of its own, so that a bundle holds no other's, and no routine imports a signature.

import { IN_TYPESCRIPT, sizesIn, textOf } from "./lengths.js";
import type { Parameter } from "./parameters.js";
import * as RUNS from "./shared.js";

/** A length that is a number has a name in `fixed-lengths.ts`, and needs no function. */
function functionOf({ name, length }: Parameter): string[] {
  if (length === undefined || typeof length === "number") return [];
  const sizes = sizesIn(length);
  const type = `Record<"${sizes.join('" | "')}", number>`;
  return [
    `  ${name}: ({ ${sizes.join(", ")} }: ${type}): number => ${textOf(length, IN_TYPESCRIPT)},\n`,
  ];
}

export const lengthFunctions = (): string =>
  Object.entries<readonly Parameter[]>(RUNS)
    .flatMap(([run, parameters]) => {
      const fields = parameters.flatMap(functionOf).join("");
      return fields ? `export const ${run}_LENGTHS = {\n${fields}};` : [];
    })
    .join("\n");
