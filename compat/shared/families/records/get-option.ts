import { ALL_CODES } from "../common.js";
import { among, codes, fact, family, inputError } from "../family.js";
import { notInitialized, UNKNOWN_OPTION } from "../options.js";
import { exactly } from "../readings.js";

const { only } = among("getOption");

export const GET_OPTION = family("getOption", {
  checkedAgainst: "NAG's example for d01raf, which makes a few queries",
  agreement: "In the keywords, but not in the layout of the arrays",
  ordinary: { optstr: "Quadrature Rule" },
  exits: {
    unknown: UNKNOWN_OPTION,
    options: {
      ...notInitialized(61, "d01raf"),
      remedy: "Call d01zkf with an `Initialize` setting first.",
    },
    truncated: only(
      ["d01zlc"],
      inputError(
        [41, "NW_TRUNCATED"],
        "The value is a word that does not fit in `cvalue`, and was cut short.",
        "Raise `lcvalue`.",
        { lcvalue: 3 },
      ),
    ),
    "no-room": only(
      ["d01zlc"],
      inputError([41, "NE_INT"], "`lcvalue <= 1`.", "Raise it.", { lcvalue: 1 }),
    ),
  },
  unverified: [
    codes(ALL_CODES),
    fact(
      "The numbers of `optype`.",
      ["Maximum Subdivisions", "Absolute Tolerance", "Quadrature Rule"].map((optstr) => ({
        optstr,
      })),
      exactly("optype"),
    ),
    fact("The layout that the `Index` queries describe."),
  ],
});
