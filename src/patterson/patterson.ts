import { ROUNDING_NOISE } from "../common/machine.js";
import { abortedResult, type Result, resultOf } from "../common/result.js";
import { giveSampler, type Sampler, takeSampler } from "../common/sampler.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import { type NestedProblem, NestedSequence } from "./sequence.js";

/** The rules of 1, 3, 7, … 511 points. */
export const PATTERSON_RULES = 9;

/** The rules up to 255 points, which are all that an integrator needs if it can do more than climb. */
export const ORDINARY_RULES = 8;

/** Rules that differ by more than this share of the integrand's variation agree in no digit. */
export const FIRST_DIGIT = 0.1;

/** An integrand that varies by only this many tolerances must be resolved to three digits. */
const FAINT = 3;
const FAINT_AGREEMENT = 1e-3;

/** Each rule halves the weight of a lone point on the flank of a peak, and so halves the change. */
const SLOWEST_DECAY = 0.3;

/** A change that falls by this factor at once is rarely a chance. */
const SUDDEN_DECAY = 5e-4;

/** The earlier rules must have led us to expect a change within this many tolerances. */
const EXPECTATION_SLACK = 2;

/** Where the changes fall slowly, the last but one may be this many tolerances. */
const LAST_SLACK = 30;

/** From the 63-point rule on, the last rule permitted is taken to have looked everywhere. */
const SEARCHED_LEVEL = 5;

export interface PattersonSettings {
  readonly tolerance: Tolerance;
  /** No rule before this one is accepted, unless it is the last. At least 2. */
  readonly minRules: number;
  /** From 1 to {@link PATTERSON_RULES}. */
  readonly maxRules: number;
  /** A further test that a rule must pass. It is shown the last rule in any case. */
  readonly alsoAccepts?: (
    sequence: NestedSequence,
    allowed: number,
    hasSearched: boolean,
  ) => boolean;
}

export type PattersonOptions = NestedProblem & PattersonSettings;

/**
 * Whether the samples have met the integrand. Zeros show nothing, and nor do small values from the
 * flank of a peak, however far under an absolute tolerance they lie.
 */
function hasSeenIntegrand(sequence: NestedSequence, allowed: number): boolean {
  const { level, change, previousChange, magnitude } = sequence;
  if (change <= ROUNDING_NOISE * magnitude) return magnitude > 0;
  if (level > 1 && change > SLOWEST_DECAY * previousChange) return false;
  const variation = sequence.variation();
  return change <= (variation <= FAINT * allowed ? FAINT_AGREEMENT : FIRST_DIGIT) * variation;
}

/** Whether the rules before the last two were converging, so that their agreement is no chance. */
export function isExpected(
  { level, change, previousChange, earlierChange, magnitude }: NestedSequence,
  allowed: number,
): boolean {
  if (level < 2 || previousChange <= allowed || change <= ROUNDING_NOISE * magnitude) return true;
  if (level === 2) return change <= SUDDEN_DECAY * previousChange;
  const decay = previousChange / earlierChange;
  if (change <= SUDDEN_DECAY * previousChange * (decay <= FIRST_DIGIT ? 1 : SUDDEN_DECAY)) {
    return true;
  }
  return decay * previousChange <= EXPECTATION_SLACK * allowed;
}

/** The milder test for a rule that has looked everywhere, and cannot be followed by another. */
function isPlausible(sequence: NestedSequence, allowed: number): boolean {
  const { change, previousChange, magnitude } = sequence;
  if (magnitude <= FIRST_DIGIT * allowed || change <= ROUNDING_NOISE * magnitude) return true;
  if (change > FIRST_DIGIT * sequence.variation()) return false;
  const isSmooth =
    previousChange <= FIRST_DIGIT * sequence.earlierChange ||
    change <= SUDDEN_DECAY * previousChange;
  return previousChange <= (isSmooth ? Infinity : LAST_SLACK * allowed);
}

/** The level of the first rule that is judged. */
export const firstLevel = ({ minRules, maxRules }: PattersonSettings): number =>
  Math.min(minRules, maxRules) - 1;

/** The status, if the latest rule agrees with the one before and there is reason to believe them, or is the last. */
export function judgeRule(
  sequence: NestedSequence,
  { tolerance, maxRules, alsoAccepts }: PattersonSettings,
): "converged" | "rule-limit" | undefined {
  const { level } = sequence;
  const allowed = allowedError(tolerance, sequence.value);
  const isLast = level + 1 === maxRules;
  const hasSearched = isLast && (level >= SEARCHED_LEVEL || sequence.magnitude === 0);
  const isBelieved =
    level > 0 &&
    sequence.change <= allowed &&
    (hasSearched
      ? isPlausible(sequence, allowed)
      : hasSeenIntegrand(sequence, allowed) && isExpected(sequence, allowed));
  if (!isBelieved && !isLast) return undefined;
  const isAccepted = alsoAccepts?.(sequence, allowed, hasSearched) ?? true;
  if (isBelieved && isAccepted) return "converged";
  return isLast ? "rule-limit" : undefined;
}

/** Patterson's rules in turn, until one ends the run. The error is the `change` of the sequence. */
export function climb(
  sequence: NestedSequence,
  sampler: Sampler,
  settings: PattersonSettings,
): "converged" | "rule-limit" {
  for (let level = firstLevel(settings); ; level++) {
    sequence.advance(level, sampler.valuesAt(sequence.placement, sequence.costOf(level)));
    const status = judgeRule(sequence, settings);
    if (status !== undefined) return status;
  }
}

export function integrateByPatterson(options: PattersonOptions): Result<"rule-limit"> {
  const { integrand, lower, upper } = options;
  const sampler = takeSampler(integrand);
  const sequence = new NestedSequence(sampler);
  sequence.begin(lower, upper);
  try {
    const status = lower === upper ? "converged" : climb(sequence, sampler, options);
    return resultOf(sequence.value, sequence.change, sampler.evaluations, status);
  } catch (thrown) {
    return abortedResult(thrown, sampler.evaluations);
  } finally {
    giveSampler(sampler);
  }
}
