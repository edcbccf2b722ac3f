import { d01gdf, ref } from "quadrature-d01";
import { expect, test, vi } from "vitest";
import { argumentsFor, call, invokeQuietly } from "../../../build/compat/tools/verify/call.js";
import { expectClose, expectIntegral } from "../../support/close.js";
import { valid } from "../../support/valid.js";

const run = (routine, changes) => call(routine, valid(routine, changes));

test("the presets have their documented sizes, and one shift has no error estimate", () => {
  const runs = [1, 2, 3, 4, 5, 6].map((npts) => run("d01gdf", { npts, nrand: 1 }));
  expect(runs.map(({ evaluations }) => evaluations)).toEqual([
    2129, 5003, 10007, 20011, 40009, 80021,
  ]);
  expect(runs.map(({ err }) => err)).toEqual([0, 0, 0, 0, 0, 0]);
});

test.each([
  [1, 2129, 8],
  [2, 5003, 8],
  [3, 10007, 3],
])("preset %i is d01gyf's optimum for %i points", (npts, size, dimensions) => {
  for (let ndim = 1; ndim <= dimensions; ndim++) {
    expect(run("d01gdf", { npts, ndim, vk: [], nrand: 1 }).vk).toEqual(
      call("d01gyf", { ndim, npts: size }).vk,
    );
  }
});

test("err is the standard error of the shifts' estimates", () => {
  // The mean over k shifts gives away the estimate of shift k.
  const means = [1, 2, 3, 4].map((nrand) => run("d01gdf", { nrand, itrans: 1 }));
  const estimates = means.map(({ res }, k) => (k + 1) * res - k * (means[k - 1]?.res ?? 0));
  const squares = estimates.reduce((sum, estimate) => sum + (estimate - means[3].res) ** 2, 0);
  expectClose(means[3].err, Math.sqrt(squares / 12), 1e-8);
});

test("without periodising, the rule is exact for a periodic integrand", () => {
  const f = (x) => 1 + Math.cos(2 * Math.PI * (x[0] + 3 * x[1]));
  expectIntegral(run("d01gdf", { f, itrans: 7 }), 1, 1e-15);
});

test("the points of a rule of 2^31 - 1 points are exact", () => {
  const [size, multiplier] = [2 ** 31 - 1, 2 ** 31 - 19 - 2 ** 29];
  const enough = new Error("enough");
  let [count, origin, worst] = [0, undefined, 0];
  const f = (x) => {
    origin ??= x[1];
    const drift =
      x[1] - origin - Number((BigInt(count) * BigInt(multiplier)) % BigInt(size)) / size;
    worst = Math.max(worst, Math.abs(drift - Math.round(drift)));
    if (++count === 30000) throw enough;
    return 1;
  };
  expect(() =>
    run("d01gdf", { f, npts: size, vk: [1, multiplier], nrand: 2 ** 31 - 1, itrans: 1 }),
  ).toThrow(enough);
  expect(worst).toBeLessThan(1e-15);
});

test("the caller's coefficients are reduced, left unchanged, and checked", () => {
  const outputs = run("d01gdf", { vk: [234, 89 - 233] });
  expect([outputs.res, ...outputs.vk]).toEqual([run("d01gdf").res, 234, -144]);
  for (const vk of [
    [0, 0],
    [1, 2.5],
    [1, NaN],
  ]) {
    expect(() => run("d01gdf", { vk })).toThrow(/d01gyf/);
  }
});

test("more shifts than one round holds are all counted", () => {
  const outputs = run("d01gdf", { f: () => 3, npts: 7, vk: [1, 2], nrand: 5000, itrans: 1 });
  expectIntegral(outputs, 3, 1e-14);
  expect(outputs.evaluations).toBe(35000);
});

test("limits may span the doubles", () => {
  expectIntegral(
    run("d01gdf", {
      ndim: 1,
      f: () => 1e-300,
      lower: () => -1.7e308,
      upper: () => 1.7e308,
      itrans: 1,
    }),
    3.4e8,
    1e-14,
  );
});

test("d01gdf nests in d01gdf", () => {
  const integral = (f) => run("d01gdf", { f, ndim: 1, npts: 301, vk: [1], nrand: 1 }).res;
  expectClose(
    integral(([x]) => integral(([y]) => Math.exp(x + y))),
    (Math.E - 1) ** 2,
    1e-4,
  );
});

test.each(["d01gdf", "d01gcf"])(
  "%s names the earlier coordinates where a limit is not finite",
  (routine) => {
    let culprit;
    const upper = (j, x) => (j === 2 && x[0] > 0.9 ? ((culprit ??= x[0]), Infinity) : 1);
    const { ifail, res, err, printed, evaluations } = run(routine, { upper, ifail: -1 });
    expect([ifail, res, err, evaluations]).toEqual([-99, NaN, Infinity, 0]);
    expect(printed).toContain(`At x[0] = ${culprit}.`);
  },
);

test("limits that are not set are noticed", () => {
  const printed = (routine, callbacks) =>
    invokeQuietly(routine, {
      ...argumentsFor(routine, valid(routine, { ifail: -1 })),
      ...callbacks,
    }).printed;
  expect(printed("d01gdf", { vecreg: (n, x, j, c, d) => [c.fill(0, 1), d.fill(1, 1)] })).toContain(
    "arrays start at 0",
  );
  expect(
    printed("d01gdf", {
      vecreg: (n, x, j, c, d) => [c.fill(0), d.fill(1, 0, j === 1 ? undefined : 9)],
    }),
  ).toContain("not set");
  expect(printed("d01gcf", { region: (n, x, j, c) => (c.value = 0) })).toContain("not set");
});

test.each([
  ["is missing", () => undefined],
  ["has no memory to spare", ({ Module }) => ({ Module })],
])("the bits are the same where WebAssembly %s", async (_, crippled) => {
  const solve = (routine, itrans) => {
    const args = argumentsFor(
      "d01gdf",
      valid("d01gdf", {
        ndim: 5,
        npts: 1,
        itrans,
        upper: (j, x) => (j === 1 ? 2 : x[j - 2]),
        res: 0,
        err: 0,
      }),
    );
    routine(...Object.values({ ...args, ifail: ref(0) }));
    return [args.res.value, args.err.value];
  };
  const withSimd = [0, 1].map((itrans) => solve(d01gdf, itrans));
  vi.stubGlobal("WebAssembly", crippled(WebAssembly));
  vi.resetModules();
  const fresh = await import("quadrature-d01");
  const without = [0, 1].map((itrans) => solve(fresh.d01gdf, itrans));
  const spoilt = argumentsFor("d01gdf", valid("d01gdf", { upper: () => NaN }));
  fresh.d01gdf(...Object.values(spoilt));
  vi.unstubAllGlobals();
  expect([spoilt.ifail.value, spoilt.res.value]).toEqual([-99, NaN]);
  expect(fresh.d01gdf).not.toBe(d01gdf);
  expect(without).toEqual(withSimd);
});

test.each([1, 2, 3, 4, 5, 6])(
  "from 9 dimensions on, preset %i beats Monte Carlo 15 times over",
  (npts) => {
    const [size, shifts] = [[2129, 5003, 10007, 20011, 40009, 80021][npts - 1], 12];
    for (let ndim = 9; ndim <= 20; ndim++) {
      // Each factor has the mean 1 and the variance slope² / 12.
      const slope = 2 / ndim;
      const vecfun = (n, x, fv, m) => {
        fv.fill(1);
        for (let j = 0; j < n; j++) {
          for (let i = 0; i < m; i++) fv[i] *= 1 + slope * (x[j * m + i] - 0.5);
        }
      };
      const [res, err] = [ref(), ref()];
      d01gdf(
        ndim,
        vecfun,
        (n, x, j, c, d) => void [c.fill(0), d.fill(1)],
        npts,
        Array(ndim),
        shifts,
        1,
        res,
        err,
        ref(0),
      );
      const monteCarlo = Math.sqrt(((1 + slope ** 2 / 12) ** ndim - 1) / (size * shifts));
      expect(Math.max(err.value, Math.abs(res.value - 1) / 3), `${ndim} dimensions`).toBeLessThan(
        monteCarlo / 15,
      );
    }
  },
);

test.each(["d01gdf", "d01gcf", "d01gdc", "d01gc"])(
  "%s shows NaN for a coordinate that is not yet chosen",
  (routine) => {
    const name = { d01gdf: "vecreg", d01gdc: "vecreg" }[routine] ?? "region";
    const args = argumentsFor(routine, valid(routine, { ndim: 3, vk: [1, 89, 5], ifail: -1 }));
    let isRight = true;
    const watching = (ndim, x, j, ...rest) => {
      isRight &&= x.every((value, at) => Number.isNaN(value) === at >= ((j - 1) * x.length) / ndim);
      return args[name](ndim, x, j, ...rest);
    };
    expect([invokeQuietly(routine, { ...args, [name]: watching }).res, isRight]).toEqual([
      invokeQuietly(routine, args).res,
      true,
    ]);
  },
);

test("a limit from x[j - 1] is named as the slip that it is", () => {
  const vecreg = (n, x, j, c, d, m) => void [c.fill(0), d.set(x.subarray((j - 1) * m, j * m))];
  const args = argumentsFor("d01gdf", valid("d01gdf", { ifail: -1 }));
  for (const outputs of [
    run("d01gcf", { upper: (j, x) => (j === 1 ? 1 : x[j - 1]), ifail: -1 }),
    invokeQuietly("d01gdf", { ...args, vecreg }),
  ]) {
    expect(outputs).toMatchObject({
      ifail: -99,
      printed: expect.stringContaining("X(J-1) is x[j - 2]"),
    });
  }
});

test("a search that would take months is refused at once", () => {
  expect(call("d01gyf", { ndim: 10, npts: 50000017, ifail: -1 })).toMatchObject({
    ifail: 4,
    printed: expect.stringContaining("d01gzf"),
  });
});

test("a coefficient that is a multiple of npts is refused, and any other is reduced", () => {
  expect(() => run("d01gdf", { vk: [1, 466] })).toThrow("vk[1] must be");
  expect(run("d01gdf", { vk: [234, 89 - 233] }).res).toBe(run("d01gdf", { vk: [1, 89] }).res);
});

test("d01gyf needs no search in one dimension, however large the prime", () => {
  const { ifail, vk } = call("d01gyf", { ndim: 1, npts: 94_906_249 });
  expect([ifail, vk[0]]).toEqual([0, 1]);
});
