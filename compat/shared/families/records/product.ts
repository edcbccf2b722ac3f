import { IN_A_PLANE, NON_FINITE } from "../common.js";
import { type Family, inputError } from "../family.js";

export const PRODUCT = {
  routines: ["d01fbf", "d01fbc", "d01fb"] as const,
  agreement: "The same points and weights",
  ordinary: {
    ...IN_A_PLANE,
    nptvec: [2, 1],
    lwa: 3,
    weight: [0.5, 0.5, 1],
    abscis: [0.2, 0.8, 0.5],
  },
  exits: {
    dimensions: inputError(
      [1, "NE_INT"],
      "`ndim` is not from 1 to 20.",
      "For more dimensions use d01esf.",
      { ndim: 0 },
      { ndim: 21 },
    ),
    size: inputError([1, "NE_INT_2"], "`lwa` is too small.", "Give the sum of `nptvec`.", {
      lwa: 2,
    }),
    "non-finite": NON_FINITE,
  },
  unverified: [],
} satisfies Family;
