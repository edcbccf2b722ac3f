import {
  AGREEMENT,
  bisectionExits,
  JUMPS,
  NEITHER_WAVE,
  PARTITION_FACTS,
  SPLIT,
  tooFewSubIntervals,
  waveOf,
} from "../bisection.js";
import { ON_A_LINE } from "../common.js";
import type { Family } from "../family.js";

export const FOURIER = {
  routines: ["d01anf", "d01snc", "d01anc", "d01an"] as const,
  agreement: AGREEMENT,
  ordinary: { ...ON_A_LINE, omega: 1, key: 1 },
  derived: ({ limit, key }) => ({ d01anf: { liw: 2 * limit }, d01snc: waveOf(key) }),
  exits: {
    ...bisectionExits({ split: SPLIT, extrapolates: true, badlyBehaved: [JUMPS] }),
    choice: NEITHER_WAVE,
    size: tooFewSubIntervals(7, "NE_INT_ARG_LT", { liw: 1 }),
  },
  unverified: PARTITION_FACTS,
} satisfies Family;
