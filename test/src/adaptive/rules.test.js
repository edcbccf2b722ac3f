import { expect, test } from "vitest";
import {
  computeFourierMoments,
  MOMENT_STORAGE,
} from "../../../build/src/adaptive/rules/fourier-moments.js";
import * as kernels from "../../../build/src/adaptive/rules/kronrod.generated.js";
import { exactDegree } from "../legendre.js";

test.each(Object.entries(kernels).filter(([name]) => name.startsWith("KRONROD")))(
  "%s has the degrees of a Gauss–Kronrod pair",
  (_, kernel) => {
    const { size } = kernel;
    const n = size >> 1;
    const segment = { lower: -1, upper: 1 };
    const [points, values] = [new Float64Array(size), new Float64Array(size)];
    const apply = (f) => (kernel.estimate(segment, points.map(f)), segment);
    kernel.place(segment, points, values);
    const weights = Array.from({ length: n + 1 }, (_, i) => apply((x, k) => Number(k === i)).value);
    expect(exactDegree([...points.slice(0, n + 1)].map(Math.abs), weights)).toBe(
      3 * n + 1 + (n % 2),
    );
    // The error is the difference from the Gauss rule, which is exact up to degree 2n - 1 only.
    const errorOn = (degree) => apply((x) => Math.cos(degree * Math.acos(x))).error;
    expect([errorOn(2 * n - 2) < 1e-13, errorOn(2 * n) > 0.1]).toEqual([true, true]);
  },
);

test.each([2.01, -7.3, 23.9, 24.5, 90, -70])(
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
