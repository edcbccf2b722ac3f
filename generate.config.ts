// Usage: npm run generate -- [--check [--quick]] [name ...]
// Rewrites the named generated files (all by default), or with --check fails if one is stale.
// With --quick, a table that takes minutes is checked by a sample.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { chebyshevCode } from "./src/adaptive/rules/chebyshev.generator.js";
import { basisCode } from "./src/doubly-adaptive/basis.generator.js";
import { halfHermiteTables } from "./src/gauss/half-hermite.generator.js";
import { kronrodKernels } from "./src/adaptive/rules/kronrod.generator.js";
import { kernelBinary } from "./src/lattice/kernel-binary.generator.js";
import { presetTable } from "./src/lattice/presets.generator.js";
import { legendreKernels } from "./src/gauss/legendre.generator.js";
import { smoothRules } from "./src/patterson/smooth.generator.js";
import { nestedTables } from "./src/patterson/families.generator.js";
import { gaussTables } from "./src/gauss/standard-rules.generator.js";

const TARGETS = new Map<string, [path: string, body: () => string]>([
  ["kronrod", ["src/adaptive/rules/kronrod.generated.ts", kronrodKernels]],
  ["chebyshev", ["src/adaptive/rules/chebyshev.generated.ts", chebyshevCode]],
  ["basis", ["src/doubly-adaptive/basis.generated.ts", basisCode]],
  ["legendre", ["src/gauss/legendre.generated.ts", legendreKernels]],
  ["gauss", ["src/gauss/standard-rules.generated.ts", gaussTables]],
  ["half-hermite", ["src/gauss/half-hermite.generated.ts", halfHermiteTables]],
  ["smooth", ["src/patterson/smooth.generated.ts", smoothRules]],
  ["patterson", ["src/patterson/families.generated.ts", nestedTables]],
  ["presets", ["src/lattice/presets.generated.ts", presetTable]],
  ["kernel", ["src/lattice/kernel-binary.generated.ts", kernelBinary]],
]);

/** The start of each slow table. Every list of numbers in it must begin a list of the whole. */
const SAMPLES = new Map([
  ["gauss", () => gaussTables([1, 2, 3, 4, 5, 6, 8, 10, 12])],
  ["patterson", () => nestedTables(6)],
  ["presets", () => presetTable([2129])],
]);

function holdsSample(table: string, sample: string): boolean {
  const [whole, part] = [table, sample].map((text) =>
    text.replace(/\s/g, "").replaceAll(",]", "]").replaceAll("]", ","),
  );
  return (part.match(/\[[-\d][-+\d.e,]*/g) as string[]).every((list) =>
    whole.includes(list.replace(/,+$/, ",")),
  );
}

const { values, positionals } = parseArgs({
  options: { check: { type: "boolean" }, quick: { type: "boolean" } },
  allowPositionals: true,
});

for (const name of positionals.length > 0 ? positionals : TARGETS.keys()) {
  const target = TARGETS.get(name);
  if (!target) {
    throw new Error(`No table "${name}". Choose from ${[...TARGETS.keys()].join(", ")}.`);
  }
  const [path, body] = target;
  const sample = values.check && values.quick ? SAMPLES.get(name) : undefined;
  if (sample) {
    if (!holdsSample(readFileSync(path, "utf8"), sample())) throw new Error(`${path} is stale.`);
    console.log(`checked a sample of ${path}`);
    continue;
  }
  const source = `// Made by \`npm run generate -- ${name}\`. Do not edit.\n\n${body()}`;
  const text = await format(source, { ...(await resolveConfig(path)), filepath: path });
  if (!values.check) writeFileSync(path, text);
  else if (readFileSync(path, "utf8") !== text) throw new Error(`${path} is stale.`);
  console.log(`${values.check ? "checked" : "wrote"} ${path}`);
}
