import { ALL_CODES } from "../common.js";
import { codes, fact, family, inputError } from "../family.js";
import { rounded } from "../readings.js";

export const MOMENTS = family("moments", {
  checkedAgainst: "NAG's printed examples, to which its scaling was fitted",
  agreement: "To rounding",
  ordinary: { n: 2, mu: [2, 0, 2 / 3, 0, 2 / 5] },
  exits: {
    order: inputError([1, "NE_INT"], "`n < 1`.", "Ask for at least one point.", { n: 0 }),
    breakdown: inputError(
      [2, "NE_DATA_ILL_CONDITIONED"],
      "The moments are not accurate enough to determine all `n` rows of the recurrence, or are not those of a positive weight function.",
      "Use the largest safe `n`, which the message gives, or centre the variable on 0.",
      { mu: [1, 0, -1, 0, 1] },
    ),
  },
  unverified: [
    codes(ALL_CODES),
    fact("The last element of `b`.", [{ mu: [1, 1, 2, 6, 24] }], rounded("b")),
  ],
});
