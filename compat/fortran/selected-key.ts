import { mistake } from "../shared/arguments/checks.js";
import { KEY } from "../shared/arguments/marks.js";
import { keyWithWeights } from "../shared/problems/keys.js";
import type { GaussSelector } from "./selectors.js";

/** Under this, a selector holds the key of d01tbf for its rule with normal weights. */
export function keyOf(routine: string, d01xxx: GaussSelector, itype: number): number {
  const key = (Object(d01xxx) as { [KEY]?: number })[KEY];
  if (key === undefined) {
    throw new TypeError(mistake(routine, "d01xxx", "d01baw, d01bax, d01bay or d01baz", d01xxx));
  }
  return keyWithWeights(routine, key, itype);
}
