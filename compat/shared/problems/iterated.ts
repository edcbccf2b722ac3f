import { integrateIterated } from "../../../src/patterson/iterated.js";
import { requireFinite, requireFunction } from "../arguments/checks.js";
import type { AnyFunction } from "../callbacks/loop-bank.js";
import { PlaneCallback } from "../callbacks/plane.js";
import { numberFrom } from "../callbacks/returns.js";
import { type Outcome, diagnostic, explainNonFinite, outcomeOf } from "../exits/diagnostic.js";
import { USE_INFINITE } from "./adaptive.js";
import { watch, begun, shown } from "./watch.js";

export interface IteratedArguments extends Record<"ya" | "yb" | "absacc", number> {
  readonly phi1: unknown;
  readonly phi2: unknown;
  readonly f: unknown;
  readonly comm?: unknown;
}

export function solveIterated(
  routine: string,
  args: IteratedArguments,
): Outcome<"inaccurate" | "non-finite"> {
  const { ya, yb, f, absacc, comm } = args;
  requireFinite(routine, "ya", ya, USE_INFINITE);
  requireFinite(routine, "yb", yb, USE_INFINITE);
  const [innerLower, innerUpper] = (["phi1", "phi2"] as const).map((name) => {
    requireFunction(routine, name, args[name]);
    const phi = args[name] as AnyFunction;
    return (y: number) => numberFrom(routine, comm === undefined ? phi(y) : phi(y, comm));
  });
  const integrand = new PlaneCallback(routine, f, comm);
  requireFinite(routine, "absacc", absacc);
  const problem = {
    lower: ya,
    upper: yb,
    innerLower,
    innerUpper,
    integrand,
    absoluteTolerance: Math.abs(absacc),
  };
  const watched = watch.watcher && begun(routine, { family: "iterated", plane: problem });
  const result = integrateIterated(watched?.wrapped.plane ?? problem);
  const { nonFinite, failedInnerIntegrals: innerFailures } = result;
  const outerFailed = result.status === "rule-limit";
  const failures = [
    ...(outerFailed ? ["The outer integral did not converge with 255 points."] : []),
    ...(innerFailures > 0
      ? [`${innerFailures} inner integrals did not converge with 255 points.`]
      : []),
  ];
  // The code counts the integrals that did not converge: ten for each inner one, and one for the outer.
  const ifail = 10 * innerFailures + Number(outerFailed);
  const inaccurate =
    failures.length > 0
      ? { ...diagnostic("inaccurate", ...failures, `Asked: absacc = ${absacc}.`), ifail }
      : undefined;
  const found = nonFinite
    ? explainNonFinite(nonFinite, nonFinite.kind === "limits" ? ["y"] : ["x", "y"])
    : inaccurate;
  const outcome = outcomeOf<"inaccurate" | "non-finite">(result, found);
  return shown(watched, outcome, { absolute: problem.absoluteTolerance, relative: 0 });
}
