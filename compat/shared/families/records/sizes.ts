import { ALL_CODES } from "../common.js";
import { codes, family } from "../family.js";
import { noIntegrands, notInitialized } from "../options.js";

export const SIZES = family("sizes", {
  checkedAgainst: "Nothing of NAG's, as the lengths are this library's own",
  agreement: "In purpose only",
  ordinary: { ni: 2 },
  exits: { integrands: noIntegrands(21), options: notInitialized(1001, "d01raf") },
  unverified: [codes(ALL_CODES)],
});
