import { AGREEMENT } from "../bisection.js";
import { ON_A_LINE } from "../common.js";
import type { Family } from "../family.js";

export const SMOOTH = {
  routines: ["d01bdf", "d01bdc", "d01bd"] as const,
  agreement: AGREEMENT,
  ordinary: ON_A_LINE,
  exits: {},
  unverified: [],
} satisfies Family;
