import { ALL_CODES, IFAIL, NON_FINITE, ON_A_LINE } from "../common.js";
import { codes, fact, family, inputError, warning } from "../family.js";
import { exactly } from "../readings.js";

export const INDEFINITE = family("indefinite", {
  checkedAgainst: "NAG's printed example, to which it was fitted, and closed forms",
  agreement: "To tolerance",
  hasOwnMethod: true,
  ordinary: { ...ON_A_LINE, relacc: 1e-8, absacc: 0, maxrul: 0, iparm: 1 },
  exits: {
    "rule-limit": warning(
      [1],
      "The rules did not converge, in this call or in the one that made the series. The result is that of the last rule.",
      "Raise `maxrul`, split the range, or use d01ajf.",
      { maxrul: 3 },
    ),
    choice: inputError([2], "`iparm` is not 0, 1 or 2.", "Choose one of them.", { iparm: 3 }),
    "no-series": inputError(
      [3],
      "`iparm` is 2, but `alpha` holds no intact series.",
      "Call with `iparm` 1 first, and leave `alpha` alone.",
      { iparm: 2 },
    ),
    "outside-series": inputError(
      [4],
      "`iparm` is 2, and `a` or `b` is outside the range of the series.",
      "Make the series again over a wider range, with `iparm` 1.",
    ),
    "non-finite": NON_FINITE,
  },
  unverified: [
    codes(ALL_CODES),
    {
      text: "The meaning of `iparm` 1 and 2.",
      questions: () => [
        {
          changes: {},
          readings: [IFAIL, { ...exactly("ans"), slack: () => 1e-6 }],
          again: { iparm: 2, b: 0.5 },
        },
      ],
    },
    fact("The default for `maxrul`.", [{ f: "cos(1e5 * x)", iparm: 0 }], exactly("n")),
    fact("The default for two zero tolerances."),
  ],
});
