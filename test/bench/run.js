// `npm run bench [-- SECTION ...]`. docs/performance.md explains the method.
import { execFileSync, spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { gzipSync } from "node:zlib";
import { bundle } from "../support/bundle.js";
import { printTable } from "../../build/compat/tools/verify/table.js";
import { batches } from "./batches.js";
import { callbacks } from "./callbacks.js";
import { comparing, compiled, costs, helper } from "./compiled.js";
import { comparingScripts, scanning, verifying } from "./commands.js";
import { everyRoutine } from "./every-routine.js";
import { memory, overhead, threads } from "./lattice.js";
import { againstGsl, againstSimpson, scaling } from "./one-dimension.js";
import { reverse, rules } from "./rules.js";
import { boxes, scalarLattice } from "./several-dimensions.js";
import { trust } from "./trust.js";
import { sparse } from "./sparse.js";
import { time } from "./timing.js";

function size() {
  const bytes = gzipSync(bundle('export { d01atf } from "quadrature-d01";').text).length;
  return [{ name: "kB in a bundle of d01atf, gzipped", figure: bytes / 1000, atMost: 12 }];
}

function start() {
  const [bare, importing] = time(
    ...["", 'import "quadrature-d01";'].map(
      (program) => () =>
        execFileSync(process.execPath, ["--input-type=module", "-e", program]).length,
    ),
  );
  printTable([
    ["starting Node, ms", "with the import"],
    [bare, importing].map((ns) => (ns / 1e6).toFixed(1)),
  ]);
  // Later versions of Node start sooner and parse no faster, so the ratio has a limit on Node 20 only.
  if (parseInt(process.versions.node) > 20) return [];
  return [
    { name: "starting Node and importing / starting Node", figure: importing / bare, atMost: 1.5 },
  ];
}

const SECTIONS = {
  gsl: againstGsl,
  routines: everyRoutine,
  simpson: againstSimpson,
  scaling,
  rules,
  reverse,
  boxes,
  lattice: overhead,
  "scalar-lattice": scalarLattice,
  threads,
  batches,
  memory,
  sparse,
  helper,
  costs,
  compiled,
  compare: comparing,
  "compare-scripts": comparingScripts,
  verify: verifying,
  scan: scanning,
  callbacks,
  start,
  size,
  trust,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
if (!chosen.every((name) => name in SECTIONS)) {
  console.error(`Choose sections from: ${Object.keys(SECTIONS).join(", ")}.`);
  process.exit(2);
}

// The library has few call sites for scalar callbacks, so one section would use up those of the next.
if (chosen.length > 1) {
  const run = (name) => spawnSync(process.execPath, [process.argv[1], name], { stdio: "inherit" });
  process.exit(Math.max(...chosen.map((name) => run(name).status ?? 1)));
}

console.log(`\n${chosen[0]}: Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
const measures = await SECTIONS[chosen[0]]();

if (measures.length > 0) {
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
}
