// The rules hold no state, so all calls share them. Each is separate so that a bundler can drop it.
import {
  KRONROD_15,
  KRONROD_21,
  KRONROD_31,
  KRONROD_41,
  KRONROD_51,
  KRONROD_61,
} from "./kronrod.generated.js";
import { KronrodRule } from "./kronrod.js";

export const GAUSS_7_KRONROD_15 = /* @__PURE__ */ new KronrodRule(KRONROD_15);
export const GAUSS_10_KRONROD_21 = /* @__PURE__ */ new KronrodRule(KRONROD_21);
export const GAUSS_15_KRONROD_31 = /* @__PURE__ */ new KronrodRule(KRONROD_31);
export const GAUSS_20_KRONROD_41 = /* @__PURE__ */ new KronrodRule(KRONROD_41);
export const GAUSS_25_KRONROD_51 = /* @__PURE__ */ new KronrodRule(KRONROD_51);
export const GAUSS_30_KRONROD_61 = /* @__PURE__ */ new KronrodRule(KRONROD_61);

/** All six, by rising order. */
export const KRONROD_RULES: readonly KronrodRule[] = [
  GAUSS_7_KRONROD_15,
  GAUSS_10_KRONROD_21,
  GAUSS_15_KRONROD_31,
  GAUSS_20_KRONROD_41,
  GAUSS_25_KRONROD_51,
  GAUSS_30_KRONROD_61,
];
