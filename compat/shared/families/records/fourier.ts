import {
  LIKE_QUADPACK,
  bisectionExits,
  JUMPS,
  NEITHER_WAVE,
  PARTITION_FACTS,
  SPLIT,
  tooFewSubIntervals,
  waveOf,
} from "../bisection.js";
import { ON_A_LINE } from "../common.js";
import { family } from "../family.js";

export const FOURIER = family("fourier", {
  ...LIKE_QUADPACK,
  ordinary: { ...ON_A_LINE, omega: 1, key: 1 },
  derived: { d01anf: ({ limit }) => ({ liw: 2 * limit }), d01snc: ({ key }) => waveOf(key) },
  exits: {
    ...bisectionExits({ split: SPLIT, extrapolates: true, badlyBehaved: [JUMPS] }),
    choice: NEITHER_WAVE,
    size: tooFewSubIntervals(7, "NE_INT_ARG_LT", { liw: 1 }),
  },
  unverified: PARTITION_FACTS,
});
