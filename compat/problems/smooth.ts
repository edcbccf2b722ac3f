import type { BatchIntegrand } from "../../src/common/sampler.js";
import { integrateSmooth } from "../../src/nested/smooth.js";
import type { Ref } from "../arguments/ref.js";
import { printStarred } from "../exits/output.js";
import { explainFault } from "../exits/trouble.js";
import { requireAccuracy } from "../workspaces/adaptive-call.js";
import { requireLimits } from "./adaptive.js";

export type SmoothArguments = Record<"a" | "b" | "epsabs" | "epsrel", number> &
  Record<"result" | "abserr", Ref>;

/** The non-adaptive integrator has no ifail in any interface, so a fault can only be printed. */
export function solveSmooth(
  routine: string,
  integrand: BatchIntegrand,
  args: SmoothArguments,
): void {
  const { a, b, epsabs, epsrel, result, abserr } = args;
  requireLimits(routine, a, b);
  requireAccuracy(routine, epsabs, epsrel, result, abserr);
  const tolerance = { absolute: Math.abs(epsabs), relative: Math.abs(epsrel) };
  const { value, error, fault } = integrateSmooth({ integrand, lower: a, upper: b }, tolerance);
  result.value = value;
  abserr.value = error;
  if (!fault) return;
  const lines = [...explainFault(fault, ["x"]).lines, `The result of ${routine} is NaN.`];
  printStarred(lines);
}
