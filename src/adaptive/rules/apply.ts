import type { ApplyRule } from "../segment.js";
import type { AdaptiveOptions, Method } from "../types.js";
import { FUSED_21 } from "./kronrod.generated.js";

/** The function that applies a method's rule, to be called on that rule. The integrand's own copy comes first. */
export function applierOf({ rule, apply }: Method, options: AdaptiveOptions): ApplyRule {
  return rule === FUSED_21 ? (options.integrand.kronrod21 ?? apply) : apply;
}
