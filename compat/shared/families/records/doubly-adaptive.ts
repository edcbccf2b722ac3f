import { absolutely, IFAIL, NON_FINITE, ON_A_LINE, PEAK, stopped } from "../common.js";
import { codes, fact, type Family, inputError, only, warning } from "../family.js";
import { exactly } from "../readings.js";

export const DOUBLY_ADAPTIVE = {
  routines: ["d01rgf", "d01rgc", "d01rg"] as const,
  agreement: "To tolerance",
  hasOwnMethod: true,
  ordinary: ON_A_LINE,
  exits: {
    inaccurate: warning(
      [1, "NE_ACCURACY"],
      "The tolerance is out of reach, or no value was finite. The result is the best found.",
      "Ask for less. For a strong singularity at an end, use d01ajf.",
      only("d01rgf", { changes: { f: "x ** -0.99" } }),
      absolutely(PEAK, 1e-20),
      { f: "NaN" },
    ),
    diverges: warning(
      [2, "NE_CONVERGENCE"],
      "The integral seems to diverge.",
      "Look for a pole. For a principal value use d01aqf.",
      { f: "x ** -1.2 - 1e4" },
      { f: "x ** -1.5" },
    ),
    tolerance: inputError(
      [14, "NE_TOO_SMALL"],
      "`epsabs` and `epsrel` are both 0.",
      "Give one of them.",
      { epsrel: 0 },
    ),
    stopped: stopped("`f` set `iflag` below 0."),
    "non-finite": {
      ...NON_FINITE,
      meaning: "`f` left a value unset, or the sum overflows. The result is NaN.",
    },
  },
  unverified: [
    codes("All codes but -1."),
    fact("The rules for retiring an interval and for divergence."),
    fact("The result on an empty range.", [{ b: 0 }], IFAIL, exactly("dinest"), exactly("nevals")),
  ],
} satisfies Family;
