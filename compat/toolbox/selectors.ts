import { mistake } from "../shared/arguments/checks.js";
import { SELECTOR_KEYS, keyWithWeights } from "../shared/problems/keys.js";

/**
 * Selects a Gauss rule: Hermite, Laguerre, rational or Legendre.
 *
 * @public
 * @group Arguments
 */
export type SelectorName = "d01baw" | "d01bax" | "d01bay" | "d01baz";

/** The key of d01tb that stands for a selector and an itype. */
export function selectedKey(routine: string, d01xxx: unknown, itype: number): number {
  const name = typeof d01xxx === "string" ? d01xxx.toLowerCase() : "";
  if (!Object.hasOwn(SELECTOR_KEYS, name)) {
    throw new TypeError(
      mistake(routine, "d01xxx", '"d01baw", "d01bax", "d01bay" or "d01baz"', d01xxx),
    );
  }
  return keyWithWeights(routine, SELECTOR_KEYS[name as SelectorName], itype);
}
