import { d01eaf, ref } from "quadrature-d01";
import { describe, expect, test } from "vitest";
import { call } from "../../../build/compat/tools/verify/call.js";
import { expectClose, expectIntegral } from "../../support/close.js";
import { valid } from "../../support/valid.js";

const { cos, exp, PI, sin } = Math;
const run = (routine, changes) => call(routine, valid(routine, changes));
const cube = (ndim) => ({ ndim, a: Array(ndim).fill(0), b: Array(ndim).fill(1) });

describe("d01fcf", () => {
  test("minpts may be left at the last call's count, or force more work", () => {
    const first = run("d01fcf");
    expect(first.minpts).toBe(first.evaluations);
    expect(run("d01fcf", { minpts: first.minpts })).toMatchObject({
      ifail: 0,
      minpts: first.minpts,
      finval: first.finval,
    });
    expect(run("d01fcf", { minpts: 5000 }).minpts).toBeGreaterThanOrEqual(5000);
  });

  test("obeys maxpts, and a budget of 10^9 changes nothing", () => {
    for (const maxpts of [17, 50, 51, 200]) {
      expect(run("d01fcf", { maxpts, eps: 1e-12 }).minpts).toBe(
        17 + 34 * Math.floor((maxpts - 17) / 34),
      );
    }
    expect(run("d01fcf", { maxpts: 1e9 }).finval).toBe(run("d01fcf").finval);
  });

  test.each([
    ["that vanishes", () => 0],
    ["that is odd", (x) => sin(7 * (x[0] - 0.5)) * exp(x[1])],
    ["whose waves cancel", (x) => cos(2 * PI * x[0]) * exp(x[1])],
  ])("ends on an integrand %s", (_, f) => {
    const { finval, acc, evaluations } = run("d01fcf", { f, maxpts: 1e9, lenwrk: 1e6 });
    expect([Math.abs(finval) < 1e-13, Number.isFinite(acc), evaluations < 5e6]).toEqual([
      true,
      true,
      true,
    ]);
  });

  test("works in 15 dimensions, and on a box whose volume overflows", () => {
    expectIntegral(
      run("d01fcf", { ...cube(15), f: (x) => x[3] * x[14] ** 3, maxpts: 1e5 }),
      1 / 8,
      1e-12,
    );
    expectIntegral(run("d01fcf", { f: () => 1e-300, b: [1e200, 1e200] }), 1e100, 1e-14);
  });
});

describe("d01eaf", () => {
  const waves = { f: (x, k) => cos(k * (x[0] + 2 * x[1])), nfun: 3, relreq: 1e-8 };
  const exact = (k) => (2 * cos(1.5 * k) * sin(k / 2) * sin(k)) / k ** 2;
  const resume = ({ wrkstr }, changes) =>
    run("d01eaf", {
      ...waves,
      mincls: -1,
      wrkstr: JSON.parse(JSON.stringify([...wrkstr])),
      ...changes,
    });

  test.each([1, 2, 10, 11, 24])("takes the documented points for a box in %i dimensions", (n) => {
    const outputs = run("d01eaf", { ...cube(n), f: (x) => x[0] ** 2 * x[n - 1] ** 3, nfun: 1 });
    expectIntegral(outputs, n === 1 ? 1 / 6 : 1 / 12, 1e-11);
    expect(outputs.mincls).toBe(
      n <= 10 ? 2 ** n + 2 * n * n + 2 * n + 1 : 1 + (n * (4 * n * n - 6 * n + 14)) / 3,
    );
  });

  test("a run in stages, from a copy of wrkstr alone, equals a run in one go", () => {
    const whole = run("d01eaf", { ...waves, maxcls: 1e6, lenwrk: 2e4 });
    let stage = run("d01eaf", { ...waves, maxcls: 100, lenwrk: 2e4 });
    let calls = stage.mincls;
    for (; stage.ifail === 1; calls += stage.mincls) {
      stage = resume(stage, { maxcls: 3000, lenwrk: 2e4 });
    }
    expect([stage.ifail, calls]).toEqual([0, whole.mincls]);
    stage.finest.forEach((value, k) => expectClose(value, whole.finest[k], 1e-12));
    stage.finest.forEach((value, k) => expect(value).toBeCloseTo(exact(k + 1), 9));
    expect(resume(stage, { lenwrk: 2e4 })).toMatchObject({
      ifail: 0,
      mincls: 0,
      finest: stage.finest,
    });
  });

  test("continues from an outline when wrkstr cannot hold the estimates", () => {
    const short = { lenwrk: 300, relreq: 1e-6 };
    const first = run("d01eaf", { ...waves, ...short, maxcls: 2000 });
    expect(first.ifail).toBe(1);
    expect(resume(first, { ...short, maxcls: 500 })).toMatchObject({
      ifail: 3,
      mincls: 0,
      finest: first.finest,
    });
    const { ifail, finest } = resume(first, short);
    expect(ifail).toBe(0);
    finest.forEach((value, k) => expect(value).toBeCloseTo(exact(k + 1), 7));
  });

  test("a continuation that cannot afford a step says so, and keeps its results", () => {
    const first = run("d01eaf", { ...waves, maxcls: 17 });
    expect(resume(first, { maxcls: 20 })).toMatchObject({
      ifail: 3,
      finest: first.finest,
      absest: first.absest,
    });
  });

  // In two dimensions a box has 17 points, and a bisection 34.
  test("a first call may land on maxcls, but a continuation stops short of it, as NAG's example does", () => {
    const hard = { relreq: 1e-14 };
    const { mincls, wrkstr } = run("d01eaf", { ...hard, maxcls: 51 });
    const more = (maxcls) => run("d01eaf", { ...hard, wrkstr, mincls: -1, maxcls });
    expect(mincls).toBe(51);
    expect([34, 35, 68, 69].map(more)).toMatchObject([
      { ifail: 3, mincls: 0 },
      { ifail: 1, mincls: 34 },
      { ifail: 1, mincls: 34 },
      { ifail: 1, mincls: 68 },
    ]);
  });

  test("a first call ignores the state that an earlier one has left in wrkstr", () => {
    const { wrkstr } = run("d01eaf");
    expectIntegral(run("d01eaf", { wrkstr, f: (x) => x[0] }), 0.5, 1e-14);
  });

  test("refuses to continue another problem, a damaged state or a failed call", () => {
    const first = run("d01eaf", { ...waves, maxcls: 100 });
    const failed = resume(first, { f: () => NaN });
    const exits = [
      resume(first, { b: [1, 2] }),
      resume(first, { nfun: 2 }),
      resume({ wrkstr: first.wrkstr.with(8, 1) }),
      resume(failed),
    ];
    expect(exits.map(({ ifail }) => ifail)).toEqual([4, 4, 4, 4]);
  });

  test("reads wrkstr in the layout of version 1", () => {
    // One box over [0, 1] with the value 0.5 and no error.
    const wrkstr = [7402001, 906398335, 1, 1, 0, 0.5, 0];
    expect(run("d01eaf", { ...cube(1), nfun: 1, mincls: -1, wrkstr })).toMatchObject({
      ifail: 0,
      result: 0.5,
      evaluations: 0,
    });
  });
});

describe.each([1, 2, 3, 4, 16, 17, 33])("d01eaf with %i integrands", (nfun) => {
  /** Integrates over the box from 0 to `b`. `valueAt` is given the point, the integrand and the number of the call. */
  function integrate(b, valueAt) {
    const [finest, absest, ifail] = [Array(nfun), Array(nfun), ref(1)];
    const [a, wrkstr] = [b.map(() => 0), new Float64Array(2000)];
    let calls = 0;
    const funsub = (ndim, z, _, f) => {
      calls++;
      for (let k = 0; k < nfun; k++) {
        const value = valueAt(z, k, calls);
        if (value !== undefined) f[k] = value;
      }
    };
    d01eaf(b.length, a, b, ref(0), 1e4, nfun, funsub, 0, 1e-9, 2000, wrkstr, finest, absest, ifail);
    return { finest, absest, calls, ifail: ifail.value };
  }

  test.each([NaN, Infinity, -Infinity, undefined])(
    "stops at once when any of them is %o",
    (bad) => {
      for (let culprit = 0; culprit < nfun; culprit++) {
        expect(
          integrate([1, 1], (z, k, calls) => (k === culprit && calls === 5 ? bad : z[0])),
        ).toMatchObject({ ifail: -99, calls: 5 });
      }
    },
  );

  test("accepts finite values whose sum overflows", () => {
    const { finest, ifail } = integrate([1e-3], () => 1e308);
    expect(ifail).toBe(0);
    for (const value of finest) expectClose(value, 1e305, 1e-14);
  });

  test.each([
    ["whose rule takes two batches of points", Array(7).fill(2), 2 ** 7],
    ["that is reversed, and has a huge volume", [-1e60, 1e60], -1e120],
  ])("keeps them apart on a box %s", (_, b, volume) => {
    // The embedded rule is exact up to degree 5, so each further four are told apart by a constant.
    const [degree, constant] = [(k) => (k % 4) + 2, (k) => Math.floor(k / 4)];
    const { finest, absest, ifail } = integrate(
      b,
      (z, k) => constant(k) + (z[0] / b[0]) ** degree(k),
    );
    expect([ifail, absest.some((error) => error < 0)]).toEqual([0, false]);
    finest.forEach((value, k) =>
      expectClose(value, volume * constant(k) + volume / (degree(k) + 1), 1e-13),
    );
  });
});

test("a continued d01eaf remembers that it has reached round-off", () => {
  const waves = { f: (x) => cos(2 * PI * x[0]) * exp(x[1]), nfun: 1, maxcls: 1e6, lenwrk: 1e5 };
  let stage = run("d01eaf", waves);
  for (let i = 0; i < 3; i++) {
    stage = run("d01eaf", { ...waves, mincls: -1, wrkstr: stage.wrkstr, ifail: -1 });
    expect(stage).toMatchObject({
      ifail: 1,
      evaluations: 0,
      printed: expect.stringContaining("round-off"),
    });
  }
});
