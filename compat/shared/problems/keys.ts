// What the values of `key` select.
import type { Wave } from "../../../src/adaptive/rules/fourier.js";
import type { StoredKind } from "../../../src/gauss/stored-rule.js";
import type { RuleChoice } from "./rule-choice.js";
import type { Logarithms } from "./end-weighted.js";
import { mistake, requireInteger } from "../arguments/checks.js";
import type { Enumeration } from "../arguments/enumeration.js";

export const WAVE_KEYS: Enumeration<Wave["shape"]> = {
  argument: "key",
  options: [
    [1, "cosine"],
    [2, "sine"],
  ],
  allowed: "1 or 2",
};

export const LOGARITHM_KEYS: Enumeration<Logarithms> = {
  argument: "key",
  options: [
    [1, { atA: false, atB: false }],
    [2, { atA: true, atB: false }],
    [3, { atA: false, atB: true }],
    [4, { atA: true, atB: true }],
  ],
  allowed: "1, 2, 3 or 4",
};

export const GAUSS_KEYS: Enumeration<StoredKind> = {
  argument: "key",
  options: [
    [0, "legendre"],
    [3, "laguerre"],
    [-3, "laguerre-adjusted"],
    [4, "hermite"],
    [-4, "hermite-adjusted"],
    [-5, "rational"],
  ],
  allowed: "0, 3, -3, 4, -4 or -5",
};

export const GAUSS_CHOICE: RuleChoice = { enumeration: GAUSS_KEYS, orderName: "n" };

/** For each selector, the key of its rule with normal weights. */
export const SELECTOR_KEYS = { d01baw: 4, d01bax: 3, d01bay: -5, d01baz: 0 };

/** A selector's key, for the weights that `itype` asks for. */
export function keyWithWeights(routine: string, key: number, itype: number): number {
  requireInteger(routine, "itype", itype);
  // The Legendre and the rational rule have one kind of weights only.
  if (key <= 0) return key;
  if (itype !== 0 && itype !== 1) {
    throw new RangeError(
      mistake(routine, "itype", "0 for normal weights or 1 for adjusted", itype),
    );
  }
  return itype === 0 ? key : -key;
}
