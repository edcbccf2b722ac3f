import { NON_FINITE, ON_A_LINE } from "../common.js";
import { codes, fact, family, inputError, warning } from "../family.js";
import { derived } from "../readings.js";

export const SUBDIVIDING = family("subdividing", {
  checkedAgainst: "NAG's printed example, to which it was fitted, and closed forms",
  agreement: "To tolerance",
  hasOwnMethod: true,
  ordinary: { ...ON_A_LINE, epsr: 1e-8, nlimit: 0 },
  exits: {
    inaccurate: warning(
      [1],
      "The accuracy was not reached, because of `nlimit`, round-off or divergence. The result is the best found.",
      "Raise `nlimit`, or loosen `epsr`. For an integral near 0 use d01ajf with `epsabs`.",
      { nlimit: 20 },
      { f: "x ** -1.5" },
      { f: "x ** -1.2 - 1e4" },
    ),
    "bad-behaviour": warning(
      [2],
      "A sub-interval became too short to halve in double precision. The result is the best found.",
      "Shift the variable so that the point that the message names is at 0, where doubles lie closer together, and split the range there.",
      { f: "1 / (1 - x + 1e-17)" },
    ),
    tolerance: inputError(
      [3],
      "`epsr <= 0`.",
      "Give a positive accuracy.",
      { epsr: 0 },
      { epsr: NaN },
    ),
    "non-finite": NON_FINITE,
  },
  unverified: [
    codes("Codes 1 and 3."),
    fact(
      "The default `nlimit` of 10000.",
      [{ f: "cos(1e5 * x)" }],
      derived(
        "1 if npts is between 5000 and 10500",
        ["npts"],
        ({ npts }) => npts[0] > 5000 && npts[0] < 10_500,
      ),
    ),
  ],
});
