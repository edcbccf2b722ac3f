import { codes, fact, failure, family, inputError, warning } from "../family.js";
import { ABSCISSAE } from "../readings.js";

export const COMPUTED_RULE = family("computedRule", {
  checkedAgainst: "NAG's printed example, and exact integrals of polynomials",
  agreement: "To rounding",
  ordinary: { itype: 1, a: 0, b: 1, c: 0.5, d: 0.5, n: 7 },
  exits: {
    "no-convergence": failure(
      [1, "NE_CONVERGENCE"],
      "Double precision cannot represent or separate the abscissae. Both arrays are 0.",
      "Rescale the variable, or use fewer points.",
      { itype: -3, b: 1e-308 },
    ),
    order: inputError([2, "NE_INT"], "`n < 1`. Both arrays are 0.", "Ask for a point or more.", {
      n: 0,
    }),
    choice: inputError(
      [2, "NE_BAD_PARAM"],
      "The rule is not in the table. Both arrays are 0.",
      "Choose one that is.",
      { itype: 6 },
    ),
    parameters: inputError(
      [3, "NE_CONSTRAINT"],
      "`a`, `b`, `c` or `d` breaks a constraint. Both arrays are 0.",
      "See the table of rules.",
      { itype: 0, b: 0 },
      { d: -1 },
      { itype: 2, c: NaN },
      { itype: 3, b: 0 },
      { itype: -4, b: -1 },
      { itype: 5, d: 1.5 },
    ),
    "weights-overflow": warning(
      [4, "NE_TOO_BIG"],
      "A weight overflows, and is set to the largest double.",
      "Use adjusted weights, or rescale.",
      { itype: 3, a: -800 },
    ),
    "weights-underflow": warning(
      [5, "NE_TOO_SMALL"],
      "A weight underflows, and is set to 0.",
      "Use adjusted weights, or fewer points.",
      { itype: 3, a: 800 },
    ),
    "singular-node": warning(
      [6, "NE_INDETERMINATE"],
      "An exponential or Hermite rule with adjusted weights has an odd `n`, and `c` is not 0. The middle weight is set to the largest double or to 0.",
      "Use an even `n`.",
      { itype: -2 },
      { itype: -4, c: -0.5 },
    ),
  },
  unverified: [
    codes("All codes but that for an odd `n` with adjusted weights."),
    fact(
      "The order of the abscissae, except for Laguerre with `b > 0`.",
      [
        { itype: 0 },
        {},
        { itype: 2, n: 6 },
        { itype: 3, b: -1 },
        { itype: 4, n: 6 },
        { itype: 5, d: 20 },
      ],
      ABSCISSAE,
    ),
  ],
});
