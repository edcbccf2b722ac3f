import { NON_FINITE } from "../common.js";
import { family, inputError, warning } from "../family.js";

export const BALL = family("ball", {
  checkedAgainst: "NAG's printed examples, to their tolerance, and closed forms",
  agreement: "To tolerance",
  hasOwnMethod: true,
  ordinary: {
    f: "1 / (2 + x[0] * x[0])",
    ndim: 2,
    radius: 1,
    epsa: 0,
    epsr: 1e-4,
    method: 0,
    icoord: 0,
  },
  defaults: { method: 0 },
  exits: {
    "evaluation-limit": warning(
      [1],
      "The limit on evaluations was reached. As after codes 2 and 3, the result is the best that was found.",
      "Loosen the tolerance. For a jump inside the ball use d01gdf.",
      { f: "-floor((x[0] - 0.3) / 2)", icoord: 1, epsr: 1e-9 },
    ),
    "round-off": warning(
      [2],
      "Round-off keeps the tolerance out of reach.",
      "Loosen `epsr`, or give an absolute tolerance in `epsa`.",
      { f: "exp(x[0])", epsr: 0 },
    ),
    "unreachable-singularity": warning(
      [3],
      "Too much of the integral lies closer to the surface or the centre than double precision can resolve.",
      "For the surface, set `method` to 3 or 4 and `icoord` to 2.",
      { f: "1 / sqrt(1 - x[0] ** 2)", icoord: 1, method: 2, epsr: 1e-12 },
      { f: "sin(x[0]) / x[0] ** 2", icoord: 2, method: 3 },
    ),
    constraint: inputError(
      [4],
      "An argument breaks its constraint. `result` and `esterr` are 0.",
      "The message names it.",
      { ndim: 1 },
      { ndim: 5 },
      { radius: -1 },
      { radius: NaN },
      { method: 7 },
      { icoord: 3 },
      { icoord: 2 },
      { method: 3 },
    ),
    "non-finite": NON_FINITE,
  },
  unverified: [],
});
