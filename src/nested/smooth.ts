import { gaussKronrodError } from "../common/gauss-kronrod-error.js";
import type { Result } from "../common/result.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import { FROM_GAUSS_10 } from "./families.generated.js";
import { type NestedProblem, withSequence } from "./sequence.js";

/** The 21-, 43- and 87-point rules in turn, until one meets the tolerance (QUADPACK's QNG). */
export function integrateSmooth(
  problem: NestedProblem,
  tolerance: Tolerance,
): Result<"rule-limit"> {
  return withSequence<"rule-limit">(FROM_GAUSS_10, problem, (sequence) => {
    sequence.advance(1);
    // The 21-point rule sets the scale of the error model for all three.
    const { magnitude } = sequence;
    const variation = sequence.variation();
    for (;;) {
      const error = gaussKronrodError(sequence.change, variation, magnitude);
      if (error <= allowedError(tolerance, sequence.value)) return { error, status: "converged" };
      if (sequence.level + 1 === FROM_GAUSS_10.weights.length) {
        return { error, status: "rule-limit" };
      }
      sequence.advance();
    }
  });
}
