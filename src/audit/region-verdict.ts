// Holds a claim in several dimensions against a survey of its region.

import type { PointIntegrand } from "../common/point-sampler.js";
import { allowance, type Assertion, contradicts, THIRD_DIGIT } from "./allowance.js";
import { type BoxCuts, candidateCuts, integrateInPieces } from "./box-cure.js";
import type { CubeSurvey, RegionProblem } from "./cube-survey.js";
import { dimensionsOf } from "./domains.js";
import { ifAffordable, type Meter } from "./meter.js";
import { type Pole, poleIn } from "./region-poles.js";
import { secondOpinionInRegion } from "./region.js";

/** A second opinion that agrees is a verdict if it is good to the tolerance, or to this share of the integral of |f|. */
const TWO_DIGITS = 1e-2;
/** A survey whose error is below this share of the integral of |f| has met no divergence. */
const SHARP = 1e-3;
/** A standard error means little if the sum rests on fewer equal points than this. */
const LEAST_EFFECTIVE_POINTS = 30;
/** A random method's error estimate comes from few samples, and may be this much too low. */
const SAMPLING_SLACK = 5;
/** A bound at 90% confidence is widened by this, so that twice that is passed by chance less than once in a million. */
const CONFIDENCE_SLACK = 1.25;
/** The survey's standard error comes from 8 shifts. The true error is within this many of them in 999 cases of 1000. */
const SURE_ERRORS = 5.5;
/** A lattice result rests on a handful of points if its err is this share of the integral of |f|. */
const HANDFUL = 0.25;
/** Or if it is expected to have had fewer points than this where the mass is. */
const HANDFUL_OF_POINTS = 3;
/** With more integrands or dimensions than these, a check would need too much memory. */
const MOST_COMPONENTS = 1000;
const MOST_DIMENSIONS = 200;
/** A routine that has met values this many times any that the lattice has met, has seen more. */
const UNSEEN_PEAK = 1.5;

export interface SolvedRegion extends RegionProblem {
  readonly method: "cubature" | "lattice" | "random" | "other";
  /** For a method without a tolerance, the relative error that is beyond what it can be excused. */
  readonly roughness?: number;
  /** The largest |f| that the routine has met, where that is known. */
  readonly peakSeen?: number;
}

export interface RegionVerdict {
  readonly verdict: "right" | "wrong" | "handful";
  /** The one that is furthest off. */
  readonly component: number;
  /** NaN if the survey itself rests on too few points. */
  readonly value: number;
  readonly error: number;
  /** Whether the error is a bound already, and not a standard error. */
  readonly isBound?: boolean;
  readonly survey: CubeSurvey;
  /** Cuts of a box that were tried, and mend the call. */
  readonly cuts?: BoxCuts;
}

class RegionCheck {
  private readonly subject: SolvedRegion;
  /** The largest |f| that the check has seen since this was last reset. */
  private peak = 0;

  constructor(
    subject: SolvedRegion,
    private readonly claim: Assertion,
    private readonly claimsSuccess: boolean,
    meter: Meter,
  ) {
    const evaluate: PointIntegrand["evaluate"] = (points, count, values) => {
      meter.allow(count);
      subject.integrand.evaluate(points, count, values);
      for (let i = 0; i < count * subject.components; i++) {
        if (Math.abs(values[i]) > this.peak) this.peak = Math.abs(values[i]);
      }
    };
    this.subject = { ...subject, integrand: { evaluate } };
  }

  judge(): RegionVerdict | Pole | undefined {
    const { claim, subject, claimsSuccess } = this;
    const components = Array.from({ length: subject.components }, (_, k) => k);
    const survey = secondOpinionInRegion(subject, (first) =>
      components.every(
        (k) =>
          first.magnitudes[k] > 0 &&
          first.errors[k] <= this.allowed(first, k) &&
          this.excess(first, k) <= 1,
      ),
    );
    const worst = components.reduce((one, other) =>
      this.excess(survey, other) > this.excess(survey, one) ? other : one,
    );
    const found = {
      survey,
      component: worst,
      value: survey.values[worst],
      error: survey.errors[worst],
    };
    const isSupported = survey.effectivePoints(worst) >= LEAST_EFFECTIVE_POINTS;
    const isSharp = components.every((k) => survey.errors[k] <= SHARP * survey.magnitudes[k]);
    const pole = isSharp ? undefined : ifAffordable(() => poleIn(subject, survey));
    if (pole) return pole;
    if (!Number.isFinite(found.value + found.error)) return undefined;

    // An opinion that never saw what the call saw can confirm its result, but can give no other.
    const isBlind = (subject.peakSeen ?? 0) > UNSEEN_PEAK * survey.peak;
    const confirms = Math.abs(claim.values[worst] - found.value) <= SURE_ERRORS * found.error;
    const isTrusted = isBlind ? isSupported && confirms : isSupported || survey.peak === 0;
    if (!claimsSuccess && !isTrusted) return undefined;
    if (
      claimsSuccess &&
      isSupported &&
      contradicts(claim.values[worst], this.allowed(survey, worst), found)
    ) {
      return this.accuse({ ...found, verdict: "wrong" });
    }
    if (claimsSuccess && this.restsOnHandful(survey)) {
      return { ...found, ...(isSupported ? {} : { value: NaN, error: NaN }), verdict: "handful" };
    }
    const isConverged = components.every(
      (k) =>
        survey.errors[k] <= Math.max(this.allowed(survey, k), TWO_DIGITS * survey.magnitudes[k]),
    );
    return isConverged && (!claimsSuccess || this.excess(survey, worst) <= SAMPLING_SLACK)
      ? { ...found, verdict: "right" }
      : undefined;
  }

  private allowed(survey: CubeSurvey, k: number): number {
    const { claim, subject } = this;
    // The cubatures measure all their components by the largest.
    const size =
      subject.method === "cubature"
        ? Math.max(...survey.values.map(Math.abs))
        : Math.abs(survey.values[k]);
    const fixed = { absolute: 0, relative: subject.roughness ?? THIRD_DIGIT.relative };
    const allowed = allowance(
      claim,
      k,
      Math.max(size, Math.abs(claim.values[k])),
      survey.magnitudes[k],
      fixed,
    );
    if (subject.method === "random") return Math.max(allowed, CONFIDENCE_SLACK * claim.errors[k]);
    if (subject.method !== "lattice") return allowed;

    // Few shifts can agree by chance. No result is blamed for an error that plain Monte Carlo would have.
    const plainError = Math.sqrt(
      Math.max(survey.squares[k] - survey.values[k] ** 2, 0) / claim.evaluations,
    );
    return Math.max(
      allowed,
      SAMPLING_SLACK * claim.errors[k],
      this.restsOnHandful(survey) ? 0 : 2 * plainError,
    );
  }

  private excess(survey: CubeSurvey, k: number): number {
    return (
      Math.abs(this.claim.values[k] - survey.values[k]) /
        (this.allowed(survey, k) + survey.errors[k]) || 0
    );
  }

  private restsOnHandful(survey: CubeSurvey): boolean {
    const { claim, subject } = this;
    if (subject.method !== "lattice" || !(survey.magnitudes[0] > 0)) return false;
    const expected = survey.evenShare * claim.evaluations;
    return claim.errors[0] >= HANDFUL * survey.magnitudes[0] || expected < HANDFUL_OF_POINTS;
  }

  private accuse(wrong: RegionVerdict): RegionVerdict | undefined {
    const { subject, claim } = this;
    const { domain } = subject;
    const { tolerance } = claim;
    const { survey, component: k } = wrong;
    if (domain.shape !== "box" || subject.method !== "cubature" || !tolerance) {
      // Mass can be missed, but hardly invented: a routine that took more points may have found more.
      const mayKnowBetter =
        claim.evaluations > survey.points && Math.abs(claim.values[k]) > survey.magnitudes[k];
      return mayKnowBetter || (subject.peakSeen ?? 0) > UNSEEN_PEAK * survey.peak
        ? undefined
        : wrong;
    }

    // The routine may have resolved a spike that falls between the points of the lattice.
    const box = { ...subject, domain };
    this.peak = 0;
    integrateInPieces(
      box,
      Array.from(domain.lower, () => []),
      tolerance,
    );
    if (this.peak > UNSEEN_PEAK * survey.peak) return undefined;

    const allowed = this.allowed(survey, k);
    for (const cuts of candidateCuts(box, survey)) {
      const value = ifAffordable(() => integrateInPieces(box, cuts, tolerance))?.[k] ?? NaN;
      if (Math.abs(value - wrong.value) <= allowed + SAMPLING_SLACK * wrong.error) {
        return {
          ...wrong,
          ...(allowed < wrong.error ? { value, error: allowed, isBound: true } : {}),
          cuts,
        };
      }
    }
    return wrong;
  }
}

/** Undefined where there is no verdict. */
export function judgeRegion(
  subject: SolvedRegion,
  claim: Assertion,
  claimsSuccess: boolean,
  meter: Meter,
): RegionVerdict | Pole | undefined {
  const isTooLarge =
    subject.components > MOST_COMPONENTS || dimensionsOf(subject.domain) > MOST_DIMENSIONS;
  if (isTooLarge || claim.evaluations === 0) return undefined;
  const outcome = new RegionCheck(subject, claim, claimsSuccess, meter).judge();
  return (
    outcome &&
    ("exponent" in outcome || outcome.isBound
      ? outcome
      : { ...outcome, error: SURE_ERRORS * outcome.error })
  );
}
