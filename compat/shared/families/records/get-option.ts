import { ALL_CODES } from "../common.js";
import { codes, fact, type Family, inputError, only } from "../family.js";
import { notInitialized, UNKNOWN_OPTION } from "../options.js";
import { exactly } from "../readings.js";

export const GET_OPTION = {
  routines: ["d01zlf", "d01zlc", "d01zl"] as const,
  agreement: "The same keywords",
  ordinary: { optstr: "Quadrature Rule" },
  exits: {
    unknown: UNKNOWN_OPTION,
    options: { ...notInitialized(61, "d01raf"), remedy: "Set `Initialize` with d01zkf." },
    truncated: only(
      "d01zlc",
      inputError([41, "NW_TRUNCATED"], "The word was cut.", "Raise `lcvalue`.", { lcvalue: 3 }),
    ),
    "no-room": only(
      "d01zlc",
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
} satisfies Family;
