// For a method that need not repeat QUADPACK's blind spots. Inside the range, a jump can give sums that
// converge perfectly, for a while, to the wrong limit. So only trouble at the ends is extrapolated at once.
import type { Doubt } from "./extrapolator.js";
import { isBehind, isDrifting, isGrowing } from "./limit.js";
import { EXTRAPOLATING, type Policy } from "./policies.js";

/** Much deeper than this, a node may fall on the very singularity whose limit was held back. */
const CONVINCING_DEPTH = 36;

const CAUTION: Doubt = {
  /** Sums that run away may yet turn, as those of 1/x² do on a long range. Far down, they are taken to diverge. */
  review(_, { sums, table, narrowDepth }) {
    const last = sums.length - 1;
    if (narrowDepth >= CONVINCING_DEPTH && isGrowing(sums, last)) return "divergent";
    const hasAntilimit = table.error < Infinity && isBehind(table.limit, sums);
    return hasAntilimit || isDrifting(sums, last) ? "misled" : undefined;
  },

  /** Narrow segments inside the range that matter are bisected as far as they go. */
  holdsBack({ partition: { count, bySlot }, lower, upper }, { narrowDepth, target }) {
    let error = 0;
    for (let slot = 0; slot < count; slot++) {
      const segment = bySlot[slot];
      const isInner = segment.lower !== lower && segment.upper !== upper;
      if (isInner && segment.depth >= narrowDepth) error += segment.error;
    }
    return error > target;
  },

  /** The limit must still fit the sums, far down. */
  isBorneOut(sum, { narrowDepth, value, error, table, target }) {
    if (narrowDepth < CONVINCING_DEPTH || error > target) return false;
    return (
      Math.abs(value - sum.value) <= sum.error &&
      Math.abs(value - table.limit) <= Math.max(target, table.error)
    );
  },
};

export const CAUTIOUS: Policy = {
  startNoise: 100,
  startNeeds: "nothing",
  splitsUnresolvedFirst: false,
  isRoundOff: (stalled, worsened) => EXTRAPOLATING.isRoundOff(stalled, worsened),
  roundOffAtLimit: "segment-limit",
  doubt: CAUTION,
};
