import { LIKE_QUADPACK } from "../bisection.js";
import { ON_A_LINE } from "../common.js";
import { family } from "../family.js";

export const SMOOTH = family("smooth", {
  ...LIKE_QUADPACK,
  ordinary: ON_A_LINE,
  exits: {},
  unverified: [],
});
