// A double integral as a function of a point in a region.

import type { PointIntegrand, RegionLimits } from "../../../src/common/point-sampler.js";
import { Batch } from "../../../src/common/sampler.js";
import type { IteratedOptions } from "../../../src/nested/iterated.js";

import type { Subject } from "../../shared/problems/watch.js";

type RegionSubject = Extract<Subject, { kind: "region" }>;

/** The first variable is the outer one, y. */
export function regionOfPlane({
  lower,
  upper,
  innerLower,
  innerUpper,
  integrand,
}: IteratedOptions): RegionSubject {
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
    components: 1,
    integrand: { evaluate },
    domain: { shape: "limits", dimensions: 2, region: { limits } },
  };
}
