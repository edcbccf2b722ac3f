import type { Result } from "../common/result.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import { FROM_MIDPOINT } from "./families.generated.js";
import { type NestedProblem, type NestedSequence, withSequence } from "./sequence.js";

/** The rules of 1, 3, 7, … 511 points. */
export const PATTERSON_RULES = 9;

/** The rules up to 255 points, which are all that an integrator needs if it can do more than climb. */
export const ORDINARY_RULES = 8;

export interface PattersonOptions extends NestedProblem {
  readonly tolerance: Tolerance;
  /** From 1 to {@link PATTERSON_RULES}. */
  readonly maxRules: number;
  /** A further test that a rule must pass. It is shown the last rule in any case. */
  readonly alsoAccepts?: (sequence: NestedSequence, allowed: number) => boolean;
}

/** Patterson's rules in turn, until two in a row agree. The error is their difference. */
export function integrateByPatterson(options: PattersonOptions): Result<"rule-limit"> {
  return withSequence<"rule-limit">(FROM_MIDPOINT, options, (sequence) => {
    for (;;) {
      sequence.advance();
      const allowed = allowedError(options.tolerance, sequence.value);
      const error = sequence.change;
      const agree = sequence.level > 0 && error <= allowed;
      const isLast = sequence.level + 1 === options.maxRules;
      if (!agree && !isLast) continue;
      const accepted = options.alsoAccepts?.(sequence, allowed) ?? true;
      if (agree && accepted) return { error, status: "converged" };
      if (isLast) return { error, status: "rule-limit" };
    }
  });
}
