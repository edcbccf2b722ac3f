import { requireNoOverflow } from "../common/result.js";
import type { OffsetBlock } from "./offsets.js";
import type { SymmetricRule } from "./symmetric-rules.js";

/** An exact scaling of the values, so that the sum over an orbit cannot overflow. */
export const HEADROOM = 1 / 16384;

/** The sums that each component carries from one block of points to the next. */
const CARRIED = 4;

/**
 * The weighted sums of a symmetric rule over the points of one box, all times the headroom.
 *
 * In many dimensions a rule has large weights of both signs. They add up to 1, so the sums are taken
 * over the differences from the centre's value, and rounding scales with those alone.
 */
export class RuleSums {
  /** For each axis, the |fourth difference| and then the sum of its |terms|, each added up over the components. */
  readonly roughness: Float64Array;
  /** What the estimates are multiplied by as they are written. */
  scale = NaN;
  /** The largest sum of the rule's |terms| among the components, not times the scale. */
  largestSize = NaN;

  private readonly carried: Float64Array;
  /** This multiple of the outer second difference cancels the quadratic part of the inner. */
  private readonly balance: number;

  /** @param values - Where the values at the points of each block will be. */
  constructor(
    private readonly rule: SymmetricRule,
    private readonly components: number,
    private readonly values: Float64Array,
  ) {
    this.roughness = new Float64Array(2 * rule.dimensions);
    this.carried = new Float64Array(CARRIED * components);
    this.balance = (rule.inner.radius / rule.outer.radius) ** 2;
  }

  /**
   * Adds a block to the sums. The last block of a box writes the mean of each component into `estimates`,
   * from `start` on, and then the error of each.
   *
   * It is one function, so that a component's sums stay in registers from its first value to its estimates.
   */
  add({ runs, isFirst, isLast }: OffsetBlock, estimates: Float64Array, start: number): void {
    const { values, components, roughness, carried, balance, scale } = this;
    const { dimensions, centre, inner, outer } = this.rule;
    const centreWeight = centre.weight;
    const innerWeight = inner.weight;
    const outerWeight = outer.weight;
    const innerExcess = innerWeight - inner.embeddedWeight;
    const outerExcess = outerWeight - outer.embeddedWeight;
    if (isFirst) for (let i = 0; i < 2 * dimensions; i++) roughness[i] = 0;
    let largestSize = 0;
    for (let k = 0; k < components; k++) {
      let at = k;
      let atCentre: number, meanOffCentre: number, discrepancy: number, size: number;
      if (isFirst) {
        // The centre, and the two orbits on the axes.
        atCentre = HEADROOM * values[k];
        size = Math.abs(centreWeight * atCentre);
        let innerSum = 0;
        let outerSum = 0;
        for (let i = 0; i < 2 * dimensions; i += 2) {
          const innerBelow = HEADROOM * values[(at = (at + components) | 0)];
          const innerAbove = HEADROOM * values[(at = (at + components) | 0)];
          const outerBelow = HEADROOM * values[(at = (at + components) | 0)];
          const outerAbove = HEADROOM * values[(at = (at + components) | 0)];
          const innerDifference = innerBelow - atCentre + (innerAbove - atCentre);
          const innerSize = Math.abs(innerBelow) + Math.abs(innerAbove);
          const outerSize = Math.abs(outerBelow) + Math.abs(outerAbove);
          innerSum += innerDifference;
          outerSum += outerBelow - atCentre + (outerAbove - atCentre);
          size += Math.abs(innerWeight) * innerSize + Math.abs(outerWeight) * outerSize;
          roughness[i] += Math.abs(
            innerDifference - balance * (outerBelow - atCentre) - balance * (outerAbove - atCentre),
          );
          roughness[i + 1] += innerSize + balance * outerSize;
        }
        at += components;
        meanOffCentre = innerWeight * innerSum + outerWeight * outerSum;
        discrepancy = innerExcess * innerSum + outerExcess * outerSum;
      } else {
        atCentre = carried[CARRIED * k];
        meanOffCentre = carried[CARRIED * k + 1];
        discrepancy = carried[CARRIED * k + 2];
        size = carried[CARRIED * k + 3];
      }

      for (let run = 0; run < runs.length; run++) {
        const { orbit, end } = runs[run];
        let orbitSum = 0;
        let orbitSize = 0;
        for (const stop = Math.imul(end, components); at < stop; at = (at + components) | 0) {
          const value = HEADROOM * values[at];
          orbitSum += value - atCentre;
          orbitSize += Math.abs(value);
        }
        meanOffCentre += orbit.weight * orbitSum;
        discrepancy += (orbit.weight - orbit.embeddedWeight) * orbitSum;
        size += Math.abs(orbit.weight) * orbitSize;
      }

      if (isLast) {
        requireNoOverflow((estimates[start + k] = (atCentre + meanOffCentre) * scale));
        requireNoOverflow((estimates[start + components + k] = Math.abs(discrepancy * scale)));
        if (size > largestSize) largestSize = size;
      } else {
        carried[CARRIED * k] = atCentre;
        carried[CARRIED * k + 1] = meanOffCentre;
        carried[CARRIED * k + 2] = discrepancy;
        carried[CARRIED * k + 3] = size;
      }
    }
    this.largestSize = largestSize;
  }
}
