import type { RealInput } from "../shared/arguments/arrays.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { BREAK_NAMES, solveWithBreaks } from "../shared/problems/breaks.js";
import { budgetWithBreaks } from "../shared/workspaces/workspace.js";
import { ADAPTIVE_OPTIONS, type AdaptiveOutputs, AdaptiveRun } from "./adaptive.js";
import { asArray, commonLength } from "./arrays.js";
import { type NameValuePairs, readOptions } from "./options.js";
import { D01AL } from "./routines.generated.js";

/**
 * Integrates over a finite range with known difficult points.
 *
 * {@include breaks}
 *
 * @public
 * @group Finite range
 */
export function d01al(
  f: ScalarFunction,
  a: number,
  b: number,
  points: RealInput | number,
  epsabs: number,
  epsrel: number,
  ...options: NameValuePairs
): AdaptiveOutputs {
  points = asArray(points);
  const names = ["npts", ...ADAPTIVE_OPTIONS] as const;
  const { npts = commonLength("d01al", { points }) } = readOptions("d01al", options, names);
  const run = new AdaptiveRun(D01AL, {
    epsabs,
    epsrel,
    options,
    names,
    budget: budgetWithBreaks(npts),
  });
  useScalar(run.call.integrand, "f", f);
  return run.finish(
    solveWithBreaks(run.call, a, b, {
      count: npts,
      points,
      names: BREAK_NAMES,
      leastSegments: npts,
    }),
  );
}
