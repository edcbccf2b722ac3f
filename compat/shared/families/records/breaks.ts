import {
  AGREEMENT,
  bisectionExits,
  JUMPS,
  PARTITION_FACTS,
  tooFewSubIntervals,
} from "../bisection.js";
import { BATCH, IFAIL, ON_A_LINE } from "../common.js";
import { except, fact, type Family, inputError, only } from "../family.js";

export const BREAKS = {
  routines: ["d01alf", "d01rlf", "d01slc", "d01rlc", "d01alc", "d01al"] as const,
  agreement: AGREEMENT,
  ordinary: { ...ON_A_LINE, points: [0.9] },
  derived: ({ limit, breaks, points }) => ({
    d01alf: { npts: breaks, lw: 4 * limit + 2 * breaks + 4, liw: 2 * limit + breaks + 2 },
    d01rlf: { npts: breaks },
    d01rlc: { npts: breaks },
    d01slc: { nbrkpts: breaks, brkpts: points },
  }),
  exits: {
    ...bisectionExits({
      split: "make that a break-point",
      extrapolates: true,
      badlyBehaved: [JUMPS],
    }),
    "break-count": inputError(
      [
        { usual: 6, d01rlf: 41 },
        { usual: "NE_INT_ARG_LT", d01rlc: "NE_INT" },
      ],
      "The number of break-points is negative.",
      "Give 0 or more.",
      { npts: -1 },
    ),
    "too-many-breaks": except(
      "d01rl",
      inputError(
        [
          { usual: 6, d01rlf: 41 },
          { usual: "NE_2_INT_ARG_LE", d01rlc: "NE_INT" },
        ],
        "There are more break-points than the sub-intervals allowed can hold.",
        "Allow more sub-intervals.",
        { points: [0.1, 0.2, 0.3], limit: 2 },
        only("d01slc", { changes: { limit: 1 } }),
      ),
    ),
    "break-outside": inputError(
      [{ usual: 6, d01rlf: 51 }, "NE_QUAD_BRKPTS_INVAL"],
      "A break-point is outside the range.",
      "Leave it out.",
      { points: [0.5, 1.5] },
      { points: [NaN] },
    ),
    size: tooFewSubIntervals(
      { usual: 7, d01rlf: 81 },
      { usual: "NE_INT_ARG_LT", d01rlc: "NE_INT" },
    ),
  },
  unverified: [
    ...PARTITION_FACTS,
    only(
      "d01al",
      fact(
        "That the limit on `npts` is the number of sub-intervals allowed.",
        [2, 3].map((limit) => ({ points: [0.1, 0.2, 0.3], limit })),
        IFAIL,
      ),
    ),
    only("d01rl", fact("The number of points in a callback.", [{}], BATCH)),
  ],
} satisfies Family;
