import { ALL_CODES, NON_FINITE, ON_A_LINE, stopped } from "../common.js";
import { codes, type Family, only } from "../family.js";
import { selectedBy, SELECTOR_FACT, STORED_RULE_EXITS } from "../stored-rules.js";

export const GAUSS = {
  routines: ["d01uaf", "d01baf", "d01uac", "d01tac", "d01bac", "d01ua", "d01ba"] as const,
  agreement: "The same points and weights",
  ordinary: { ...ON_A_LINE, key: 0, n: 8 },
  derived: ({ key, n }) => ({
    d01baf: selectedBy(key),
    d01tac: {
      npts: n,
      quadrule:
        { 0: "Nag_Legendre", "-3": "Nag_Laguerre", "-4": "Nag_Hermite", "-5": "Nag_Rational" }[
          String(key)
        ] ?? 0,
    },
  }),
  exits: {
    ...STORED_RULE_EXITS,
    choice: { ...STORED_RULE_EXITS.choice, except: undefined, only: ["d01ua", "d01tac", "d01bac"] },
    stopped: only("d01ua", stopped("`f` set `iflag` below 0. The result is 0.")),
    "non-finite": NON_FINITE,
  },
  unverified: [only("d01ba", codes(ALL_CODES)), SELECTOR_FACT],
} satisfies Family;
