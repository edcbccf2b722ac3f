import { halfLength, midpoint } from "../../common/machine.js";
import type { Sampler } from "../../common/sampler.js";
import type { LocalRule, Segment } from "../segment.js";
import type { Parities } from "./chebyshev-sums.js";
import { integrateInterpolant } from "./chebyshev.generated.js";
import { sampleChebyshev } from "./chebyshev.js";
import { computeFourierMoments, MOMENT_STORAGE } from "./fourier-moments.js";
import { estimate15, place15 } from "./kronrod.generated.js";
import { estimateScaled } from "./kronrod.js";
import { GAUSS_7_KRONROD_15 } from "./kronrod-rules.js";

/** The weight cos(frequency x) or sin(frequency x). */
export interface Wave {
  readonly shape: "cosine" | "sine";
  readonly frequency: number;
}

/** With at most this many radians in half a segment, the weight is just another smooth factor. */
export const GENTLE_PHASE = 2;

/** Moments are used down to this depth of bisection, as NAG documents for its routine. */
const MAX_MOMENT_DEPTH = 20;

/** The moments for segments of one length, and the radians in half of such a segment. */
class Moments {
  readonly values = new Float64Array(MOMENT_STORAGE);
  halfPhase = NaN;
}

/**
 * Integrates against a wave: by Chebyshev moments on a segment that holds many periods, else by
 * the 15-point rule. The first segment of each depth sets the moments for all of them, so after
 * `begin` a rule may serve several ranges only of the same length.
 */
export class FourierRule implements LocalRule {
  private isCosine = true;
  private frequency = NaN;
  private readonly momentsByDepth: (Moments | undefined)[] = [];
  /** A bit for each depth whose moments are set. */
  private depthsSet = 0;
  private readonly parities: Parities = { even: NaN, odd: NaN };

  begin({ shape, frequency }: Wave): void {
    this.isCosine = shape === "cosine";
    this.frequency = frequency;
    this.depthsSet = 0;
  }

  /** The depth from which the segments of a range all get the 15-point rule. */
  uniformDepth(lower: number, upper: number): number {
    let phase = Math.abs(this.frequency * halfLength(lower, upper));
    let depth = 0;
    for (; phase > GENTLE_PHASE && depth <= MAX_MOMENT_DEPTH; phase /= 2) depth++;
    return depth;
  }

  apply(segment: Segment, sampler: Sampler): void {
    const { frequency, isCosine } = this;
    const half = halfLength(segment.lower, segment.upper);
    if (Math.abs(frequency * half) <= GENTLE_PHASE || segment.depth > MAX_MOMENT_DEPTH) {
      this.applyGentle(segment, sampler);
      return;
    }
    const values = sampleChebyshev(segment, sampler);
    const moments = this.momentsFor(segment.depth, frequency * half, sampler);

    // The addition theorem splits the wave into an even and an odd part about the centre.
    const phase = frequency * midpoint(segment.lower, segment.upper);
    const cosine = half * Math.cos(phase);
    const sine = half * Math.sin(phase);
    this.parities.even = isCosine ? cosine : sine;
    this.parities.odd = isCosine ? -sine : cosine;
    integrateInterpolant(values, moments, segment, this.parities);
    segment.magnitude *= Math.abs(half);
    segment.resolved = true;
  }

  /** They outlast a run, as GSL's table does: a sweep often repeats the frequency and the range. */
  private momentsFor(depth: number, halfPhase: number, sampler: Sampler): Float64Array {
    const moments = (this.momentsByDepth[depth] ??= new Moments());
    if (((this.depthsSet >> depth) & 1) === 0 && moments.halfPhase !== halfPhase) {
      computeFourierMoments(halfPhase, moments.values, sampler.spare(MOMENT_STORAGE).points);
      moments.halfPhase = halfPhase;
    }
    this.depthsSet |= 1 << depth;
    return moments.values;
  }

  private applyGentle(segment: Segment, sampler: Sampler): void {
    const { frequency, isCosine } = this;
    const batch = sampler.batch(GAUSS_7_KRONROD_15.size);
    const { points, values } = batch;
    place15(segment, points, values, sampler.needsBlanks);
    sampler.toFillBlank(values).evaluate(points, values);
    if (sampler.needsBlanks) batch.requireFinite();
    for (let i = 0; i < values.length; i++) {
      const phase = frequency * points[i];
      values[i] *= isCosine ? Math.cos(phase) : Math.sin(phase);
    }
    if (!estimate15(segment, values)) estimateScaled(estimate15, segment, values);
  }
}
