import { ALL_CODES } from "../common.js";
import { codes, family, inputError } from "../family.js";

export const TWO_PRIMES = family("twoPrimes", {
  checkedAgainst: "NAG's printed example",
  agreement: "Equal in the printed example",
  ordinary: { ndim: 3, np1: 23, np2: 5 },
  exits: {
    dimensions: inputError([1, "NE_INT"], "`ndim < 1`.", "Give 1 or more.", { ndim: 0 }),
    "too-few": inputError(
      [2, "NE_INT_2"],
      "`np1 < 5`, `np2 < 2` or `np1 <= np2`.",
      "Take `np1` near the square of `np2`.",
      { np1: 3, np2: 2 },
      { np2: 1 },
      { np2: 23 },
    ),
    "too-many": inputError(
      [3, "NE_INT_2"],
      "p exceeds 2³¹ - 1.",
      "Use a smaller rule with more shifts.",
      { np1: 65537, np2: 65521 },
    ),
    "first-not-prime": inputError([4, "NE_INT"], "`np1` is not prime.", "Give a prime.", {
      np1: 25,
    }),
    "second-not-prime": inputError([5, "NE_INT"], "`np2` is not prime.", "Give a prime.", {
      np2: 4,
    }),
    precision: inputError(
      [6, "NE_ACCURACY"],
      "p exceeds 94906265, or `ndim * np1 ** 2` exceeds 10¹⁴. No search is made, and `vk` is not set.",
      "Use a smaller rule, with `np1` near the square of `np2`.",
      { np1: 1000003, np2: 997 },
    ),
  },
  unverified: [codes(ALL_CODES)],
});
