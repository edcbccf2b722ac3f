import { ALL_CODES, IFAIL, IN_A_PLANE, NON_FINITE } from "../common.js";
import { codes, fact, family, inputError } from "../family.js";

export const SIMPLEX = family("simplex", {
  checkedAgainst: "NAG's printed example, to which `esterr` was fitted, and closed forms",
  agreement: "To rounding",
  ordinary: { ...IN_A_PLANE, vert: [0, 1, 0, 0, 0, 1], maxord: 4 },
  exits: {
    size: inputError(
      [1, "NE_INT"],
      "A size breaks its constraint, or `vert` or `finvls` changed since the last call.",
      "The message names it. To start afresh set `minord` to 0.",
      { ndim: 0 },
      { minord: 1 },
    ),
    orders: inputError(
      [1, "NE_INT_2"],
      "`maxord <= minord`.",
      "Raise `maxord`, or set `minord` to 0 for a new integral.",
      { maxord: 0 },
    ),
    volume: inputError(
      [2, "NE_ACCURACY"],
      "The volume overflows or underflows.",
      "Rescale the coordinates.",
      {
        vert: [0, 1e200, 0, 0, 0, 1e200],
      },
    ),
    "non-finite": NON_FINITE,
  },
  unverified: [
    codes(ALL_CODES),
    fact(
      "The constraints on `minord` and `maxord`.",
      [{ minord: -1 }, { maxord: 0 }, { maxord: 1 }],
      IFAIL,
    ),
  ],
});
