// The commands see a call on a pool as they see a plain one, with the integrals inside it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../../support/programs.js";

const program = (data, threads) => `import { d01rjf, ref } from "quadrature-d01";
import { threaded } from "quadrature-d01/threads";
const data = ${JSON.stringify(data)};
const model = await ${threads ? `threaded(new URL("model.js", import.meta.url), { threads: ${threads} })` : 'import("./model.js")'};
for (let k = 1; k <= (data.calls ?? 3); k++) {
  await (model.update ?? model.setup)({ ...data, rate: k * data.rate });
  const result = ref();
  d01rjf(model.f, 0, 1, 0, 1e-9, 100, result, ref(), new Float64Array(400), new Int32Array(100), null, null, null, ref(1));
  console.log(result.value);
}`;

const folderFor = (data, ported = data) =>
  project({
    "model.js": readFileSync(new URL("line-model.js", import.meta.url)),
    "plain.js": program(data),
    "pooled.js": program(ported, 3),
  });

const CASES = [
  { rate: 9 },
  { rate: 9, mishaps: [[-1, 0.6, 0.7]] },
  { rate: 30, isNested: true },
  { rate: 30, isNested: true, mishaps: [[-1, 0.6, 0.7]] },
];

test.each(CASES)("the record is that of a plain call: %j", (data) => {
  const { cwd, command } = folderFor(data);
  const [plain, pooled] = ["plain", "pooled"].map((name) => {
    command("record", "--out", `${name}.jsonl`, `${name}.js`);
    const lines = readFileSync(join(cwd, `${name}.jsonl`), "utf8")
      .trim()
      .split("\n")
      .map(JSON.parse);
    return lines.flatMap(({ call, inputs, end, batch, thread }) =>
      (call ?? end ?? batch ?? thread) === undefined ? [] : { call, inputs, end, batch },
    );
  });
  expect(plain.length).toBeGreaterThan(data.isNested ? 20 : 5);
  expect(pooled).toEqual(plain);
  const report = command("compare", "--json", "plain.jsonl", "pooled.jsonl");
  expect(JSON.parse(report.stdout)).toEqual(
    JSON.parse(command("compare", "--json", "plain.jsonl", "plain.jsonl").stdout),
  );
});

test("compare blames the inner call in which a pooled port differs", () => {
  const data = { rate: 30, isNested: true };
  const { command } = folderFor(data, { ...data, reach: 1.001 });
  const { status, stdout } = command("compare", "--json", "plain.js", "pooled.js");
  expect([status, JSON.parse(stdout).difference]).toMatchObject([1, { call: 2, kind: "argument" }]);
});

test("the command audit counts and checks the integrals on the threads", () => {
  const { command } = folderFor({ rate: 30, isNested: true, reach: 1e6, calls: 150 });
  const [plain, pooled] = ["plain.js", "pooled.js"].map((name) => {
    const { calls, findings } = JSON.parse(
      command("audit", "--json", name).stderr.replace(/^ \*\*.*/gm, ""),
    );
    expect(JSON.stringify(findings)).not.toContain("worker.js");
    return {
      calls,
      verdicts: [
        ...new Set(findings.map(({ routine, verdict }) => `${routine} ${verdict}`)),
      ].sort(),
    };
  });
  expect(plain.verdicts).toContain("d01ajf wrong");
  expect(pooled).toEqual(plain);
});
