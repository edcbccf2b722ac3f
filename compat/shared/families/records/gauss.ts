import { ALL_CODES, NON_FINITE, ON_A_LINE, stopped } from "../common.js";
import { among, codes, family } from "../family.js";
import { selectedBy, SELECTOR_FACT, STORED_RULE_EXITS } from "../stored-rules.js";

const { only } = among("gauss");

export const GAUSS = family("gauss", {
  checkedAgainst: "NAG's printed examples, and closed forms",
  agreement: "To rounding",
  ordinary: { ...ON_A_LINE, key: 0, n: 8 },
  derived: {
    d01baf: ({ key }) => selectedBy(key),
    d01tac: ({ key, n }) => ({
      npts: n,
      quadrule:
        { 0: "Nag_Legendre", "-3": "Nag_Laguerre", "-4": "Nag_Hermite", "-5": "Nag_Rational" }[
          String(key)
        ] ?? 0,
    }),
  },
  exits: {
    ...STORED_RULE_EXITS,
    choice: only(["d01ua", "d01tac", "d01bac"], { ...STORED_RULE_EXITS.choice, except: undefined }),
    stopped: only(["d01ua"], stopped("`f` set `iflag` below 0. The result is 0.")),
    "non-finite": NON_FINITE,
  },
  unverified: [only(["d01ba"], codes(ALL_CODES)), SELECTOR_FACT],
});
