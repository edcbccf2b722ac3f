import { expect, test } from "vitest";
import { integrateOverBox } from "../../../build/src/cubature/integrate.js";
import { cheapestRule } from "../../../build/src/cubature/symmetric-rules.js";

const POWERS = [[], [2], [4], [2, 2], [6], [4, 2], [2, 2, 2], [7], [3, 2, 2], [3, 2]];

test.each([1, 2, 3, 10, 11, 30])(
  "the rule for %i dimensions has degree 7, and its embedded rule degree 5",
  (n) => {
    const monomials = POWERS.filter((powers) => powers.length <= n);
    const { values, errors } = integrateOverBox({
      lower: new Float64Array(n),
      upper: new Float64Array(n).fill(1),
      components: monomials.length,
      integrand: {
        evaluate(points, count, f) {
          for (let i = 0; i < count; i++) {
            const valueOf = (powers) =>
              powers.reduce(
                (product, power, axis) => product * points[axis * count + i] ** power,
                1,
              );
            f.set(monomials.map(valueOf), i * monomials.length);
          }
        },
      },
      rule: cheapestRule(n),
      tolerance: { absolute: 0, relative: 0 },
      minEvaluations: 0,
      maxEvaluations: Infinity,
      maxBoxes: 1,
      coarseTestsFrom: Infinity,
    });
    monomials.forEach((powers, k) => {
      expect(values[k]).toBeCloseTo(
        powers.reduce((product, power) => product / (power + 1), 1),
        10,
      );
      expect(errors[k] < 1e-10).toBe(powers.reduce((degree, power) => degree + power, 0) <= 5);
    });
  },
);
