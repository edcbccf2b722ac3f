import {
  LIKE_QUADPACK,
  bisectionExits,
  INNER_POLE,
  PARTITION_FACTS,
  tooFewSubIntervals,
} from "../bisection.js";
import { ON_A_LINE } from "../common.js";
import { family, inputError } from "../family.js";

export const CAUCHY = family("cauchy", {
  ...LIKE_QUADPACK,
  ordinary: { ...ON_A_LINE, c: 0.2 },
  exits: {
    ...bisectionExits({
      split:
        "split the range there, and add the results. Every part takes the same `c`, which must not be one of its ends",
      extrapolates: false,
      badlyBehaved: [INNER_POLE],
    }),
    pole: inputError(
      [4, "NE_2_REAL_ARG_EQ"],
      "`c` equals `a` or `b`.",
      "No principal value exists there. If `g(c)` is 0, give the quotient to d01ajf.",
      { c: 0 },
      { c: 1 },
    ),
    size: tooFewSubIntervals(5, "NE_INT_ARG_LT"),
  },
  unverified: PARTITION_FACTS,
});
