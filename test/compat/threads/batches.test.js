import * as fortran from "quadrature-d01";
import * as c from "quadrature-d01/c";
import { audit } from "quadrature-d01/audit";
import { threaded } from "quadrature-d01/threads";
import { d01at } from "quadrature-d01/toolbox";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { argumentsFor, printedBy } from "../../../build/compat/tools/verify/call.js";
import { C, FORTRAN } from "../../../build/compat/tools/verify/signatures.js";
import { uniformDraw } from "../../../build/src/common/random.js";

import { project } from "../../support/programs.js";
import { valid } from "../../support/valid.js";
import * as model from "./line-model.js";

const MODEL = new URL("line-model.js", import.meta.url);
const inline = (source) => `data:text/javascript,${encodeURIComponent(source)}`;
const SIGNATURES = { ...FORTRAN, ...C };
const ROUTINES = Object.keys(SIGNATURES).filter((routine) =>
  SIGNATURES[routine].parameters.some(({ form }) => ["vector", "user"].includes(form?.style)),
);

const pools = await Promise.all([1, 2, 5].map((threads) => threaded(MODEL, { threads })));
const [, pool] = pools;
const update = (data) =>
  Promise.all([model.setup(data), ...pools.map((each) => each.update(data))]);
afterAll(() => Promise.all(pools.map((each) => each.close())));

async function open(module, threads = 2) {
  const own = await threaded(module, { threads });
  onTestFinished(() => own.close());
  return own;
}

/** All that a call leaves, prints and throws. */
function outcomeOf(routine, f, data = {}) {
  const own = { iuser: null, ruser: [3], cpuser: null, comm: { user: [3] }, ...data };
  const args = { ...argumentsFor(routine, valid(routine)), f, ...own };
  const names = SIGNATURES[routine].parameters.map(({ name }) => name);
  if (args.ifail) args.ifail.value = -1;
  let thrown;
  const printed = printedBy(() => {
    try {
      (fortran[routine] ?? c[routine])(...names.map((name) => args[name]));
    } catch (error) {
      thrown = `${error.name}: ${error.message}`;
    }
  });
  return {
    ...Object.fromEntries(names.map((name) => [name, args[name]])),
    f: null,
    printed,
    thrown,
  };
}

test("sixteen routines have a vector callback in one dimension", () => {
  expect(ROUTINES).toHaveLength(16);
});

test.each(ROUTINES)("%s has the bits of a plain call, however it ends", async (routine) => {
  let draws = 0;
  const random = () => uniformDraw(ROUTINES.indexOf(routine), draws++);
  const mishap = () => {
    const lower = random();
    return [
      ["nan", "throw", "gap", -1, -7][Math.floor(5 * random())],
      lower,
      lower + 0.5 * random() ** 2,
    ];
  };
  const endings = new Set();
  for (let k = 0; k < 12; k++) {
    await update({ rate: 40 * random(), mishaps: Array.from({ length: k % 4 }, mishap) });
    const plain = outcomeOf(routine, model.f);
    for (const { f } of pools) expect(outcomeOf(routine, f)).toEqual(plain);
    endings.add(plain.thrown?.slice(0, 5) ?? plain.ifail?.value ?? plain.fail.code);
  }
  expect(endings.size).toBeGreaterThan(2);
});

test.each([{ from: 1 }, { returns: true }])(
  "a slip gets the advice of a plain call: %o",
  async (data) => {
    await update(data);
    for (const routine of ["d01atf", "d01ubf", "d01rgc"]) {
      const plain = outcomeOf(routine, model.f);
      expect(JSON.stringify(plain)).toMatch(/arrays start at 0|must store its values/);
      for (const { f } of pools) expect(outcomeOf(routine, f)).toEqual(plain);
    }
  },
);

test("each call copies the caller's data anew, and nothing is handed back", async () => {
  await update({});
  const [iuser, ruser] = [[0], new Float64Array(1)];
  for (const factor of [2, 5]) {
    ruser[0] = factor;
    const { result } = outcomeOf("d01rjf", pool.f, { iuser, ruser });
    expect([result, iuser]).toEqual([outcomeOf("d01rjf", model.f, { ruser }).result, [0]]);
  }
});

class Spline {
  at() {}
}

test.each([
  ["d01rjf", { ruser: { table: [() => 1] } }, "ruser.table[0] is a function"],
  [
    "d01ubf",
    { ruser: { spline: new Spline() } },
    "ruser.spline would lose the methods of its class Spline",
  ],
  ["d01rjf", { ruser: Buffer.alloc(8) }, "ruser would lose the methods of its class Buffer"],
  ["d01rjf", { ruser: Object.create({ a: 2 }) }, "ruser would lose what it inherits"],
  ["d01rjf", { cpuser: new WeakMap() }, "cpuser cannot be copied"],
  ["d01ubc", { comm: { p: Symbol() } }, "comm.p is a symbol"],
])("%s refuses data that cannot be copied, and sets no output", async (routine, data, message) => {
  await update({});
  const { thrown, result, ans } = outcomeOf(routine, pool.f, data);
  expect(thrown).toContain(message);
  expect(thrown).toContain(`TypeError: ${routine}: `);
  const before = argumentsFor(routine, valid(routine));
  expect([result, ans]).toEqual([before.result, before.ans]);
  expect(outcomeOf(routine, pool.f)).toEqual(outcomeOf(routine, model.f));
});

test("it can be wrapped, and called with any number of points", async () => {
  await update({ rate: 3 });
  expect(outcomeOf("d01rmf", (...list) => pool.f(...list))).toEqual(outcomeOf("d01rmf", model.f));
  const x = Float64Array.from({ length: 1000 }, (_, i) => i / 1000);
  const [ours, plain] = [pool, model].map(({ f }) => {
    const fv = new Float64Array(x.length);
    f(x, fv, x.length);
    return fv;
  });
  expect(ours).toEqual(plain);
});

test("it refuses a routine with another form of callback", () => {
  for (const routine of ["d01ajf", "d01eaf", "d01fcf"]) {
    const { thrown } = outcomeOf(routine, pool.f, { funsub: pool.f, functn: pool.f });
    expect(thrown).toMatch(/only as a vector callback in one dimension/);
  }
  expect(() => d01at(pool.f, 0, 1, 0, 1e-6)).toThrow(/Fortran or the C interface/);
});

test("what the threads print comes in the order of a plain call, up to the point that throws", async () => {
  await update({ prints: true, mishaps: [["throw", 0.6, 0.7]] });
  const lines = [[], []];
  const spies = [
    vi.spyOn(console, "log").mockImplementation((line) => lines[0].push(`${line}\n`)),
    vi.spyOn(process.stdout, "write").mockImplementation((text) => lines[1].push(text)),
  ];
  const call = (f) => fortran.d01uaf(0, 0, 1, 64, f, fortran.ref(), null, null, fortran.ref(0));
  for (const { f } of [model, pools[2]]) expect(() => call(f)).toThrow(RangeError);
  for (const spy of spies) spy.mockRestore();
  expect(lines[0].length).toBeGreaterThan(20);
  expect(lines[1]).toEqual(lines[0]);
});

test("a call waits for the updates that are under way, and the last one counts", async () => {
  await model.setup({ rate: 7 });
  const pending = [pool.update({ rate: 5, delay: 30 }), pool.update({ rate: 7 })];
  expect(outcomeOf("d01atf", pool.f)).toEqual(outcomeOf("d01atf", model.f));
  await Promise.all(pending);
});

test("after an update that fails, calls throw until one succeeds", async () => {
  await update({ rate: 2 });
  await expect(pool.update({ rate: () => 3 })).rejects.toThrow(/data.rate is a function/);
  expect(outcomeOf("d01atf", pool.f)).toEqual(outcomeOf("d01atf", model.f));
  await expect(pool.update({ fails: true })).rejects.toThrow(new RangeError("no such table"));
  expect(outcomeOf("d01atf", pool.f).thrown).toMatch(/d01atf: the pool's last update failed/);
  await update({ rate: 4 });
  expect(outcomeOf("d01atf", pool.f)).toEqual(outcomeOf("d01atf", model.f));
});

test("a worker that exits fails that call, the next, and an update", async () => {
  const own = await open(MODEL);
  await own.update({ mishaps: [["exit", 0.4, 0.6]] });
  for (const routine of ["d01atf", "d01rjc"]) {
    expect(outcomeOf(routine, own.f).thrown).toMatch(
      RegExp(`${routine}: a worker thread died.*code 3`),
    );
  }
  await expect(own.update({})).rejects.toThrow(/worker thread died/);
});

test("a closed pool says so, also to an update that is under way", async () => {
  const own = await open(MODEL);
  const pending = expect(own.update({ delay: 5000 })).rejects.toThrow(/closed/);
  await own.close();
  await pending;
  expect(outcomeOf("d01atf", own.f).thrown).toMatch(/d01atf: the thread pool is closed/);
  await expect(own.update({})).rejects.toThrow(/closed/);
});

test("an update may give f anew, and needs a setup to take its data", async () => {
  const own = await open(
    inline("export let f; export function setup(a) { f = (x, fv) => void fv.fill(a); }"),
  );
  for (const a of [1, 2]) {
    await own.update(a);
    expect(outcomeOf("d01atf", own.f).result.value).toBeCloseTo(a, 12);
  }
  const without = await open(inline("export const f = (x, fv) => void fv.fill(3);"));
  await expect(without.update(1)).rejects.toThrow(/exports no setup/);
  expect(outcomeOf("d01atf", without.f).result.value).toBeCloseTo(3, 12);
});

test("the threads see the program's arguments, and print in the encoding that is asked for", () => {
  const source =
    'export function f(x, fv) { process.stdout.write("410a", "hex"); fv.fill(Number(process.argv[2])); }';
  const { run } = project({
    "main.js": `import { d01uaf, ref } from "quadrature-d01"; import { threaded } from "quadrature-d01/threads";
      const { f } = await threaded(${JSON.stringify(inline(source.replace("x, fv", "x, n, fv")))}), result = ref();
      d01uaf(0, 0, 1, 1, f, result, null, null, ref(0)); console.log(result.value);`,
  });
  expect(run(process.execPath, ["main.js", "5"]).stdout).toBe("A\n5\n");
});

test("an export that the module lacks is named", async () => {
  const lattice = await open(new URL("model.js", import.meta.url));
  expect(outcomeOf("d01atf", lattice.f).thrown).toMatch(/d01atf: the export f of/);
  expect(outcomeOf("d01gdf", null, pool).thrown).toMatch(/d01gdf: the export vecfun of/);
  await expect(threaded(inline("export const g = 1"))).rejects.toThrow(
    /must export f, or vecfun and vecreg/,
  );
  await expect(threaded(inline("export async function f() {}"))).rejects.toThrow(/not async/);
});

test("one pool serves d01gdf and d01atf in turn, and updates both", async () => {
  const source = `let rate; export const setup = (data) => (rate = data);
    export const f = (x, fv) => void fv.fill(rate), vecfun = (n, x, fv) => void fv.fill(rate);
    export function vecreg(n, x, j, c, d) { c.fill(0); d.fill(1); }`;
  const own = await open(inline(source), 3);
  for (const rate of [2, 3, 4]) {
    void own.update(rate);
    expect(outcomeOf("d01gdf", null, own).res.value).toBeCloseTo(rate, 3);
    expect(outcomeOf("d01atf", own.f).result.value).toBeCloseTo(rate, 12);
  }
});

const { d01atf, ref } = fortran;
const integrate = (f, a = 0, b = 1) =>
  d01atf(
    f,
    a,
    b,
    0,
    1e-8,
    ref(),
    ref(),
    new Float64Array(800),
    800,
    new Int32Array(200),
    200,
    ref(-1),
  );

test("withMessages collects those of the integrals on the threads, in order", async () => {
  await update({ isNested: true, rate: -1e3, reach: 2 });
  const [plain, pooled] = [model, pools[2]].map(
    ({ f }) => fortran.withMessages(() => integrate(f)).messages,
  );
  expect(plain.filter(({ routine }) => routine === "d01ajf").length).toBeGreaterThan(5);
  expect(pooled).toEqual(plain);
});

test("the audit finds in such a call what it finds in a plain one", async () => {
  const source = inline(
    "export function f(x, fv) { x.forEach((t, i) => (fv[i] = Math.exp(-t * t))); }",
  );
  const reports = [];
  for (const { f } of [await import(source), await open(source)]) {
    const { calls, checked, findings } = await audit(() => integrate(f, -7e3, 7e3));
    reports.push({ calls, checked, findings });
  }
  expect(reports[0].findings).toMatchObject([{ verdict: "wrong" }]);
  expect(reports[1]).toEqual(reports[0]);
});

test("the function audit counts the integrals on the threads, and says that it has not checked them", async () => {
  await update({ isNested: true });
  const [plain, pooled] = [
    await audit(() => integrate(model.f)),
    await audit(() => integrate(pool.f)),
  ];
  expect([pooled.calls, plain.calls, pooled.checked]).toEqual([22, 22, 1]);
  expect(pooled.uncheckedSites).toMatchObject([
    { routine: "d01ajf", reason: expect.stringMatching(/threads of a pool/) },
  ]);
});
