import {
  LIKE_QUADPACK,
  bisectionExits,
  INNER_POLE,
  PARTITION_FACTS,
  SPLIT,
  tooFewSubIntervals,
} from "../bisection.js";
import { ALL_CODES, BATCH, IFAIL, ON_A_LINE } from "../common.js";
import { among, codes, fact, family, inputError } from "../family.js";
import { exactly, rounded } from "../readings.js";

const { only, byRoutine } = among("oscillating");

export const OSCILLATING = family("oscillating", {
  ...LIKE_QUADPACK,
  ordinary: { ...ON_A_LINE, key: 6 },
  defaults: { key: 6 },
  exits: {
    ...bisectionExits({ split: SPLIT, extrapolates: false, badlyBehaved: [INNER_POLE] }),
    choice: only(
      ["d01au", "d01rk"],
      inputError(
        [byRoutine(4, { d01rkf: 41 }), byRoutine("NE_BAD_PARAM", { d01rkc: "NE_INT" })],
        "`key` is not from 1 to 6.",
        "Use 6 for an oscillating integrand.",
        { key: 0 },
        { key: 7 },
      ),
    ),
    size: tooFewSubIntervals(
      byRoutine(4, { d01auf: 5, d01rkf: 71 }),
      byRoutine("NE_INT_ARG_LT", { d01rkc: "NE_INT" }),
    ),
  },
  unverified: [
    ...PARTITION_FACTS,
    only(
      ["d01au", "d01rk"],
      fact(
        "Keys 1 to 5.",
        [1, 2, 3, 4, 5].map((key) => ({ key })),
        exactly("evaluations"),
        rounded("result"),
      ),
    ),
    only(["d01au", "d01rk"], fact("The number of points in a callback.", [{}], BATCH)),
    only(["d01au"], codes(ALL_CODES)),
    only(
      ["d01au"],
      fact(
        "The least lengths of the workspace.",
        [{ lw: 4, liw: 1 }, { lw: 3 }, { liw: 0 }],
        IFAIL,
      ),
    ),
  ],
});
