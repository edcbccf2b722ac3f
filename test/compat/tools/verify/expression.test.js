import { expect, test } from "vitest";
import { compile } from "../../../../build/compat/tools/verify/expression.js";

test.each([
  ["-X**2", -9],
  ["2**-x**2", 2 ** -9],
  ["DEXP(-x)*1.0D-4", Math.exp(-3) * 1e-4],
  ["ALOG(x)", Math.log(3)],
  ["0.5_wp*x", 1.5],
  ["1,5*x", 4.5],
  ["pow(x,2)", 9],
  ["x < 4 ? Math.PI : e", Math.PI],
  ["1 - -x**2", 10],
])("%s is read", (text, atThree) => {
  expect(compile(text, ["x"])(3)).toBe(atThree);
});

test.each(["x^2", "1,000*x"])("%s is refused", (text) => {
  expect(() => compile(text, ["x"])).toThrow(/not a power|decimals or thousands/);
});
