import { expect, test } from "vitest";
import { gaussKronrodError, isAtFloor } from "../../../build/src/common/gauss-kronrod-error.js";

const powersOfTen = (from, to, step) =>
  Array.from({ length: (to - from) / step + 1 }, (_, i) => 10 ** (from + i * step));

test.each([1e-300, 1e-290, 1e-30, 1, 1e30, 1e300])(
  "where the variation is skipped at the scale %d, the magnitude in its place gives the same error",
  (magnitude) => {
    const skipped = powersOfTen(-18, -10, 0.125)
      .flatMap((difference) =>
        powersOfTen(-9, 0.25, 0.125).map((variation) => [
          difference * magnitude,
          variation * magnitude,
        ]),
      )
      .filter(([difference, variation]) => isAtFloor(difference, variation, magnitude));
    const differing = skipped.filter(
      ([difference, variation]) =>
        gaussKronrodError(difference, variation, magnitude) !==
        gaussKronrodError(difference, magnitude, magnitude),
    );
    // The smallest scale has no floor.
    expect([differing, skipped.length > 0]).toEqual([[], magnitude > 1e-300]);
  },
);
