import { NON_FINITE } from "../common.js";
import { among, fact, family } from "../family.js";
import { ABSCISSAE, derived } from "../readings.js";
import { selectedBy, SELECTOR_FACT, STORED_RULE_EXITS } from "../stored-rules.js";

const { only } = among("storedRule");

export const STORED_RULE = family("storedRule", {
  checkedAgainst: "NAG's printed example and test data, and rules from mpmath",
  agreement: "To rounding",
  ordinary: { key: 0, a: 0, b: 1, n: 8 },
  derived: { d01bbf: ({ key }) => selectedBy(key) },
  exits: {
    ...STORED_RULE_EXITS,
    "non-finite": {
      ...NON_FINITE,
      meaning: "An abscissa or a weight overflows. Both arrays are NaN.",
      remedy: "Rescale the variable.",
    },
  },
  unverified: [
    fact(
      "The zeros in surplus elements.",
      [{ n: 7 }],
      derived("weight(7) and abscis(7)", ["weight", "abscis"], ({ weight, abscis }) => [
        weight[6],
        abscis[6],
      ]),
    ),
    fact(
      "The order of the abscissae on (-∞, a].",
      [3, -5].map((key) => ({ key, b: -1 })),
      ABSCISSAE,
    ),
    only(
      ["d01bb"],
      fact("The order of the abscissae.", [{}, { key: 3 }, { key: 4 }, { key: -5 }], ABSCISSAE),
    ),
    SELECTOR_FACT,
  ],
});
