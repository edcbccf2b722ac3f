import { ALL_CODES, IFAIL } from "../common.js";
import { codes, fact, family, inputError } from "../family.js";
import { notInitialized, UNKNOWN_OPTION } from "../options.js";
import { rounded } from "../readings.js";

export const SET_OPTION = family("setOption", {
  checkedAgainst: "NAG's examples for d01raf and d01esf, which set a few options",
  agreement: "In the keywords, but not in the layout of the arrays",
  ordinary: { optstr: "Quadrature Rule = GK21" },
  exits: {
    unknown: UNKNOWN_OPTION,
    "no-equals": inputError(
      [12, "NE_INVALID_OPTION_FORMAT"],
      "There is no `=`.",
      "Write `option = value`.",
      { optstr: "Quadrature Rule" },
    ),
    "not-a-number": inputError(
      [13, "NE_INVALID_OPTION_FORMAT"],
      "The value is not an integer, or not a real, as required.",
      "Correct it.",
      { optstr: "Maximum Subdivisions = 1.5" },
    ),
    "unknown-solver": inputError(
      [14, "NE_INVALID_VALUE"],
      "`Initialize` names a routine without options.",
      "Name d01raf or d01esf.",
      { optstr: "Initialize = d01ajf" },
    ),
    "bad-integer": inputError(
      [15, "NE_INVALID_VALUE"],
      "An integer value is out of range.",
      "The message gives the range.",
      { optstr: "Maximum Subdivisions = -1" },
    ),
    "bad-real": inputError(
      [16, "NE_INVALID_VALUE"],
      "A real value is out of range.",
      "The message gives the range.",
      { optstr: "Absolute Tolerance = 1e999" },
    ),
    "bad-word": inputError(
      [17, "NE_INVALID_VALUE"],
      "A word is not one of the option's.",
      "The message lists them.",
      { optstr: "Quadrature Rule = GK22" },
    ),
    options: { ...notInitialized(21, "d01raf"), remedy: "Start with `Initialize`." },
    "short-iopts": inputError([31, "NE_INT"], "`liopts < 100`.", "Raise it.", { liopts: 99 }),
    "short-opts": inputError([51, "NE_INT"], "`lopts < 100`.", "Raise it.", { lopts: 99 }),
  },
  unverified: [
    codes(ALL_CODES),
    {
      text: "The keyword `Defaults`.",
      questions: () => [
        {
          routine: "d01zlf",
          changes: {
            options: ["Maximum Subdivisions = 7", "Defaults"],
            optstr: "Maximum Subdivisions",
          },
          readings: [rounded("ivalue")],
        },
      ],
    },
    fact(
      "The least length of 100.",
      [{}, { liopts: 99 }, { lopts: 99 }].map((lengths) => ({
        optstr: "Initialize = d01raf",
        ...lengths,
      })),
      IFAIL,
    ),
    {
      text: "Fortran's `D` exponent.",
      questions: () => [
        {
          routine: "d01zlf",
          changes: { options: ["Absolute Tolerance = 1D-3"], optstr: "Absolute Tolerance" },
          readings: [rounded("rvalue")],
        },
      ],
    },
  ],
});
