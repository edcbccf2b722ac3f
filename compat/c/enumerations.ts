// What the members of each enumeration select.
import type { Wave } from "../../src/adaptive/rules/fourier.js";
import type { InfiniteRange } from "../../src/adaptive/rules/infinite.js";
import type { StoredKind } from "../../src/gauss/stored-rule.js";
import type { Enumeration } from "../shared/arguments/enumeration.js";
import type { Start } from "../shared/exits/problem.js";
import type { RuleChoice } from "../shared/problems/rule-choice.js";
import type { Logarithms } from "../shared/problems/end-weighted.js";
import {
  Nag_Alg,
  Nag_Alg_loga,
  Nag_Alg_loga_logb,
  Nag_Alg_logb,
  Nag_Cold,
  Nag_Cosine,
  Nag_Hermite,
  Nag_Hot,
  Nag_Infinite,
  Nag_Laguerre,
  Nag_Legendre,
  Nag_LowerSemiInfinite,
  Nag_ManyIterations,
  Nag_OneIteration,
  Nag_Quad_Gauss_Exponential,
  Nag_Quad_Gauss_Exponential_Adjusted,
  Nag_Quad_Gauss_Hermite,
  Nag_Quad_Gauss_Hermite_Adjusted,
  Nag_Quad_Gauss_Jacobi,
  Nag_Quad_Gauss_Jacobi_Adjusted,
  Nag_Quad_Gauss_Laguerre,
  Nag_Quad_Gauss_Laguerre_Adjusted,
  Nag_Quad_Gauss_Legendre,
  Nag_Quad_Gauss_Rational,
  Nag_Quad_Gauss_Rational_Adjusted,
  Nag_Rational,
  Nag_Sine,
  Nag_UpperSemiInfinite,
  Nag_Warm,
} from "./enums.js";

export const QUAD_WEIGHT: Enumeration<Logarithms> = {
  argument: "wt_func",
  options: [
    [Nag_Alg, { atA: false, atB: false }],
    [Nag_Alg_loga, { atA: true, atB: false }],
    [Nag_Alg_logb, { atA: false, atB: true }],
    [Nag_Alg_loga_logb, { atA: true, atB: true }],
  ],
  allowed: "a member of Nag_QuadWeight, such as Nag_Alg",
};

export const BOUND_INTERVAL: Enumeration<InfiniteRange> = {
  argument: "boundinf",
  options: [
    [Nag_UpperSemiInfinite, "above"],
    [Nag_LowerSemiInfinite, "below"],
    [Nag_Infinite, "whole-line"],
  ],
  allowed: "a member of Nag_BoundInterval, such as Nag_Infinite",
};

export const TRIG_TRANSFORM: Enumeration<Wave["shape"]> = {
  argument: "wt_func",
  options: [
    [Nag_Cosine, "cosine"],
    [Nag_Sine, "sine"],
  ],
  allowed: "Nag_Cosine or Nag_Sine",
};

export const GAUSS_FORMULAE: Enumeration<StoredKind> = {
  argument: "quadrule",
  options: [
    [Nag_Legendre, "legendre"],
    [Nag_Rational, "rational"],
    [Nag_Laguerre, "laguerre-adjusted"],
    [Nag_Hermite, "hermite-adjusted"],
  ],
  allowed: "a member of Nag_GaussFormulae, such as Nag_Legendre",
};

export const QUAD_TYPE: Enumeration<StoredKind> = {
  argument: "quad_type",
  options: [
    [Nag_Quad_Gauss_Legendre, "legendre"],
    [Nag_Quad_Gauss_Laguerre, "laguerre"],
    [Nag_Quad_Gauss_Laguerre_Adjusted, "laguerre-adjusted"],
    [Nag_Quad_Gauss_Hermite, "hermite"],
    [Nag_Quad_Gauss_Hermite_Adjusted, "hermite-adjusted"],
    [Nag_Quad_Gauss_Rational_Adjusted, "rational"],
  ],
  allowed: "a Legendre, Laguerre, Hermite or adjusted rational rule",
};

export const BY_QUAD_TYPE: RuleChoice = { enumeration: QUAD_TYPE, orderName: "n" };
export const BY_FORMULA: RuleChoice = { enumeration: GAUSS_FORMULAE, orderName: "npts" };

/** The itype of each rule that can be computed. */
export const COMPUTED_TYPE: Enumeration<number> = {
  argument: "quad_type",
  options: [
    [Nag_Quad_Gauss_Legendre, 0],
    [Nag_Quad_Gauss_Jacobi, 1],
    [Nag_Quad_Gauss_Jacobi_Adjusted, -1],
    [Nag_Quad_Gauss_Exponential, 2],
    [Nag_Quad_Gauss_Exponential_Adjusted, -2],
    [Nag_Quad_Gauss_Laguerre, 3],
    [Nag_Quad_Gauss_Laguerre_Adjusted, -3],
    [Nag_Quad_Gauss_Hermite, 4],
    [Nag_Quad_Gauss_Hermite_Adjusted, -4],
    [Nag_Quad_Gauss_Rational, 5],
    [Nag_Quad_Gauss_Rational_Adjusted, -5],
  ],
  allowed: "a Gauss rule of Nag_QuadType",
};

/** Whether the method adapts. */
export const MC_METHOD: Enumeration<boolean> = {
  argument: "method",
  options: [
    [Nag_OneIteration, false],
    [Nag_ManyIterations, true],
  ],
  allowed: "Nag_OneIteration or Nag_ManyIterations",
};

export const START: Enumeration<Start> = {
  argument: "cont",
  options: [
    [Nag_Cold, "cold"],
    [Nag_Warm, "warm"],
    [Nag_Hot, "hot"],
  ],
  allowed: "Nag_Cold, Nag_Warm or Nag_Hot",
};
