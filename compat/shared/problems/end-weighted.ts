import { endWeightedMethod } from "../../../src/adaptive/methods.js";
import { requireFinite, requireReal } from "../arguments/checks.js";
import { meaningOf, type Enumeration, notAMember } from "../arguments/enumeration.js";
import { broken } from "../exits/diagnostic.js";
import type { AdaptiveCall } from "../workspaces/adaptive-call.js";
import { announce, bisectionOf, requireLimits, type Solved, solved } from "./adaptive.js";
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
  const options = watch.watcher
    ? announce(call, {
        family: "endWeighted",
        lower: { at: a, exponent: alfa, logarithm: logarithms?.atA ?? { invalidKey: key } },
        upper: { at: b, exponent: beta, logarithm: logarithms?.atB ?? { invalidKey: key } },
        ...bisectionOf(call),
      })
    : call;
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
  return solved(call.solver.solve(endWeightedMethod(lower, upper), a, b, options), call);
}
