import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The folder of this package. */
export function packageFolder(): string {
  return dirname(createRequire(import.meta.url).resolve("quadrature-d01/package.json"));
}

export const distFile = (...names: string[]): string => join(packageFolder(), "dist", ...names);

export function packageVersion(): string {
  const text = readFileSync(join(packageFolder(), "package.json"), "utf8");
  return (JSON.parse(text) as { version: string }).version;
}
