import {
  AGREEMENT,
  bisectionExits,
  JUMPS,
  PARTITION_FACTS,
  SPLIT,
  tooFewSubIntervals,
} from "../bisection.js";
import { ON_A_LINE } from "../common.js";
import type { Family } from "../family.js";

export const GENERAL = {
  routines: ["d01atf", "d01ajf", "d01rjf", "d01sjc", "d01rjc", "d01ajc", "d01at", "d01aj"] as const,
  agreement: AGREEMENT,
  ordinary: ON_A_LINE,
  exits: {
    ...bisectionExits({ split: SPLIT, extrapolates: true, badlyBehaved: [JUMPS] }),
    size: tooFewSubIntervals(
      { usual: 6, d01rjf: 61 },
      { usual: "NE_INT_ARG_LT", d01rjc: "NE_INT" },
    ),
  },
  unverified: PARTITION_FACTS,
} satisfies Family;
