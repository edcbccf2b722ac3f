import {
  LIKE_QUADPACK,
  bisectionExits,
  JUMPS,
  PARTITION_FACTS,
  tooFewSubIntervals,
} from "../bisection.js";
import { ON_A_LINE } from "../common.js";
import { family, inputError } from "../family.js";

export const END_WEIGHTED = family("endWeighted", {
  ...LIKE_QUADPACK,
  ordinary: { ...ON_A_LINE, alfa: 0.5, beta: 0.5, key: 1 },
  derived: {
    d01spc: ({ key }) => ({
      wt_func:
        [undefined, "Nag_Alg", "Nag_Alg_loga", "Nag_Alg_logb", "Nag_Alg_loga_logb"][key] ?? 0,
    }),
  },
  exits: {
    ...bisectionExits({
      split:
        "split the range there. The weight belongs to the ends, so on each part multiply the far end's factor into `g`, and give that end the exponent 0 and no logarithm",
      extrapolates: false,
      badlyBehaved: [JUMPS],
    }),
    limits: inputError(
      [4, "NE_2_REAL_ARG_LE"],
      "`b <= a`.",
      "Swap the limits, with their exponents and logarithms, and negate the result.",
      { b: 0 },
      { b: -1 },
      { a: NaN },
    ),
    exponent: inputError(
      [4, "NE_REAL_ARG_LE"],
      "`alfa` or `beta` is not above -1.",
      "Such a weight diverges. If `g` has a zero at that end, move it into the exponent.",
      { alfa: -1 },
      { beta: -2 },
      { alfa: NaN },
    ),
    choice: inputError(
      [4, "NE_BAD_PARAM"],
      "The weight is not one of the four.",
      "Choose one that is listed with the arguments.",
      { key: 0 },
      { key: 7 },
    ),
    size: tooFewSubIntervals(5, "NE_INT_ARG_LT", { limit: 1 }),
  },
  unverified: PARTITION_FACTS,
});
