import { absolutely, IFAIL, NON_FINITE, ON_A_LINE, PEAK, stopped } from "../common.js";
import { among, codes, fact, family, inputError, warning } from "../family.js";
import { exactly } from "../readings.js";

const { only } = among("doublyAdaptive");

export const DOUBLY_ADAPTIVE = family("doublyAdaptive", {
  checkedAgainst: "NAG's printed example, to which it was fitted, and closed forms",
  agreement: "To tolerance",
  hasOwnMethod: true,
  ordinary: ON_A_LINE,
  exits: {
    inaccurate: warning(
      [1, "NE_ACCURACY"],
      "The tolerance is out of reach, or no value was finite. The result is the best found.",
      "Loosen the tolerance. For a strong singularity at an end, use d01ajf.",
      only(["d01rgf"], { changes: { f: "x ** -0.99" } }),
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
    codes("All codes but that for a stop by the callback."),
    fact("The rules for retiring an interval and for divergence."),
    fact("The result on an empty range.", [{ b: 0 }], IFAIL, exactly("dinest"), exactly("nevals")),
  ],
});
