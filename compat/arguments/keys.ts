// What the values of `key` select.
import type { Wave } from "../../src/adaptive/rules/fourier.js";
import type { StoredKind } from "../../src/gauss/stored-rule.js";
import type { RuleChoice } from "../problems/stored-gauss.js";
import type { Logarithms } from "../problems/weighted.js";
import type { Menu } from "./menu.js";

export const WAVE_KEYS: Menu<Wave["shape"]> = {
  argument: "key",
  options: [
    [1, "cosine"],
    [2, "sine"],
  ],
  allowed: "1 or 2",
};

export const LOGARITHM_KEYS: Menu<Logarithms> = {
  argument: "key",
  options: [
    [1, { atA: false, atB: false }],
    [2, { atA: true, atB: false }],
    [3, { atA: false, atB: true }],
    [4, { atA: true, atB: true }],
  ],
  allowed: "1, 2, 3 or 4",
};

export const GAUSS_KEYS: Menu<StoredKind> = {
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

export const GAUSS_CHOICE: RuleChoice = { menu: GAUSS_KEYS, orderName: "n" };
