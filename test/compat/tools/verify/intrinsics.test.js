import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile } from "../../../../build/compat/tools/verify/expression.js";

const { values } = JSON.parse(readFileSync("reference-data/intrinsics.json", "utf8"));

/** Between 4 and 8, the formula for Y adds terms that cancel, as the manual says. */
const unitsFor = (text, x) => (text.startsWith("bessel_y") && x > 4 && x <= 8 ? 15 : 5);

test.each(Object.entries(values))("%s is within a few units in the last place", (text, pairs) => {
  for (const [x, value] of pairs) {
    // Where a Bessel function oscillates, its error is measured against its amplitude.
    const size = Math.max(
      Math.abs(value),
      text.startsWith("bessel") && x > 2 && x > (/\d,/.exec(text)?.[0][0] ?? 0)
        ? Math.sqrt(2 / Math.PI / x)
        : 0,
    );
    expect(Math.abs(compile(text, ["x"])(x) - value), `at ${x}`).toBeLessThanOrEqual(
      unitsFor(text, x) * Number.EPSILON * size,
    );
  }
});

test.each([
  ["SIGN(2.5D0, -1D0) + sign(-3)", -3.5],
  ["mod(-7,3) + 10*modulo(-7,3)", 19],
  ["nint(-2.5) + aint(2.9) + ceiling(0.1)", 0],
  ["DIM(5,3) + dim(3,5)", 2],
  ["merge(1, 2, 3 > 4)", 2],
  ["exponent(8) + fraction(8)", 4.5],
  ["spacing(1) - epsilon(1) + nearest(1, -1)", 1 - 2 ** -53],
  ["norm2([3, 4]) + dot_product([1, 2], [3, 4])", 16],
  ["1/nint(-0.2) + 1/int(-0.2) + 1/ceiling(-0.2) + 1/modulo(-4, 2)", -Infinity],
  ["maxval([1, NaN])", NaN],
  ["bessel_jn(-1, 2)", NaN],
  ["exponent(NaN)", NaN],
  ["atan(1, -1)", 0.75 * Math.PI],
])("%s is %d", (text, value) => {
  expect(compile(text)()).toBe(value);
});
