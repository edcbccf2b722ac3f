import { UNIT_ROUNDOFF } from "../../../src/common/machine.js";
import type { Result } from "../../../src/common/result.js";
import {
  type DoublyAdaptiveWarning,
  integrateDoublyAdaptively,
} from "../../../src/doubly-adaptive/integrate.js";
import { requireFinite, requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import type { LineCallback } from "../callbacks/line.js";
import { explainStop } from "../callbacks/vector.js";
import { broken, explainNonFinite, type Diagnostic, diagnostic } from "../exits/diagnostic.js";
import { requireLimits } from "./adaptive.js";
import { begun, shown, showResult, watch } from "./watch.js";

/** NAG takes a range that is shorter than this for empty. */
const EMPTY_RANGE = 10 * UNIT_ROUNDOFF;

export type DoublyAdaptiveArguments = Record<"a" | "b" | "epsabs" | "epsrel", number> &
  Record<"dinest" | "errest" | "nevals", Ref>;

function explain(
  { status, nonFinite }: Result<DoublyAdaptiveWarning>,
  { iflag }: LineCallback,
): Diagnostic<"inaccurate" | "diverges" | "stopped" | "non-finite"> | undefined {
  if (nonFinite) return explainNonFinite(nonFinite, ["x"]);
  switch (status) {
    case "inaccurate":
      return diagnostic(status, "The tolerance is out of reach. Ask for less, or split the range.");
    case "undefined":
      return diagnostic(
        "inaccurate",
        "The integrand was NaN or infinite at every point, and each counts as 0.",
      );
    case "divergent":
      return diagnostic("diverges", "The integral seems to diverge.");
    case "stopped":
      return explainStop(iflag);
    default:
      return undefined;
  }
}

/** Sets dinest, errest and nevals. */
export function solveDoublyAdaptively(
  integrand: LineCallback,
  args: DoublyAdaptiveArguments,
): Diagnostic<"tolerance" | "inaccurate" | "diverges" | "stopped" | "non-finite"> | undefined {
  const { routine } = integrand;
  const { a, b, epsabs, epsrel, dinest, errest, nevals } = args;
  requireLimits(routine, a, b);
  requireFinite(routine, "epsabs", epsabs);
  requireFinite(routine, "epsrel", epsrel);
  requireRef(routine, "dinest", dinest);
  requireRef(routine, "errest", errest);
  requireRef(routine, "nevals", nevals);
  const tolerance = { absolute: Math.abs(epsabs), relative: Math.abs(epsrel) };
  const watched =
    watch.watcher &&
    begun(routine, { family: "doublyAdaptive", line: integrand, lower: a, upper: b, tolerance });
  const isIdle = epsabs === 0 && epsrel === 0;
  if (isIdle || Math.abs(b - a) < EMPTY_RANGE) {
    dinest.value = errest.value = nevals.value = 0;
    const nothing = { value: 0, error: 0, evaluations: 0 };
    if (!isIdle) shown(watched, nothing, tolerance);
    return isIdle ? broken("tolerance", { epsabs, epsrel }, "they are not both 0") : undefined;
  }
  const result = integrateDoublyAdaptively({
    integrand: watched?.wrapped.line ?? integrand,
    lower: a,
    upper: b,
    tolerance,
  });
  const found = explain(result, integrand);
  if (watched) showResult(watched, result, found, tolerance);
  dinest.value = result.value;
  errest.value = result.error;
  nevals.value = result.evaluations;
  return found;
}
