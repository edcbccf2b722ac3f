import type { BatchIntegrand } from "../../src/common/sampler.js";
import { integrateSmooth } from "../../src/nested/smooth.js";
import { printStarred } from "../exits/output.js";
import { explainFault } from "../exits/trouble.js";
import { type AccuracyArguments, readAccuracy, requireLimits } from "./adaptive-call.js";

export type SmoothArguments = AccuracyArguments & Record<"a" | "b", number>;

/** The non-adaptive integrator has no ifail in any interface, so a fault can only be printed. */
export function solveSmooth(
  routine: string,
  integrand: BatchIntegrand,
  args: SmoothArguments,
): void {
  const { a, b, result, abserr } = args;
  requireLimits(routine, a, b);
  const tolerance = readAccuracy(routine, args);
  const { value, error, fault } = integrateSmooth({ integrand, lower: a, upper: b }, tolerance);
  result.value = value;
  abserr.value = error;
  if (!fault) return;
  const lines = [...explainFault(fault, ["x"]).lines, `The result of ${routine} is NaN.`];
  printStarred(lines);
}
