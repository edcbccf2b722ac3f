// The automatic integrators on Patterson's rules: over one range, and iterated over two.
import type { AdaptiveWarning } from "../../src/adaptive/types.js";
import type { BatchIntegrand } from "../../src/common/sampler.js";
import { integrateIterated } from "../../src/nested/iterated.js";
import { integrateBySubdividing } from "../../src/nested/subdividing.js";
import {
  requireFinite,
  requireFunction,
  requireInteger,
  requireReal,
} from "../arguments/checks.js";
import { numberFrom, type ScalarFunction } from "../callbacks/functions.js";
import {
  broken,
  explainFault,
  type Outcome,
  outcomeOf,
  refused,
  trouble,
} from "../exits/trouble.js";
import { explainAdaptive, requireLimits, USE_INFINITE } from "./adaptive-call.js";

const DEFAULT_EVALUATIONS = 10000;

export function solveBySubdividing(
  routine: string,
  integrand: BatchIntegrand,
  { a, b, epsr, nlimit }: Record<"a" | "b" | "epsr" | "nlimit", number>,
): Outcome<"tolerance" | "inaccurate" | Extract<AdaptiveWarning, "bad-behaviour"> | "fault"> {
  requireLimits(routine, a, b);
  requireReal(routine, "epsr", epsr);
  requireInteger(routine, "nlimit", nlimit);
  if (!(epsr > 0)) return refused(broken("tolerance", { epsr }, "epsr > 0"));
  requireFinite(routine, "epsr", epsr);
  const budget = nlimit > 0 ? nlimit : DEFAULT_EVALUATIONS;
  const result = integrateBySubdividing({ integrand, lower: a, upper: b }, epsr, budget);
  const { status, fault } = result;
  if (fault) return outcomeOf(result, explainFault(fault, ["x"]));
  if (status === "converged") return result;
  const [why, ...advice] =
    status === "stopped"
      ? [`The limit of ${budget} evaluations was reached. Raise nlimit.`]
      : (explainAdaptive(result, { tolerance: { absolute: 0, relative: epsr } })?.lines ?? []);
  if (status === "bad-behaviour") return outcomeOf(result, trouble(status, why, ...advice));
  return outcomeOf(result, trouble("inaccurate", why, `Asked: epsr = ${epsr}.`));
}

export interface IteratedArguments extends Record<"ya" | "yb" | "absacc", number> {
  readonly phi1: ScalarFunction;
  readonly phi2: ScalarFunction;
  readonly f: (x: number, y: number) => number;
}

export interface IteratedOutcome extends Outcome<"inaccurate" | "fault"> {
  readonly outerFailed: boolean;
  readonly innerFailures: number;
}

export function solveIterated(routine: string, args: IteratedArguments): IteratedOutcome {
  const { ya, yb, phi1, phi2, f, absacc } = args;
  requireFinite(routine, "ya", ya, USE_INFINITE);
  requireFinite(routine, "yb", yb, USE_INFINITE);
  for (const name of ["phi1", "phi2", "f"] as const) requireFunction(routine, name, args[name]);
  requireFinite(routine, "absacc", absacc);
  const result = integrateIterated({
    lower: ya,
    upper: yb,
    innerLower: (y) => numberFrom(routine, phi1(y)),
    innerUpper: (y) => numberFrom(routine, phi2(y)),
    integrand: (x, y) => numberFrom(routine, f(x, y)),
    absoluteTolerance: Math.abs(absacc),
  });
  const { fault, failedInnerIntegrals: innerFailures } = result;
  const outerFailed = result.status === "rule-limit";
  const failures = [
    ...(outerFailed ? ["The outer integral did not converge with 255 points."] : []),
    ...(innerFailures > 0
      ? [`${innerFailures} inner integrals did not converge with 255 points.`]
      : []),
  ];
  const inaccurate =
    failures.length > 0
      ? trouble("inaccurate", ...failures, `Asked: absacc = ${absacc}.`)
      : undefined;
  const found = fault
    ? explainFault(fault, fault.kind === "limits" ? ["y"] : ["x", "y"])
    : inaccurate;
  return { ...outcomeOf<"inaccurate" | "fault">(result, found), outerFailed, innerFailures };
}
