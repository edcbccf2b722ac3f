import { NON_FINITE } from "../common.js";
import { among, fact, family, inputError } from "../family.js";
import { rounded } from "../readings.js";

const { only, except } = among("table");

export const TABLE = family("table", {
  checkedAgainst: "NAG's printed example, which shows one digit of `er`",
  agreement: "To rounding for `ans - er`, and only roughly for `er`",
  ordinary: { n: 6, x: [0, 1, 2, 4, 5, 7], y: [1, 2, 0, 3, 1, 2] },
  exits: {
    "too-few": inputError(
      [1, "NE_INT_ARG_LT"],
      "`n < 4`.",
      "With fewer points use the trapezoidal rule.",
      { n: 3 },
    ),
    unordered: inputError(
      [2, "NE_NOT_STRICTLY_INCREASING"],
      "`x` is not monotonic.",
      "Sort the table.",
      { x: [0, 1, 3, 2, 5, 7] },
      { x: [0, 1, NaN, 4, 5, 7] },
    ),
    repeated: inputError(
      [3, "NE_NOT_STRICTLY_INCREASING"],
      "Two neighbours in `x` are equal.",
      "Drop one, or integrate each side of a jump by itself.",
      except(["d01gac"], { changes: { x: [7, 5, 4, 4, 1, 0] } }),
    ),
    "not-falling": only(
      ["d01gac"],
      inputError(
        [undefined, "NE_NOT_STRICTLY_DECREASING"],
        "`x` falls at first, and then does not.",
        "Sort the table, and drop any repeat.",
        { x: [7, 5, 4, 4, 1, 0] },
      ),
    ),
    "first-repeated": only(
      ["d01gac"],
      inputError(
        [undefined, "NE_QUAD_FIRST_TWO_PTS_EQL"],
        "The first two elements of `x` are equal.",
        "Drop one.",
        { x: [1, 1, 3, 4, 5, 7] },
      ),
    ),
    "non-finite": {
      ...NON_FINITE,
      meaning: "The sum overflows. The result is NaN.",
      remedy: "Scale `x` or `y` down.",
    },
  },
  unverified: [fact("The formula for `er`.", [{}], rounded("er"))],
});
