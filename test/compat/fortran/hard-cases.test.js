// Kinds of problem on which a routine could be wrong, or give the wrong advice.
import { d01ajf, d01bdf, d01daf, d01rmf, ref } from "quadrature-d01";
import { expect, test } from "vitest";
import { call } from "../../../build/compat/tools/verify/call.js";
import { pick, seeded } from "../../support/families.js";

test("d01daf does not miss a kink, a layer or a step near an edge", () => {
  const draw = seeded(1);
  const one = () => 1;
  const wrong = [];
  for (let i = 0; i < 600; i++) {
    const [c, unit, side] = [10 ** draw(-3, -0.3), 10 ** draw(-30, 30), draw() < 0.5];
    const t = (y) => (side ? y : 1 - y);
    const [upper, f, exact] = pick(draw, [
      [(y) => Math.min(1, t(y) / c), one, 1 - c / 2],
      [(y) => Math.tanh(t(y) / c), one, 1 + c * Math.log((1 + Math.exp(-2 / c)) / 2)],
      [one, (x, y) => (t(y) > c ? 3 : 0), 3 * (1 - c)],
    ]);
    const [ans, ifail] = [ref(), ref(1)];
    d01daf(
      0,
      1,
      () => 0,
      upper,
      (x, y) => unit * f(x, y),
      1e-6 * unit,
      ans,
      ref(),
      ifail,
    );
    if (ifail.value === 0 && Math.abs(ans.value / unit - exact) > 1e-5) wrong.push([c, exact]);
  }
  expect(wrong).toEqual([]);
});

test.each([
  [-300, 300],
  [-305, 308],
  [300, -300],
  [-290, 280],
])("d01gaf integrates 1/x from 1e%i to 1e%i as it does at a modest scale", (from, to) => {
  const n = 20_001;
  const x = Array.from({ length: n }, (_, i) => 10 ** (from + ((to - from) * i) / (n - 1)));
  const { result, ifail } = call("d01gaf", { n, x, y: x.map((t) => 1 / t) });
  expect(ifail).toBe(0);
  expect(result / ((to - from) * Math.LN10)).toBeCloseTo(1, 5);
});

test("d01rmf, stopped at its first points below 0, gives the half above and allows for the other", () => {
  let calls = 0;
  const f = (x, nx, fv, iflag) => {
    fv.set(x.map((t) => 1 / (1 + t * t)));
    if (++calls === 2) iflag.value = -1;
  };
  const [result, abserr, ifail, rinfo, iinfo] = [ref(), ref(), ref(1), Array(40), Array(10)];
  d01rmf(f, 0, 2, 0, 1e-8, 10, result, abserr, rinfo, iinfo, null, null, null, ifail);
  expect([ifail.value, calls, iinfo[0], iinfo[1]]).toEqual([-1, 2, 1, 30]);
  expect(result.value).toBeCloseTo(Math.PI / 2, 8);
  expect(Math.abs(result.value - Math.PI)).toBeLessThanOrEqual(abserr.value);
  expect(abserr.value).toBeLessThan(Math.PI);
});

test("the limit on sub-intervals is put down to divergence only where the sums keep growing", () => {
  const draw = seeded(2);
  const says = (routine, f, limit) =>
    call(routine, { f, a: 0, b: 1, epsabs: 0, epsrel: 1e-12, limit, ifail: -1 }).printed.includes(
      "may diverge",
    );
  for (let i = 0; i < 100; i++) {
    const [unit, limit, c] = [10 ** draw(-30, 30), Math.ceil(draw(12, 200)), draw(0.1, 0.9)];
    const [p, q, width] = [draw(1, 1.5), draw(0.1, 0.95), 10 ** draw(-7, -2)];
    expect(says("d01ajf", (x) => unit / x, limit)).toBe(true);
    expect(says("d01akf", (x) => unit * x ** -p, limit)).toBe(true);
    expect(says("d01akf", (x) => unit * x ** -q, limit)).toBe(false);
    expect(says("d01ajf", (x) => unit / ((x - c) ** 2 + width ** 2), limit >> 2)).toBe(false);
  }
});

test("d01zkf refuses a million digits and a letter", () => {
  const optstr = `Absolute Tolerance = ${"1".repeat(1e6)}x`;
  expect(call("d01zkf", { optstr }).ifail).toBe(13);
});

test("nesting too deep is named, and an integrand's own overflow is not", () => {
  const through = (routine) => {
    const f = () => routine(f);
    return f;
  };
  const smooth = (f) => d01bdf(f, 0, 1, 0, 1, ref(), ref());
  const general = (f) => d01ajf(f, 0, 1, 0, 1, ref(), ref(), Array(8), 8, Array(2), 2, ref());
  for (const routine of [smooth, general]) {
    expect(through(routine)).toThrow(/nested about \d{3,} deep, which is the limit/);
  }
  const endless = () => endless() + 1;
  expect(() => general(endless)).toThrow("Maximum call stack size exceeded");
});
