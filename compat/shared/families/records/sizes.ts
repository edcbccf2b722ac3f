import { ALL_CODES } from "../common.js";
import { codes, type Family } from "../family.js";
import { noIntegrands, notInitialized } from "../options.js";

export const SIZES = {
  routines: ["d01rcf", "d01rcc", "d01rc"] as const,
  agreement: "In purpose only",
  ordinary: { ni: 2 },
  exits: { integrands: noIntegrands(21), options: notInitialized(1001, "d01raf") },
  unverified: [codes(ALL_CODES)],
} satisfies Family;
