// `npm run bench [-- SECTION ...]`. docs/performance.md explains the method.
import { cpus } from "node:os";
import { bundle } from "../support/bundle.js";
import { printTable } from "../support/table.js";
import { memory, overhead, threads } from "./lattice.js";
import { againstGsl, againstSimpson, scaling } from "./one-dimension.js";

function size() {
  const { bytes } = bundle('export { d01atf } from "quadrature-d01";');
  console.log(`A minified bundle of d01atf takes ${bytes} bytes.`);
  return [{ name: "kB in a bundle of d01atf", figure: bytes / 1000, atMost: 15 }];
}

const SECTIONS = {
  gsl: againstGsl,
  simpson: againstSimpson,
  scaling,
  lattice: overhead,
  threads,
  memory,
  size,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
if (!chosen.every((name) => name in SECTIONS)) {
  console.error(`Choose sections from: ${Object.keys(SECTIONS).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
const measures = [];
for (const name of chosen) {
  console.log();
  measures.push(...(await SECTIONS[name]()));
}
console.log();
printTable([
  ["measure", "figure", "target", ""],
  ...measures.map(({ name, figure, atMost = Infinity, atLeast = -Infinity }) => {
    const target = atMost < Infinity ? `at most ${atMost}` : `at least ${atLeast}`;
    if (Number.isNaN(figure)) return [name, "", target, "not measured"];
    return [
      name,
      figure.toFixed(2),
      target,
      figure <= atMost && figure >= atLeast ? "met" : "MISSED",
    ];
  }),
]);
