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

function rowOf(name, program, ...words) {
  const times = Array.from({ length: PROCESSES }, () => Number(execFileSync(program, words)));
  times.sort((one, other) => one - other);
  return { name, least: times[0], median: times[PROCESSES >> 1], most: times.at(-1) };
}

export function spread(wanted = RegExp(process.env.BENCH_ROUTINES ?? "")) {
  const compiled = withPrograms(
    [[...COMPILE, "--in-process", "gfortran", "test/bench/table.f90"]],
    (program) => rowOf("d01gaf, compiled", program),
  );
  const routines = Object.keys(FORTRAN).filter((routine) => wanted.test(routine));
  const rows = [
    compiled,
    ...routines.sort().map((routine) => rowOf(routine, process.execPath, SELF, routine)),
  ];
  printTable([
    [`ns for a point in ${PROCESSES} processes`, "least", "median", "most", "most / least"],
    ...rows.map(({ name, least, median, most }) => [
      name,
      ...[least, median, most, most / least].map((x) => x.toFixed(1)),
    ]),
  ]);
  return [
    {
      name: "d01gaf, compiled: the slowest process / the fastest",
      figure: compiled.most / compiled.least,
      atMost: 1.3,
    },
  ];
}

if (process.argv[1] === SELF) {
  const { points, action } = caseOf(process.argv[2]);
  for (const end = performance.now() + WARM_UP_MS; performance.now() < end;) action();
  console.log(time(action)[0] / points);
}
