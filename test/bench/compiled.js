// Compiled loops over d01ajf, against GSL and against a port.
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

/** Runs an action with the executables that some command lines make. */
function withPrograms(lines, action) {
  const folder = mkdtempSync(join(tmpdir(), "d01-bench-"));
  try {
    const programs = lines.map(([compiler, ...words], i) => {
      const flags = words.includes("gfortran") ? [`-J${folder}`] : [];
      execFileSync(compiler, [...words, "-O2", ...flags, "-o", join(folder, `p${i}`)]);
      return join(folder, `p${i}`);
    });
    return action(...programs);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const COMPILE = [process.execPath, "dist/command.js", "compile"];
const withSweep = (host, action) =>
  withPrograms([[...COMPILE, ...host, "gfortran", "test/bench/sweep.f90"]], action);

export function helper() {
  const lines = [
    ["cc", "-DPEER", "test/bench/loop.c", "-lgsl", "-lgslcblas", "-lm"],
    [...COMPILE, "cc", "test/bench/loop.c"],
  ];
  return withPrograms(lines, (gsl, ours) => {
    const best = (...words) =>
      Math.min(...Array.from({ length: 3 }, () => Number(execFileSync(words[0], words.slice(1)))));
    const rows = [0, 2000].flatMap((cost) =>
      [
        [21, 10],
        [231, 0.001],
      ].map(([points, width]) => {
        const words = [Math.round((cost ? 2e5 : 6e5) / points), width, cost].map(String);
        const runs = [
          [gsl, 1],
          [ours, 1],
          ["taskset", "-c", "0", ours, 1],
          [ours, 2],
        ];
        return [
          cost,
          points,
          ...runs.map((run) => best(...run.slice(0, -1), ...words, String(run.at(-1)))),
        ];
      }),
    );
    printTable([
      ["integrand, ns", "points", "GSL, ns for a call", "spare core", "one core", "two threads"],
      ...rows,
    ]);
    return rows
      .filter(([cost]) => cost > 0)
      .map(([, points, peer, spare]) => ({
        name: `a compiled loop / GSL, 2 µs, ${points} points`,
        figure: spare / peer,
        atMost: 1.6,
      }));
  });
}

export function costs() {
  return withPrograms([[...COMPILE, "cc", "test/bench/costs.c", "-lm"]], (program) => {
    const best = (action) => Math.min(...Array.from({ length: PASSES }, action));
    const seconds = (task, size) => best(() => Number(execFileSync(program, [task, size])));
    const rows = [
      ["d01fcf, lenwrk", "fcf", "10000", "10000000", 1.5],
      ["d01raf, subdivisions", "raf", "500", "200000", 1.5],
      ["threads in turn", "threads", "1", "40", 3],
      ["children in turn", "children", "1", "10"],
    ].map(([name, task, small, large, atMost]) => ({
      name: `${name}: ${large} / ${small}`,
      times: [seconds(task, small), seconds(task, large)],
      atMost,
    }));
    printTable([
      ["seconds", "the smaller", "the larger"],
      ...rows.map(({ name, times }) => [name, ...times.map((time) => time.toFixed(3))]),
      ["Node alone", best(() => timed(() => node("-e", "0"))).toFixed(3), ""],
    ]);
    return rows
      .filter(({ atMost }) => atMost)
      .map(({ name, times, atMost }) => ({ name, figure: times[1] / times[0], atMost }));
  });
}

export function compiled() {
  return withSweep(["--in-process"], (program) => {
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
      name: `a Fortran loop in process / its port, ${points} points`,
      figure: ours / port,
      atMost: 3,
    }));
  });
}

export function comparing() {
  return withSweep([], (program) => {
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
