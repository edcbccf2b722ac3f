// The codes that several functions have in common.
import {
  NE_BAD_PARAM,
  NE_INT,
  NE_QUAD_GAUSS_CONS,
  NE_QUAD_GAUSS_NPTS_RULE,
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
