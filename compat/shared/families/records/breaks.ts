import {
  LIKE_QUADPACK,
  bisectionExits,
  JUMPS,
  PARTITION_FACTS,
  SUB_INTERVAL_LIMIT,
  tooFewSubIntervals,
} from "../bisection.js";
import { BATCH, IFAIL, ON_A_LINE } from "../common.js";
import { among, fact, family, inputError } from "../family.js";

const { only, except, byRoutine } = among("breaks");

export const BREAKS = family("breaks", {
  ...LIKE_QUADPACK,
  ordinary: { ...ON_A_LINE, points: [0.9] },
  derived: {
    d01alf: ({ limit, breaks }) => ({
      npts: breaks,
      lw: 4 * limit + 2 * breaks + 4,
      liw: 2 * limit + breaks + 2,
    }),
    d01rlf: ({ breaks }) => ({ npts: breaks }),
    d01rlc: ({ breaks }) => ({ npts: breaks }),
    d01slc: ({ breaks, points }) => ({ nbrkpts: breaks, brkpts: points }),
  },
  exits: {
    ...bisectionExits({
      split: "make that point a break-point",
      extrapolates: true,
      badlyBehaved: [JUMPS],
    }),
    "break-count": inputError(
      [byRoutine(6, { d01rlf: 41 }), byRoutine("NE_INT_ARG_LT", { d01rlc: "NE_INT" })],
      "The number of break-points is negative.",
      "Give 0 or more.",
      { npts: -1 },
    ),
    "too-many-breaks": except(
      ["d01rl"],
      inputError(
        [byRoutine(6, { d01rlf: 41 }), byRoutine("NE_2_INT_ARG_LE", { d01rlc: "NE_INT" })],
        "There are more break-points than the sub-intervals allowed can hold.",
        `Raise ${SUB_INTERVAL_LIMIT}.`,
        { points: [0.1, 0.2, 0.3], limit: 2 },
        only(["d01slc"], { changes: { limit: 1 } }),
      ),
    ),
    "break-outside": inputError(
      [byRoutine(6, { d01rlf: 51 }), "NE_QUAD_BRKPTS_INVAL"],
      "A break-point is outside the range.",
      "Leave it out.",
      { points: [0.5, 1.5] },
      { points: [NaN] },
    ),
    size: tooFewSubIntervals(
      byRoutine(7, { d01rlf: 81 }),
      byRoutine("NE_INT_ARG_LT", { d01rlc: "NE_INT" }),
    ),
  },
  unverified: [
    ...PARTITION_FACTS,
    only(
      ["d01al"],
      fact(
        "That the number of break-points is limited by the number of sub-intervals allowed.",
        [2, 3].map((limit) => ({ points: [0.1, 0.2, 0.3], limit })),
        IFAIL,
      ),
    ),
    only(["d01rl"], fact("The number of points in a callback.", [{}], BATCH)),
  ],
});
