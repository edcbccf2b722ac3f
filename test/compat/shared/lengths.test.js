import { expect, test } from "vitest";
import {
  IN_FORTRAN,
  IN_TYPESCRIPT,
  lengthOf,
  max,
  product,
  square,
  sum,
  textOf,
} from "../../../build/compat/shared/signatures/lengths.js";

test.each([
  [sum(product(4, max("m", "n")), "n", 6), 31, "4 * Math.max(m, n) + n + 6", "4*max(m,n)+n+6"],
  [product(2, square(sum("n", 1))), 72, "2 * (n + 1) ** 2", "2*(n+1)**2"],
  [product(sum("m", 1), "n"), 20, "(m + 1) * n", "(m+1)*n"],
  [square(square("m")), 81, "(m ** 2) ** 2", "(m**2)**2"],
])("the length %#, with m = 3 and n = 5, has one value and two texts", (length, ...expected) => {
  expect([
    lengthOf(length, { m: 3, n: 5 }),
    textOf(length, IN_TYPESCRIPT),
    textOf(length, IN_FORTRAN),
  ]).toEqual(expected);
});

test("a size that is negative or unknown declares no length", () => {
  expect([-1, NaN].map((n) => lengthOf(product(4, "n"), { n }))).toEqual([0, 0]);
});
