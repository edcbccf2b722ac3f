// The commands on long inputs: their time, and their peak memory.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { printTable } from "../../build/compat/tools/verify/table.js";
import { moduleGraph } from "../compat/tools/scan/module-graph.js";

const PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function run(...words) {
  const start = performance.now();
  const { stderr, status } = spawnSync(process.execPath, ["--import", PEAK, ...words], {
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  if (status !== 0) throw new Error(stderr);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: stderr.trim().split("\n").at(-1) / 1024,
  };
}

/** Runs the command at two sizes. `prepare` writes its input into a folder, and returns its words. */
function atSizes(noun, sizes, prepare) {
  const runs = sizes.map((size) => {
    const folder = mkdtempSync(join(tmpdir(), "bench-"));
    try {
      return run("dist/command.js", ...prepare(folder, size));
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
  printTable([
    [noun, "s", "peak MB"],
    ...runs.map(({ seconds, megabytes }, i) => [
      sizes[i],
      seconds.toFixed(2),
      megabytes.toFixed(0),
    ]),
  ]);
  return runs;
}

export function comparingScripts() {
  const program = resolve("test/bench/many-calls.js");
  const [short, long] = atSizes("calls", [40_000, 400_000], (_, calls) => [
    "compare",
    program,
    program,
    `${calls}`,
  ]);
  const plain = run(program, "400000").seconds + run(program, "400000").seconds;
  return [
    {
      name: "peak memory at 400,000 calls / at 40,000",
      figure: long.megabytes / short.megabytes,
      atMost: 1.2,
    },
    {
      name: "compare of two scripts / their two plain runs",
      figure: long.seconds / plain,
      atMost: 19,
    },
  ];
}

export function verifying() {
  const [short, long] = atSizes("rows", [10_000, 100_000], (folder, count) => {
    const rows = Array.from(
      { length: count },
      (_, i) => `d01ajf,exp(-T*x),0,1,0,1e-8,${1 + i / count},(1-exp(-T))/T,1e-8\n`,
    );
    writeFileSync(
      join(folder, "runs.csv"),
      `routine,f,a,b,epsabs,epsrel,param T,result,rtol\n${rows.join("")}`,
    );
    return ["verify", "--junit", join(folder, "runs.xml"), join(folder, "runs.csv")];
  });
  return ["seconds", "megabytes"].map((unit) => ({
    name: `${unit} for 100,000 rows / for 10,000`,
    figure: long[unit] / short[unit],
    atMost: 10,
  }));
}

export function scanning() {
  const source = readFileSync("test/compat/tools/compare/model.f90", "utf8");
  const file = source.repeat(10);
  const [short, long] = atSizes("lines", [100_000, 1_000_000], (folder, lines) => {
    mkdirSync(join(folder, "src"));
    const count = Math.ceil(lines / file.split("\n").length);
    for (let i = 0; i < count; i++) writeFileSync(join(folder, `src/part${i}.f90`), file);
    return ["scan", folder];
  });
  const [few, many] = atSizes("modules", [30, 300], (folder, count) => {
    writeFileSync(join(folder, "modules.f90"), moduleGraph(count));
    return ["scan", "--port", folder];
  });
  return [
    {
      name: "seconds to scan 30 modules that each use the last three",
      figure: few.seconds,
      atMost: 1,
    },
    { name: "the same for 300 modules / for 30", figure: many.seconds / few.seconds, atMost: 10 },
    { name: "seconds to scan a million lines", figure: long.seconds, atMost: 12 },
    {
      name: "peak memory for a million lines / for 100,000",
      figure: long.megabytes / short.megabytes,
      atMost: 1.5,
    },
  ];
}
