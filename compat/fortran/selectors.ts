// The routines that are passed as arguments to select a Gauss rule.
import type { RealArray } from "../arguments/arrays.js";
import { mistake, requireInteger } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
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

function selector(): GaussSelector {
  const select: GaussSelector = (...args) => {
    d01bbf(select, ...args);
  };
  return select;
}

/**
 * Selects the Gauss–Hermite rule.
 *
 * @public
 * @group Gaussian rules
 */
export const d01baw: GaussSelector = /* @__PURE__ */ selector();

/**
 * Selects the Gauss–Laguerre rule.
 *
 * @public
 * @group Gaussian rules
 */
export const d01bax: GaussSelector = /* @__PURE__ */ selector();

/**
 * Selects the rational Gauss rule.
 *
 * @public
 * @group Gaussian rules
 */
export const d01bay: GaussSelector = /* @__PURE__ */ selector();

/**
 * Selects the Gauss–Legendre rule.
 *
 * @public
 * @group Gaussian rules
 */
export const d01baz: GaussSelector = /* @__PURE__ */ selector();

/** The key of d01tbf that stands for a selector and an itype. */
export function keyOf(routine: string, d01xxx: GaussSelector, itype: number): number {
  requireInteger(routine, "itype", itype);
  if (d01xxx === d01baz) return 0;
  if (d01xxx === d01bay) return -5;
  if (d01xxx !== d01bax && d01xxx !== d01baw) {
    throw new TypeError(mistake(routine, "d01xxx", "d01baw, d01bax, d01bay or d01baz", d01xxx));
  }
  if (itype !== 0 && itype !== 1) {
    throw new RangeError(
      mistake(routine, "itype", "0 for normal weights or 1 for adjusted", itype),
    );
  }
  return (d01xxx === d01bax ? 3 : 4) * (itype === 0 ? 1 : -1);
}
