// The enumerations as types, for a port that declares a variable of one.
import type {
  Nag_Alg,
  Nag_Alg_loga,
  Nag_Alg_loga_logb,
  Nag_Alg_logb,
  Nag_Character,
  Nag_Cold,
  Nag_Cosine,
  Nag_Hermite,
  Nag_Hot,
  Nag_Infinite,
  Nag_Integer,
  Nag_Integer_Additional,
  Nag_Laguerre,
  Nag_Legendre,
  Nag_LowerSemiInfinite,
  Nag_ManyIterations,
  Nag_NewStart,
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
  Nag_Real,
  Nag_Real_Additional,
  Nag_Sine,
  Nag_UpperSemiInfinite,
  Nag_Warm,
} from "./enums.js";

/**
 * Any member of the enumeration.
 * @public
 * @group Nag_Boolean
 */
export type Nag_Boolean = boolean;

/**
 * Any member of the enumeration.
 * @public
 * @group Nag_QuadWeight
 */
export type Nag_QuadWeight =
  typeof Nag_Alg | typeof Nag_Alg_loga | typeof Nag_Alg_logb | typeof Nag_Alg_loga_logb;

/**
 * Any member of the enumeration.
 * @public
 * @group Nag_BoundInterval
 */
export type Nag_BoundInterval =
  typeof Nag_UpperSemiInfinite | typeof Nag_LowerSemiInfinite | typeof Nag_Infinite;

/**
 * Any member of the enumeration.
 * @public
 * @group Nag_TrigTransform
 */
export type Nag_TrigTransform = typeof Nag_Cosine | typeof Nag_Sine;

/**
 * Any member of the enumeration.
 * @public
 * @group Nag_GaussFormulae
 */
export type Nag_GaussFormulae =
  typeof Nag_Legendre | typeof Nag_Rational | typeof Nag_Laguerre | typeof Nag_Hermite;

/**
 * Any member of the enumeration.
 * @public
 * @group Nag_QuadType
 */
export type Nag_QuadType =
  | typeof Nag_Quad_Gauss_Legendre
  | typeof Nag_Quad_Gauss_Jacobi
  | typeof Nag_Quad_Gauss_Exponential
  | typeof Nag_Quad_Gauss_Laguerre
  | typeof Nag_Quad_Gauss_Hermite
  | typeof Nag_Quad_Gauss_Rational
  | typeof Nag_Quad_Gauss_Laguerre_Adjusted
  | typeof Nag_Quad_Gauss_Rational_Adjusted
  | typeof Nag_Quad_Gauss_Exponential_Adjusted
  | typeof Nag_Quad_Gauss_Jacobi_Adjusted
  | typeof Nag_Quad_Gauss_Hermite_Adjusted;

/**
 * Any member of the enumeration.
 * @public
 * @group Nag_MCMethod
 */
export type Nag_MCMethod = typeof Nag_OneIteration | typeof Nag_ManyIterations;

/**
 * Any member of the enumeration.
 * @public
 * @group Nag_Start
 */
export type Nag_Start = typeof Nag_Cold | typeof Nag_Warm | typeof Nag_Hot | typeof Nag_NewStart;

/**
 * Any member of the enumeration.
 * @public
 * @group Nag_VariableType
 */
export type Nag_VariableType =
  | typeof Nag_Real
  | typeof Nag_Integer
  | typeof Nag_Character
  | typeof Nag_Integer_Additional
  | typeof Nag_Real_Additional;
