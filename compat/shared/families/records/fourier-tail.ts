import { AGREEMENT, NEITHER_WAVE, tooFewSubIntervals, waveOf } from "../bisection.js";
import { absolutely, IFAIL, ON_A_LINE, PEAK, POLE, stopped } from "../common.js";
import { fact, type Family, inputError, never, warning } from "../family.js";
import { exactly } from "../readings.js";

export const FOURIER_TAIL = {
  routines: ["d01asf", "d01ssc", "d01asc", "d01as"] as const,
  agreement: AGREEMENT,
  ordinary: { ...ON_A_LINE, omega: 1.5, key: 1, epsabs: 1e-8 },
  defaults: { limlst: 50 },
  derived: ({ limit, limlst, key }) => ({
    d01asf: { liw: 2 * limit },
    d01ssc: { ...waveOf(key), maxintervals: limlst, maxsubint_per_int: limit },
  }),
  exits: {
    "segment-limit": warning(
      [1, "NE_QUAD_MAX_SUBDIV"],
      "With ω = 0: the limit on sub-intervals was reached.",
      "Allow more.",
      { omega: 0, limit: 1 },
    ),
    "round-off": warning(
      [2, "NE_QUAD_ROUNDOFF_TOL"],
      "With ω = 0: round-off keeps the tolerance out of reach.",
      "Ask for less.",
      { omega: 0, ...absolutely(PEAK, 1e-20) },
    ),
    "bad-behaviour": warning(
      [3, "NE_QUAD_BAD_SUBDIV"],
      "`g` is not finite, and the result is NaN. Or, with ω = 0, it behaves too badly near some point.",
      "Correct `g` at the place that the message names.",
      { omega: 0, ...absolutely(POLE, 1e-8) },
    ),
    "extrapolation-stalled": warning(
      [4, "NE_QUAD_ROUNDOFF_EXTRAPL"],
      "With ω = 0: extrapolation stopped improving.",
      "Ask for less, if the integral exists.",
      { omega: 0, ...absolutely("x ** -0.9", 1e-20) },
    ),
    divergent: warning(
      [5, "NE_QUAD_NO_CONV"],
      "With ω = 0: the integral seems to diverge.",
      "Check that it exists.",
      { omega: 0, ...absolutely("x ** -1.5", 1e-8) },
    ),
    stopped: never(stopped("")),
    choice: NEITHER_WAVE,
    "cycle-count": inputError(
      [6, "NE_INT_ARG_LT"],
      "Fewer than 3 cycles are allowed.",
      "Allow 50.",
      { limlst: 2 },
    ),
    "cycle-trouble": warning(
      [7, "NE_QUAD_BAD_SUBDIV_INT"],
      "A cycle fell short of its tolerance. Its flag says why.",
      "Integrate up to the difficult point with d01anf, and start this routine there.",
      absolutely("1 / abs(x - 0.3)", 1e-8),
    ),
    "cycle-limit": warning(
      [8, "NE_QUAD_MAX_INT"],
      "The limit on cycles was reached.",
      "Allow more.",
      { limlst: 3 },
    ),
    "series-stalled": warning(
      [9, "NE_QUAD_EXTRAPL_INT"],
      "Extrapolation over the cycles fell short.",
      "Ask for less.",
      absolutely("1 / (1 + x * x)", 1e-20),
    ),
    size: tooFewSubIntervals(10, "NE_INT_ARG_LT", { liw: 1 }),
  },
  unverified: [
    fact("That codes 1 to 5 arise only for ω = 0."),
    fact(
      "That the sine integral is 0 for ω = 0.",
      [{ omega: 0, key: 2 }],
      exactly("result"),
      IFAIL,
    ),
  ],
} satisfies Family;
