import { ALL_CODES, NON_FINITE, ON_A_LINE, stopped } from "../common.js";
import { codes, fact, family, inputError } from "../family.js";
import { signsOfSteps } from "../readings.js";

export const HALF_HERMITE = family("halfHermite", {
  checkedAgainst: "NAG's printed example, and closed forms",
  agreement: "To rounding",
  ordinary: { ...ON_A_LINE, n: 10 },
  exits: {
    order: inputError([1, "NE_INT"], "`n` is not from 1 to 25.", "Choose a stored order."),
    "not-stored": inputError(
      [2, "NE_INT"],
      "No rule of `n` points is stored.",
      "Choose a stored order.",
    ),
    stopped: { ...stopped("`f` set `istop` below 0."), ifail: "`istop`" },
    "non-finite": NON_FINITE,
  },
  unverified: [
    codes(ALL_CODES),
    fact("The order of the points.", [{}], signsOfSteps("direction of the points", "points")),
  ],
});
