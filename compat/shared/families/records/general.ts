import {
  LIKE_QUADPACK,
  bisectionExits,
  JUMPS,
  PARTITION_FACTS,
  SPLIT,
  tooFewSubIntervals,
} from "../bisection.js";
import { ON_A_LINE } from "../common.js";
import { among, family } from "../family.js";

const { byRoutine } = among("general");

export const GENERAL = family("general", {
  ...LIKE_QUADPACK,
  ordinary: ON_A_LINE,
  exits: {
    ...bisectionExits({ split: SPLIT, extrapolates: true, badlyBehaved: [JUMPS] }),
    size: tooFewSubIntervals(
      byRoutine(6, { d01rjf: 61 }),
      byRoutine("NE_INT_ARG_LT", { d01rjc: "NE_INT" }),
    ),
  },
  unverified: PARTITION_FACTS,
});
