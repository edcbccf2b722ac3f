// How much a routine's time depends on the process. Times in two groups mean that V8 compiles a loop in two ways.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { FORTRAN } from "../../build/compat/tools/verify/signatures.js";
import { printTable } from "../../build/compat/tools/verify/table.js";
import { COMPILE, withPrograms } from "./compiled.js";
import { caseOf } from "./every-routine.js";
import { time } from "./timing.js";

const PROCESSES = Number(process.env.BENCH_PROCESSES ?? 9);
const WARM_UP_MS = 300;
const SELF = fileURLToPath(import.meta.url);

/** V8 compiles in the middle of a long first call, before it has seen all of the code. Every other process starts so. */
const LONG_CALLS = {
  d01daf: { absacc: 1e-300 },
  d01eaf: { maxcls: 1e6, relreq: 1e-15, lenwrk: 1e6 },
  d01fbf: {
    nptvec: [1000, 1000],
    lwa: 2000,
    weight: Array(2000).fill(0.5),
    abscis: Array(2000).fill(0.5),
  },
  d01fcf: { maxpts: 1e6, eps: 1e-15, lenwrk: 1e6 },
  d01fdf: { limit: 1e6 },
  d01gbf: { maxcls: 1e6 },
  d01gcf: { npts: 6, nrand: 12 },
  d01gdf: { npts: 6, nrand: 12 },
  d01paf: { maxord: 50 },
  d01tcf: { n: 1e5 },
};

const numbers = Float64Array.from({ length: 512 }, (_, i) => i);

/** A fixed load with many instructions to a cycle, which a busy machine slows as much as it slows the routines. */
function yardstick() {
  for (let i = 0; i < 256; i++) numbers[i] = 0.5 * numbers[i + 256] + 0.25 * numbers[511 - i];
  return numbers[0];
}

/**
 * The program prints its time for a point, and may print the yardstick's time after it.
 *
 * @param wordsFor - The arguments of the program, given the number of the process.
 */
function rowOf(name, program, wordsFor = () => []) {
  const runs = Array.from({ length: PROCESSES }, (_, i) =>
    execFileSync(program, wordsFor(i), { encoding: "utf8" }).trim().split(" ").map(Number),
  );
  const times = runs.map(([ns]) => ns).sort((one, other) => one - other);
  const paced = runs.map(([ns, pace = 1]) => ns / pace);
  return {
    name,
    least: times[0],
    median: times[PROCESSES >> 1],
    most: times.at(-1),
    ratio: Math.max(...paced) / Math.min(...paced),
  };
}

export function spread(wanted = RegExp(process.env.BENCH_ROUTINES ?? "")) {
  const compiled = withPrograms(
    [[...COMPILE, "--in-process", "gfortran", "test/bench/table.f90"]],
    (program) => rowOf("d01gaf, compiled", program),
  );
  const routines = Object.keys(FORTRAN).filter((routine) => wanted.test(routine));
  const rows = [
    compiled,
    ...routines
      .sort()
      .map((routine) =>
        rowOf(routine, process.execPath, (i) => [SELF, routine, i % 2 ? "long" : "short"]),
      ),
  ];
  printTable([
    [
      `ns for a point in ${PROCESSES} processes`,
      "least",
      "median",
      "most",
      "most / least, at equal speed",
    ],
    ...rows.map(({ name, least, median, most, ratio }) => [
      name,
      ...[least, median, most, ratio].map((x) => x.toFixed(1)),
    ]),
  ]);
  return [
    {
      name: "d01gaf, compiled: the slowest process / the fastest",
      figure: compiled.ratio,
      atMost: 1.3,
    },
  ];
}

if (process.argv[1] === SELF) {
  const [routine, first] = process.argv.slice(2);
  if (first === "long" && routine in LONG_CALLS) caseOf(routine, LONG_CALLS[routine]).action();
  const { points, action } = caseOf(routine);
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) action();
  const [ns, pace] = time(action, yardstick);
  console.log(`${ns / points} ${pace}`);
}
