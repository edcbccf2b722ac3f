import {
  LIKE_QUADPACK,
  bisectionExits,
  PARTITION_FACTS,
  tooFewSubIntervals,
} from "../bisection.js";
import { absolutely, BATCH, ON_A_LINE, POLE } from "../common.js";
import { among, fact, family, inputError, warning } from "../family.js";
import { exactly } from "../readings.js";

const { only, byRoutine } = among("infinite");

export const INFINITE = family("infinite", {
  ...LIKE_QUADPACK,
  ordinary: { ...ON_A_LINE, bound: 0, inf: 1 },
  derived: {
    d01smc: ({ inf }) => ({
      boundinf:
        { 1: "Nag_UpperSemiInfinite", "-1": "Nag_LowerSemiInfinite", 2: "Nag_Infinite" }[
          String(inf)
        ] ?? 0,
    }),
  },
  exits: {
    ...bisectionExits({
      split: "split the range there: use d01ajf on the finite part and this routine on the rest",
      extrapolates: true,
      badlyBehaved: [
        absolutely(POLE, 1e-8),
        only(["d01amf"], { changes: { ...absolutely(POLE, 1e-8), inf: 2 } }),
      ],
    }),
    "mirrored-bad-behaviour": only(
      ["d01smc", "d01amc"],
      warning(
        [undefined, "NE_QUAD_BAD_SUBDIV_INTS"],
        "On the whole line, the integrand behaves too badly near some x or -x.",
        "Split the range there: use d01ajf on the finite part and this routine on each half-line.",
        { ...absolutely(POLE, 1e-8), inf: 2 },
      ),
    ),
    choice: inputError(
      [byRoutine(6, { d01rmf: 31 }), "NE_BAD_PARAM"],
      "The kind of range is not one of the three.",
      "Choose one that is listed with the arguments.",
      { inf: 0 },
    ),
    size: tooFewSubIntervals(
      byRoutine(6, { d01rmf: 61 }),
      byRoutine("NE_INT_ARG_LT", { d01rmc: "NE_INT" }),
    ),
  },
  unverified: [
    ...PARTITION_FACTS,
    only(
      ["d01rm"],
      fact(
        "That `inf = 2` makes one call for x and one for -x.",
        [{ inf: 2 }],
        BATCH,
        exactly("calls"),
      ),
    ),
  ],
});
