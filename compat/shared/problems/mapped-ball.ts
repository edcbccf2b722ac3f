// A ball or a product region, by the mesh of Sag and Szekeres.
import type { PointIntegrand } from "../../../src/common/point-sampler.js";
import { integrateOnMappedBall } from "../../../src/sphere/sag-szekeres.js";
import {
  requireFinite,
  requireFunction,
  requireInteger,
  requireReal,
  requireRef,
} from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { type PairAdapter, RegionAdapter } from "../callbacks/region.js";
import {
  atLeast,
  broken,
  explainNonFinite,
  outcomeOf,
  type Diagnostic,
  within,
} from "../exits/diagnostic.js";
import { begun, shown, watch } from "./watch.js";

const MAX_DIMENSIONS = 30;
const LEAST_POINTS = 100;

export interface MappedBallArguments
  extends
    Record<"ndim" | "sigma" | "limit" | "r0" | "u", number>,
    Record<"result" | "ncalls", Ref> {
  readonly region: unknown;
  readonly comm?: unknown;
}

/** Sets result and ncalls. */
export function solveMappedBall(
  routine: string,
  integrand: PointIntegrand,
  args: MappedBallArguments,
  Adapter: typeof RegionAdapter | typeof PairAdapter = RegionAdapter,
): Diagnostic<"dimensions" | "points" | "cut-off" | "steepness" | "non-finite"> | undefined {
  const { ndim, sigma, limit, r0, u, result, ncalls } = args;
  for (const name of ["ndim", "limit"] as const) requireInteger(routine, name, args[name]);
  for (const name of ["r0", "u"] as const) requireReal(routine, name, args[name]);
  for (const name of ["result", "ncalls"] as const) requireRef(routine, name, args[name]);
  requireFinite(routine, "sigma", sigma);
  // C passes a null pointer where Fortran passes a dummy.
  if (args.region !== null) requireFunction(routine, "region", args.region);
  const region = sigma < 0 ? new Adapter(routine, args.region, ndim, args.comm) : sigma;
  const watched =
    watch.watcher &&
    begun(routine, {
      family: "mappedBall",
      point: integrand,
      region: typeof region === "number" ? undefined : region,
      dimensions: ndim,
      radius: sigma,
      leastPoints: limit,
      cutOff: r0,
      steepness: u,
    });
  const violation =
    within("dimensions", "ndim", ndim, [1, MAX_DIMENSIONS]) ??
    atLeast("points", "limit", limit, LEAST_POINTS) ??
    (r0 > 0 && r0 < 1 ? undefined : broken("cut-off", { r0 }, "0 < r0 < 1")) ??
    (u > 0 ? undefined : broken("steepness", { u }, "u > 0"));
  if (violation) {
    result.value = ncalls.value = 0;
    return violation;
  }
  requireFinite(routine, "u", u);
  const run = integrateOnMappedBall({
    integrand: watched?.wrapped.point ?? integrand,
    dimensions: ndim,
    region: watched?.wrapped.region ?? region,
    leastPoints: limit,
    cutOff: r0,
    steepness: u,
  });
  const outcome = shown(watched, outcomeOf(run, run.nonFinite && explainNonFinite(run.nonFinite)));
  result.value = outcome.value;
  ncalls.value = outcome.evaluations;
  return outcome.diagnostic;
}
