import { ALL_CODES, NON_FINITE } from "../common.js";
import { codes, family, warning } from "../family.js";

export const ITERATED = family("iterated", {
  checkedAgainst: "NAG's printed example, to which it was fitted, and closed forms",
  agreement: "To tolerance",
  hasOwnMethod: true,
  ordinary: { f: "1 / (2 + x * x + y * y)", ya: 0, yb: 1, phi1: "0", phi2: "cos(y)", absacc: 1e-8 },
  exits: {
    inaccurate: warning(
      ["10k + j", "NE_CONVERGENCE"],
      "The outer integral or some inner ones did not converge. The result is the best found.",
      "Loosen `absacc`, or split the range of y at a kink. For a singularity, nest two calls of d01ajf.",
      { f: "1 / sqrt(y)" },
      { f: "1 / sqrt(x)", phi2: "1" },
      { f: "1 / sqrt(x * y)" },
    ),
    "non-finite": NON_FINITE,
  },
  unverified: [codes(ALL_CODES)],
});
