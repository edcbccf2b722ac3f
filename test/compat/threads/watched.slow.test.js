// The commands see a call on a pool as they see a plain one, with the integrals inside it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { unpack } from "../../../build/compat/tools/compare/format.js";
import { project, toolchain } from "../../support/programs.js";
import { expectToCompile } from "../tools/scan/callbacks/modules.js";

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

test.each([
  ["throws", 'throw new Error("stop")'],
  ["exits", "process.exit(3)"],
])("a batch in which the integrand %s has no values but its own in the record", (_, ending) => {
  const { cwd, command } = project({
    "model.js": `let rate; export const setup = (data) => (rate = data?.rate);
      export function f(x, n, fv) { if (rate > 1) ${ending}; fv.fill(7); }`,
    "plain.js": program({ rate: 1 }),
    "pooled.js": program({ rate: 1 }, 2),
  });
  for (const name of ["plain", "pooled"]) {
    command("record", "--out", `${name}.jsonl`, `${name}.js`);
    const last = readFileSync(join(cwd, `${name}.jsonl`), "utf8")
      .split("\n")
      .findLast((line) => line.startsWith('{"end"'));
    expect([...unpack(JSON.parse(last).samples.f.values)]).toEqual(Array(21).fill(NaN));
  }
});

test.skipIf(!toolchain("gfortran"))(
  "a STOP on a pool agrees with the original, once the main program exits for it",
  () => {
    const folder = project({
      "stop.f90": `subroutine f(x, fv, n)
      real(8) x(n), fv(n)
      if (any(x > 0.999d0)) stop 3
      fv = 1/sqrt(1 - x)
    end
    real(8) r, e, w(800)
    integer iw(200)
    external f
    ifail = 0
    call d01atf(f, 0d0, 1d0, 0d0, 1d-9, r, e, w, 800, iw, 200, ifail)
    end`,
      "port.js": `import { d01atf, ref } from "quadrature-d01";
    import { threaded } from "quadrature-d01/threads";
    const { f } = await threaded(new URL("callbacks.js", import.meta.url));
    try {
      d01atf(f, 0, 1, 0, 1e-9, ref(), ref(), new Float64Array(800), 800, new Int32Array(200), 200, ref(0));
    } catch {
      process.exit(3);
    }`,
    });
    folder.command("scan", "--callbacks", "callbacks.ts", "stop.f90");
    expectToCompile(folder, "callbacks.ts");
    folder.compile("gfortran", "stop.f90", "-o", "stop");
    const { status, stdout } = folder.command("compare", "./stop", "port.js");
    expect([status, stdout]).toEqual([0, expect.stringContaining("The port ended with status 3")]);
  },
);
