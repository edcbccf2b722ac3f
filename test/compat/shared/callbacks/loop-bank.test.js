import { spawnSync } from "node:child_process";
import { d01eaf, ref } from "quadrature-d01";
import { audit } from "quadrature-d01/audit";
import { expect, test } from "vitest";
import { LoopBank } from "../../../../build/compat/shared/callbacks/loop-bank.js";
import { argumentsFor, call, invokeQuietly } from "../../../../build/compat/tools/verify/call.js";
import { expectClose } from "../../../support/close.js";
import { valid } from "../../../support/valid.js";

/** A function with a source text of its own, which passes its arguments on. */
const distinct = (k, f) => new Function("f", `return (...values) => /* ${k} */ f(...values);`)(f);

test("a bank gives a loop to each source, a quota to bound functions, and then the shared loop", () => {
  const bank = new LoopBank([0, 1, 2, 3, 4, 5, 6, 7, "shared"]);
  const closure = (k) => (x) => k * x;
  const bound = [1, 2, 3].map((k) => Math.max.bind(null, k));
  const loopsFor = (functions) => functions.map((f) => bank.loopFor(f));
  expect(loopsFor([closure(1), Math.sin, closure(2), Math.cos])).toEqual([0, 1, 0, 2]);
  expect(loopsFor([...bound, ...bound])).toEqual([3, 4, "shared", 3, 4, "shared"]);
  expect(loopsFor([1, 2, 3, 4].map((k) => distinct(k)))).toEqual([5, 6, 7, "shared"]);
  expect(bank.loopFor(closure(3))).toBe(0);
});

/** Enough dimensions for every branch of the placing of a point, and integrands for two turns of their collection. */
const [ndim, nfun] = [7, 17];
const each = (value) => Array(ndim).fill(value);
const PRODUCT = {
  ndim,
  nptvec: each(1),
  lwa: ndim,
  weight: each(1),
  abscis: each(0).map((_, j) => (j + 1) / 10),
};
const BOX = { ndim, nfun, a: each(0), b: each(1), maxcls: 300, lenwrk: 4000 };

test.each([
  [["d01ajf", "d01sjc"], "f"],
  [["d01akf", "d01skc"], "f"],
  [["d01amf", "d01smc"], "f"],
  [["d01daf", "d01dac"], "f"],
  [["d01fbf", "d01fbc"], "f", PRODUCT],
  [["d01eaf"], "funsub", BOX],
  [["d01fdf", "d01fdc"], "region"],
  [["d01gc"], "region"],
])(
  "%s give the same bits, and stop at NaN, in every copy of the loop for %s and in the shared one",
  (routines, name, changes) => {
    const results = Array.from({ length: 40 }, (_, k) =>
      routines.map((routine) => {
        const args = argumentsFor(routine, valid(routine, changes));
        const spoilt = {
          ...argumentsFor(routine, valid(routine, changes)),
          [name]: distinct(k, () => NaN),
        };
        if (routine !== "d01gc") expect(invokeQuietly(routine, spoilt).result).toBeNaN();
        return invokeQuietly(routine, { ...args, [name]: distinct(k, args[name]) }).result;
      }),
    ).flat();
    expect([new Set(results).size, Number.isFinite(results[0])]).toEqual([1, true]);
  },
);

test("every copy of d01eaf's loop keeps the coordinates and the integrands apart", () => {
  const upper = each(0).map((_, j) => j + 1);
  const volume = upper.reduce((product, side) => product * side);
  const planes = (n, z, count, f) => f.forEach((_, k) => (f[k] = k + z[k % n]));
  for (let copy = 0; copy < 8; copy++) {
    const finest = Array(nfun);
    const rest = [0, 1e-9, 4000, new Float64Array(4000), finest, Array(nfun), ref(0)];
    d01eaf(ndim, each(0), upper, ref(0), 300, nfun, distinct(copy, planes), ...rest);
    finest.forEach((value, k) => expectClose(value, volume * (k + upper[k % ndim] / 2), 1e-13));
  }
});

test.each(["d01ajf", "d01akf", "d01ahf", "d01bdf"])(
  "%s takes its points in the same order under an audit",
  async (routine) => {
    const pointsOf = (points = []) => {
      call(routine, valid(routine, { f: (x) => (points.push(x), 1 / (1e-3 + x * x)) }));
      return points;
    };
    const [plain, audited] = [pointsOf(), []];
    await audit(() => pointsOf(audited));
    expect(audited.slice(0, plain.length)).toEqual(plain);
  },
);

test("a scalar callback is stopped at its first bad value, wherever that is in the rule", () => {
  for (let bad = 1; bad <= 21; bad++) {
    const points = [];
    const f = (x) => (points.push(x) === bad ? -Infinity : 1);
    const { printed } = call("d01ajf", valid("d01ajf", { f, ifail: -1 }));
    expect([points.length, printed]).toEqual([
      bad,
      expect.stringContaining(`x = ${points.at(-1)}`),
    ]);
  }
});

test("no callback, user data or workspace is kept alive", () => {
  const program = `import { d01ajf, d01rjf, d01uaf, ref } from "quadrature-d01";
    const watched = [];
    const watch = (value) => (watched.push(new WeakRef(value)), value);
    (() => {
      const fill = () => watch((x, nx, fv) => void fv.fill(1));
      const arrays = () => [watch(new Float64Array(80)), watch(new Int32Array(20))];
      const [w, iw] = arrays();
      d01ajf(watch((x) => x), 0, 1, 0, 1e-9, watch(ref()), ref(), w, 80, iw, 20, ref());
      d01rjf(fill(), 0, 1, 0, 1e-9, 20, ref(), ref(), ...arrays(), watch({}), watch({}), watch({}), ref());
      d01uaf(0, 0, 1, 8, fill(), ref(), watch({}), watch({}), ref());
    })();
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    console.log(watched.filter((value) => value.deref()).length + " of " + watched.length);`;
  const words = ["--expose-gc", "--input-type=module", "-e", program];
  expect(spawnSync(process.execPath, words, { encoding: "utf8" }).stdout).toBe("0 of 13\n");
});
