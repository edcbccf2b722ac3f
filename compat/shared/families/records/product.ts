import { IN_A_PLANE, NON_FINITE } from "../common.js";
import { family, inputError } from "../family.js";

export const PRODUCT = family("product", {
  checkedAgainst: "NAG's printed example and test data",
  agreement: "To rounding",
  ordinary: {
    ...IN_A_PLANE,
    nptvec: [2, 1],
    lwa: 3,
    weight: [0.5, 0.5, 1],
    abscis: [0.2, 0.8, 0.5],
  },
  exits: {
    dimensions: inputError(
      [1, "NE_INT"],
      "`ndim` is not from 1 to 20.",
      "For more dimensions use d01esf.",
      { ndim: 0 },
      { ndim: 21 },
    ),
    size: inputError([1, "NE_INT_2"], "`lwa` is too small.", "Give the sum of `nptvec`.", {
      lwa: 2,
    }),
    "non-finite": NON_FINITE,
  },
  unverified: [],
});
