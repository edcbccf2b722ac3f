import { mistake, requireInteger } from "../arguments/checks.js";
import type { GaussSelector } from "./selectors.js";

/** Under this, a selector holds the key of d01tbf for its rule with normal weights. */
export const KEY = /* @__PURE__ */ Symbol("key");

/** The key of d01tbf that stands for a selector and an itype. */
export function keyOf(routine: string, d01xxx: GaussSelector, itype: number): number {
  requireInteger(routine, "itype", itype);
  const key = (Object(d01xxx) as { [KEY]?: number })[KEY];
  if (key === undefined) {
    throw new TypeError(mistake(routine, "d01xxx", "d01baw, d01bax, d01bay or d01baz", d01xxx));
  }
  // The Legendre and the rational rule have one kind of weights only.
  if (key <= 0) return key;
  if (itype !== 0 && itype !== 1) {
    throw new RangeError(
      mistake(routine, "itype", "0 for normal weights or 1 for adjusted", itype),
    );
  }
  return itype === 0 ? key : -key;
}
