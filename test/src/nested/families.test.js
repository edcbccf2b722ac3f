import { expect, test } from "vitest";
import { FROM_GAUSS_10, FROM_MIDPOINT } from "../../../build/src/nested/families.generated.js";
import { exactDegree } from "../legendre.js";

// The large rules miss the next degrees by less than rounding, so only a lower bound can be seen.
test.each([
  ["Patterson's rules", FROM_MIDPOINT, [1, 5, 11, 23, 47, 95, 191, 383, 767]],
  ["the extensions of the 10-point Gauss rule", FROM_GAUSS_10, [19, 31, 65, 131]],
])("%s have their degrees of exactness", (_, { nodes, weights }, degrees) => {
  expect(weights).toHaveLength(degrees.length);
  degrees.forEach((degree, level) => {
    expect(exactDegree(nodes, weights[level])).toBeGreaterThanOrEqual(degree);
    expect(weights[level].every((weight) => weight >= 0)).toBe(true);
  });
});
