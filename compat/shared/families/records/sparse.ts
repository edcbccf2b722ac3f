import { SPARSE_SOLVER } from "../../options/catalogue.js";
import { ALL_CODES, BATCH, IN_A_PLANE, NON_FINITE, ROUGH, stopped } from "../common.js";
import { among, codes, fact, family, inputError, warning } from "../family.js";
import { defaultsOf, noIntegrands, notInitialized } from "../options.js";
import { derived } from "../readings.js";

const { only } = among("sparse");

export const SPARSE = family("sparse", {
  checkedAgainst: "NAG's printed example, to which its error estimate was fitted, and closed forms",
  agreement: "To rounding at the same level",
  hasOwnMethod: true,
  ordinary: { ...IN_A_PLANE, ni: 2, options: ["Relative Tolerance = 1e-3"] },
  exits: {
    missed: warning(
      [1, "NE_ACCURACY"],
      "Some integral missed its tolerance. The results are the best found.",
      "Raise Maximum Level or `maxdlv`, or loosen the tolerances.",
      { options: ["Maximum Level = 2"], f: `5 + ${ROUGH}` },
    ),
    "no-digit": warning(
      [2, "NE_TOTAL_PRECISION_LOSS"],
      "Some integral may have no right digit: its error estimate exceeds both 0.01 and a tenth of its size.",
      "Raise Maximum Level. If the integrand is not smooth, use d01gdf or d01gbf.",
      { f: "cos(200 * x[0])" },
    ),
    integrands: noIntegrands(11),
    dimensions: inputError([21, "NE_INT"], "`ndim < 1`.", "Give at least one dimension.", {
      ndim: 0,
    }),
    options: notInitialized(1001, "d01esf"),
    stopped: stopped("`f` set `iflag` below 0. The results are those of the last whole level."),
    "non-finite": NON_FINITE,
  },
  unverified: [
    codes(ALL_CODES),
    defaultsOf(SPARSE_SOLVER),
    fact(
      "The first call of `f`.",
      [{}],
      BATCH,
      derived("first point", ["points"], ({ points }) => points[0]),
    ),
    fact("The stopping test, `maxdlv`, the order of the points, and `ivalid` other than 0."),
    only(["d01esc"], fact("That the indices count from 1.")),
  ],
});
