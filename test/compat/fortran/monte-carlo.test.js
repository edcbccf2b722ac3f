import { Nag_Cold, Nag_Hot, Nag_OneIteration, Nag_Warm } from "quadrature-d01/c";
import { describe, expect, test } from "vitest";
import { call } from "../../../build/compat/tools/verify/call.js";
import { expectClose } from "../../support/close.js";
import { IN_A_CUBE, pick, seeded } from "../../support/families.js";

const cube = (ndim) => ({
  ndim,
  a: Array(ndim).fill(0),
  b: Array(ndim).fill(1),
  lenwrk: 1000,
  mincls: 0,
});
const { f, exact } = IN_A_CUBE.gaussian(seeded(3), 3);
const FIRST = { ...cube(3), f, maxcls: 2000, eps: 1e-3 };

describe("d01gbf", () => {
  test.each(Object.entries(IN_A_CUBE))(
    "bounds its error in nine runs of ten on the family %s",
    (_, family) => {
      const draw = seeded(11);
      const covered = Array.from({ length: 300 }, () => {
        const ndim = pick(draw, [1, 2, 3, 5, 8]);
        const problem = family(draw, ndim);
        const { finest, acc } = call("d01gbf", {
          ...cube(ndim),
          f: problem.f,
          maxcls: 8000,
          eps: 10 ** draw(-3, -1.5),
        });
        return Math.abs(finest - problem.exact) <= acc * Math.abs(finest);
      });
      expect(covered.filter(Boolean).length).toBeGreaterThanOrEqual(270);
    },
  );

  test("continues from a stored wrkstr, but not from a changed one or on another box", () => {
    const first = call("d01gbf", FIRST);
    const wrkstr = JSON.parse(JSON.stringify([...first.wrkstr]));
    const next = { ...FIRST, mincls: -1, maxcls: 1e6, wrkstr };
    const second = call("d01gbf", next);
    expect([first.ifail, second.ifail, second.mincls, wrkstr[3]]).toEqual([
      2,
      0,
      second.evaluations,
      7406001,
    ]);
    expectClose(second.finest, exact, 2e-3);
    expect(
      [{ wrkstr: wrkstr.with(7, 1) }, { b: [1, 1, 2] }].map(
        (change) => call("d01gbf", { ...next, ...change }).ifail,
      ),
    ).toEqual([1, 1]);
    expectClose(
      call("d01gbf", { ...next, f: (x) => 3 * f(x), wrkstr: wrkstr.with(-1, 0) }).finest,
      3 * exact,
      2e-3,
    );
  });

  test("keeps its estimate in a continuation, unless the last element of wrkstr is 0", () => {
    // The integrand is changed, so that the first run's points show in the value.
    const { wrkstr } = call("d01gbf", { ...FIRST, f: (x) => 1 + x[0] / 1000, eps: 0 });
    const next = { ...FIRST, f: (x) => 2 + x[0] / 1000, mincls: -1, eps: 0 };
    const [kept, dropped] = [wrkstr, wrkstr.with(-1, 0)].map(
      (state) => call("d01gbf", { ...next, wrkstr: state }).finest,
    );
    expect(kept).toBeLessThan(1.9);
    expect(dropped).toBeCloseTo(2.0005, 4);
  });

  test("cannot continue a run that met a NaN", () => {
    const { wrkstr, ifail } = call("d01gbf", { ...FIRST, f: () => NaN });
    expect([ifail, call("d01gbf", { ...FIRST, wrkstr, mincls: -1 }).ifail]).toEqual([-99, 1]);
  });

  test("doubles its points from pass to pass", () => {
    // Three passes of 1000, 2000 and 4000 points, each rounded down to fill its cells evenly.
    const { mincls } = call("d01gbf", {
      ...cube(1),
      f: () => 1,
      mincls: 3000,
      maxcls: 1e6,
      eps: 0.1,
    });
    expect(mincls).toBeGreaterThan(6000);
    expect(mincls).toBeLessThanOrEqual(7000);
  });

  test("beats plain Monte Carlo, which the least workspace asks for", () => {
    const [plain, stratified] = [30, 1000].map((lenwrk) =>
      call("d01gbf", { ...FIRST, lenwrk, maxcls: 20000, eps: 0 }),
    );
    expect([plain.mincls, stratified.acc < plain.acc / 3]).toEqual([20000, true]);
  });
});

test("d01xbc keeps its state in comm_arr", () => {
  const { comm_arr, code } = call("d01xbc", { ...FIRST, cont: Nag_Cold });
  expect(code).toBe("NE_QUAD_MAX_INTEGRAND_EVAL");
  const next = { ...FIRST, maxcls: 1e6, comm_arr };
  expectClose(call("d01xbc", { ...next, cont: Nag_Hot }).finest, exact, 2e-3);
  expectClose(call("d01xbc", { ...next, cont: Nag_Warm, f: (x) => -f(x) }).finest, -exact, 2e-3);
  expect(call("d01xbc", { ...FIRST, method: Nag_OneIteration }).mincls).toBe(2000);
  expect(call("d01xbc", { ...FIRST, cont: Nag_Hot }).code).toBe("NE_BAD_PARAM");
});
