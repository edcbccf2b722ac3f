// Whatever happens to a run of `compare --file` or `record`, the user's own file survives.
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { project } from "../../../support/programs.js";

const MINE = "Three weeks of computing: 42\n";
const FILE = "res/out.txt";

/** The program does what its arguments say, in order. */
const PROGRAM = `import * as fs from "node:fs";
import { spawn } from "node:child_process";
import { setTimeout as pause } from "node:timers/promises";
import { d01aj } from "quadrature-d01/toolbox";
const [result] = d01aj(Math.exp, 0, 1, 0, 1e-8);
const steps = {
  write: () => (fs.mkdirSync("res", { recursive: true }), fs.appendFileSync("${FILE}", result + "\\n")),
  remove: () => fs.rmSync("res", { recursive: true, force: true }),
  empty: () => fs.existsSync("res") && fs.readdirSync("res").forEach((name) => fs.truncateSync("res/" + name)),
  tidy: () => fs.rmSync(process.env.XDG_STATE_HOME, { recursive: true }),
  block: () => fs.mkdirSync("${FILE}"),
  ready: () => fs.writeFileSync("ready", String(process.pid)),
  nap: () => pause(700),
  hang: () => pause(20_000),
  leave: () => spawn("sleep", ["5"], { stdio: "inherit" }).unref(),
  fail: () => process.exit(3),
};
for (const step of process.argv.slice(2)) await steps[step]();`;

function setUp() {
  const folder = project({ "p.js": PROGRAM, [FILE]: MINE });
  const { cwd, bin, env } = folder;
  const at = (name) => join(cwd, name);
  const words = (steps) => ["compare", "--file", FILE, "p.js", "p.js", ...steps];
  const start = (line) => {
    const child = spawn(process.execPath, [bin, ...line], {
      cwd,
      env,
      detached: true,
      stdio: "ignore",
    });
    return { pid: child.pid, ended: once(child, "exit") };
  };
  return {
    ...folder,
    at,
    start,
    words,
    read: (name = FILE) => fs.readFileSync(at(name), "utf8"),
    compare: (...steps) => folder.command(...words(steps)),
    listing: () => fs.readdirSync(at("res")),
    /** Sends a signal to the command, or to its group, once the program has come to its step "ready". */
    async interrupt(steps, signal, { isGroup = false, after = 0, line = words(steps) } = {}) {
      const { pid, ended } = start(line);
      await expect
        .poll(() => fs.existsSync(at("ready")), { interval: 5, timeout: 30_000 })
        .toBe(true);
      await pause(after);
      process.kill(isGroup ? -pid : pid, signal);
      const [status] = await ended;
      await pause(100);
      fs.rmSync(at("ready"));
      return status;
    },
  };
}

const keptIn = (message) => fs.readFileSync(/kept as (\S+)\./.exec(message)[1], "utf8");

test("the very same file is back after a run, with its mode, its time and its links", () => {
  const { at, compare, listing } = setUp();
  fs.linkSync(at(FILE), at("link"));
  fs.chmodSync(at(FILE), 0o440);
  const { ino, mode, mtimeMs } = fs.statSync(at(FILE));
  expect(compare("write")).toMatchObject({ status: 0, stderr: "" });
  expect([fs.statSync(at(FILE)), listing()]).toMatchObject([{ ino, mode, mtimeMs }, ["out.txt"]]);
});

test("a symbolic link stays one, and its target is not written", () => {
  const { at, compare, read } = setUp();
  fs.renameSync(at(FILE), at("target"));
  fs.symlinkSync("../target", at(FILE));
  expect(compare("remove", "write").status).toBe(0);
  expect([fs.readlinkSync(at(FILE)), read()]).toEqual(["../target", MINE]);
});

test("overlapping runs take turns, by whatever name they know the file", async () => {
  const { at, start, words, read, listing } = setUp();
  fs.symlinkSync("res", at("alias"));
  const line = words(["write", "nap"]);
  const runs = [line, line, line.with(2, "alias/out.txt")].map(start);
  const statuses = await Promise.all(runs.map(async ({ ended }) => (await ended)[0]));
  expect([statuses, read(), listing()]).toEqual([[0, 0, 0], MINE, ["out.txt"]]);
});

test("a late Ctrl-C puts the file back", async () => {
  const { interrupt, read, listing } = setUp();
  const status = await interrupt(["write", "leave", "ready"], "SIGINT", { after: 700 });
  expect([status === 0, read(), listing()]).toEqual([false, MINE, ["out.txt"]]);
});

test("the next run puts back what a killed one left, even without --file, and says so", async () => {
  const { interrupt, command, read, listing } = setUp();
  await interrupt(["write", "ready", "nap", "write"], "SIGKILL");
  const { status, stderr } = command("compare", "p.js", "p.js", "nap");
  expect([status, read(), listing()]).toEqual([0, MINE, ["out.txt"]]);
  expect(stderr).toMatch(/res\/out\.txt.* is now put back/);
  expect(command("compare", "p.js", "p.js").stderr).toBe("");
});

test("a copy outlives the recovery, since a child of the killed program may still write", async () => {
  const { interrupt, compare } = setUp();
  await interrupt(["ready", "hang"], "SIGKILL");
  expect(keptIn(compare("write").stderr)).toBe(MINE);
});

test("a record's file outside the working folder is not passed over in silence", () => {
  const { shell, bin } = project({
    "in/p.js": `import { writeFileSync } from "node:fs";
      import { d01aj } from "quadrature-d01/toolbox";
      writeFileSync("../out.txt", String(d01aj(Math.exp, 0, 1, 0, 1e-6)[0]));`,
  });
  const inside = (words) => shell(`cd in && ${bin} ${words}`);
  inside("record --out r.jsonl --file ../out.txt p.js");
  expect(inside("compare --strict r.jsonl p.js")).toMatchObject({
    status: 2,
    stdout: expect.stringMatching(/--file\s+\.\.\/out\.txt/),
  });
  expect(inside("compare --strict --file ../out.txt r.jsonl p.js").status).toBe(0);
});

test("a file that was changed after the kill stays, and the earlier one is kept", async () => {
  const { interrupt, compare, write, read } = setUp();
  await interrupt(["write", "ready", "hang"], "SIGKILL", { isGroup: true });
  write({ [FILE]: "newer" });
  const { status, stderr } = compare("write");
  expect([status, read(), keptIn(stderr)]).toEqual([0, "newer", MINE]);
  expect(stderr).toMatch(/has changed since/);
});

test("a file that cannot be put back is kept, and the command says where", () => {
  const { status, stderr } = setUp().compare("block");
  expect([status, keptIn(stderr)]).toEqual([2, MINE]);
});

test("a file that was set aside with no trace elsewhere is pointed out, and left alone", () => {
  const { write, compare, read } = setUp();
  write({ [`${FILE}.before-4711`]: "older" });
  expect(compare("write").stderr).toContain(`${FILE}.before-4711 may be your file`);
  expect(read(`${FILE}.before-4711`)).toBe("older");
});

test("without a home folder the copy lies among the temporary files", () => {
  const { env, at, compare, read } = setUp();
  Object.assign(env, { XDG_STATE_HOME: at("p.js/state"), TMPDIR: at("") });
  expect([compare("remove", "write").status, read()]).toEqual([0, MINE]);
});

test("the file is put back even if its copy is removed", () => {
  const { env, at, compare, read } = setUp();
  env.XDG_STATE_HOME = at("state");
  expect([compare("tidy", "write").status, read()]).toEqual([0, MINE]);
});

test("an interrupted run does not replace a record", async () => {
  const { command, interrupt, read } = setUp();
  const line = ["record", "--out", "r.jsonl", "p.js"];
  command(...line);
  const record = read("r.jsonl");
  const status = await interrupt([], "SIGINT", { line: [...line, "ready", "hang"] });
  expect([status, read("r.jsonl")]).toEqual([2, record]);
});

test("a record that cannot be written whole does not replace the earlier one", () => {
  const { write, command, shell, bin, read } = setUp();
  write({ "loud.js": 'import "./p.js"; console.log("x".repeat(1e5));' });
  command("record", "--out", "r.jsonl", "p.js");
  const record = read("r.jsonl");
  const { status } = shell(
    `ulimit -f 64; "${process.execPath}" "${bin}" record --out r.jsonl loud.js`,
  );
  expect([status, read("r.jsonl")]).toEqual([2, record]);
});

test("the file survives any conduct of the program, and any signal", async () => {
  const trial = fc.record({
    steps: fc.array(fc.constantFrom("write", "remove", "empty"), { maxLength: 4, size: "max" }),
    end: fc.constantFrom("nap", "fail", "SIGINT", "SIGTERM", "SIGHUP", "SIGKILL", "SIGKILL"),
    isGroup: fc.boolean(),
  });
  for (const { steps, end, isGroup } of fc.sample(trial, { seed: 44, numRuns: 20 })) {
    const { compare, interrupt, read, listing } = setUp();
    if (end.startsWith("SIG")) await interrupt([...steps, "ready", "hang"], end, { isGroup });
    else compare(...steps, end);
    if (end === "SIGKILL") expect(compare("write").status).toBe(0);
    expect([read(), listing()], `${steps} ${end}`).toEqual([MINE, ["out.txt"]]);
  }
});
