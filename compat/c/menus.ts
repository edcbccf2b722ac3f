// What the members of each enumeration select.
import * as enums from "./enums.js";
import type { Wave } from "../../src/adaptive/rules/fourier.js";
import type { InfiniteRange } from "../../src/adaptive/rules/infinite.js";
import type { StoredKind } from "../../src/gauss/stored-rule.js";
import type { Menu } from "../arguments/menu.js";
import type { RuleChoice } from "../problems/stored-gauss.js";
import type { Logarithms } from "../problems/weighted.js";

export const QUAD_WEIGHT: Menu<Logarithms> = {
  argument: "wt_func",
  options: [
    [enums.Nag_Alg, { atA: false, atB: false }],
    [enums.Nag_Alg_loga, { atA: true, atB: false }],
    [enums.Nag_Alg_logb, { atA: false, atB: true }],
    [enums.Nag_Alg_loga_logb, { atA: true, atB: true }],
  ],
  allowed: "a member of Nag_QuadWeight, such as Nag_Alg",
};

export const BOUND_INTERVAL: Menu<InfiniteRange> = {
  argument: "boundinf",
  options: [
    [enums.Nag_UpperSemiInfinite, "above"],
    [enums.Nag_LowerSemiInfinite, "below"],
    [enums.Nag_Infinite, "whole-line"],
  ],
  allowed: "a member of Nag_BoundInterval, such as Nag_Infinite",
};

export const TRIG_TRANSFORM: Menu<Wave["shape"]> = {
  argument: "wt_func",
  options: [
    [enums.Nag_Cosine, "cosine"],
    [enums.Nag_Sine, "sine"],
  ],
  allowed: "Nag_Cosine or Nag_Sine",
};

export const GAUSS_FORMULAE: Menu<StoredKind> = {
  argument: "quadrule",
  options: [
    [enums.Nag_Legendre, "legendre"],
    [enums.Nag_Rational, "rational"],
    [enums.Nag_Laguerre, "laguerre-adjusted"],
    [enums.Nag_Hermite, "hermite-adjusted"],
  ],
  allowed: "a member of Nag_GaussFormulae, such as Nag_Legendre",
};

export const QUAD_TYPE: Menu<StoredKind> = {
  argument: "quad_type",
  options: [
    [enums.Nag_Quad_Gauss_Legendre, "legendre"],
    [enums.Nag_Quad_Gauss_Laguerre, "laguerre"],
    [enums.Nag_Quad_Gauss_Laguerre_Adjusted, "laguerre-adjusted"],
    [enums.Nag_Quad_Gauss_Hermite, "hermite"],
    [enums.Nag_Quad_Gauss_Hermite_Adjusted, "hermite-adjusted"],
    [enums.Nag_Quad_Gauss_Rational_Adjusted, "rational"],
  ],
  allowed: "a Legendre, Laguerre, Hermite or adjusted rational rule",
};

export const BY_QUAD_TYPE: RuleChoice = { menu: QUAD_TYPE, orderName: "n" };
export const BY_FORMULA: RuleChoice = { menu: GAUSS_FORMULAE, orderName: "npts" };
