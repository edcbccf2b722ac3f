// What a call in several dimensions has integrated.

import type { Domain } from "../../../src/audit/domains.js";
import type { SolvedRegion } from "../../../src/audit/region-claim.js";
import type { PointIntegrand, RegionLimits } from "../../../src/common/point-sampler.js";
import { Batch } from "../../../src/common/sampler.js";
import type { IteratedOptions } from "../../../src/patterson/iterated.js";
import { simplexVolume } from "../../../src/simplex/integrate.js";
import type { WatchedCall } from "../../shared/exits/watched-call.js";
import { COORDINATES } from "../../shared/problems/sphere.js";
import { peakOf } from "./peaks.js";

export type RegionSubject = SolvedRegion & {
  readonly kind: "region";
  /** The routine's names for the variables, where they are not x[0], x[1] and so on. */
  readonly names?: readonly string[];
};

/** The method is meant for two or three digits: NAG's own example is off by 3e-3. */
const USUAL_ERROR = 1e-2;

function domainOf({ problem, inputs, callbacks: { region } }: WatchedCall): Domain {
  const {
    ndim: dimensions,
    sigma,
    radius = sigma,
    icoord = 0,
  } = inputs as Partial<Record<string, number>> & Record<"ndim" | "sigma", number>;
  if (region) return { shape: "limits", dimensions, region };
  if (problem === "ball" || problem === "mapped-ball") {
    return { shape: "ball", dimensions, radius, coordinates: COORDINATES[icoord] };
  }
  if (problem !== "simplex") {
    return { shape: "box", lower: inputs.a as Float64Array, upper: inputs.b as Float64Array };
  }
  const columns = inputs.vert as number[];
  const vertices = Array.from({ length: dimensions + 1 }, (_, i) =>
    new Float64Array(dimensions).map((_, j) => columns[j * (dimensions + 1) + i]),
  );
  return { shape: "simplex", vertices, volume: simplexVolume(vertices) as number };
}

const METHODS: Partial<Record<WatchedCall["problem"], SolvedRegion["method"]>> = {
  box: "cubature",
  "vector-box": "cubature",
  "monte-carlo": "random",
  lattice: "lattice",
};

export function regionOf(call: WatchedCall, integrand: PointIntegrand): RegionSubject {
  const { problem, inputs } = call;
  return {
    kind: "region",
    method: METHODS[problem] ?? "other",
    integrand,
    components: problem === "vector-box" ? Number(inputs.nfun) : 1,
    domain: domainOf(call),
    peakSeen: peakOf(call),
    ...(problem === "mapped-ball" && { roughness: USUAL_ERROR }),
  };
}

/** The first variable is the outer one, y. */
export function regionOfPlane(
  { lower, upper, innerLower, innerUpper, integrand }: IteratedOptions,
  call: WatchedCall,
): RegionSubject {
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
    peakSeen: peakOf(call),
    components: 1,
    integrand: { evaluate },
    domain: { shape: "limits", dimensions: 2, region: { limits } },
  };
}
