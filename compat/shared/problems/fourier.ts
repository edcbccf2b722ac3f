import type { Wave } from "../../../src/adaptive/rules/fourier.js";
import { takeWaveMethods } from "../../../src/adaptive/wave.js";
import { requireFinite } from "../arguments/checks.js";
import { type Enumeration, meaningOf, notAMember } from "../arguments/enumeration.js";
import type { AdaptiveCall } from "../workspaces/adaptive-call.js";
import { type Solved, requireLimits, announce, bisectionOf, solved } from "./adaptive.js";
import { watch } from "./watch.js";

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
  const options = watch.watcher
    ? announce(call, {
        family: "fourier",
        lower: a,
        upper: b,
        shape: shape ?? { invalidKey: key },
        frequency: omega,
        ...bisectionOf(call),
      })
    : call;
  if (!shape) return notAMember(enumeration, key);
  if (call.shortage) return call.shortage;
  const methods = takeWaveMethods({ shape, frequency: omega });
  const result = call.solver.solve(methods.forRange(a, b), a, b, options);
  methods.release();
  return solved(result, call);
}
