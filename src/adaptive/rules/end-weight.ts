import { halfLength } from "../../common/machine.js";
import type { Batch, Sampler } from "../../common/sampler.js";
import type { LocalRule, Segment } from "../segment.js";
import { COSINES, integrateInterpolant } from "./chebyshev.generated.js";
import { sampleChebyshev, TERMS } from "./chebyshev.js";
import { place15 } from "./kronrod.generated.js";
import { GAUSS_7_KRONROD_15 } from "./kronrod-rules.js";

/** The factor `d^exponent`, or `d^exponent ln d`, where d is the distance from a point. */
export interface EndFactor {
  readonly at: number;
  /** Above -1. */
  readonly exponent: number;
  readonly logarithm: boolean;
}

/**
 * `exp(e ln d)` takes a third of the time of `d ** e` in V8, and loses about |e ln d| roundings.
 * Up to this many are no more than the rounding of the nodes costs anyway.
 */
const MODEST_LOG_POWER = 4;

function power(distance: number, exponent: number): number {
  // The commonest exponents need no logarithm.
  if (exponent === -0.5) return 1 / Math.sqrt(distance);
  if (exponent === 0.5) return Math.sqrt(distance);
  const logPower = exponent * Math.log(distance);
  return Math.abs(logPower) <= MODEST_LOG_POWER ? Math.exp(logPower) : distance ** exponent;
}

function isSingular(end: EndFactor): boolean {
  return end.exponent !== 0 || end.logarithm;
}

/**
 * Multiplies each value by the factor at twice the given distance: the distance itself may be beyond
 * the doubles.
 */
function applyFactor(end: EndFactor, halfDistances: Float64Array, values: Float64Array): void {
  const { exponent, logarithm } = end;
  for (let i = 0; i < values.length; i++) {
    const distance = 2 * halfDistances[i];
    if (distance === Infinity) {
      values[i] *= distantFactor(end, halfDistances[i]);
      continue;
    }
    if (!logarithm) values[i] *= power(distance, exponent);
    else values[i] *= (exponent === 0 ? 1 : power(distance, exponent)) * Math.log(distance);
  }
}

function distantFactor({ exponent, logarithm }: EndFactor, halfDistance: number): number {
  const factor = 2 ** exponent * halfDistance ** exponent;
  return logarithm ? factor * (Math.LN2 + Math.log(halfDistance)) : factor;
}

/**
 * The integrals over s in [0, 1] of `s^exponent T[k](2s - 1)`, and of the same times ln s. The
 * recurrence comes from integration by parts (Piessens and Branders, 1973), and the second is
 * its derivative by the exponent.
 */
function computeMoments(exponent: number, plain: Float64Array, logarithmic: Float64Array): void {
  plain[0] = 1 / (exponent + 1);
  plain[1] = (plain[0] * exponent) / (exponent + 2);
  logarithmic[0] = -plain[0] / (exponent + 1);
  logarithmic[1] = -2 / ((exponent + 2) * (exponent + 2)) - logarithmic[0];
  for (let k = 2; k < TERMS; k++) {
    const carry = k * (k - exponent - 2);
    const scale = -1 / ((k - 1) * (k + exponent + 1));
    plain[k] = scale * (1 + carry * plain[k - 1]);
    logarithmic[k] = scale * (carry * logarithmic[k - 1] - k * plain[k - 1] + (k - 1) * plain[k]);
  }
}

/**
 * Integrates against a weight with an algebraic or logarithmic factor at each end of the range:
 * by Chebyshev moments on a segment that touches a singular end, else by the 15-point rule.
 */
export class EndWeightRule implements LocalRule {
  constructor(
    readonly lowerEnd: EndFactor,
    readonly upperEnd: EndFactor,
  ) {}

  apply(segment: Segment, sampler: Sampler): void {
    const { lowerEnd, upperEnd } = this;
    const touchesLower = segment.lower === lowerEnd.at;
    const touchesUpper = segment.upper === upperEnd.at;
    if (touchesLower && isSingular(lowerEnd)) {
      this.applyAtEnd(segment, sampler, lowerEnd, upperEnd);
    } else if (touchesUpper && isSingular(upperEnd)) {
      this.applyAtEnd(segment, sampler, upperEnd, lowerEnd);
    } else {
      this.applyInside(segment, sampler);
    }
    if (touchesLower || touchesUpper) segment.resolved = false;
  }

  /**
   * Each end keeps its moments in spare storage of a size that nothing else asks for, followed by their
   * exponent. So a series of calls with one weight computes them once.
   */
  private momentsOf(end: EndFactor, sampler: Sampler): Batch {
    const moments = sampler.spare(end === this.lowerEnd ? TERMS + 1 : TERMS + 2);
    const { points: plain, values: logarithmic } = moments;
    if (plain[0] === 0 || plain[TERMS] !== end.exponent) {
      computeMoments(end.exponent, plain, logarithmic);
      plain[TERMS] = end.exponent;
    }
    return moments;
  }

  private applyInside(segment: Segment, sampler: Sampler): void {
    const { lowerEnd, upperEnd } = this;
    const batch = sampler.batch(GAUSS_7_KRONROD_15.size);
    const { points, values } = batch;
    place15(segment, points, values, sampler.needsBlanks);
    sampler.toFillBlank(values).evaluate(points, values);
    const { points: halfDistances, values: weighted } = sampler.spare(values.length);
    for (let i = 0; i < values.length; i++) {
      weighted[i] = 1;
      halfDistances[i] = halfLength(lowerEnd.at, points[i]);
    }
    if (isSingular(lowerEnd)) applyFactor(lowerEnd, halfDistances, weighted);
    if (isSingular(upperEnd)) {
      for (let i = 0; i < values.length; i++) halfDistances[i] = halfLength(points[i], upperEnd.at);
      applyFactor(upperEnd, halfDistances, weighted);
    }
    for (let i = 0; i < values.length; i++) weighted[i] *= values[i];
    GAUSS_7_KRONROD_15.estimate(segment, weighted, batch);
  }

  /** The factor of the far end is smooth on the segment, and goes into the series. */
  private applyAtEnd(segment: Segment, sampler: Sampler, near: EndFactor, far: EndFactor): void {
    const inner = near === this.lowerEnd ? segment.upper : segment.lower;
    const values = sampleChebyshev({ lower: near.at, upper: inner }, sampler);
    const half = halfLength(segment.lower, segment.upper);
    if (isSingular(far)) {
      const halfToCentre = Math.abs(halfLength(inner, far.at)) + 0.5 * half;
      const halfDistances = sampler.spare(TERMS).points;
      for (let j = 0; j < TERMS; j++) halfDistances[j] = halfToCentre - 0.5 * half * COSINES[j];
      applyFactor(far, halfDistances, values);
    }
    const { points: plain, values: logarithmic } = this.momentsOf(near, sampler);

    const length = 2 * half;
    integrateInterpolant(values, plain, segment);
    let { value, error } = segment;
    if (near.logarithm) {
      // ln d = ln(length) + ln s
      const logLength = Math.log(length);
      integrateInterpolant(values, logarithmic, segment);
      value = value * logLength + segment.value;
      error = error * Math.abs(logLength) + segment.error;
    }
    const scale = near.exponent === 0 ? length : power(length, near.exponent + 1);
    segment.value = value * scale;
    segment.error = error * scale;
    segment.magnitude = 0;
  }
}
