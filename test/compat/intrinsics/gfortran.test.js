// Each function of quadrature-d01/intrinsics, against gfortran on seeded and on special arguments.
import * as f from "quadrature-d01/intrinsics";
import { beforeAll, describe, expect, test } from "vitest";
import { tool } from "../../support/programs.js";
import { grid, judge, seeded, unitsApart, withSigns } from "./judge.js";

const gfortran = tool("gfortran");

/** `INTRINSICS_RUNS=50000` tries more arguments. */
const RUNS = Number(process.env.INTRINSICS_RUNS ?? 300);

const random = seeded(20240229);
const between = (low, high) => low + (high - low) * random();
const ofDecades = (decades) => Math.sign(random() - 0.5) * 10 ** between(-decades, decades);
const rowsOf = (make) => Array.from({ length: RUNS }, make);
const scattered = (decades) => rowsOf(() => Array.from({ length: 4 }, () => ofDecades(decades)));
const withIntegers = (rows, integers) =>
  rows.flatMap(([x, y = 0]) => integers.map((n) => [x, y, 0, 0, n]));

const EXTREMES = [5e-324, 1e-310, 2 ** -1022, 1e-300, 1e300, Number.MAX_VALUE];
const HALVES = withSigns([0, 0.2, 0.5 - 2 ** -54, 0.5, 1, 1.5, 2, 2.5, 3, 4, 8 - 2 ** -50, 8]);
const FINITE = [...HALVES, ...withSigns([...EXTREMES, 2 ** 52 + 1])];
const ANY = [...FINITE, Infinity, -Infinity, NaN];

const MODERATE = [...grid(HALVES), ...scattered(9)];
const SINGLES = [...grid(ANY), ...scattered(300)];
const PAIRS = [...grid(FINITE, FINITE), ...scattered(3)];
const PARTS = withSigns([0, 1, 2.7]);
const OPERANDS = [
  ...grid(PARTS, PARTS, PARTS, PARTS),
  ...scattered(2),
  ...scattered(25),
  ...scattered(200),
];
const GAPS = [-Infinity, -1, -0, 0, Infinity, NaN];
const ARRAYS = [...scattered(1), ...scattered(200), ...grid(GAPS, GAPS, GAPS, GAPS)];
const POWERS = withIntegers(
  [...grid(PARTS, PARTS), ...scattered(1).slice(0, RUNS / 5)],
  [0, ...withSigns([1, 2, 3, 4, 7, 10, 33, 500]), 2 ** 31 - 1, -(2 ** 31)],
);
const SCALINGS = withIntegers(
  [...grid(ANY), ...scattered(300).slice(0, RUNS / 5)],
  [0, ...withSigns([1, 53, 900, 1023, 1030, 1074, 1800, 2090, 1e6])],
);

/** The variables of the judge's program. */
function variablesOf([x, y = 0, u = 0, v = 0, n = 0]) {
  const [z, w] = [
    { re: x, im: y },
    { re: u, im: v },
  ];
  const [zs, ws] = [z, w].map(({ re, im }) => ({ re: Math.fround(re), im: Math.fround(im) }));
  return { x, y, u, n, z, w, zs, ws, xs: zs.re, us: ws.re, a: [x, y, u, v] };
}

const named = (names, list, rows, ...rest) =>
  names
    .split(" ")
    .map((name) => [
      `${name}(${list})`,
      rows,
      (variables) => f[name](...list.split(", ").map((argument) => variables[argument])),
      ...rest,
    ]);

const OPERATIONS = Object.entries({ "+": f.cadd, "-": f.csub, "*": f.cmul, "/": f.cdiv }).flatMap(
  ([operator, operate]) =>
    ["z w", "x w", "z u", "zs ws", "xs ws", "zs us"].map((pair) => {
      const [a, b] = pair.split(" ");
      const kind = a.endsWith("s") ? [4] : [];
      return [`${a} ${operator} ${b}`, OPERANDS, (given) => operate(given[a], given[b], ...kind)];
    }),
);

/** Each has an expression, its arguments and its translation. */
const EXACT = [
  ...named("nint int floor ceiling", "x", MODERATE),
  ...named("aint anint exponent fraction spacing rrspacing epsilon huge tiny", "x", SINGLES),
  ...named("sign dim mod modulo", "x, y", PAIRS),
  ...named("nearest", "x, y", grid(ANY, [-1, 1])),
  ...named("scale set_exponent", "x, n", SCALINGS),
  ...named("dprod", "xs, us", OPERANDS),
  ...named("sum product maxval minval norm2 size", "a", ARRAYS),
  ...["sum", "product", "maxval", "minval", "norm2"].map((name) => [
    `${name}(a(1:n))`,
    [[1]],
    () => f[name]([]),
  ]),
  ["dot_product(a, a(4:1:-1))", ARRAYS, ({ a }) => f.dot_product(a, a.toReversed())],
  ["merge(x, y, x < y)", PAIRS, ({ x, y }) => f.merge(x, y, x < y)],
  [
    "ishft(int(x), n)",
    withIntegers(grid([0, 1, -1, 12345, 2 ** 31 - 1, -(2 ** 31)]), [
      0,
      ...withSigns([1, 7, 31, 32]),
    ]),
    ({ x, n }) => f.ishft(x, n),
  ],
  ["x**n", POWERS, ({ x, n }) => f.powi(x, n)],
  ["xs**n", POWERS, ({ xs, n }) => f.powi(xs, n, 4)],
  ["z**n", POWERS, ({ z, n }) => f.cpowi(z, n)],
  ["zs**n", POWERS, ({ zs, n }) => f.cpowi(zs, n, 4)],
  ...OPERATIONS,
  ...named("conjg aimag real", "z", PAIRS),
  ["-z", PAIRS, ({ z }) => f.cneg(z)],
  ["cmplx(x, y)", PAIRS, ({ x, y }) => f.cfround(f.cmplx(x, y))],
  ["merge(1, 0, z == w)", OPERANDS, ({ z, w }) => Number(f.cequal(z, w))],
  ["merge(1, 0, z == u)", OPERANDS, ({ z, u }) => Number(f.cequal(z, u))],
];

const PLANE_PARTS = withSigns([
  ...[0, 1e-160, 1e-20, 1e-8, 0.5, 1 - 2 ** -53, 1, 1 + 2 ** -52, Math.PI / 2, 2, 19, 21, 360],
  ...[709.5, 710.2, 745, 1400, 1e8, 1e16, 1e18, 1e160, ...EXTREMES],
]);
const PLANE = [
  ...grid(PLANE_PARTS, PLANE_PARTS),
  ...[1, 3, 20, 300].flatMap(scattered),
  // On the unit circle and near it, and around the branch points.
  ...rowsOf(() => [between(-4, 4), 1 + ofDecades(10) * 1e-11]).map(([angle, radius]) => [
    radius * Math.cos(angle),
    radius * Math.sin(angle),
  ]),
  ...rowsOf(() => [1 + ofDecades(8) * 1e-8, ofDecades(8) * 1e-8]).flatMap(([x, y]) => [
    [x, y],
    [-x, y],
    [y, x],
  ]),
];

const LINE = [
  ...grid(ANY),
  ...[3, 30, 200].flatMap((end) => rowsOf(() => [between(-end, end)])),
  ...scattered(2),
  ...scattered(300),
];
const ORDERS = withIntegers(
  [...grid(ANY), ...scattered(2).slice(0, RUNS / 5)],
  [-3, -2, 0, 1, 2, 5, 20],
);

/** Where a Bessel function oscillates, its error is measured against its amplitude. */
const amplitude = ({ x, n }) =>
  Math.abs(x) > Math.max(Math.abs(n), 0.5) ? Math.sqrt(2 / Math.PI / Math.abs(x)) : 0;

/** These have also the most units of error in a part, and the least size against which that is measured. */
const CLOSE = [
  ...named("abs", "z", PLANE, 2),
  ...named(
    "sqrt exp log sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh",
    "z",
    PLANE,
    6,
  ),
  ...named("erf erfc erfc_scaled gamma", "x", LINE, 8),
  // Between its poles it has zeros, at which a difference cancels.
  ...named("log_gamma", "x", LINE, 8, ({ x }) => (x < -2 ? -x : 0)),
  ...named("bessel_j0 bessel_j1 bessel_y0 bessel_y1", "x", LINE, 20, amplitude),
  ...named("bessel_jn bessel_yn", "n, x", ORDERS, 20, amplitude),
];

const BASES = [...grid(PARTS, PARTS, PARTS, PARTS), ...scattered(1)];
const COMPLEX_POWERS = ["z w", "x w", "z u"].map((pair) => {
  const [a, b] = pair.split(" ");
  return [`${a}**${b}`, BASES, a, b];
});

describe.skipIf(!gfortran)("against gfortran", () => {
  let answers;
  beforeAll(() => {
    answers = judge(gfortran, [...EXACT, ...CLOSE, ...COMPLEX_POWERS]);
  });

  /** The first few rows for which a part is not accepted. */
  function misses(text, rows, translation, accepts) {
    const all = answers.get(text).flatMap((wanted, i) => {
      const variables = variablesOf(rows[i]);
      const value = translation(variables);
      const found = typeof value === "number" ? { re: value, im: 0 } : value;
      const isRight = ["re", "im"].every((part) =>
        accepts(found[part], wanted[part], variables, wanted),
      );
      return isRight ? [] : { row: rows[i], found, wanted };
    });
    return all.slice(0, 5);
  }

  test.each(EXACT)("%s has the same bits", (text, rows, translation) => {
    expect(misses(text, rows, translation, Object.is)).toEqual([]);
  });

  test.for(CLOSE)(
    "%s is close in each part, and its zeros have the same signs",
    ([text, rows, translation, units, leastSize = () => 0]) => {
      const accepts = (found, wanted, variables) =>
        unitsApart(found, wanted, Math.max(Math.abs(wanted), leastSize(variables))) <= units;
      expect(misses(text, rows, translation, accepts)).toEqual([]);
    },
  );

  test.each(COMPLEX_POWERS)("%s is as close as its logarithm allows", (text, rows, a, b) => {
    const modulusOf = (z) => (typeof z === "number" ? Math.abs(z) : Math.hypot(z.re, z.im));
    const accepts = (found, part, given, wanted) => {
      // The sign of a zero power of zero is that of a NaN, which depends on the processor.
      if (modulusOf(given[a]) === 0 && part === 0) return found === 0;
      const growth =
        1 + modulusOf(given[b]) * (Math.abs(Math.log(modulusOf(given[a]) || 1)) + Math.PI);
      return unitsApart(found, part, modulusOf(wanted) * growth) <= 2;
    };
    expect(misses(text, rows, (given) => f.cpow(given[a], given[b]), accepts)).toEqual([]);
  });
});
