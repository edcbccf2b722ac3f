// The routines that are passed as arguments to select a Gauss rule.
import type { RealArray } from "../shared/arguments/arrays.js";
import { KEY } from "../shared/arguments/marks.js";
import { SELECTOR_KEYS } from "../shared/problems/keys.js";
import type { Ref } from "../shared/arguments/ref.js";
import { d01bbf } from "./d01bbf.js";

/**
 * Selects a rule in {@link d01baf} and {@link d01bbf}. Called by itself, it is `d01bbf` for that rule.
 *
 * @public
 * @group Callbacks
 */
export type GaussSelector = (
  a: number,
  b: number,
  itype: number,
  n: number,
  weight: RealArray,
  abscis: RealArray,
  ifail: Ref,
) => void;

function selector(name: keyof typeof SELECTOR_KEYS): GaussSelector {
  const select: GaussSelector = (...args) => {
    d01bbf(select, ...args);
  };
  return Object.assign(select, { [KEY]: SELECTOR_KEYS[name] });
}

/**
 * Selects the Gauss–Hermite rule.
 *
 * @public
 * @group Gaussian rules
 */
export const d01baw: GaussSelector = /* @__PURE__ */ selector("d01baw");

/**
 * Selects the Gauss–Laguerre rule.
 *
 * @public
 * @group Gaussian rules
 */
export const d01bax: GaussSelector = /* @__PURE__ */ selector("d01bax");

/**
 * Selects the rational Gauss rule.
 *
 * @public
 * @group Gaussian rules
 */
export const d01bay: GaussSelector = /* @__PURE__ */ selector("d01bay");

/**
 * Selects the Gauss–Legendre rule.
 *
 * @public
 * @group Gaussian rules
 */
export const d01baz: GaussSelector = /* @__PURE__ */ selector("d01baz");
