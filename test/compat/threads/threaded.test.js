import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { d01gdf, NagFailure, ref } from "quadrature-d01";
import { threaded } from "quadrature-d01/threads";
import { expect, onTestFinished, test } from "vitest";
import { printedBy } from "../../../build/compat/tools/verify/call.js";
import * as model from "./model.js";

const MODEL = new URL("model.js", import.meta.url);
const inline = (source) => `data:text/javascript,${encodeURIComponent(source)}`;

async function open(data, threads = 2) {
  const pool = await threaded(MODEL, { threads, data });
  onTestFinished(() => pool.close());
  await model.setup(data);
  return pool;
}

function solve({ vecfun, vecreg }, { ndim = 3, npts = 4, nrand = 3 } = {}) {
  const [vk, res, err, ifail] = [[1, 2, 3], ref(), ref(), ref(-1)];
  const printed = printedBy(() =>
    d01gdf(ndim, vecfun, vecreg, npts, vk, nrand, 0, res, err, ifail),
  );
  return { vk, res: res.value, err: err.value, ifail: ifail.value, printed };
}

test.each([1, 2, 5])("%i threads give the bits of a plain call", async (threads) => {
  const pool = await open({ rate: 3 }, threads);
  for (const rule of [{}, { ndim: 1, npts: 1, nrand: 1 }, { npts: 7, nrand: 9000 }, { nrand: 0 }]) {
    expect(solve(pool, rule)).toEqual(solve(model, rule));
  }
});

test("a NaN gets the ifail and message of a plain call", async () => {
  const pool = await open({ mishap: "nan" }, 3);
  expect(solve(pool)).toEqual({ ...solve(model), ifail: -99 });
  expect(solve(pool, { ndim: 2 })).toEqual(solve(model, { ndim: 2 }));
});

test("an exception arrives as in a plain call, and the pool lives on", async () => {
  const pool = await open({ mishap: "throws" });
  const plain = await (async () => solve(model))().catch((error) => error);
  expect(() => solve(pool)).toThrow(
    expect.objectContaining({ name: "RangeError", message: plain.message }),
  );
  expect(solve(pool, { ndim: 2 })).toEqual(solve(model, { ndim: 2 }));
});

test("what cannot be cloned still brings its message", async () => {
  const pool = await open({ mishap: "uncloneable" });
  expect(() => solve(pool)).toThrow("cannot be cloned");
});

test("a worker that exits in mid-call fails that call and the next", async () => {
  const pool = await open({ mishap: "exit" });
  expect(() => solve(pool)).toThrow(/worker thread died.*code 3/);
  expect(() => solve(pool, { ndim: 2 })).toThrow(/worker thread died/);
});

test("a worker that dies between calls fails the next", async () => {
  const dying = `export * from "${MODEL}"; export { vecfun };
    function vecfun(ndim, x, fv) { fv.fill(1); process.nextTick(() => { throw new Error("late"); }); }`;
  const pool = await threaded(inline(dying), { threads: 1 });
  expect(() => [solve(pool), solve(pool)]).toThrow(/worker thread died.*late/);
  await pool.close();
});

test.each([
  ["is missing", new URL("missing.js", import.meta.url), undefined, /missing\.js/],
  ["throws", inline('throw new Error("broken model")'), undefined, /broken model/],
  ["never finishes loading", inline("await new Promise(() => {})"), undefined, /exited/],
  ["lacks an export", inline("export function vecfun() {}"), undefined, /export vecreg/],
  ["fails in setup", MODEL, { mishap: "setup" }, /no such table/],
  ["is a relative path", "./model.js", undefined, /import\.meta\.url/],
  ["gets data that cannot be cloned", MODEL, () => {}, /cloned/],
])("threaded rejects a module that %s", async (_, module, data, message) => {
  await expect(threaded(module, { data })).rejects.toThrow(message);
});

test.each([0, 1.5, 1e6])("threaded rejects %d threads", async (threads) => {
  await expect(threaded(MODEL, { threads })).rejects.toThrow(RangeError);
});

test("a closed pool says so, and its callbacks work only together", async () => {
  const pool = await threaded(fileURLToPath(MODEL));
  expect(() => solve({ ...model, vecfun: pool.vecfun })).toThrow(/together/);
  await Promise.all([pool.close(), pool.close()]);
  expect(() => solve(pool)).toThrow(/closed/);
});

test("a pool that is left open does not keep the process alive", () => {
  const program = `import { threaded } from "quadrature-d01/threads"; await threaded("${MODEL}"); console.log("done");`;
  const { status, stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", program], {
    encoding: "utf8",
    timeout: 20000,
  });
  expect([status, stdout]).toEqual([0, "done\n"]);
});

const TALKATIVE = `import { d01ajf, ref } from "${new URL("../../../dist/fortran.js", import.meta.url)}";
  export { vecreg } from "${MODEL}";
  let mode = -1;
  export function setup(data) { mode = data; console.log("ready"); }
  export function vecfun(ndim, x, fv) {
    if (mode === "dom") throw new DOMException("gone", "AbortError");
    console.log(String(x[0]));
    d01ajf(Math.sqrt, 0, 1, 0, x[0] * 1e-9, ref(), ref(), [0, 0, 0, 0], 4, [0], 1, ref(mode));
    fv.fill(1);
  }`;

test("what the workers print arrives before the call returns, in the order of a plain call", () => {
  const output = (callbacks) => {
    const program = `import { connectUnit, d01gdf, ref, x04aaf } from "quadrature-d01";
      import { threaded } from "quadrature-d01/threads";
      const module = ${JSON.stringify(inline(TALKATIVE))};
      const { vecfun, vecreg } = await ${callbacks};
      x04aaf(1, ref(9));
      connectUnit(9, (line) => console.log("unit", line));
      d01gdf(2, vecfun, vecreg, 2, [0, 0], 2, 0, ref(), ref(), ref(0));
      console.log("returned");`;
    return spawnSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" })
      .stdout;
  };
  const plain = output("import(module)");
  expect(plain.match(/^unit .*ABNORMAL/gm)).toHaveLength(52);
  expect(output("threaded(module, { threads: 2, data: -1 })")).toBe(`ready\nready\n${plain}`);
});

test.each([
  [0, NagFailure, { routine: "d01ajf", ifail: 1 }],
  ["dom", DOMException, { name: "AbortError", message: "gone" }],
])("an exception keeps its class and fields (%s)", async (data, type, fields) => {
  const pool = await threaded(inline(TALKATIVE.replaceAll("console.log", "void ")), {
    threads: 1,
    data,
  });
  onTestFinished(() => pool.close());
  const thrown = await (async () => solve(pool))().catch((error) => error);
  expect(thrown).toBeInstanceOf(type);
  for (const [name, value] of Object.entries(fields)) expect(thrown[name]).toBe(value);
});

test("a model that calls threaded on itself is refused", async () => {
  const source = `import { threaded } from "${new URL("../../../dist/threads.js", import.meta.url)}"; await threaded(import.meta.url);`;
  await expect(threaded(inline(source), { threads: 1 })).rejects.toThrow(/on itself/);
});
