import { CAUTIOUS } from "../adaptive/cautious.js";
import type { LocalRule, Segment } from "../adaptive/segment.js";
import { type Method, methodOf } from "../adaptive/types.js";
import { gaussKronrodError } from "../common/gauss-kronrod-error.js";
import { ROUNDING_NOISE, SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../common/machine.js";
import { Abort } from "../common/result.js";
import type { Sampler } from "../common/sampler.js";
import { FIRST_DIGIT, isExpected, ORDINARY_RULES } from "./patterson.js";
import { NestedSequence } from "./sequence.js";
import { EarlierSamples } from "./earlier-samples.js";

/** The 7-point rule is the least that may be accepted, where the budget allows no more. */
const LEAST_TRUSTED_LEVEL = 2;

/** Otherwise a segment gets at least the 15-point rule: smaller ones agree too often by chance. */
const FIRST_LEVEL = 3;

/**
 * On an analytic integrand each rule doubles the digits of the last. Changes that shrink by less
 * than this betray a singularity or a peak, where splitting pays better than climbing.
 */
const RAPID_DECAY = 0.01;

/** Climbs Patterson's rules on a segment for as long as they converge rapidly. */
class ClimbingRule implements LocalRule {
  private sequence: NestedSequence | undefined;
  private earlierSamples: EarlierSamples | undefined;

  constructor(
    private readonly relativeTolerance: number,
    private readonly maxEvaluations: number,
  ) {}

  apply(segment: Segment, sampler: Sampler): void {
    const sequence = (this.sequence ??= new NestedSequence(sampler));
    const isWhole = segment.depth === 0;
    sequence.begin(segment.lower, segment.upper);
    let assessed: number | undefined;
    let level = FIRST_LEVEL;
    while (level >= 0 && !this.affords(sequence, level, sampler)) level--;
    for (
      ;
      level >= 0 && level < ORDINARY_RULES && this.affords(sequence, level, sampler);
      level++
    ) {
      sequence.advance(level, sampler.valuesAt(sequence.placement, sequence.costOf(level)));
      if (level < FIRST_LEVEL) break;
      // Zeros on the whole range show nothing, and larger rules look between them.
      if (isWhole && sequence.magnitude === 0) continue;
      assessed = level;
      if (this.assess(sequence, segment) || !segment.resolved) break;
    }
    if (!isWhole && sequence.level < FIRST_LEVEL) throw new Abort();
    if (assessed !== sequence.level) this.assess(sequence, segment);
    if (sequence.level < LEAST_TRUSTED_LEVEL) {
      // The budget is too small for any trusted rule, so nothing is known of the error.
      segment.error = Math.max(segment.error, segment.magnitude, SMALLEST_NORMAL);
      return;
    }
    this.earlierSamples ??= new EarlierSamples(sampler);
    const hidden = this.earlierSamples.examine(segment, sequence);
    if (hidden <= segment.error) return;
    segment.error = hidden;
    segment.resolved = false;
  }

  private affords(sequence: NestedSequence, level: number, { evaluations }: Sampler): boolean {
    return evaluations + sequence.costOf(level) <= this.maxEvaluations;
  }

  /** Sets the segment's estimates, and tells whether they meet the tolerance. */
  private assess(sequence: NestedSequence, segment: Segment): boolean {
    const { value, change, previousChange, magnitude } = sequence;
    const noise = ROUNDING_NOISE * magnitude;
    const allowed = Math.max(this.relativeTolerance * Math.abs(value), noise);
    segment.value = value;
    segment.magnitude = magnitude;
    segment.resolved = change <= RAPID_DECAY * previousChange || change <= noise;
    // An odd integrand cancels exactly; any other sum carries some rounding.
    let error = value === 0 ? change : Math.max(change, UNIT_ROUNDOFF * magnitude);
    if (!segment.resolved || !isExpected(sequence, allowed)) {
      error = Math.max(error, previousChange);
    }
    if (change > noise && (segment.depth > 0 || !segment.resolved)) {
      error = Math.max(error, gaussKronrodError(change, sequence.variation(), magnitude));
    }
    // What stands out from a smooth background in one point only may be the flank of a peak.
    const isGlimpse =
      segment.depth === 0 && magnitude > 0 && change > Math.max(noise, previousChange);
    segment.error = isGlimpse ? Math.max(error, FIRST_DIGIT * magnitude) : error;
    return segment.error <= allowed;
  }
}

/**
 * Patterson's rules on the whole range, then bisection with extrapolation where they converge
 * slowly. It serves one run, whose status is "stopped" if the evaluations run out.
 */
export function subdividingMethod(relativeTolerance: number, maxEvaluations: number): Method {
  return methodOf(new ClimbingRule(relativeTolerance, maxEvaluations), CAUTIOUS, 0);
}
