import { ALL_CODES, IFAIL, IN_A_PLANE, NON_FINITE } from "../common.js";
import { codes, fact, family, inputError } from "../family.js";
import { exactly } from "../readings.js";

export const MAPPED_BALL = family("mappedBall", {
  checkedAgainst: "NAG's printed example, to which it was fitted",
  agreement: "Unknown beyond the printed example",
  ordinary: { ...IN_A_PLANE, sigma: -1, lower: "0", upper: "1", limit: 300, r0: 0.8, u: 1.5 },
  defaults: { r0: 0.8, u: 1.5 },
  exits: {
    dimensions: inputError(
      [1, "NE_INT"],
      "`ndim` is not from 1 to 30.",
      "For more dimensions use d01gbf.",
      { ndim: 0 },
    ),
    points: inputError([2, "NE_INT"], "`limit < 100`.", "Raise it.", { limit: 99 }),
    "cut-off": inputError([3, "NE_REAL"], "`r0` is not between 0 and 1.", "Try 0.8.", { r0: 1 }),
    steepness: inputError([4, "NE_REAL"], "`u <= 0`.", "Try 1.5.", { u: 0 }),
    "non-finite": NON_FINITE,
  },
  unverified: [
    codes(ALL_CODES),
    fact("That `sigma = 0` is a ball.", [{ sigma: 0 }], IFAIL, exactly("result")),
    fact("The limit of 400 shells.", [{ limit: 1_000_000 }], exactly("ncalls")),
  ],
});
