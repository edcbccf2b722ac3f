// What a claim in several dimensions amounts to, and how it stands against one survey of its region.

import type { Estimate } from "../adaptive/limit.js";
import { allowance, type Assertion, confirms, contradicts, THIRD_DIGIT } from "./allowance.js";
import type { CubeSurvey, RegionProblem } from "./cube-survey.js";

/** The survey's standard error comes from 8 shifts. The true error is within this many of them in 999 cases of 1000. */
const SURE_ERRORS = 5.5;
/** A random method's error estimate comes from few samples, and may be this much too low. */
export const SAMPLING_SLACK = 5;
/** A bound at 90% confidence is widened by this, so that twice that is passed by chance less than once in a million. */
const CONFIDENCE_SLACK = 1.25;
/** A lattice result is not called wrong for an error within this many of those of plain Monte Carlo. */
const PLAIN_ERRORS = 2;
/** A standard error means little if the sum rests on fewer equal points than this. */
const LEAST_EFFECTIVE_POINTS = 30;
/** A lattice result rests on a handful of points if its error estimate is this share of the integral of |f|. */
const HANDFUL = 0.25;
/** Or if it is expected to have had fewer points than this where the mass is. */
const HANDFUL_OF_POINTS = 3;
/** An honest estimate is mostly within this many of its standard errors. */
const USUAL_ERRORS = 2;
/** This share of the integral of |f| is an error that matters, and an accuracy that is worth reporting. */
const TWO_DIGITS = 1e-2;

export interface SolvedRegion extends RegionProblem {
  readonly method: "cubature" | "lattice" | "random" | "other";
  /** For a method without a tolerance, the relative error that is beyond what it can be excused. */
  readonly roughness?: number;
  /** The largest |f| that the routine has met, where that is known. */
  readonly peakSeen?: number;
}

export class Comparison {
  /** The component that is furthest off. */
  readonly worst: number;
  private readonly components: number[];

  constructor(
    private readonly subject: SolvedRegion,
    private readonly claim: Assertion,
    readonly survey: CubeSurvey,
  ) {
    this.components = Array.from({ length: subject.components }, (_, k) => k);
    this.worst = this.components.reduce((one, other) =>
      this.excess(other) > this.excess(one) ? other : one,
    );
  }

  /** With a standard error. */
  opinion(k: number): Estimate {
    return { value: this.survey.values[k], error: this.survey.errors[k] };
  }

  /** With a bound. */
  sureOpinion(k: number): Estimate {
    return { value: this.survey.values[k], error: SURE_ERRORS * this.survey.errors[k] };
  }

  isSupported(k: number): boolean {
    return this.survey.effectivePoints(k) >= LEAST_EFFECTIVE_POINTS;
  }

  /** Whether the survey has met any of the integral. Zeros at its points show nothing of what lies between them. */
  get hasMass(): boolean {
    return this.survey.magnitudes.some((magnitude) => magnitude > 0);
  }

  /** The first component that is not shown to be as accurate as it is claimed to be. */
  get unconfirmed(): number | undefined {
    const { survey, claim, hasMass } = this;
    return this.components.find((k) => {
      // Beside others that do not, a component that vanishes at every point is taken for 0.
      const isSeen = survey.magnitudes[k] === 0 ? hasMass : this.isSupported(k);
      return !(isSeen && confirms(claim.values[k], this.promised(k), this.sureOpinion(k)));
    });
  }

  /** Whether the survey is as accurate as the claim, and agrees with it. */
  get agrees(): boolean {
    const { magnitudes, errors } = this.survey;
    return this.components.every(
      (k) => magnitudes[k] > 0 && errors[k] <= this.excusable(k) && this.excess(k) <= 1,
    );
  }

  /** Whether the survey's values are good enough to be given in place of those of a call that has warned. */
  get isConverged(): boolean {
    const { magnitudes, errors } = this.survey;
    return this.components.every(
      (k) => errors[k] <= Math.max(this.excusable(k), TWO_DIGITS * magnitudes[k]),
    );
  }

  get isContradicted(): boolean {
    return this.isOffBy(this.excusable(this.worst));
  }

  /** Whether a lattice result is off by far more than its error estimate, and by enough to matter, though chance could do that. */
  get isUnderstated(): boolean {
    return (
      this.subject.method === "lattice" &&
      this.gap(0) > TWO_DIGITS * this.survey.magnitudes[0] &&
      this.isOffBy(this.promised(0))
    );
  }

  get restsOnHandful(): boolean {
    const { claim, subject, survey } = this;
    if (subject.method !== "lattice" || !this.hasMass) return false;
    const [error, magnitude] = [claim.errors[0], survey.magnitudes[0]];
    if (error >= HANDFUL * magnitude) return true;
    // A call that has missed most of the mass has a large error against its own result, and not against the survey's.
    const cancelled = Math.max(magnitude - Math.abs(survey.values[0]), 0);
    const isLoose = error > HANDFUL * (Math.abs(claim.values[0]) + cancelled);
    const isSparse = survey.evenShare * claim.evaluations < HANDFUL_OF_POINTS;
    return (isLoose || isSparse) && !this.isBorneOut;
  }

  /** Whether a lattice result is as near to the survey as it says, on however few points it rests. */
  private get isBorneOut(): boolean {
    const usualGap = USUAL_ERRORS * this.claim.errors[0];
    return (
      this.unconfirmed === undefined &&
      this.gap(0) <= Math.min(usualGap, HANDFUL * this.survey.magnitudes[0])
    );
  }

  /** The error that the call has given its caller to expect. */
  promised(k: number): number {
    const { claim, subject, survey } = this;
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
    if (subject.method === "lattice") return Math.max(allowed, SAMPLING_SLACK * claim.errors[k]);
    return allowed;
  }

  /** The error for which the call is not blamed, since few shifts can agree by chance. It confirms nothing. */
  private excusable(k: number): number {
    if (this.subject.method !== "lattice" || this.restsOnHandful) return this.promised(k);
    const plainError = this.survey.deviation(k) / Math.sqrt(this.claim.evaluations);
    return Math.max(this.promised(k), PLAIN_ERRORS * plainError);
  }

  private isOffBy(allowed: number): boolean {
    const { claim, worst } = this;
    return (
      this.isSupported(worst) && contradicts(claim.values[worst], allowed, this.opinion(worst))
    );
  }

  private gap(k: number): number {
    return Math.abs(this.claim.values[k] - this.survey.values[k]);
  }

  private excess(k: number): number {
    return this.gap(k) / (this.excusable(k) + this.survey.errors[k]) || 0;
  }
}
