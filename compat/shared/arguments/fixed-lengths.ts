// The lengths of the arrays that have no argument for their size. The signatures and the stored layouts share them.

/** Of `iopts` and of `opts`. */
export const OPTIONS_LENGTH = 100;

/** Of `alpha` in d01arf. */
export const ALPHA_LENGTH = 390;
