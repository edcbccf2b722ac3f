// NAG publishes no numbers for its codes, so these are the library's own. Compare by name.

/**
 * The call succeeded.
 * @public
 * @group Codes
 */
export const NE_NOERROR = 0;

/**
 * The limit on sub-intervals was reached.
 * @public
 * @group Codes
 */
export const NE_QUAD_MAX_SUBDIV = 1;

/**
 * Round-off keeps the tolerance out of reach.
 * @public
 * @group Codes
 */
export const NE_QUAD_ROUNDOFF_TOL = 2;

/**
 * The integrand behaves too badly to resolve, or is not finite.
 * @public
 * @group Codes
 */
export const NE_QUAD_BAD_SUBDIV = 3;

/**
 * Extrapolation stopped improving.
 * @public
 * @group Codes
 */
export const NE_QUAD_ROUNDOFF_EXTRAPL = 4;

/**
 * The integral seems to diverge.
 * @public
 * @group Codes
 */
export const NE_QUAD_NO_CONV = 5;

/**
 * On the whole line, the integrand behaves too badly near x or near -x.
 * @public
 * @group Codes
 */
export const NE_QUAD_BAD_SUBDIV_INTS = 6;

/**
 * A cycle fell short of its tolerance, or one of several integrands behaves too badly.
 * @public
 * @group Codes
 */
export const NE_QUAD_BAD_SUBDIV_INT = 7;

/**
 * The limit on cycles was reached.
 * @public
 * @group Codes
 */
export const NE_QUAD_MAX_INT = 8;

/**
 * Extrapolation over the cycles fell short.
 * @public
 * @group Codes
 */
export const NE_QUAD_EXTRAPL_INT = 9;

/**
 * A break-point is outside the range.
 * @public
 * @group Codes
 */
export const NE_QUAD_BRKPTS_INVAL = 10;

/**
 * No rule of that order is stored.
 * @public
 * @group Codes
 */
export const NE_QUAD_GAUSS_NPTS_RULE = 11;

/**
 * `a` and `b` do not suit the rule.
 * @public
 * @group Codes
 */
export const NE_QUAD_GAUSS_CONS = 12;

/**
 * Some weights underflow, or a workspace or both tolerances are too small.
 * @public
 * @group Codes
 */
export const NE_TOO_SMALL = 13;

/**
 * All weights underflow.
 * @public
 * @group Codes
 */
export const NE_WEIGHT_ZERO = 14;

/**
 * An argument has a value that is not allowed.
 * @public
 * @group Codes
 */
export const NE_BAD_PARAM = 15;

/**
 * An integer breaks its constraint.
 * @public
 * @group Codes
 */
export const NE_INT = 16;

/**
 * Two integers break their joint constraint.
 * @public
 * @group Codes
 */
export const NE_INT_2 = 17;

/**
 * An integer is too small.
 * @public
 * @group Codes
 */
export const NE_INT_ARG_LT = 18;

/**
 * An integer does not exceed another.
 * @public
 * @group Codes
 */
export const NE_2_INT_ARG_LE = 19;

/**
 * A real is too small.
 * @public
 * @group Codes
 */
export const NE_REAL_ARG_LE = 20;

/**
 * A real does not exceed another.
 * @public
 * @group Codes
 */
export const NE_2_REAL_ARG_LE = 21;

/**
 * Two reals are equal.
 * @public
 * @group Codes
 */
export const NE_2_REAL_ARG_EQ = 22;

/**
 * The accuracy was not reached, or a search or a volume is out of range.
 * @public
 * @group Codes
 */
export const NE_ACCURACY = 23;

/**
 * The callback set `iflag` below 0.
 * @public
 * @group Codes
 */
export const NE_USER_STOP = 24;

/**
 * A callback's value is not finite, or the result overflows.
 * @public
 * @group Codes
 */
export const NE_INTERNAL_ERROR = 25;

/**
 * Never returned. It is here for call sites that test for it.
 * @public
 * @group Codes
 */
export const NE_ALLOC_FAIL = 26;

/**
 * Never returned. It is here for call sites that test for it.
 * @public
 * @group Codes
 */
export const NE_NO_LICENCE = 27;

/**
 * The method did not converge.
 * @public
 * @group Codes
 */
export const NE_CONVERGENCE = 28;

/**
 * A real breaks its constraint.
 * @public
 * @group Codes
 */
export const NE_REAL = 29;

/**
 * The abscissae begin to rise, but do not go on rising.
 * @public
 * @group Codes
 */
export const NE_NOT_STRICTLY_INCREASING = 30;

/**
 * The abscissae begin to fall, but do not go on falling.
 * @public
 * @group Codes
 */
export const NE_NOT_STRICTLY_DECREASING = 31;

/**
 * The first two abscissae are equal.
 * @public
 * @group Codes
 */
export const NE_QUAD_FIRST_TWO_PTS_EQL = 32;

/**
 * The parameters do not suit the rule.
 * @public
 * @group Codes
 */
export const NE_CONSTRAINT = 33;

/**
 * A weight overflows.
 * @public
 * @group Codes
 */
export const NE_TOO_BIG = 34;

/**
 * The middle adjusted weight is 0 or infinite.
 * @public
 * @group Codes
 */
export const NE_INDETERMINATE = 35;

/**
 * The moments do not determine a recurrence.
 * @public
 * @group Codes
 */
export const NE_DATA_ILL_CONDITIONED = 36;

/**
 * An integer is outside its range.
 * @public
 * @group Codes
 */
export const NE_INVALID_INT_RANGE_2 = 37;

/**
 * An integer exceeds another.
 * @public
 * @group Codes
 */
export const NE_2_INT_ARG_GT = 38;

/**
 * The budget is too small to start.
 * @public
 * @group Codes
 */
export const NE_QUAD_MAX_INTEGRAND_CONS = 39;

/**
 * The budget is too small for the accuracy asked. The results can be used.
 * @public
 * @group Codes
 */
export const NE_QUAD_MAX_INTEGRAND_EVAL = 40;

/**
 * An integer is not below another.
 * @public
 * @group Codes
 */
export const NE_2_INT_ARG_GE = 41;

/**
 * An integer is too small for another.
 * @public
 * @group Codes
 */
export const NE_2_INT_ARG_LT = 42;

/**
 * A real is below its least value.
 * @public
 * @group Codes
 */
export const NE_REAL_ARG_LT = 43;

/**
 * The option is unknown, or the option arrays are not initialized.
 * @public
 * @group Codes
 */
export const NE_INVALID_OPTION = 44;

/**
 * The option or its value cannot be read.
 * @public
 * @group Codes
 */
export const NE_INVALID_OPTION_FORMAT = 45;

/**
 * The option does not take that value.
 * @public
 * @group Codes
 */
export const NE_INVALID_VALUE = 46;

/**
 * The text is cut to the length given.
 * @public
 * @group Codes
 */
export const NW_TRUNCATED = 47;

/**
 * A declared length is too small.
 * @public
 * @group Codes
 */
export const NE_ARRAY_SIZE = 48;

/**
 * The state of a reverse-communication run is damaged.
 * @public
 * @group Codes
 */
export const NE_INVALID_ARRAY = 49;

/**
 * An integral has no right digit.
 * @public
 * @group Codes
 */
export const NE_TOTAL_PRECISION_LOSS = 50;
