// The package's own reference data. Only the command may import this: finding the package takes
// `import.meta`, which Babel cannot convert when it loads `quadrature-d01/verify` for Jest.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packageFolder } from "../common/package.js";

export function referenceFile(name: string): string {
  return join(packageFolder(), "reference-data", name);
}

export function referenceFiles(): string[] {
  return readdirSync(referenceFile(""))
    .filter((name) => name.endsWith(".jsonl"))
    .map(referenceFile);
}
