import { expect, test } from "vitest";
import {
  computeFourierMoments,
  MOMENT_STORAGE,
} from "../../../build/src/adaptive/rules/fourier-moments.js";
import * as pairs from "../../../build/src/adaptive/rules/kronrod-pairs.generated.js";
import { exactDegree } from "../legendre.js";

test.each(Object.entries(pairs))(
  "%s has the degrees of a Gauss–Kronrod pair",
  (_, { nodes, kronrodWeights, gaussWeights }) => {
    const n = nodes.length;
    expect(exactDegree([...nodes, 0], gaussWeights)).toBe(2 * n - 1);
    expect(exactDegree([...nodes, 0], kronrodWeights)).toBe(3 * n + 1 + (n % 2));
  },
);

test.each([2.01, -7.3, 23.9, 24.5, 90])(
  "the Fourier moments at p = %d agree with Simpson's rule",
  (p) => {
    const moments = new Float64Array(MOMENT_STORAGE);
    computeFourierMoments(p, moments, new Float64Array(MOMENT_STORAGE));
    const steps = 20000;
    for (let k = 0; k <= 24; k++) {
      let sum = 0;
      for (let i = 1; i < steps; i++) {
        const angle = (Math.PI * i) / steps;
        sum +=
          (i % 2 ? 4 : 2) *
          Math.cos(k * angle) *
          (k % 2 ? Math.sin : Math.cos)(p * Math.cos(angle)) *
          Math.sin(angle);
      }
      expect(moments[k]).toBeCloseTo((sum * Math.PI) / (3 * steps), 11);
    }
  },
);
