import { candidateCuts, integrateInPieces } from "../../src/audit/box-cure.js";
import type { CubeSurvey } from "../../src/audit/cube-survey.js";
import { dimensionsOf } from "../../src/audit/domains.js";
import { massBrackets, secondOpinionInRegion } from "../../src/audit/region.js";
import type { PointIntegrand } from "../../src/common/point-sampler.js";
import type { Claim } from "../problems/watch.js";
import {
  allowance,
  contradicts,
  type Judgement,
  listed,
  short,
  THIRD_DIGIT,
  twinFor,
  unchecked,
} from "./judgement.js";
import { ifAffordable, type Meter } from "./meter.js";
import type { RegionSubject } from "./region-subjects.js";

/** A second opinion that agrees is a verdict if it is good to the tolerance, or to this share of the integral of |f|. */
const TWO_DIGITS = 1e-2;

/** A standard error means little if the sum rests on fewer equal points than this. */
const LEAST_EFFECTIVE_POINTS = 30;

/** A random method's error estimate comes from few samples, and may be this much too low. */
const SAMPLING_SLACK = 5;

/** A lattice result rests on a handful of points if its err is this share of the integral of |f|. */
const HANDFUL = 0.25;

/** Or if it is expected to have had fewer points than this where the mass is. */
const HANDFUL_OF_POINTS = 3;

/** With more integrands or dimensions than these, a check would need too much memory. */
const MOST_COMPONENTS = 1000;
const MOST_DIMENSIONS = 200;

/** A routine that has met values this many times any that the lattice has met, has seen more. */
const UNSEEN_PEAK = 1.5;

type Box = RegionSubject & { readonly domain: { readonly shape: "box" } };

const isBox = (subject: RegionSubject): subject is Box =>
  subject.domain.shape === "box" && subject.method === "cubature";

class RegionCheck {
  private readonly subject: RegionSubject;
  /** The largest |f| that the check has seen since this was last reset. */
  private peak = 0;

  constructor(
    subject: RegionSubject,
    private readonly claim: Claim,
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

  judge(): Judgement {
    const { claim, subject } = this;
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
    const [claimed, found, foundError] = [
      claim.values[worst],
      survey.values[worst],
      survey.errors[worst],
    ];
    if (!Number.isFinite(found + foundError)) return unchecked(claimed);
    const judged = { claimed, found, foundError, advice: "" };
    const isSupported = survey.effectivePoints(worst) >= LEAST_EFFECTIVE_POINTS;
    const isConverged = components.every(
      (k) =>
        survey.errors[k] <= Math.max(this.allowed(survey, k), TWO_DIGITS * survey.magnitudes[k]),
    );
    const isContradicted = contradicts(claimed, this.allowed(survey, worst), {
      value: found,
      error: foundError,
    });
    if (!claim.trouble && isContradicted && isSupported) return this.accuse(survey, worst, judged);
    if (!claim.trouble && this.restsOnHandful(survey)) {
      const value = isSupported ? judged : unchecked(claimed);
      const advice = `The result rests on a handful of points: err is ${short(claim.errors[0], 2)}, and the integral of abs(f) about ${short(survey.magnitudes[0], 2)}.`;
      return {
        ...value,
        verdict: "doubtful",
        advice: `${advice} ${this.describeMass(survey)} ${this.generalCure()}`,
      };
    }
    return isConverged && (claim.trouble || this.excess(survey, worst) <= SAMPLING_SLACK)
      ? { ...judged, verdict: "right" }
      : unchecked(claimed);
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
    if (subject.method !== "lattice" && subject.method !== "random") return allowed;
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

  private accuse(survey: CubeSurvey, k: number, judged: Omit<Judgement, "verdict">): Judgement {
    const { subject, claim } = this;
    const which = subject.components > 1 ? `In integral ${k + 1}, part` : "Part";
    const opening = `${which} of the integral was missed. ${this.describeMass(survey)}`.trim();
    if (!isBox(subject) || !claim.tolerance) {
      // Mass can be missed, but hardly invented: a routine that took more points may have found more.
      const mayKnowBetter =
        claim.evaluations > survey.points && Math.abs(judged.claimed) > survey.magnitudes[k];
      return mayKnowBetter
        ? unchecked(judged.claimed)
        : { ...judged, verdict: "wrong", advice: `${opening} ${this.generalCure()}` };
    }
    const { tolerance } = claim;
    // The routine may have resolved a spike that falls between the points of the lattice.
    this.peak = 0;
    integrateInPieces(
      subject,
      Array.from(subject.domain.lower, () => []),
      tolerance,
    );
    if (this.peak > UNSEEN_PEAK * survey.peak) return unchecked(judged.claimed);
    for (const cuts of candidateCuts(subject, survey)) {
      const value = ifAffordable(() => integrateInPieces(subject, cuts, tolerance))?.[k] ?? NaN;
      const allowed = this.allowed(survey, k);
      if (!(Math.abs(value - judged.found) <= allowed + SAMPLING_SLACK * judged.foundError)) {
        continue;
      }
      const places = cuts.flatMap((points, axis) =>
        points.length > 0 ? `x[${axis}] at ${listed(points.map((x) => short(x, 17)))}` : [],
      );
      const better = allowed < judged.foundError ? { found: value, foundError: allowed } : {};
      return {
        ...judged,
        ...better,
        verdict: "wrong",
        advice: `${opening} Split ${places.join(", and ")}, and add the results of ${claim.routine} on the boxes.`,
      };
    }
    return { ...judged, verdict: "wrong", advice: `${opening} ${this.generalCure()}` };
  }

  private describeMass(survey: CubeSurvey): string {
    const { domain } = this.subject;
    if (domain.shape === "ball" || domain.shape === "simplex") return "";
    const places = massBrackets(survey).flatMap(([from, to], axis) => {
      if (to - from > 0.5) return [];
      if (domain.shape === "limits") {
        return `x[${axis}] is at ${short(100 * from, 3)}–${short(100 * to, 3)}%`;
      }
      const [lower, upper] = [from, to].map((unit) =>
        short(domain.lower[axis] + unit * (domain.upper[axis] - domain.lower[axis]), 3),
      );
      return `x[${axis}] is between ${lower} and ${upper}`;
    });
    if (places.length > 0) {
      return `The mass lies where ${listed(places)}${domain.shape === "limits" ? " of its range" : ""}.`;
    }
    return this.subject.method === "cubature"
      ? "It lies in a ridge, or in a layer along a face, between the points of the rule."
      : "";
  }

  private generalCure(): string {
    const { routine } = this.claim;
    const lattice = twinFor(routine, "d01gdf", "d01gdc", "d01gd");
    if (this.subject.method === "lattice") {
      return "Narrow the limits to the mass, or take more points. In many dimensions, switch the periodising map off.";
    }
    if (!this.claim.tolerance) {
      return `Take more points, or use ${lattice}, which estimates its error.`;
    }
    return `Cut the region so that the mass fills one part, or use ${lattice}, whose points fill the whole region.`;
  }
}

export function checkRegion(subject: RegionSubject, claim: Claim, meter: Meter): Judgement {
  const isTooLarge =
    subject.components > MOST_COMPONENTS || dimensionsOf(subject.domain) > MOST_DIMENSIONS;
  return isTooLarge || claim.evaluations === 0
    ? unchecked(claim.values[0])
    : new RegionCheck(subject, claim, meter).judge();
}
