import type { BatchIntegrand } from "../../../src/common/sampler.js";
import { integrateSmooth } from "../../../src/nested/smooth.js";
import { requireRef } from "../checks.js";
import { printLines } from "../output.js";
import type { Ref } from "../ref.js";
import { explainFault } from "../trouble.js";
import { requireLimits, toleranceOf } from "./adaptive-call.js";

export interface SmoothArguments extends Record<"a" | "b" | "epsabs" | "epsrel", number> {
  readonly result: Ref;
  readonly abserr: Ref;
}

/** The non-adaptive integrator has no ifail in any interface, so a fault can only be printed. */
export function solveSmooth(
  routine: string,
  integrand: BatchIntegrand,
  args: SmoothArguments,
): void {
  const { a, b, result, abserr } = args;
  requireLimits(routine, a, b);
  const tolerance = toleranceOf(routine, args.epsabs, args.epsrel);
  requireRef(routine, "result", result);
  requireRef(routine, "abserr", abserr);
  const { value, error, fault } = integrateSmooth({ integrand, lower: a, upper: b }, tolerance);
  result.value = value;
  abserr.value = error;
  if (!fault) return;
  const lines = [...explainFault(fault, ["x"]).lines, `The result of ${routine} is NaN.`];
  printLines(lines.map((line) => ` ** ${line}`));
}
