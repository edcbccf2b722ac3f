// The adaptive problems on a finite range whose callback leaves out a weight function.
import { cauchyMethod, endWeightedMethod } from "../../../src/adaptive/methods.js";
import type { Wave } from "../../../src/adaptive/rules/fourier.js";
import { takeWaveMethods } from "../../../src/adaptive/wave.js";
import { requireFinite, requireReal } from "../arguments/checks.js";
import { meaningOf, type Enumeration, notAMember, placeIn } from "../arguments/enumeration.js";
import { broken } from "../exits/diagnostic.js";
import type { AdaptiveCall } from "../workspaces/adaptive-call.js";
import { announce, requireLimits, type Solved, solved } from "./adaptive.js";
import { watch } from "./watch.js";

/** Whether the weight has a logarithm at each end. */
export interface Logarithms {
  readonly atA: boolean;
  readonly atB: boolean;
}

export function solveEndWeighted(
  call: AdaptiveCall,
  { a, b, alfa, beta, key }: Record<"a" | "b" | "alfa" | "beta" | "key", number>,
  enumeration: Enumeration<Logarithms>,
): Solved<"limits" | "exponent" | "choice"> {
  const { routine } = call;
  requireReal(routine, "a", a);
  requireReal(routine, "b", b);
  requireReal(routine, "alfa", alfa);
  requireReal(routine, "beta", beta);
  const logarithms = meaningOf(routine, enumeration, key);
  if (watch.watcher) {
    announce(call, "end-weighted", { a, b, alfa, beta, key: placeIn(enumeration, key) });
  }
  if (!(b > a)) return broken("limits", { a, b }, "b > a");
  if (!(alfa > -1)) return broken("exponent", { alfa }, "alfa > -1");
  if (!(beta > -1)) return broken("exponent", { beta }, "beta > -1");
  if (!logarithms) return notAMember(enumeration, key);
  requireLimits(routine, a, b);
  requireFinite(routine, "alfa", alfa);
  requireFinite(routine, "beta", beta);
  if (call.shortage) return call.shortage;
  const lower = { at: a, exponent: alfa, logarithm: logarithms.atA };
  const upper = { at: b, exponent: beta, logarithm: logarithms.atB };
  return solved(call.solver.solve(endWeightedMethod(lower, upper), a, b, call), call);
}

export function solveCauchy(call: AdaptiveCall, a: number, b: number, c: number): Solved<"pole"> {
  requireLimits(call.routine, a, b);
  requireFinite(call.routine, "c", c);
  if (watch.watcher) announce(call, "principal-value", { a, b, c });
  if (c === a || c === b) return broken("pole", { a, b, c }, "c is neither a nor b");
  return call.shortage ?? solved(call.solver.solve(cauchyMethod(c), a, b, call), call);
}

export function solveFourier(
  call: AdaptiveCall,
  a: number,
  b: number,
  omega: number,
  key: number,
  enumeration: Enumeration<Wave["shape"]>,
): Solved<"choice"> {
  requireLimits(call.routine, a, b, "For the range from a to infinity use d01asf (in C, d01ssc).");
  requireFinite(call.routine, "omega", omega);
  const shape = meaningOf(call.routine, enumeration, key);
  if (watch.watcher) announce(call, "wave", { a, b, omega, key: placeIn(enumeration, key) });
  if (!shape) return notAMember(enumeration, key);
  if (call.shortage) return call.shortage;
  const methods = takeWaveMethods({ shape, frequency: omega });
  const result = call.solver.solve(methods.forRange(a, b), a, b, call);
  methods.release();
  return solved(result, call);
}
