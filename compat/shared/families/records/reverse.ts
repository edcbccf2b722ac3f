import { REVERSE_SOLVER } from "../../options/catalogue.js";
import { ALL_CODES, NON_FINITE, ON_A_LINE, POLE, stopped } from "../common.js";
import { among, codes, fact, failure, family, inputError, warning } from "../family.js";
import { defaultsOf, noIntegrands, notInitialized } from "../options.js";
import { exactly } from "../readings.js";

const { only } = among("reverse");

export const REVERSE = family("reverse", {
  checkedAgainst: "NAG's printed example, to which it was fitted, and closed forms",
  agreement: "To tolerance",
  hasOwnMethod: true,
  ordinary: { ...ON_A_LINE, ni: 2 },
  derived: { d01ra: () => ({ nx: 0 }) },
  exits: {
    missed: warning(
      [1, "NE_ACCURACY"],
      "Some integral missed its tolerance. As after any warning, the results are the best that were found.",
      "Raise Maximum Subdivisions, or loosen the tolerances.",
      { options: ["Maximum Subdivisions = 0"] },
    ),
    "badly-behaved": warning(
      [2, "NE_QUAD_BAD_SUBDIV_INT"],
      "A segment is too short to halve, and still too inaccurate. With the default options, a jump in the integrand usually ends this way.",
      "Lower the Interval Minimum that the message names, or give the difficult point as a break-point.",
      { f: "x ** -1.2 - 1e4" },
      { f: POLE },
    ),
    both: warning(
      [3, "NE_QUAD_BAD_SUBDIV_INT"],
      "One integral missed its tolerance, and another has a segment that is too short to halve.",
      "`needi` says which is which. Follow the remedies of the two warnings before this one.",
      {
        f: "(2 - j) * 100 * sqrt(x) + (j - 1) * (1 - x) ** 2.5",
        options: [
          "Relative Interval Minimum = 0.3",
          "Maximum Subdivisions = 2",
          "Prioritize Error = MAXERR",
          "Relative Tolerance = 0",
        ],
      },
    ),
    irevcm: inputError(
      [11, "NE_INT"],
      "`irevcm` is not 1, nor as the last call left it.",
      "Set it to 1 to start.",
      { irevcm: 5 },
    ),
    integrands: noIntegrands(21),
    "break-outside": inputError(
      [71, "NE_QUAD_BRKPTS_INVAL"],
      "A break-point is not strictly inside the range.",
      "Give only points between `a` and `b`, and not the limits themselves.",
      { x: [2], options: ["Primary Divisions = 2", "Primary Division Mode = MANUAL"] },
    ),
    "short-x": inputError(
      [81, "NE_ARRAY_SIZE"],
      "`lenx` is too small.",
      "Use `lenxrq` from d01rcf.",
      {
        lenx: 29,
      },
    ),
    "short-fm": only(
      ["d01raf", "d01rac"],
      inputError([111, "NE_ARRAY_SIZE"], "`ldfm < ni`.", "Use `ldfmrq` from d01rcf.", { ldfm: 1 }),
    ),
    "short-icom": inputError(
      [171, "NE_TOO_SMALL"],
      "`icom` is too short to start, or to go on.",
      "Use `licmax` from d01rcf.",
      { licom: 9 },
    ),
    "short-com": inputError(
      [191, "NE_TOO_SMALL"],
      "`com` is too short to start, or to go on.",
      "Use `lcmax` from d01rcf.",
      { lcom: 3 },
    ),
    options: notInitialized(1001, "d01raf"),
    damaged: failure(
      [1101, "NE_INVALID_ARRAY"],
      "`icom`, `com`, `ni` or an option changed between calls.",
      "Start again.",
    ),
    stopped: stopped("The caller stopped the run before there were estimates for the whole range."),
    "non-finite": {
      ...NON_FINITE,
      meaning: "A value in `fm` is NaN or infinite, or a sum overflows. The results are NaN.",
      remedy: "Correct the value at the point that the message names.",
    },
  },
  unverified: [
    codes(ALL_CODES),
    defaultsOf(REVERSE_SOLVER),
    {
      text: "`needi` at the finish.",
      questions: () => [
        { changes: {}, readings: [exactly("needi")] },
        {
          changes: { options: ["Maximum Subdivisions = 0"] },
          readings: [
            {
              ...exactly("needi"),
              outputs: ["needi", "ifail"],
              isBesideThePoint: ({ ifail }) => ifail[0] === 0,
            },
          ],
        },
      ],
    },
    fact("The choice of the next segment, repeats of `sid`, and stopping and abandoning."),
  ],
});
