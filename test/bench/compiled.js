// A Fortran loop over d01ajf, against its port.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { printTable } from "../../build/compat/tools/verify/table.js";

const PASSES = 5;

const node = (...words) => execFileSync(process.execPath, words, { encoding: "utf8" });
const timed = (action) => {
  const from = performance.now();
  action();
  return (performance.now() - from) / 1000;
};

/** Runs an action with the executable of sweep.f90. */
function withSweep(action) {
  const folder = mkdtempSync(join(tmpdir(), "d01-bench-"));
  try {
    const program = join(folder, "sweep");
    node(
      "dist/command.js",
      "compile",
      "gfortran",
      "-O2",
      `-J${folder}`,
      "test/bench/sweep.f90",
      "-o",
      program,
    );
    return action(program);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function compiled() {
  return withSweep((program) => {
    const rows = [
      ["21", "10"],
      ["231", "0.001"],
    ].map(([points, width]) => {
      const runs = [
        () => execFileSync(program, ["200000", width]),
        () => node("test/bench/sweep.js", "200000", width),
      ];
      const best = runs.map((run) =>
        Math.min(
          ...Array.from({ length: PASSES }, () => Number(String(run()).split(/\s+/).at(-2))),
        ),
      );
      return [points, ...best];
    });
    printTable([
      ["evaluations", "Fortran, ns for a call", "its port"],
      ...rows.map((row) => row.map(Math.round)),
    ]);
    return rows.map(([points, ours, port]) => ({
      name: `a Fortran loop over d01ajf / its port, ${points} points`,
      figure: ours / port,
      atMost: 3,
    }));
  });
}

export function comparing() {
  return withSweep((program) => {
    const words = ["100000", "0.001"];
    const plain = timed(
      () => (execFileSync(program, words), node("test/bench/sweep.js", ...words)),
    );
    const compared = timed(() =>
      node("dist/command.js", "compare", program, "test/bench/sweep.js", ...words),
    );
    printTable([
      ["the two plain runs, s", "compare"],
      [plain, compared].map((seconds) => seconds.toFixed(2)),
    ]);
    return [
      {
        name: "compare of 100,000 calls / the two plain runs",
        figure: compared / plain,
        atMost: 10,
      },
    ];
  });
}
