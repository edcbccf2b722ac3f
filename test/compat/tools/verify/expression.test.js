import { expect, test } from "vitest";
import { compile } from "../../../../build/compat/tools/verify/expression.js";
import { Scope } from "../../../../build/compat/tools/verify/scope.js";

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

test.each([
  ["1.5_8*x", 4.5],
  ["2_8 + 1._8 + .5e1_16 + 1_2", 9],
  ["0.1_4", 13421773 / 2 ** 27],
  ["1_000 + 0.062_5", 1000.0625],
  ["real(3,8)*x", 9],
  ["REAL(0.1D0,4)", 13421773 / 2 ** 27],
  ["real(x, KIND=8)", 3],
  ["atan(1.,1.) + atan(1d0,1d0)", Math.PI / 2],
  ["nint(2.6,8) + nint(2,6)", 6],
  ["sign(b=-1d0, a=x)", -3],
  ["DMOD(p=2, a=mod(7, p=4))", 1],
  ["atan(x=-1, y=0) + atan(x=0)", Math.PI],
  ["sqrt(x=x+1) * x", 6],
  ["merge(mask=x==3, fsource=1, tsource=-x**2)", -9],
  ["merge(1, 2, x/=3) + x", 5],
  ["max(a2=1, a1=x) + sum([1, 2], dim=1)", 6],
  ["pow(x, 2, ) + 0*epsilon()", 9],
  ["(t = x*x, t + 1)", 10],
  ["[1, 2].reduce((s, t) => { s /= t; return s; }, x)", 1.5],
])("%s has Fortran's meaning, or keeps JavaScript's", (text, atThree) => {
  expect(compile(text, ["x"])(3)).toBe(atThree);
});

test.each([
  ["1.5_2", "depends on the compiler"],
  ["real(x, 2)", "depends on the compiler"],
  ["atan(1,2*x)", "a space after"],
  ["nint(x*2,8)", "a space after"],
  ["sign(a=1, c=2)", 'no argument "c"'],
  ["sign(1, a=2)", '"a" twice'],
  ["sign(b=1)", 'lacks its argument "a"'],
  ["mod(p=2, 7)", "follows a keyword"],
  ["planck(T=2, x=x)", "by position"],
  ["model.planck(T=2)", "by position"],
  ["log(x, 10)", "at most 1 argument"],
  ["sum([x, 1], x > 5)", "dim"],
  ["(1.0, 2.0)*x", "comma"],
  ["0, 5*x", "comma"],
])("%s is refused: %s", (text, cause) => {
  const scope = new Scope({ planck: Math.pow, model: { planck: Math.pow } });
  expect(() => compile(text, ["x"], scope)(3)).toThrow(cause);
});

test("either advice on a comma settles it", () => {
  expect(["atan(1.5)", "atan(1, 5)"].map((text) => compile(text)())).toEqual([
    Math.atan(1.5),
    Math.atan2(1, 5),
  ]);
});
