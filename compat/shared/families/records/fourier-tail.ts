import {
  LIKE_QUADPACK,
  NEITHER_WAVE,
  SUB_INTERVAL_LIMIT,
  tooFewSubIntervals,
  waveOf,
} from "../bisection.js";
import { absolutely, IFAIL, ON_A_LINE, PEAK, POLE, stopped } from "../common.js";
import { fact, family, inputError, never, warning } from "../family.js";
import { exactly } from "../readings.js";

export const FOURIER_TAIL = family("fourierTail", {
  ...LIKE_QUADPACK,
  ordinary: { ...ON_A_LINE, omega: 1.5, key: 1, epsabs: 1e-8 },
  defaults: { limlst: 50 },
  derived: {
    d01asf: ({ limit }) => ({ liw: 2 * limit }),
    d01ssc: ({ limit, limlst, key }) => ({
      ...waveOf(key),
      maxintervals: limlst,
      maxsubint_per_int: limit,
    }),
  },
  exits: {
    "segment-limit": warning(
      [1, "NE_QUAD_MAX_SUBDIV"],
      "The limit on sub-intervals was reached, and ω is 0.",
      `Raise ${SUB_INTERVAL_LIMIT}.`,
      { omega: 0, limit: 1 },
    ),
    "round-off": warning(
      [2, "NE_QUAD_ROUNDOFF_TOL"],
      "Round-off keeps the tolerance out of reach, and ω is 0.",
      "Loosen `epsabs`.",
      { omega: 0, ...absolutely(PEAK, 1e-20) },
    ),
    "bad-behaviour": warning(
      [3, "NE_QUAD_BAD_SUBDIV"],
      "A value of `g` is not finite, and the result is NaN. If ω is 0, the code can also mean that `g` behaves too badly near some point.",
      "Correct `g` at the place that the message names.",
      { omega: 0, ...absolutely(POLE, 1e-8) },
    ),
    "extrapolation-stalled": warning(
      [4, "NE_QUAD_ROUNDOFF_EXTRAPL"],
      "Extrapolation stopped improving, and ω is 0.",
      "If the integral exists, loosen `epsabs`.",
      { omega: 0, ...absolutely("x ** -0.9", 1e-20) },
    ),
    divergent: warning(
      [5, "NE_QUAD_NO_CONV"],
      "The integral seems to diverge, and ω is 0.",
      "Check that it exists.",
      { omega: 0, ...absolutely("x ** -1.5", 1e-8) },
    ),
    stopped: never(stopped("")),
    choice: NEITHER_WAVE,
    "cycle-count": inputError(
      [6, "NE_INT_ARG_LT"],
      "Fewer than 3 cycles are allowed.",
      "Set {@argument limlst maxintervals} to 50.",
      { limlst: 2 },
    ),
    "cycle-trouble": warning(
      [7, "NE_QUAD_BAD_SUBDIV_INT"],
      "A cycle fell short of its tolerance. Its element of {@if ierlst}`ierlst`{@else}`qpsub.interval_flag`{@end} says why.",
      "Integrate up to the difficult point with d01anf, and start this routine there.",
      absolutely("1 / abs(x - 0.3)", 1e-8),
    ),
    "cycle-limit": warning(
      [8, "NE_QUAD_MAX_INT"],
      "The limit on cycles was reached.",
      "Raise {@argument limlst maxintervals}.",
      { limlst: 3 },
    ),
    "series-stalled": warning(
      [9, "NE_QUAD_EXTRAPL_INT"],
      "Extrapolation over the cycles did not reach the tolerance.",
      "Loosen `epsabs`.",
      absolutely("1 / (1 + x * x)", 1e-20),
    ),
    size: tooFewSubIntervals(10, "NE_INT_ARG_LT", { liw: 1 }),
  },
  unverified: [
    fact("That trouble within a cycle has one code of its own, unless ω is 0."),
    fact(
      "That the sine integral is 0 for ω = 0.",
      [{ omega: 0, key: 2 }],
      exactly("result"),
      IFAIL,
    ),
  ],
});
