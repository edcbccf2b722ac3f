// The numbers are those of NAG's recent headers. They differ between Marks; the names do not.

/**
 * True.
 * @public
 * @group Nag_Boolean
 */
export const Nag_TRUE = true;

/**
 * False.
 * @public
 * @group Nag_Boolean
 */
export const Nag_FALSE = false;

/**
 * The weight (x - a)^alfa (b - x)^beta.
 * @public
 * @group Nag_QuadWeight
 */
export const Nag_Alg = 1072;

/**
 * {@link Nag_Alg} times ln(x - a).
 * @public
 * @group Nag_QuadWeight
 */
export const Nag_Alg_loga = 1073;

/**
 * {@link Nag_Alg} times ln(b - x).
 * @public
 * @group Nag_QuadWeight
 */
export const Nag_Alg_logb = 1074;

/**
 * {@link Nag_Alg} times ln(x - a) ln(b - x).
 * @public
 * @group Nag_QuadWeight
 */
export const Nag_Alg_loga_logb = 1075;

/**
 * From `bound` to +∞.
 * @public
 * @group Nag_BoundInterval
 */
export const Nag_UpperSemiInfinite = 1076;

/**
 * From -∞ to `bound`.
 * @public
 * @group Nag_BoundInterval
 */
export const Nag_LowerSemiInfinite = 1077;

/**
 * The whole line.
 * @public
 * @group Nag_BoundInterval
 */
export const Nag_Infinite = 1078;

/**
 * The weight cos(omega x).
 * @public
 * @group Nag_TrigTransform
 */
export const Nag_Cosine = 1079;

/**
 * The weight sin(omega x).
 * @public
 * @group Nag_TrigTransform
 */
export const Nag_Sine = 1080;

/**
 * Gauss–Legendre, from `a` to `b`.
 * @public
 * @group Nag_GaussFormulae
 */
export const Nag_Legendre = 1081;

/**
 * Rational Gauss, on a half-line.
 * @public
 * @group Nag_GaussFormulae
 */
export const Nag_Rational = 1082;

/**
 * Gauss–Laguerre, on a half-line.
 * @public
 * @group Nag_GaussFormulae
 */
export const Nag_Laguerre = 1083;

/**
 * Gauss–Hermite, on the whole line.
 * @public
 * @group Nag_GaussFormulae
 */
export const Nag_Hermite = 1084;

/**
 * Gauss–Legendre.
 * @public
 * @group Nag_QuadType
 */
export const Nag_Quad_Gauss_Legendre = 2710;

/**
 * A rule that only d01tcc has.
 * @public
 * @group Nag_QuadType
 */
export const Nag_Quad_Gauss_Jacobi = 2711;

/**
 * A rule that only d01tcc has.
 * @public
 * @group Nag_QuadType
 */
export const Nag_Quad_Gauss_Exponential = 2712;

/**
 * Gauss–Laguerre, with normal weights.
 * @public
 * @group Nag_QuadType
 */
export const Nag_Quad_Gauss_Laguerre = 2713;

/**
 * Gauss–Hermite, with normal weights.
 * @public
 * @group Nag_QuadType
 */
export const Nag_Quad_Gauss_Hermite = 2714;

/**
 * A rule that only d01tcc has.
 * @public
 * @group Nag_QuadType
 */
export const Nag_Quad_Gauss_Rational = 2715;

/**
 * Gauss–Laguerre, with adjusted weights.
 * @public
 * @group Nag_QuadType
 */
export const Nag_Quad_Gauss_Laguerre_Adjusted = 2722;

/**
 * Rational Gauss, with adjusted weights.
 * @public
 * @group Nag_QuadType
 */
export const Nag_Quad_Gauss_Rational_Adjusted = 2723;

/**
 * A rule that only d01tcc has.
 * @public
 * @group Nag_QuadType
 */
export const Nag_Quad_Gauss_Exponential_Adjusted = 2724;

/**
 * A rule that only d01tcc has.
 * @public
 * @group Nag_QuadType
 */
export const Nag_Quad_Gauss_Jacobi_Adjusted = 2725;

/**
 * Gauss–Hermite, with adjusted weights.
 * @public
 * @group Nag_QuadType
 */
export const Nag_Quad_Gauss_Hermite_Adjusted = 2726;

/**
 * Plain Monte Carlo.
 * @public
 * @group Nag_MCMethod
 */
export const Nag_OneIteration = 1085;

/**
 * Adaptive stratified Monte Carlo.
 * @public
 * @group Nag_MCMethod
 */
export const Nag_ManyIterations = 1086;

/**
 * A first call.
 * @public
 * @group Nag_Start
 */
export const Nag_Cold = 1107;

/**
 * Another integrand, on the grid of the last call.
 * @public
 * @group Nag_Start
 */
export const Nag_Warm = 1108;

/**
 * The integral of the last call, carried on.
 * @public
 * @group Nag_Start
 */
export const Nag_Hot = 1109;

/**
 * A member that this chapter refuses.
 * @public
 * @group Nag_Start
 */
export const Nag_NewStart = 1110;

/**
 * The value is in `rvalue`.
 * @public
 * @group Nag_VariableType
 */
export const Nag_Real = 2740;

/**
 * The value is in `ivalue`.
 * @public
 * @group Nag_VariableType
 */
export const Nag_Integer = 2741;

/**
 * The value is in `cvalue`.
 * @public
 * @group Nag_VariableType
 */
export const Nag_Character = 2742;

/**
 * Never returned. It is here for call sites that test for it.
 * @public
 * @group Nag_VariableType
 */
export const Nag_Integer_Additional = 2743;

/**
 * Never returned. It is here for call sites that test for it.
 * @public
 * @group Nag_VariableType
 */
export const Nag_Real_Additional = 2744;
