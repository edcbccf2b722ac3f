import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../../../support/programs.js";

const PROGRAM = `import { d01aj } from "quadrature-d01/toolbox";
d01aj(Math.exp, 0, 1, 0, 1e-8);
if (process.argv[2] === "crash") process.kill(process.pid, "SIGKILL");
if (process.argv[2] === "stop") process.exit(3);
d01aj(Math.exp, 0, 2, 0, 1e-8);`;

test("a failed run keeps the record of a run that ended otherwise, and overwrites nothing", () => {
  const { command, cwd } = project({ "p.js": PROGRAM, "r.earlier.jsonl": "mine" });
  const record = (...words) => command("record", "--out", "r.jsonl", "p.js", ...words);
  const read = (name) => readFileSync(join(cwd, name), "utf8");
  record();
  const good = read("r.jsonl");

  expect(record("crash")).toMatchObject({
    status: 137,
    stderr: expect.stringContaining("kept as r.earlier-2.jsonl"),
  });
  expect([read("r.earlier.jsonl"), read("r.earlier-2.jsonl")]).toEqual(["mine", good]);
  expect(read("r.jsonl")).toContain("SIGKILL");

  expect(record("stop").stderr).toContain("kept as r.earlier-3.jsonl");
  // Neither a run that fails as the earlier one did, nor one that succeeds, leaves a copy.
  expect([record("stop").status, record().status]).toEqual([3, 0]);
  expect(readdirSync(cwd).filter((name) => name.startsWith("r."))).toHaveLength(4);
});
