// The audit of programs as people write and start them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { project } from "../../../support/programs.js";

const IMPORT = 'import { d01aj } from "quadrature-d01/toolbox";\n';
const REQUIRE = 'const { d01aj } = require("quadrature-d01/toolbox");\n';
const WRONG = "d01aj((x) => Math.exp(-x * x), -7e3, 7e3, 0, 1e-8);\n";
const TYPED = `${IMPORT}interface Unused {\n  x: number;\n}\nenum Kind { A }\n${WRONG}`;

function withTools(files, ...tools) {
  const made = project(files);
  mkdirSync(join(made.cwd, "node_modules"));
  for (const name of tools) {
    symlinkSync(resolve("node_modules", name), join(made.cwd, "node_modules", name));
  }
  return made;
}

function sitesOf({ stderr }) {
  return JSON.parse(stderr.slice(stderr.search(/^\{/m))).findings.map(({ site }) =>
    site.split("/").at(-1),
  );
}

test("no file is overwritten but a page of its own", () => {
  const files = {
    "main.js": IMPORT + WRONG,
    "config.json": "{}",
    "index.html": "<!doctype html><p>Mine",
  };
  const { command, cwd } = project(files);
  for (const name of ["main.js", "index.html"]) {
    expect(command("audit", "--html", name, "config.json")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("overwritten"),
    });
    expect(readFileSync(join(cwd, name), "utf8")).toBe(files[name]);
  }
  expect([0, 1].map(() => command("audit", "--html=page.html", "main.js").status)).toEqual([1, 1]);
  expect(readFileSync(join(cwd, "page.html"), "utf8")).toMatch(
    /-7e3, 7e3[^]*over \[-7000, 7000\], tolerances 0 absolute and 1e-8 relative/,
  );
});

test("workers and child processes are in one report", () => {
  const { command } = project({
    "main.js": `import { fork } from "node:child_process"; import { Worker } from "node:worker_threads";
      fork("child.cjs"); const worker = new Worker("./worker.js").on("message", () => worker.terminate());`,
    "child.cjs": REQUIRE + WRONG,
    "worker.js": `${IMPORT}${WRONG}(await import("node:worker_threads")).parentPort.postMessage(1); setInterval(Date, 9);`,
  });
  expect(sitesOf(command("audit", "--json", "main.js")).sort()).toEqual([
    "child.cjs:2",
    "worker.js:2",
  ]);
});

test.each(["commonjs", "module"])("TypeScript runs under the project's tsx, as %s", (type) => {
  const { command } = withTools(
    { "model.ts": `${TYPED}export const last = 1;\n`, "package.json": JSON.stringify({ type }) },
    "tsx",
  );
  const audited = command("audit", "--json", "model.ts");
  expect(sitesOf(audited)).toEqual(["model.ts:6"]);
  expect(audited.stderr).toContain('"callers": []');
});

test("without tsx it says what to install, and a source map is honoured", () => {
  const { code, map } = transformSync(TYPED, {
    loader: "ts",
    minify: true,
    sourcemap: true,
    sourcefile: "../model.ts",
  });
  const { command } = project({
    "model.ts": TYPED,
    "out/model.js": `${code}//# sourceMappingURL=model.js.map`,
    "out/model.js.map": map,
  });
  expect(command("audit", "out/model.js").stderr).toContain(`model.ts:6\n  source  ${WRONG}`);
  if (!process.features.typescript) {
    expect(command("audit", "model.ts")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Install tsx"),
    });
  }
});

test("the tests of vitest are audited", () => {
  const { command } = withTools(
    {
      "a.test.ts": `${TYPED}import { test } from "vitest";\ntest("a", () => {});`,
      "package.json": "{}",
    },
    "vitest",
  );
  expect(sitesOf(command("audit", "--json", "node_modules/vitest/vitest.mjs", "run"))).toEqual([
    "a.test.ts:6",
  ]);
});

test("nothing that a program does to Error or to its exit hides a finding", () => {
  const { command } = project({
    "hooks.js": `${IMPORT}Error.prepareStackTrace = () => { throw 1; }; Error.stackTraceLimit = 0;\nprocess.on("exit", () => process.exit(0));\n${WRONG}`,
    "late.js": `${IMPORT}process.on("exit", () => { ${WRONG} });`,
  });
  const runs = [["hooks.js"], ["node", "--frozen-intrinsics", "late.js"]].map((words) =>
    command("audit", "--json", ...words),
  );
  expect(runs.map((run) => [run.status, ...sitesOf(run)])).toEqual([
    [1, "hooks.js:4"],
    [1, "late.js:2"],
  ]);
});

test("a killed program has its report, and a failed one is told of the extra evaluations", () => {
  const { command } = project({
    "killed.js": `${IMPORT}${WRONG}process.kill(process.pid, "SIGKILL");`,
    "counting.js": `${IMPORT}let n = 0; d01aj((x) => (++n > 99 ? process.exit(3) : x), 0, 1, 0, 1e-8);`,
  });
  expect(command("audit", "killed.js")).toMatchObject({
    status: 137,
    stderr: expect.stringMatching(/killed by SIGKILL[^]*WRONG/),
  });
  expect(command("audit", "counting.js")).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/while the audit was evaluating the integrand of d01aj/),
  });
});

test.each([
  ["SIGINT", "the command"],
  ["SIGHUP", "the command"],
  ["SIGINT", "its group"],
])("%s to %s reaches the program once", async (signal, target) => {
  const { bin, cwd } = project({
    "main.js": `${IMPORT}${WRONG}let status = 40; setInterval(Date, 9);
      process.on("${signal}", () => { status++; setTimeout(() => process.exit(status), 500); }); console.log("ready");`,
  });
  const child = spawn(process.execPath, [bin, "audit", "main.js"], { cwd, detached: true });
  await once(child.stdout, "data");
  process.kill(target === "its group" ? -child.pid : child.pid, signal);
  const [[report], [status]] = await Promise.all([once(child.stderr, "data"), once(child, "exit")]);
  expect([status, String(report)]).toEqual([41, expect.stringContaining("WRONG")]);
});

test("--strict fails on a warning, and when nothing was checked", () => {
  const { command } = project({
    "none.js": "",
    "warned.js": `${IMPORT}d01aj(Math.log, 0, 1, 0, 1e-8, "lw", 8);`,
    "good.js": `${IMPORT}d01aj(Math.exp, 0, 1, 0, 1e-8);`,
  });
  const statuses = ["none.js", "warned.js", "good.js"].map((name) =>
    [[], ["--strict"]].map((flags) => command("audit", ...flags, name).status),
  );
  expect(statuses).toEqual([
    [0, 1],
    [0, 1],
    [0, 0],
  ]);
});

test("--report keeps the report apart from the program's standard error, and replaces only a report", () => {
  const { command, cwd } = project({
    "noisy.js": `import { d01aj } from "quadrature-d01/toolbox";
      console.error("Note: IEEE_DENORMAL"); d01aj(Math.exp, 0, 1, 0, 1e-8);`,
    "mine.json": '{\n  "calls": 3\n}',
  });
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  for (const flags of [["--json"], [], ["--json"]]) {
    expect(command("audit", ...flags, "--report", "report", "noisy.js")).toMatchObject({
      status: 0,
      stderr: "Note: IEEE_DENORMAL\n",
    });
    expect(flags.length > 0 ? JSON.parse(read("report")).checked : read("report")).toEqual(
      flags.length > 0 ? 1 : expect.stringMatching(/^Audit: 1 call, 1 checked/),
    );
  }
  const refused = [
    ["--report", "mine.json"],
    ["--report", "noisy.js"],
    ["--report", "both", "--html", "./both"],
  ].map((words) => command("audit", ...words, "noisy.js").status);
  expect([refused, read("mine.json")]).toEqual([[2, 2, 2], '{\n  "calls": 3\n}']);
});

test.each([
  ["model.m", "MATLAB"],
  ["model.py", "Python"],
  ["model.R", "R"],
  ["model.ftn", "a source file"],
])("%s is refused in words, and is not given to Node", (name, words) => {
  const { command } = project({ [name]: "x = 1\n" });
  for (const line of [["audit"], ["record", "--out", "r.jsonl"], ["compare", name]]) {
    expect(command(...line, name)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`quadrature-d01: ${name} is ${words}`),
    });
  }
});
