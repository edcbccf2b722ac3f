import { expect, test } from "vitest";
import { call } from "../../../build/compat/tools/verify/call.js";
import { expectIntegral } from "../../support/close.js";
import { valid } from "../../support/valid.js";

const { cos, exp, hypot, log, PI, sin, sqrt } = Math;
const run = (changes) => call("d01jaf", valid("d01jaf", changes));
const SURFACE = { 2: 2 * PI, 3: 4 * PI, 4: 2 * PI ** 2 };

test.each([
  [2, 2 * PI],
  [3, PI ** 2],
  [4, (4 * PI ** 2) / 3],
])("in %i dimensions, 1/sqrt(1 - ρ²) at 1e-12 needs method 4", (ndim, exact) => {
  const plain = run({ ndim, f: (x) => 1 / sqrt(1 - hypot(...x) ** 2), epsr: 1e-12, method: 2 });
  expect([plain.ifail, Math.abs(plain.result - exact) <= plain.esterr]).toEqual([3, true]);
  expectIntegral(
    run({ ndim, f: (x) => 1 / sqrt(x[0] * (2 - x[0])), epsr: 1e-12, method: 4, icoord: 2 }),
    exact,
    1e-12,
  );
});

test.each([2, 3, 4])("in %i dimensions, singularities at the centre meet the tolerance", (ndim) => {
  for (const [method, epsr] of [
    [5, 1e-5],
    [6, 1e-11],
  ]) {
    expectIntegral(
      run({ ndim, method, epsr, f: (x) => hypot(...x) ** (0.5 - ndim), radius: 4 }),
      4 * SURFACE[ndim],
      epsr,
    );
    expectIntegral(
      run({ ndim, method, epsr, f: (x) => log(x[0]), icoord: 1 }),
      -SURFACE[ndim] / ndim ** 2,
      epsr,
    );
  }
});

test.each([
  [2, 0],
  [2, 1],
  [4, 2],
  [6, 0],
  [6, 1],
])(
  "method %i with icoord %i keeps off the surface and the centre, and repeats no point",
  (method, icoord) => {
    const radius = 1.37;
    const points = new Set();
    let isInside = true;
    const f = (x) => {
      const first = icoord === 0 ? sqrt(x[0] ** 2 + x[1] ** 2 + x[2] ** 2) : x[0];
      isInside &&=
        first > 0 &&
        first < radius &&
        (icoord === 0 || (x[1] > 0 && x[1] < PI && x[2] > 0 && x[2] < 2 * PI));
      points.add(x.join());
      return (first ** (icoord === 2 ? 0.1 : 2.9) * (radius - first) ** 0.9) ** -1;
    };
    const { nevals, evaluations } = run({ ndim: 3, f, radius, method, icoord, epsr: 1e-13 });
    expect([isInside, nevals, points.size]).toEqual([true, evaluations, evaluations]);
  },
);

test("the angles are those of the manual", () => {
  const f = (x) => exp(0.3 * x[0] - 0.5 * x[1] + 0.2 * x[2]) * (2 + x[3]);
  const spherical = ([r, a, b, c]) =>
    f([
      r * sin(a) * sin(b) * sin(c),
      r * sin(a) * sin(b) * cos(c),
      r * sin(a) * cos(b),
      r * cos(a),
    ]);
  expectIntegral(run({ ndim: 4, f: spherical, icoord: 1 }), run({ ndim: 4, f }).result, 1e-14);
  expectIntegral(run({ ndim: 3, f: (x) => x[1], icoord: 1, epsr: 1e-3 }), (2 * PI ** 2) / 3, 1e-3);
});

test.each([8, 16, 32, 64])("a harmonic of order %i is not taken for a constant", (order) => {
  expectIntegral(run({ f: (x) => 1 + cos(order * x[1]), icoord: 1 }), PI, 1e-4);
});

test("an absolute tolerance serves an integral of 0, and any radius scales", () => {
  const { ifail, result } = run({ f: (x) => x[0], radius: 3, epsa: -1e-9, epsr: 0 });
  expect([ifail, Math.abs(result) < 1e-9]).toEqual([0, true]);
  expectIntegral(run({ ndim: 4, f: () => 1e-300, radius: 1e100 }), (PI ** 2 / 2) * 1e100, 1e-4);
});

test.each([1, 2, 3, 4])(
  "d01fdf gives two digits on a ball and on a simplex of %i dimensions",
  (ndim) => {
    const mesh = { ndim, limit: 20000, r0: 0.9, u: 1.5 };
    const volume = [2, Math.PI, (4 * Math.PI) / 3, Math.PI ** 2 / 2][ndim - 1];
    expectIntegral(
      call("d01fdf", { ...mesh, sigma: 2, f: (x) => x[0] ** 2 }),
      (volume * 2 ** (ndim + 2)) / (ndim + 2),
      1e-2,
    );
    const upper = (j, x) => (j === 1 ? 1 : x[j - 2]);
    expectIntegral(
      call("d01fdf", { ...mesh, sigma: -1, lower: () => 0, upper, f: (x) => x[0] }),
      ndim / [2, 6, 24, 120][ndim - 1],
      1e-2,
    );
  },
);

test("an absolute tolerance holds for the integral over a large ball", () => {
  const radius = 1000;
  const f = (x) => exp(-40 * (hypot(...x) / radius) ** 2);
  const { ifail, result, esterr } = run({ ndim: 2, f, radius, epsa: 1e-3, epsr: 0 });
  expect([ifail, esterr <= 1e-3]).toEqual([0, true]);
  expect(Math.abs(result - (PI * radius ** 2) / 40)).toBeLessThan(1e-3);
});

test("a sigma of 0 is a ball with no volume to d01fdf, and any positive u will do", () => {
  const ball = (changes) => call("d01fdf", valid("d01fdf", { f: () => 1, ...changes }));
  expect(ball({ sigma: 0 })).toMatchObject({ ifail: 0, result: 0 });
  expectIntegral(ball({ sigma: 0.5, u: 0.9, r0: 0.9 }), PI / 4, 1e-2);
});

test.each([5, 6])(
  "method %i finds a narrow peak at the centre that no other point shows",
  (method) => {
    const f = ([radius]) => 1 + 1e16 * exp(-1e16 * radius ** 2);
    expectIntegral(run({ f, method, icoord: 1 }), 2 * PI, 1e-4);
  },
);
