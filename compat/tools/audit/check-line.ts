import {
  admits,
  allowance,
  confirms,
  contradicts,
  THIRD_DIGIT,
} from "../../../src/audit/allowance.js";
import { findRemedy, type Trial, tryRemedy } from "../../../src/audit/remedy.js";
import { LEAST_DISTANCE, type LineOpinion, secondOpinionOnLine } from "../../../src/audit/line.js";
import { bulkOf, locateMissed } from "../../../src/audit/locate.js";
import { locateInTail } from "../../../src/audit/locate-in-tail.js";
import { remedyInParts } from "../../../src/audit/several-parts.js";
import { ROUNDING_NOISE } from "../../../src/common/machine.js";
import { allowedError } from "../../../src/common/tolerance.js";
import type { Claim } from "../../shared/exits/watched-call.js";
import { HAS_VALUE, type Judgement, REASONS, unchecked } from "./judgement.js";
import {
  adviseOnFixedRule,
  adviseOnLine,
  adviseOnWavingTail,
  adviseOnDivergence,
  adviseOnSingularities,
  adviseOnUnknownPlace,
  EMPTY_RANGE,
} from "./line-advice.js";
import type { LineView } from "./line-subjects.js";
import { ifAffordable, type Meter } from "../../../src/audit/meter.js";
import { evaluatorFor } from "./evaluator.js";

/** A second opinion that agrees is a verdict if it is good to the tolerance, or to this share of the integral of |f|. */
const SIX_DIGITS = 1e-6;

/** Where in each of the routine's sub-intervals a panel ends. It is no round number. */
const SEED_POSITION = 0.3819660112501051;

/** With more sub-intervals or break-points than this, the budget would not cover them. */
const MOST_SPANS = 2000;

/** A change for the missed part as a whole is simpler than cuts around each piece of it. */
function bestRemedy(...inputs: Parameters<typeof remedyInParts>): Trial | undefined {
  const whole = findRemedy(...inputs);
  if (whole?.isConfirmed) return whole;
  const inParts = remedyInParts(...inputs);
  return inParts?.isConfirmed ? inParts : (whole ?? inParts);
}

/** Whether a second opinion that does not contradict a claim is also evidence for it. */
function bearsOut(opinion: LineOpinion, { values, diagnostic }: Claim, allowed: number): boolean {
  if (confirms(values[0], allowed, opinion)) return true;
  // A routine that extrapolates past a softening may be off by less than six digits.
  if (opinion.isSoftened) return false;
  // A call that has warned is reported in any case, and is better served with a value.
  if (diagnostic) return true;
  return opinion.error <= SIX_DIGITS * opinion.magnitude && admits(values[0], allowed, opinion);
}

export function checkLine(view: LineView, claim: Claim, meter: Meter): Judgement {
  const { weight, breaks = [], spans = [], origin } = view;
  const claimed = claim.values[0];
  const hasValue = Number.isFinite(claimed);
  if (view.lower === view.upper) return { ...unchecked(claimed), verdict: "right", advice: "" };
  if (Math.abs(view.upper - view.lower) < LEAST_DISTANCE) {
    return unchecked(claimed, REASONS.tooShort);
  }
  if (spans.length + breaks.length > MOST_SPANS) return unchecked(claimed, REASONS.tooLarge);
  const sign = view.lower < view.upper ? 1 : -1;
  const [lower, upper] = sign > 0 ? [view.lower, view.upper] : [view.upper, view.lower];
  const seeds = spans
    .map((span) => span.lower + SEED_POSITION * (span.upper - span.lower))
    .filter(Number.isFinite);
  const tolerance = claim.tolerance ?? THIRD_DIGIT;
  const evaluator = evaluatorFor(view, meter);
  const problem = {
    evaluator,
    weight,
    lower,
    upper,
    breaks,
    seeds,
    allowed: allowedError(tolerance, hasValue ? claimed : 0),
  };

  const opinion = secondOpinionOnLine(problem, !view.isComplete);
  const { error, magnitude, singularities } = opinion;
  const found = sign * opinion.value;
  if (view.isComplete?.() === false) return unchecked(claimed);
  if (!hasValue && singularities.length === 0) return unchecked(NaN, REASONS.noResult);
  if (opinion.diverges) {
    return {
      ...unchecked(claimed),
      verdict: "doubtful",
      advice: adviseOnDivergence(singularities),
    };
  }
  const adviseOnBreaks = (): string => {
    const remedy = { kind: "cuts", cuts: singularities.map(({ at }) => at) } as const;
    const trial = ifAffordable(() => tryRemedy(problem, remedy, opinion, tolerance));
    return adviseOnSingularities(claim.routine, problem, singularities, trial);
  };
  // The routine has landed on the singularity itself.
  if (!hasValue) {
    if (!(error <= SIX_DIGITS * magnitude)) return unchecked(NaN, REASONS.noResult);
    return {
      verdict: "right",
      claimed,
      found,
      foundError: error,
      advice: `${HAS_VALUE} ${adviseOnBreaks()}`,
    };
  }
  const allowed = allowance(
    claim,
    0,
    Math.max(Math.abs(claimed), Math.abs(found)),
    view.weight?.kind === "pole" ? 0 : magnitude,
  );
  const judged = { claimed, found, foundError: error, advice: "" };
  const isConverged = error <= Math.max(allowed, SIX_DIGITS * magnitude);
  if (opinion.hasWavingTail) {
    const advice = adviseOnWavingTail(claim.routine);
    if (contradicts(claimed, allowed, { value: found, error })) {
      return { ...judged, verdict: "wrong", advice };
    }
    if (error > allowed || claim.diagnostic) {
      return { ...unchecked(claimed), verdict: "doubtful", advice };
    }
  }
  if (claim.diagnostic && !isConverged) return unchecked(claimed);
  // A call that has warned is held to its tolerance, to see whether it needs a remedy.
  const bound = claim.diagnostic
    ? allowedError(tolerance, found) + ROUNDING_NOISE * magnitude
    : allowed;
  if (!contradicts(claimed, bound, { value: found, error })) {
    const advice = claim.diagnostic
      ? `${HAS_VALUE} The result agrees with it, in spite of the warning.${singularities.length > 0 ? ` ${adviseOnBreaks()}` : ""}`
      : "";
    return isConverged && bearsOut({ ...opinion, value: found }, claim, bound)
      ? { ...judged, advice, verdict: "right" }
      : unchecked(claimed);
  }

  const located = ifAffordable(() => {
    if (view.isFixedRule) return undefined;
    if (spans.length === 0 && !Number.isFinite(upper - lower)) {
      return locateInTail(problem, opinion, claimed);
    }
    const seen = spans.length > 0 ? spans : [{ lower, upper, error: 0 }];
    return locateMissed(evaluator, opinion.panels, seen, origin, Math.abs(claimed - found));
  });
  // The bulk of the integral stands in for a part that has no known place.
  const missed = located ?? ifAffordable(() => bulkOf(evaluator, opinion.panels));
  const isAtSingularity = singularities.some(
    ({ at }) => !missed || (at >= missed.from && at <= missed.to),
  );
  const trial =
    missed && !isAtSingularity && !view.isFixedRule && !view.isComplete
      ? bestRemedy(problem, missed, opinion, tolerance)
      : undefined;
  let advice = adviseOnUnknownPlace(claim.routine, problem, trial);
  if (isAtSingularity || (singularities.length > 0 && !trial)) advice = adviseOnBreaks();
  else if (view.isFixedRule) advice = adviseOnFixedRule(claim.routine, problem);
  else if (claim.evaluations === 0) advice = EMPTY_RANGE;
  else if (located) advice = adviseOnLine(claim.routine, problem, located, trial);
  return {
    ...judged,
    verdict: claim.diagnostic ? "right" : "wrong",
    advice: claim.diagnostic ? `${HAS_VALUE} ${advice}` : advice,
    picture: missed && { lower, upper, spans, missed, isBulk: !located },
  };
}
