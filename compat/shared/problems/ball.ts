import { UNIT_ROUNDOFF } from "../../../src/common/machine.js";
import type { PointIntegrand } from "../../../src/common/point-sampler.js";
import type { Result } from "../../../src/common/result.js";
import {
  type BallWarning,
  integrateOverBall,
  MAX_BALL_EVALUATIONS,
} from "../../../src/sphere/integrate.js";
import type { Coordinates } from "../../../src/sphere/shell.js";
import { requireFinite, requireInteger, requireReal } from "../arguments/checks.js";
import {
  broken,
  explainNonFinite,
  type Outcome,
  outcomeOf,
  quoted,
  refused,
  type Diagnostic,
  diagnostic,
  within,
} from "../exits/diagnostic.js";
import { begun, shown, watch } from "./watch.js";

export type BallArguments = Record<
  "ndim" | "radius" | "epsa" | "epsr" | "method" | "icoord",
  number
>;

/** By icoord. */
export const COORDINATES: readonly Coordinates[] = ["cartesian", "spherical", "from-surface"];

// Both figures are NAG's.
const LEAST_EPSR = 10 * UNIT_ROUNDOFF;
const HIGH_ACCURACY = 1e-6;

function violationOf({
  ndim,
  radius,
  method,
  icoord,
}: BallArguments): Diagnostic<"constraint"> | undefined {
  if (!(radius >= 0)) return broken("constraint", { radius }, "radius >= 0");
  const isPaired = (icoord === 2) === (method === 3 || method === 4);
  return (
    within("constraint", "ndim", ndim, [2, 4]) ??
    within("constraint", "method", method, [0, 6]) ??
    within("constraint", "icoord", icoord, [0, 2]) ??
    (isPaired
      ? undefined
      : broken("constraint", { method, icoord }, "icoord is 2 if, and only if, method is 3 or 4"))
  );
}

function explain(
  { status, nonFinite }: Result<BallWarning>,
  { epsa, epsr, icoord }: BallArguments,
): Diagnostic<BallWarning | "non-finite"> | undefined {
  if (nonFinite) return explainNonFinite(nonFinite);
  const asked = (): string[] => quoted("Asked:", { epsa, epsr });
  switch (status) {
    case "evaluation-limit":
      return diagnostic(
        status,
        `The mesh cannot be refined further within ${MAX_BALL_EVALUATIONS} evaluations.`,
        ...asked(),
      );
    case "round-off":
      return diagnostic(
        status,
        "Round-off keeps the tolerance out of reach. Ask for less.",
        ...asked(),
      );
    case "unreachable-singularity":
      return diagnostic(
        status,
        "Too much of the integral lies too near the surface or the centre.",
        icoord === 2
          ? "Ask for less, and check that it converges."
          : "For the surface, try method = 3 or 4 with icoord = 2.",
        ...asked(),
      );
    default:
      return undefined;
  }
}

export function solveBall(
  routine: string,
  integrand: PointIntegrand,
  args: BallArguments,
): Outcome<BallWarning | "constraint" | "non-finite"> {
  const { ndim, radius, epsa, epsr, method, icoord } = args;
  for (const name of ["ndim", "method", "icoord"] as const) {
    requireInteger(routine, name, args[name]);
  }
  requireReal(routine, "radius", radius);
  requireFinite(routine, "epsa", epsa);
  requireFinite(routine, "epsr", epsr);
  const watched =
    watch.watcher &&
    begun(routine, {
      family: "ball",
      point: integrand,
      dimensions: ndim,
      radius,
      tolerance: { absolute: epsa, relative: epsr },
      method,
      coordinates: icoord in COORDINATES ? COORDINATES[icoord] : { invalidKey: icoord },
    });
  const violation = violationOf(args);
  if (violation) return refused(violation);
  requireFinite(routine, "radius", radius, "For all of space, use d01amf or d01rmf in the radius.");
  const relative = Math.max(Math.abs(epsr), LEAST_EPSR);
  const tolerance = { absolute: Math.abs(epsa), relative };
  const domain = {
    shape: "ball",
    dimensions: ndim,
    radius,
    coordinates: COORDINATES[icoord],
  } as const;
  const result = integrateOverBall({
    ...domain,
    integrand: watched?.wrapped.point ?? integrand,
    tolerance,
    startsFine: method === 0 ? relative <= HIGH_ACCURACY : method % 2 === 0,
    suspectsCentre: method >= 5,
  });
  return shown(watched, outcomeOf(result, explain(result, args)), tolerance);
}
