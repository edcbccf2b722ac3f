import { IN_A_BOX, NON_FINITE, ROUGH } from "../common.js";
import { among, family, inputError, warning } from "../family.js";

const { only } = among("box");

export const BOX = family("box", {
  checkedAgainst: "NAG's printed example, and closed forms",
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
      "Lower `minpts`. It is an output too, so set it again before each call.",
      { minpts: 20001 },
    ),
    "few-points": inputError(
      [1, "NE_QUAD_MAX_INTEGRAND_CONS"],
      "`maxpts` is below r, the number of points in one box.",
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
      ["d01fcf"],
      inputError([1, "NE_ALLOC_FAIL"], "`lenwrk < 2 * ndim + 4`.", "Raise it.", { lenwrk: 7 }),
    ),
    "evaluation-limit": warning(
      [2, "NE_QUAD_MAX_INTEGRAND_EVAL"],
      "`maxpts` is too small. The result is the best found.",
      "Raise `maxpts`, or loosen `eps`.",
      { f: ROUGH, maxpts: 100 },
      only(["d01fcf"], { changes: { f: ROUGH, maxpts: 100, maxcls: 100 } }),
    ),
    "round-off": warning(
      [2, "NE_QUAD_MAX_INTEGRAND_EVAL"],
      "The error has fallen to the level of round-off, as when the integral is 0.",
      "Loosen `eps`, or use d01eaf, which has an absolute tolerance.",
    ),
    "box-limit": only(
      ["d01fcf"],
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
});
