// A verdict in several dimensions, in words.

import type { CubeSurvey } from "../../../src/audit/cube-survey.js";
import type { Meter } from "../../../src/audit/meter.js";
import type { SolvedRegion } from "../../../src/audit/region-claim.js";
import { judgeRegion, type RegionVerdict } from "../../../src/audit/region-verdict.js";
import type { Pole } from "../../../src/audit/region-poles.js";
import { massBrackets } from "../../../src/audit/region.js";
import type { Claim } from "../../shared/exits/watched-call.js";
import { listed, short } from "../common/words.js";
import { HAS_VALUE, type Judgement, REASONS, equivalentFor, unchecked } from "./judgement.js";
import type { RegionSubject } from "./region-subjects.js";
import { describeFound } from "./text.js";

type Named = SolvedRegion & Pick<RegionSubject, "names">;

const nameOf = ({ names }: Named, axis: number): string => names?.[axis] ?? `x[${axis}]`;

function describePole(subject: Named, { point, exponent }: Pole): string {
  const place = point.map((x, axis) => `${nameOf(subject, axis)} = ${short(x, 6)}`).join(", ");
  return `The integral does not seem to exist: along a ${point.length > 2 ? "surface" : "curve"} through ${place}, the integrand grows like the distance to the power ${short(-exponent, 2)}. Check the integrand and the region.`;
}

function describeMass(subject: Named, survey: CubeSurvey): string {
  const { domain, method } = subject;
  if (domain.shape === "ball" || domain.shape === "simplex") return "";
  const places = massBrackets(survey).flatMap(([from, to], axis) => {
    if (to - from > 0.5) return [];
    if (domain.shape === "limits") {
      return `${nameOf(subject, axis)} is at ${short(100 * from, 3)}–${short(100 * to, 3)}%`;
    }
    const [lower, upper] = [from, to].map((unit) =>
      short(domain.lower[axis] + unit * (domain.upper[axis] - domain.lower[axis]), 3),
    );
    return `x[${axis}] is between ${lower} and ${upper}`;
  });
  if (places.length > 0) {
    return `The mass lies where ${listed(places)}${domain.shape === "limits" ? " of its range" : ""}.`;
  }
  return method === "cubature"
    ? "It lies in a ridge, or in a layer along a face, between the points of the rule."
    : "";
}

function describeRemedy(
  { method }: SolvedRegion,
  { routine, tolerance }: Claim,
  { cuts }: RegionVerdict,
): string {
  if (cuts) {
    const places = cuts.flatMap((points, axis) =>
      points.length > 0 ? `x[${axis}] at ${listed(points.map((x) => short(x, 17)))}` : [],
    );
    return `Split ${places.join(", and ")}, and add the results of ${routine} on the boxes.`;
  }
  if (method === "lattice") {
    return "Narrow the limits to the mass, or take more points. In many dimensions, switch the periodising map off.";
  }
  const lattice = equivalentFor(routine, "d01gdf", "d01gdc");
  if (method === "random") {
    return `Raise mincls, so that the first pass cannot miss it, or use ${lattice}.`;
  }
  return tolerance
    ? `Cut the region so that the mass fills one part, or use ${lattice}, whose points fill the whole region.`
    : `Take more points, or use ${lattice}, which estimates its error.`;
}

export function checkRegion(subject: Named, claim: Claim, meter: Meter): Judgement {
  const outcome = judgeRegion(subject, claim, !claim.diagnostic, meter);
  if (!outcome) return unchecked(claim.values[0]);
  if ("exponent" in outcome) {
    return {
      ...unchecked(claim.values[0]),
      verdict: "doubtful",
      advice: describePole(subject, outcome),
    };
  }
  const { verdict, component, value, error, survey } = outcome;
  const judged = { claimed: claim.values[component], found: value, foundError: error };
  const finding = (gravity: "wrong" | "doubtful", opening: string): Judgement => ({
    ...judged,
    verdict: gravity,
    advice: [opening, describeMass(subject, survey), describeRemedy(subject, claim, outcome)]
      .filter(Boolean)
      .join(" "),
  });
  const which = subject.components > 1 ? `integral ${component + 1}` : undefined;
  const err = short(claim.errors[0], 2);
  switch (verdict) {
    case "right":
      return { ...judged, verdict, advice: claim.diagnostic ? HAS_VALUE : "" };
    case "wrong":
      return finding(
        verdict,
        `${which ? `In ${which}, part` : "Part"} of the integral was missed.`,
      );
    case "handful":
      return finding(
        "doubtful",
        `The result rests on a handful of points, so it may be off by far more than its err of ${err}.`,
      );
    case "understated":
      return finding("doubtful", `The result is off by far more than its err of ${err}.`);
    case "no-mass":
      return unchecked(judged.claimed, REASONS.noMass);
    case "little-mass":
      return unchecked(judged.claimed, REASONS.littleMass);
    case "too-rough":
      return unchecked(
        judged.claimed,
        `The second opinion on ${which ?? "the result"}, ${short(judged.claimed, 12)}, is ${describeFound(judged)}. That neither confirms nor refutes the accuracy that the call claims.`,
      );
  }
}
