import { IN_A_BOX, NON_FINITE, ROUGH } from "../common.js";
import { type Family, inputError, only, warning } from "../family.js";

export const BOX = {
  routines: ["d01fcf", "d01wcc", "d01fcc", "d01fc"] as const,
  agreement: "To tolerance",
  hasOwnMethod: true,
  ordinary: { ...IN_A_BOX, minpts: 0, maxpts: 20000, eps: 1e-6 },
  exits: {
    dimensions: inputError(
      [1, "NE_INVALID_INT_RANGE_2"],
      "`ndim` is not from 2 to 15.",
      "Use d01ajf in one dimension, and d01gdf in many.",
      { ndim: 1 },
      { ndim: 16 },
    ),
    budgets: inputError(
      [1, "NE_2_INT_ARG_GT"],
      "`minpts > maxpts`.",
      "Reset `minpts` before each call.",
      { minpts: 20001 },
    ),
    "few-points": inputError(
      [1, "NE_QUAD_MAX_INTEGRAND_CONS"],
      "`maxpts` is below r.",
      "Raise it.",
      { maxpts: 16 },
    ),
    tolerance: inputError(
      [1, "NE_REAL_ARG_LE"],
      "`eps <= 0`.",
      "Give a positive accuracy.",
      { eps: 0 },
      { eps: NaN },
    ),
    size: only(
      "d01fcf",
      inputError([1, "NE_ALLOC_FAIL"], "`lenwrk < 2 * ndim + 4`.", "Raise it.", { lenwrk: 7 }),
    ),
    "evaluation-limit": warning(
      [2, "NE_QUAD_MAX_INTEGRAND_EVAL"],
      "`maxpts` is too small. The result is the best found.",
      "Raise `maxpts`, or ask for less.",
      { f: ROUGH, maxpts: 100 },
      only("d01fcf", { changes: { f: ROUGH, maxpts: 100, maxcls: 100 } }),
    ),
    "round-off": warning(
      [2, "NE_QUAD_MAX_INTEGRAND_EVAL"],
      "The error is down to round-off, as when the integral is 0.",
      "Ask for less, or use d01eaf, which has an absolute tolerance.",
    ),
    "box-limit": only(
      "d01fcf",
      warning(
        [3, "NE_ALLOC_FAIL"],
        "`lenwrk` is too small. The result is the best found.",
        "Raise it.",
        { f: ROUGH, lenwrk: 41, eps: 1e-13, relreq: 1e-13 },
      ),
    ),
    "non-finite": NON_FINITE,
  },
  unverified: [],
} satisfies Family;
