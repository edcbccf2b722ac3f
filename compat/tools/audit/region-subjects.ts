// What a call in several dimensions has integrated.

import type { Domain } from "../../../src/audit/domains.js";
import type { SolvedRegion } from "../../../src/audit/region-claim.js";
import type { PointIntegrand, RegionLimits } from "../../../src/common/point-sampler.js";
import { Batch } from "../../../src/common/sampler.js";
import { simplexVolume } from "../../../src/simplex/integrate.js";
import type { Problem } from "../../shared/exits/problem.js";
import { peakOf } from "./peaks.js";

export type RegionSubject = SolvedRegion & {
  readonly kind: "region";
  /** The routine's names for the variables, where they are not x[0], x[1] and so on. */
  readonly names?: readonly string[];
};

/** The method is meant for two or three digits: NAG's own example is off by 3e-3. */
const USUAL_ERROR = 1e-2;

type RegionProblem = Extract<
  Problem,
  { family: "box" | "vectorBox" | "monteCarlo" | "lattice" | "simplex" | "ball" | "mappedBall" }
>;

/** Undefined if the callbacks are on other threads. */
function domainOf(problem: RegionProblem): Domain | undefined {
  const { dimensions } = problem;
  switch (problem.family) {
    case "box":
    case "vectorBox":
    case "monteCarlo":
      return { shape: "box", lower: problem.lower, upper: problem.upper };
    case "lattice":
      return problem.region && { shape: "limits", dimensions, region: problem.region };
    case "simplex": {
      // A call whose simplex has no volume is refused.
      const { vertices } = problem;
      return { shape: "simplex", vertices, volume: simplexVolume(vertices) ?? NaN };
    }
    case "ball":
      return {
        shape: "ball",
        dimensions,
        radius: problem.radius,
        coordinates: problem.coordinates,
      };
    case "mappedBall":
      return problem.region
        ? { shape: "limits", dimensions, region: problem.region }
        : { shape: "ball", dimensions, radius: problem.radius, coordinates: "cartesian" };
  }
}

const METHODS: Record<RegionProblem["family"], SolvedRegion["method"]> = {
  box: "cubature",
  vectorBox: "cubature",
  monteCarlo: "random",
  lattice: "lattice",
  simplex: "other",
  ball: "other",
  mappedBall: "other",
};

/** Undefined if the callbacks are on other threads. */
export function regionOf(problem: RegionProblem): RegionSubject | undefined {
  const { family, point: integrand } = problem;
  const domain = domainOf(problem);
  if (!integrand || !domain) return undefined;
  return {
    kind: "region",
    method: METHODS[family],
    integrand,
    components: family === "vectorBox" ? problem.components : 1,
    domain,
    peakSeen: peakOf(problem),
    ...(family === "mappedBall" && { roughness: USUAL_ERROR }),
  };
}

/** The first variable is the outer one, y. */
export function regionOfPlane(problem: Extract<Problem, { family: "iterated" }>): RegionSubject {
  const { lower, upper, innerLower, innerUpper, integrand } = problem.plane;
  const limits: RegionLimits["limits"] = (points, axis, lowers, uppers) => {
    for (let i = 0; i < lowers.length; i++) {
      lowers[i] = axis === 0 ? lower : innerLower(points[i]);
      uppers[i] = axis === 0 ? upper : innerUpper(points[i]);
    }
  };
  const { points: x, values: value } = new Batch(1);
  const evaluate: PointIntegrand["evaluate"] = (points, count, values) => {
    for (let i = 0; i < count; i++) {
      x[0] = points[count + i];
      integrand.evaluate(x, points[i], value);
      values[i] = value[0];
    }
  };
  return {
    kind: "region",
    method: "other",
    names: ["y", "x"],
    peakSeen: peakOf(problem),
    components: 1,
    integrand: { evaluate },
    domain: { shape: "limits", dimensions: 2, region: { limits } },
  };
}
