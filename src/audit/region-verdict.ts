// The verdict on a call in several dimensions. It is right only if a survey of its region shows that it is.

import type { Estimate } from "../adaptive/limit.js";
import type { PointIntegrand } from "../common/point-sampler.js";
import type { Assertion } from "./allowance.js";
import { type BoxCuts, candidateCuts, integrateInPieces } from "./box-remedy.js";
import type { CubeSurvey } from "./cube-survey.js";
import { dimensionsOf } from "./domains.js";
import { ifAffordable, type Meter } from "./meter.js";
import { Comparison, SAMPLING_SLACK, type SolvedRegion } from "./region-claim.js";
import { type Pole, poleIn } from "./region-poles.js";
import { secondOpinionInRegion } from "./region.js";

/** A survey whose error is below this share of the integral of |f| has met no divergence. */
const SHARP = 1e-3;
/** With more integrands or dimensions than these, a check would need too much memory. */
const MOST_COMPONENTS = 1000;
const MOST_DIMENSIONS = 200;
/** A routine that has met values this many times any that the lattice has met, has seen more. */
const UNSEEN_PEAK = 1.5;

/** The value and its error, which is a bound, are NaN if the survey cannot be trusted for them. */
export interface RegionVerdict extends Estimate {
  readonly verdict:
    | "right"
    | "wrong"
    // Evidence against a lattice result.
    | "handful"
    | "understated"
    // No verdict: the survey has met only zeros, or too little of the mass, or is not accurate enough.
    | "no-mass"
    | "little-mass"
    | "too-rough";
  /** The one of which it speaks. */
  readonly component: number;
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
    const { claim, subject } = this;
    const survey = secondOpinionInRegion(subject, (first) =>
      this.isDecisive(new Comparison(subject, claim, first)),
    );
    const isSharp = survey.errors.every((error, k) => error <= SHARP * survey.magnitudes[k]);
    const pole = isSharp ? undefined : ifAffordable(() => poleIn(subject, survey));
    if (pole) return pole;
    if (!survey.values.every((value, k) => Number.isFinite(value + survey.errors[k]))) {
      return undefined;
    }
    const comparison = new Comparison(subject, claim, survey);
    return this.claimsSuccess ? this.judgeSuccess(comparison) : this.valueAfterWarning(comparison);
  }

  private isDecisive({ agrees, unconfirmed, restsOnHandful }: Comparison): boolean {
    return agrees && (!this.claimsSuccess || unconfirmed === undefined || restsOnHandful);
  }

  /** A survey that never saw what the call saw can confirm its result, but can give no other. */
  private isBlind({ peak }: CubeSurvey): boolean {
    return (this.subject.peakSeen ?? 0) > UNSEEN_PEAK * peak;
  }

  private valueAfterWarning(comparison: Comparison): RegionVerdict | undefined {
    const { survey, worst, isConverged } = comparison;
    const found = verdictOf("right", comparison, worst);
    const agrees = Math.abs(this.claim.values[worst] - found.value) <= found.error;
    const isTrusted = comparison.isSupported(worst) && (agrees || !this.isBlind(survey));
    return isTrusted && isConverged ? found : undefined;
  }

  private judgeSuccess(comparison: Comparison): RegionVerdict {
    const { survey, worst, unconfirmed } = comparison;
    const wrong = comparison.isContradicted ? this.accuse(comparison) : undefined;
    if (wrong) return wrong;
    const withoutValue = (verdict: RegionVerdict["verdict"], k: number): RegionVerdict => ({
      ...verdictOf(verdict, comparison, k),
      value: NaN,
      error: NaN,
    });
    // The call has escaped the accusation because it has seen more than the survey.
    if (comparison.isContradicted) return withoutValue("little-mass", worst);
    if (comparison.restsOnHandful) {
      return comparison.isSupported(worst)
        ? verdictOf("handful", comparison, worst)
        : withoutValue("handful", worst);
    }
    if (unconfirmed === undefined) return verdictOf("right", comparison, worst);
    if (!comparison.hasMass) return withoutValue("no-mass", worst);
    if (!comparison.isSupported(unconfirmed) || this.isBlind(survey)) {
      return withoutValue("little-mass", unconfirmed);
    }
    return verdictOf(
      comparison.isUnderstated ? "understated" : "too-rough",
      comparison,
      unconfirmed,
    );
  }

  /** Undefined if the call may know better than the survey. */
  private accuse(comparison: Comparison): RegionVerdict | undefined {
    const { subject, claim } = this;
    const { domain } = subject;
    const { tolerance } = claim;
    const { survey, worst: k } = comparison;
    const wrong = verdictOf("wrong", comparison, k);
    if (domain.shape !== "box" || subject.method !== "cubature" || !tolerance) {
      // Mass can be missed, but hardly invented: a routine that took more points may have found more.
      const mayKnowBetter =
        claim.evaluations > survey.points && Math.abs(claim.values[k]) > survey.magnitudes[k];
      return mayKnowBetter || this.isBlind(survey) ? undefined : wrong;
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

    const allowed = comparison.promised(k);
    const { error } = comparison.opinion(k);
    for (const cuts of candidateCuts(box, survey)) {
      const value = ifAffordable(() => integrateInPieces(box, cuts, tolerance))?.[k] ?? NaN;
      if (Math.abs(value - wrong.value) <= allowed + SAMPLING_SLACK * error) {
        return { ...wrong, ...(allowed < error && { value, error: allowed }), cuts };
      }
    }
    return wrong;
  }
}

function verdictOf(
  verdict: RegionVerdict["verdict"],
  comparison: Comparison,
  component: number,
): RegionVerdict {
  return { verdict, component, survey: comparison.survey, ...comparison.sureOpinion(component) };
}

/** Undefined where there is no second opinion. */
export function judgeRegion(
  subject: SolvedRegion,
  claim: Assertion,
  claimsSuccess: boolean,
  meter: Meter,
): RegionVerdict | Pole | undefined {
  const isTooLarge =
    subject.components > MOST_COMPONENTS || dimensionsOf(subject.domain) > MOST_DIMENSIONS;
  if (isTooLarge || claim.evaluations === 0) return undefined;
  return new RegionCheck(subject, claim, claimsSuccess, meter).judge();
}
