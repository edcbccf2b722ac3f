// The codes that several functions have in common.
import {
  NE_2_INT_ARG_GT,
  NE_2_INT_ARG_LE,
  NE_2_REAL_ARG_EQ,
  NE_2_REAL_ARG_LE,
  NE_ALLOC_FAIL,
  NE_BAD_PARAM,
  NE_INT,
  NE_INT_ARG_LT,
  NE_INVALID_INT_RANGE_2,
  NE_QUAD_BAD_SUBDIV_INT,
  NE_QUAD_BRKPTS_INVAL,
  NE_QUAD_EXTRAPL_INT,
  NE_QUAD_GAUSS_CONS,
  NE_QUAD_GAUSS_NPTS_RULE,
  NE_QUAD_MAX_INT,
  NE_QUAD_MAX_INTEGRAND_CONS,
  NE_QUAD_MAX_INTEGRAND_EVAL,
  NE_REAL_ARG_LE,
  NE_TOO_SMALL,
  NE_WEIGHT_ZERO,
} from "./codes.js";

export const STORED_RULE_CODES = {
  "smaller-rule": NE_QUAD_GAUSS_NPTS_RULE,
  "weights-underflow": NE_TOO_SMALL,
  "weights-vanish": NE_WEIGHT_ZERO,
  choice: NE_BAD_PARAM,
  parameters: NE_BAD_PARAM,
  order: NE_INT,
};

export const FORMULA_CODES = /* @__PURE__ */ (() => ({
  ...STORED_RULE_CODES,
  parameters: NE_QUAD_GAUSS_CONS,
  order: NE_QUAD_GAUSS_NPTS_RULE,
}))();

export const GENERAL_CODES = { size: NE_INT_ARG_LT };

export const OSCILLATING_CODES = { choice: NE_BAD_PARAM, size: NE_INT_ARG_LT };

export const BREAK_POINT_CODES = {
  "break-count": NE_INT_ARG_LT,
  "too-many-breaks": NE_2_INT_ARG_LE,
  "break-outside": NE_QUAD_BRKPTS_INVAL,
  size: NE_INT_ARG_LT,
};

export const FOURIER_CODES = { choice: NE_BAD_PARAM, size: NE_INT_ARG_LT };

export const END_WEIGHTED_CODES = {
  limits: NE_2_REAL_ARG_LE,
  exponent: NE_REAL_ARG_LE,
  choice: NE_BAD_PARAM,
  size: NE_INT_ARG_LT,
};

export const CAUCHY_CODES = { pole: NE_2_REAL_ARG_EQ, size: NE_INT_ARG_LT };

export const FOURIER_TAIL_CODES = {
  choice: NE_BAD_PARAM,
  "cycle-count": NE_INT_ARG_LT,
  size: NE_INT_ARG_LT,
  "cycle-trouble": NE_QUAD_BAD_SUBDIV_INT,
  "cycle-limit": NE_QUAD_MAX_INT,
  "series-stalled": NE_QUAD_EXTRAPL_INT,
};

export const BOX_CODES = {
  dimensions: NE_INVALID_INT_RANGE_2,
  budgets: NE_2_INT_ARG_GT,
  "few-points": NE_QUAD_MAX_INTEGRAND_CONS,
  tolerance: NE_REAL_ARG_LE,
  "evaluation-limit": NE_QUAD_MAX_INTEGRAND_EVAL,
  "round-off": NE_QUAD_MAX_INTEGRAND_EVAL,
  // Without a workspace of the caller's, these two cannot arise.
  size: NE_ALLOC_FAIL,
  "box-limit": NE_ALLOC_FAIL,
};
