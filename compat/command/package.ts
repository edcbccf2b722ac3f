import { createRequire } from "node:module";
import { dirname } from "node:path";

/** The folder of the package that a file would import, or of this one. Throws if there is none. */
export function packageFolder(from: string = import.meta.url): string {
  return dirname(createRequire(from).resolve("quadrature-d01/package.json"));
}
