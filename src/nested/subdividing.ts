import type { Bisection } from "../adaptive/bisection.js";
import { NO_BREAKS } from "../adaptive/integrators.js";
import { FITTED_START } from "../adaptive/policies.js";
import type { LocalRule, Segment } from "../adaptive/segment.js";
import type { AdaptiveResult } from "../adaptive/types.js";
import { gaussKronrodError } from "../common/gauss-kronrod-error.js";
import { ROUNDING_NOISE, UNIT_ROUNDOFF } from "../common/machine.js";
import { Halt } from "../common/result.js";
import type { Sampler } from "../common/sampler.js";
import { FROM_MIDPOINT } from "./families.generated.js";
import { ORDINARY_RULES } from "./patterson.js";
import { type NestedProblem, NestedSequence } from "./sequence.js";

/** The 7-point rule is the first that may be accepted: smaller ones agree too often by chance. */
const FIRST_TRUSTED_LEVEL = 2;

/** A part of the range is known to be near trouble, and gets at least the 15-point rule. */
const FIRST_LEVEL_OF_A_PART = 3;

/**
 * On an analytic integrand each rule doubles the digits of the last. Changes that shrink by less
 * than this betray a singularity or a peak, where splitting pays better than climbing.
 */
const RAPID_DECAY = 0.01;

/** Climbs Patterson's rules on a segment for as long as they converge rapidly. */
class ClimbingRule implements LocalRule {
  private sequence: NestedSequence | undefined;

  constructor(
    private readonly relativeTolerance: number,
    private readonly maxEvaluations: number,
  ) {}

  apply(segment: Segment, sampler: Sampler): void {
    const sequence = (this.sequence ??= new NestedSequence(FROM_MIDPOINT, sampler));
    const isWhole = segment.depth === 0;
    const firstLevel = isWhole ? FIRST_TRUSTED_LEVEL : FIRST_LEVEL_OF_A_PART;
    sequence.begin(segment.lower, segment.upper);
    while (sequence.level + 1 < ORDINARY_RULES) {
      if (sampler.evaluations + sequence.nextCost > this.maxEvaluations) break;
      sequence.advance();
      if (sequence.level < firstLevel) continue;
      assess(sequence, segment);
      const allowed = Math.max(
        this.relativeTolerance * Math.abs(segment.value),
        ROUNDING_NOISE * segment.magnitude,
      );
      if (segment.error <= allowed) return;
      if (!segment.resolved && sequence.level >= FIRST_LEVEL_OF_A_PART) return;
    }
    if (sequence.level >= firstLevel) return;
    if (!isWhole) throw new Halt();
    // The budget is too small for any trusted rule, so nothing is known of the error.
    assess(sequence, segment);
    segment.error = Math.max(segment.error, segment.magnitude);
  }
}

function assess(sequence: NestedSequence, segment: Segment): void {
  const { value, change, previousChange, magnitude } = sequence;
  segment.value = value;
  segment.magnitude = magnitude;
  segment.resolved = change <= RAPID_DECAY * previousChange || change <= ROUNDING_NOISE * magnitude;
  // An odd integrand cancels exactly; any other sum carries some rounding.
  let error = value === 0 ? change : Math.max(change, UNIT_ROUNDOFF * magnitude);
  if (!segment.resolved) error = Math.max(error, previousChange);
  if (change > ROUNDING_NOISE * magnitude && (segment.depth > 0 || !segment.resolved)) {
    error = Math.max(error, gaussKronrodError(change, sequence.variation(), magnitude));
  }
  segment.error = error;
}

/**
 * Patterson's rules on the whole range, then bisection with extrapolation where they converge
 * slowly. The status is "stopped" if the evaluations run out.
 */
export function integrateBySubdividing(
  { integrand, lower, upper }: NestedProblem,
  relativeTolerance: number,
  maxEvaluations: number,
  solver: Bisection,
): AdaptiveResult {
  const rule = new ClimbingRule(relativeTolerance, maxEvaluations);
  const tolerance = { absolute: 0, relative: relativeTolerance };
  return solver.solve(
    { rule, policy: FITTED_START, breaks: NO_BREAKS, extrapolation: 0 },
    lower,
    upper,
    { integrand, tolerance, maxSegments: Infinity, solver },
  );
}
