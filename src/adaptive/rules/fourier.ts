import { halfLength, midpoint } from "../../common/machine.js";
import type { Sampler } from "../../common/sampler.js";
import type { LocalRule, Segment } from "../segment.js";
import {
  chebyshevSeries,
  sampleChebyshev,
  seriesError,
  seriesIntegral,
  TERMS,
} from "./chebyshev.js";
import { computeFourierMoments, MOMENT_STORAGE } from "./fourier-moments.js";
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

/**
 * Integrates against a wave: by Chebyshev moments on a segment that holds many periods, else by
 * the 15-point rule. The moments of each depth are kept, so one rule may serve several ranges
 * only if they have the same length.
 */
export class FourierRule implements LocalRule {
  private readonly momentsByDepth: (Float64Array | undefined)[] = [];

  constructor(readonly wave: Wave) {}

  /** The depth from which the segments of a range all get the 15-point rule. */
  uniformDepth(lower: number, upper: number): number {
    let phase = Math.abs(this.wave.frequency * halfLength(lower, upper));
    let depth = 0;
    for (; phase > GENTLE_PHASE && depth <= MAX_MOMENT_DEPTH; phase /= 2) depth++;
    return depth;
  }

  apply(segment: Segment, sampler: Sampler): void {
    const { frequency, shape } = this.wave;
    const half = halfLength(segment.lower, segment.upper);
    if (Math.abs(frequency * half) <= GENTLE_PHASE || segment.depth > MAX_MOMENT_DEPTH) {
      this.applyGentle(segment, sampler);
      return;
    }
    const { values } = sampleChebyshev(segment.lower, segment.upper, sampler);
    const series = chebyshevSeries(values, sampler);
    const moments = (this.momentsByDepth[segment.depth] ??= momentsFor(frequency * half, sampler));

    // The addition theorem splits the wave into an even and an odd part about the centre.
    const phase = frequency * midpoint(segment.lower, segment.upper);
    const even = half * (shape === "cosine" ? Math.cos(phase) : Math.sin(phase));
    const odd = half * (shape === "cosine" ? -Math.sin(phase) : Math.cos(phase));
    segment.value =
      even * seriesIntegral(series, moments, 0, 2) + odd * seriesIntegral(series, moments, 1, 2);
    segment.error =
      Math.abs(even) * seriesError(series, moments, 0, 2) +
      Math.abs(odd) * seriesError(series, moments, 1, 2);
    let bound = 0;
    for (let k = 0; k < TERMS; k++) bound += Math.abs(series[k]);
    segment.magnitude = bound * Math.abs(half);
    segment.resolved = true;
  }

  private applyGentle(segment: Segment, sampler: Sampler): void {
    const { frequency, shape } = this.wave;
    const batch = GAUSS_7_KRONROD_15.sample(segment, sampler);
    const { points, values } = batch;
    batch.requireFinite();
    for (let i = 0; i < values.length; i++) {
      const phase = frequency * points[i];
      values[i] *= shape === "cosine" ? Math.cos(phase) : Math.sin(phase);
    }
    GAUSS_7_KRONROD_15.estimate(segment, values);
  }
}

function momentsFor(halfPhase: number, sampler: Sampler): Float64Array {
  const { points: scratch, values: moments } = sampler.spare(MOMENT_STORAGE);
  computeFourierMoments(halfPhase, moments, scratch);
  return moments.slice(0, TERMS);
}
