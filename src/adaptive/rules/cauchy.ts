import { halfLength, midpoint } from "../../common/machine.js";
import type { Sampler } from "../../common/sampler.js";
import type { LocalRule, Segment } from "../segment.js";
import { integrateInterpolant } from "./chebyshev.generated.js";
import { sampleChebyshev, TERMS } from "./chebyshev.js";
import { applyBesidePole } from "./kronrod.generated.js";

/**
 * From this many half-lengths away, the pole is left to the 15-point rule: the recurrence for the
 * moments grows unstable as the pole leaves the segment.
 */
const FAR = 1.1;

/** Integrates against `1 / (x - pole)`, as a principal value where the pole is inside. */
export class CauchyRule implements LocalRule {
  constructor(readonly pole: number) {}

  get halfPole(): number {
    return 0.5 * this.pole;
  }

  /** Keeps the pole away from the new end, by halving the longer side of it. */
  moveSplit(left: Segment, right: Segment): void {
    const { pole } = this;
    const least = Math.min(left.lower, right.upper);
    const greatest = Math.max(left.lower, right.upper);
    if (pole <= least || pole >= greatest) return;
    left.upper = right.lower = midpoint(pole, pole <= left.upper ? greatest : least);
  }

  apply(segment: Segment, sampler: Sampler): void {
    const { lower, upper } = segment;
    const fromLower = halfLength(lower, this.pole);
    const toUpper = halfLength(this.pole, upper);
    const position = (fromLower - toUpper) / halfLength(lower, upper);
    if (Math.abs(position) >= FAR) {
      applyBesidePole.call(this, segment, sampler);
      return;
    }
    const moments = sampler.spare(TERMS).points;
    // The moments of T[k](t) / (t - position) follow Chebyshev's recurrence, plus twice the
    // integral of T[k-1]. The first uses the true distances, as 1 ± position may round to 0.
    let even = (moments[0] = logOfRatio(Math.abs(toUpper), Math.abs(fromLower)));
    let odd = 2 + position * even;
    for (let k = 2; k < TERMS; k += 2) {
      moments[k - 1] = odd;
      even = moments[k] = 2 * position * odd - even;
      odd = 2 * position * even - (odd + 4 / (k * k - 1));
    }
    integrateInterpolant(sampleChebyshev(segment, sampler), moments, segment);
    segment.magnitude = 0;
    segment.resolved = false;
  }
}

function logOfRatio(numerator: number, denominator: number): number {
  const logarithm = Math.log(numerator / denominator);
  return Number.isFinite(logarithm) ? logarithm : Math.log(numerator) - Math.log(denominator);
}
