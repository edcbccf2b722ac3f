import type { Sampler } from "../../common/sampler.js";
import type { LocalRule, Segment } from "../segment.js";
import { FUSED_21 } from "./kronrod.generated.js";

/** In a program that uses many rules, V8 looks each one's methods up. The commonest is spared that. */
export function applyRule(rule: LocalRule, segment: Segment, sampler: Sampler): void {
  if (rule === FUSED_21) FUSED_21.apply(segment, sampler);
  else rule.apply(segment, sampler);
}
