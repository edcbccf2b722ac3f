import { ALL_CODES } from "../common.js";
import { codes, fact, failure, family, inputError } from "../family.js";
import { rounded } from "../readings.js";

export const RECURRENCE = family("recurrence", {
  checkedAgainst: "NAG's printed examples",
  agreement: "To rounding",
  ordinary: { n: 3, a: [1, 1.5, 5 / 3], b: [0, 0, 0], c: [0, 0.5, 2 / 3], muzero: 2 },
  exits: {
    order: inputError([1, "NE_INT"], "`n < 1`.", "Ask for at least one point.", { n: 0 }),
    indefinite: inputError(
      [2, "NE_INTERNAL_ERROR"],
      "The recurrence is not that of a positive weight function.",
      "Check the signs at the row that the message names.",
      { c: [0, -1, 1] },
    ),
    "no-convergence": failure(
      [3, "NE_CONVERGENCE"],
      "The eigenvalues did not converge, or overflow.",
      "Rescale the variable.",
    ),
  },
  unverified: [codes(ALL_CODES), fact("`b` and `c` on exit.", [{}], rounded("b"), rounded("c"))],
});
