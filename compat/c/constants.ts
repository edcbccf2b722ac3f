/**
 * π. As in C, it takes no argument list.
 *
 * @public
 * @group Constants
 */
export const nag_math_pi: number = Math.PI;
