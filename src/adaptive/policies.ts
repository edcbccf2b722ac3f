// How the QUADPACK integrators differ in when they stop. The figures are theirs: a ported call
// must take the same decisions to report the same counts.
import type { Doubt } from "./extrapolator.js";

/** When to stop bisecting. */
export interface Policy {
  /** A starting error below this many roundings of the integral of |f| is round-off. 0: no test. */
  readonly startNoise: number;
  /**
   * What an estimate for the starting partition needs besides meeting the tolerance:
   * - "resolved": the rule must have resolved the integrand;
   * - "two-digits": it must also be right to 1%, whatever the absolute tolerance;
   * - "nothing".
   */
  readonly startNeeds: "resolved" | "two-digits" | "nothing";
  /** Charges each unresolved starting segment with the whole error, so that it is split first. */
  readonly splitsUnresolvedFirst: boolean;
  /**
   * Whether round-off has taken over, given how many bisections changed neither value nor error,
   * and how many raised the error.
   */
  isRoundOff(stalled: number, worsened: number): boolean;
  /** The status of a last permitted bisection that also shows round-off. */
  readonly roundOffAtLimit: "round-off" | "segment-limit";
  readonly doubt: Doubt | undefined;
}

/** Bisection alone (QAG). */
export const PLAIN: Policy = {
  startNoise: 50,
  startNeeds: "resolved",
  splitsUnresolvedFirst: false,
  isRoundOff: (stalled, worsened) => stalled >= 6 || worsened >= 20,
  roundOffAtLimit: "segment-limit",
  doubt: undefined,
};

/** Extrapolation can get past some round-off, so this policy is more patient (QAGS, QAGI). */
export const EXTRAPOLATING: Policy = {
  startNoise: 100,
  startNeeds: "resolved",
  splitsUnresolvedFirst: false,
  isRoundOff: (stalled, worsened) => stalled >= 10 || worsened >= 20,
  roundOffAtLimit: "segment-limit",
  doubt: undefined,
};

/** A starting partition that the caller has fitted to the integrand (QAGP, QAWO). */
export const FITTED_START: Policy = {
  startNoise: 100,
  startNeeds: "nothing",
  splitsUnresolvedFirst: true,
  isRoundOff: (stalled, worsened) => EXTRAPOLATING.isRoundOff(stalled, worsened),
  roundOffAtLimit: "segment-limit",
  doubt: undefined,
};

/** End-point weights, whose Chebyshev rule has no measure of |f| (QAWS). */
export const END_WEIGHTED: Policy = {
  startNoise: 0,
  startNeeds: "nothing",
  splitsUnresolvedFirst: false,
  isRoundOff: (stalled, worsened) => PLAIN.isRoundOff(stalled, worsened),
  roundOffAtLimit: "round-off",
  doubt: undefined,
};

/** Principal values, which cancel by nature, so that one sign of round-off is not enough (QAWC). */
export const CAUCHY: Policy = {
  startNoise: 0,
  startNeeds: "two-digits",
  splitsUnresolvedFirst: false,
  isRoundOff: (stalled, worsened) => stalled >= 6 && worsened > 20,
  roundOffAtLimit: "segment-limit",
  doubt: undefined,
};
