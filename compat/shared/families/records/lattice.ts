import { IN_A_PLANE, NON_FINITE } from "../common.js";
import { among, fact, family, inputError } from "../family.js";
import { exactly } from "../readings.js";

const { only } = among("lattice");

export const LATTICE = family("lattice", {
  checkedAgainst: "NAG's printed example, to its standard error, and closed forms",
  agreement: "To a few standard errors",
  hasOwnMethod: true,
  ordinary: { ...IN_A_PLANE, lower: "0", upper: "1", npts: 233, vk: [1, 89], nrand: 2 },
  defaults: { itrans: 0 },
  exits: {
    dimensions: inputError(
      [1, "NE_INT"],
      "`ndim` is not from 1 to 20.",
      "For more dimensions use d01esf or d01gbf.",
      { ndim: 0 },
      { ndim: 21 },
    ),
    points: inputError([2, "NE_INT"], "`npts < 1`.", "Choose a preset from 1 to 6.", { npts: 0 }),
    shifts: inputError([3, "NE_INT"], "`nrand < 1`.", "Use 3 to 5 shifts.", { nrand: 0 }),
    "non-finite": NON_FINITE,
  },
  unverified: [
    fact(
      "That each of NAG's presets is d01gyf's optimum. Only 5003 points in 4 dimensions is published.",
      [2, 3, 5, 8].flatMap((ndim) => [1, 2, 3].map((npts) => ({ ndim, npts, vk: [] }))),
      exactly("vk"),
    ),
    only(["d01gdc"], fact("`transform`, and the layout of `x`.")),
  ],
});
