import { ALL_CODES } from "../common.js";
import { codes, family, inputError } from "../family.js";

export const PRIME = family("prime", {
  checkedAgainst: "NAG's printed example",
  agreement: "Equal in the printed example",
  ordinary: { ndim: 3, npts: 101 },
  exits: {
    dimensions: inputError([1, "NE_INT"], "`ndim < 1`.", "Give 1 or more.", { ndim: 0 }),
    "too-few": inputError([2, "NE_INT"], "`npts < 5`.", "Give a larger prime.", { npts: 3 }),
    "not-prime": inputError([3, "NE_INT"], "`npts` is not prime.", "Give a prime.", { npts: 91 }),
    precision: inputError(
      [4, "NE_ACCURACY"],
      "p exceeds 94906265, or `ndim * p ** 2` exceeds 10¹⁴, which is hours of work. No search is made, and `vk` is not set.",
      "Use d01gzf, up to 94906265 points.",
      { npts: 2 ** 31 - 1 },
    ),
  },
  unverified: [codes(ALL_CODES)],
});
