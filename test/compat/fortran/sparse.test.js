import { describe, expect, test } from "vitest";
import { argumentsFor, call, invokeQuietly } from "../../../build/compat/tools/verify/call.js";
import { expectIntegral } from "../../support/close.js";
import { IN_A_CUBE, pick, seeded } from "../../support/families.js";

const run = (f, ndim, options, changes) => call("d01esf", { f, ni: 1, ndim, options, ...changes });

/** The points off the grid that are taken in more than 6 dimensions. */
const CORNERS = 192;

const productOf = (factors) => ({
  f: (x) => factors.reduce((product, [f], j) => product * f(x[j]), 1),
  exact: factors.reduce((product, [, exact]) => product * exact, 1),
  ndim: factors.length,
});
const times = (n, make) => Array.from({ length: Math.floor(n) }, make);
/** The mean of exp(c u v) over [-1, 1]². */
const meanOfExp = (c) =>
  times(12).reduceRight(
    (sum, _, k) => (2 * k + 1) ** -2 + (sum * c * c) / ((2 * k + 1) * (2 * k + 2)),
    0,
  );

/** Each shows nothing, or nothing new, on the axes through the centre. */
const HIDDEN = {
  "even powers": (draw) =>
    productOf(
      times(draw(2, 9), () => {
        const power = pick(draw, [2, 4, 6]);
        return [(x) => (2 * x - 1) ** power, 1 / (power + 1)];
      }),
    ),
  "squared sines": (draw) =>
    productOf(
      times(draw(2, 11), () => {
        const k = Math.floor(draw(1, 7));
        return [(x) => Math.sin(k * Math.PI * x) ** 2, 0.5];
      }),
    ),
  "one pair among many": (draw) => {
    const [ndim, c] = [Math.floor(draw(2, 21)), draw(0.2, 2)];
    const i = Math.floor(draw(0, ndim));
    const j = (i + Math.floor(draw(1, ndim))) % ndim;
    return {
      f: (x) => Math.exp(c * (2 * x[i] - 1) * (2 * x[j] - 1)) + x[0],
      exact: meanOfExp(c) + 0.5,
      ndim,
    };
  },
  "a product on a parabola": (draw) => {
    const { f, exact, ndim } = productOf(
      times(draw(3, 10), () => [(x) => (2 * x - 1) ** 2, 1 / 3]),
    );
    return { f: (x) => x[0] ** 2 + f(x), exact: exact + 1 / 3, ndim };
  },
  "a skewed product": (draw) =>
    productOf(times(draw(2, 13), () => [(x) => 24 * x * (x - 0.5) ** 2, 1])),
  "squared differences": (draw) => {
    const [ndim, size] = [Math.floor(draw(3, 13)), draw(0.1, 100)];
    return { f: ([x, y, z]) => size * ((x - y) * (x - z) * (y - z)) ** 2, exact: size / 360, ndim };
  },
};

/** A ring in two variables, exactly 0 outside a tenth of the square, on a smooth background. */
function onPlane(draw, around, mean) {
  const ndim = Math.floor(draw(2, 10));
  const [inner, width] = [draw(0.005, 0.08), 0.1 / Math.PI];
  const size = 10 ** draw(0, 3);
  const [background, integral] = pick(draw, [
    [() => 0, 0],
    [(x) => 1 + x[0] + 3 * x[1] ** 2, 2.5],
  ]);
  const f = (x) => {
    const [u, v] = [x[0] - 0.5, x[ndim - 1] - 0.5];
    const t = (u * u + v * v - inner) / width;
    return (
      background(x) + (t > 0 && t < 1 ? size * (t * (1 - t)) ** 4 * around(Math.atan2(v, u)) : 0)
    );
  };
  return { f, exact: integral + (size * mean * Math.PI * width) / 630, ndim };
}

describe.each(["GP", "CC"])("d01esf with %s looks off the axes", (rule) => {
  const options = [`Quadrature Rule = ${rule}`, "Maximum Level = 4"];

  test.each(Object.keys(HIDDEN))("and has no false success on %s", (name) => {
    const draw = seeded(3);
    for (let i = 0; i < 40; i++) {
      const { f, exact, ndim } = HIDDEN[name](draw);
      const { ifail, result } = run(f, ndim, options);
      expect(ifail === 0 && Math.abs(result - exact) > 3e-8, `draw ${i}`).toBe(false);
    }
  });

  test.each([
    ["a ring", () => 1, 1],
    ["lobes", (angle) => Math.cos(2 * angle) ** 2, 0.5],
  ])("and misses %s at most once in a hundred times", (_, around, mean) => {
    const draw = seeded(4);
    const missed = times(100, () => onPlane(draw, around, mean)).filter(({ f, exact, ndim }) => {
      const { ifail, result } = run(f, ndim, [options[0]]);
      return ifail === 0 && Math.abs(result - exact) > 3e-7;
    });
    expect(missed.length).toBeLessThanOrEqual(1);
  });

  test.each(["oscillatory", "corner peak", "gaussian", "product peak"])(
    "at a bounded cost on the family %s",
    (name) => {
      const draw = seeded(8);
      for (let i = 0; i < 30; i++) {
        const ndim = 2 + (i % 6);
        const { f, exact } = IN_A_CUBE[name](draw, ndim);
        const settings = [
          options[0],
          "Absolute Tolerance = 0",
          `Relative Tolerance = 1e-${2 + (i % 3)}`,
        ];
        const ours = run(f, ndim, [...settings, "Maximum Level = 7"]);
        // The first level that adds less than the tolerance, and is right, needs no further one.
        for (let level = 2; level < 7; level++) {
          const at = (top) =>
            run(f, ndim, [
              options[0],
              "Absolute Tolerance = 0",
              "Relative Tolerance = 0",
              `Maximum Level = ${top}`,
            ]);
          const { result, errest, evaluations } = at(level);
          const allowed = 10 ** -(2 + (i % 3)) * exact;
          if (errest[0] > 0.9 * allowed || Math.abs(result - exact) > allowed) continue;
          expect(ours.evaluations, `draw ${i}`).toBeLessThanOrEqual(1.2 * evaluations + 200);
          break;
        }
      }
    },
  );

  test("and goes on to the answer where the levels reach it", () => {
    const f = (x) => Math.exp((2 * x[0] - 1) * (2 * x[1] - 1));
    expectIntegral(run(f, 2, [options[0], "Maximum Level = 9"]), meanOfExp(1), 1e-8);
  });

  test.each([2, 5, 8, 9, 12, 20, 40])(
    "but a product of %i linear factors still ends at level 2",
    (ndim) => {
      const outputs = run((x) => x.reduce((product, t) => product * (t + 0.5), 1), ndim, options);
      expectIntegral(outputs, 1, 1e-13);
      expect(outputs.evaluations).toBeLessThanOrEqual(1 + 2 * ndim + CORNERS);
    },
  );
});

describe("d01esf", () => {
  test.each(
    ["oscillatory", "corner peak", "gaussian"].flatMap((name) => [
      [name, "GP"],
      [name, "CC"],
    ]),
  )("meets its tolerance on the family %s, with %s", (name, rule) => {
    const draw = seeded(5);
    for (const ndim of [1, 2, 3, 4, 5]) {
      const { f, exact } = IN_A_CUBE[name](draw, ndim);
      expectIntegral(
        run(f, ndim, [
          `Quadrature Rule = ${rule}`,
          "Maximum Level = 14",
          "Absolute Tolerance = 0",
          "Relative Tolerance = 1e-7",
        ]),
        exact,
        1e-7,
      );
    }
  });

  test("integrates in 100 dimensions, with each point of the grid once", () => {
    const f = (x) => Math.exp(x.reduce((sum, t, j) => sum + (t - 0.5) / (j + 1) ** 2, 0));
    let exact = 1;
    for (let j = 1; j <= 100; j++) exact *= 2 * j * j * Math.sinh(0.5 / j / j);
    const outputs = run(f, 100, ["Relative Tolerance = 1e-3"]);
    expectIntegral(outputs, exact, 1e-6);
    expect(outputs.evaluations).toBe(1 + 2 * 100 + 4 * 100 + 4 * 4950 + CORNERS);
  });

  test("keeps to maxdlv, and says so in ivalid", () => {
    const seen = new Set();
    const { ivalid, result } = run((x) => (seen.add(x[1]), Math.exp(x[0]) * x[1]), 2, [], {
      maxdlv: [0, 1],
    });
    expect([ivalid[0], [...seen]]).toEqual([1, [0.5]]);
    expect(result).toBeCloseTo((Math.E - 1) / 2, 12);
  });

  test("lists its nodes first, keeps to Maximum Nx, and stops when asked", () => {
    const args = argumentsFor("d01esf", {
      f: (x) => Math.exp(x[0] * x[1] * x[2]),
      ni: 1,
      ndim: 3,
      options: ["Maximum Nx = 5"],
    });
    const { f } = args;
    let nodes;
    args.f = (...given) => {
      const [, , nx, , nntr, icolzp, irowix, xs, qs, fm, iflag] = given;
      expect([iflag.value, nx <= 5]).toEqual([nodes ? 1 : 0, true]);
      nodes ??= [...xs];
      expect([icolzp, irowix, xs, qs, fm].map(({ length }) => length)).toEqual([
        nx + 1,
        nntr,
        nntr,
        nntr,
        nx,
      ]);
      expect(Array.from(qs, (q) => nodes[q - 1])).toEqual([...xs]);
      if (iflag.value === 1 && Math.max(...qs) > 7) iflag.value = -2;
      f(...given);
    };
    expect(invokeQuietly("d01esf", args)).toMatchObject({
      ifail: -1,
      result: expect.closeTo(1.146, 2),
    });
  });

  // At level 2 of one variable, the estimate of c + k (x - 1/2)² is c + k / 12, and its error k / 12.
  test.each([
    [-1.01, 0.09, 2],
    [-1.01, 0.1, 3],
    [0.89, 0.1, 3],
    [0.91, 0.1, 2],
    [0, 0.0099, 2],
    [0, 0.0101, 3],
  ])("a level that adds to %d a missed %d gives ivalid %i", (c, added, expected) => {
    const f = ([x]) => c + 12 * added * (x - 0.5) ** 2;
    const { ivalid, ifail } = run(f, 1, ["Maximum Level = 2"]);
    expect([ivalid[0], ifail]).toEqual([expected, expected - 1]);
  });

  // In one variable the levels end at 1, 3 and 7 points.
  test.each([
    ["a stop in level 2", 2, -1, true],
    ["a stop in level 3", 4, -1, false],
    ["a NaN in level 3", 4, NaN, true],
  ])("after %s, ivalid says whether there is an estimate", (_, last, flag, hasNone) => {
    let count = 0;
    const args = argumentsFor("d01esf", {
      f: ([x]) => (++count >= last && Number.isNaN(flag) ? NaN : Math.exp(x)),
      ni: 1,
      ndim: 1,
    });
    const f = (...given) => {
      args.f(...given);
      if (count >= last && flag < 0) given[10].value = flag;
    };
    const { ivalid, ifail } = invokeQuietly("d01esf", { ...args, f });
    expect([ifail, ivalid[0] < 0]).toEqual([flag < 0 ? -1 : -99, hasNone]);
  });

  test("with every cap 1 there is one point, and so no tolerance is met", () => {
    const { evaluations, ivalid } = run(() => 1e-20, 2, [], { maxdlv: [1, 1] });
    expect([evaluations, ivalid[0] >= 2]).toEqual([1, true]);
  });

  test("a Minimum Level above the highest possible is cut down to it", () => {
    const options = ["Minimum Level = 20", "Maximum Level = 3"];
    expectIntegral(
      run((x) => x[0], 30, options),
      0.5,
      1e-14,
    );
  });

  test("refuses at once a least level that would explode", () => {
    expect(() => run(() => 1, 100, ["Maximum Level = 9", "Minimum Level = 9"])).toThrow(
      /Minimum Level must be at most 5 in 100 dimensions/,
    );
  });
});
