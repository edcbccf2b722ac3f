// The values of ifail that Fortran and the Toolbox have in common.

export const STORED_RULE_IFAILS = {
  "smaller-rule": 1,
  "weights-underflow": 2,
  "weights-vanish": 3,
  choice: 11,
  parameters: 12,
  order: 14,
};

export const LATTICE_IFAILS = { dimensions: 1, points: 2, shifts: 3 };

export const INFINITE_IFAILS = { choice: 6, size: 6 };

export const END_WEIGHTED_IFAILS = { limits: 4, exponent: 4, choice: 4, size: 5 };

export const BALL_IFAILS = {
  "evaluation-limit": 1,
  "round-off": 2,
  "unreachable-singularity": 3,
  constraint: 4,
};

export const PRIME_IFAILS = {
  dimensions: 1,
  "too-few": 2,
  "not-prime": 3,
  precision: 4,
};

export const TWO_PRIMES_IFAILS = {
  dimensions: 1,
  "too-few": 2,
  "too-many": 3,
  "first-not-prime": 4,
  "second-not-prime": 5,
  precision: 6,
};

export const SELECTED_RULE_IFAILS = {
  "smaller-rule": 1,
  order: 1,
  choice: 2,
  parameters: 2,
  "weights-underflow": 3,
  "weights-vanish": 3,
};

export const COMPUTED_RULE_IFAILS = {
  "no-convergence": 1,
  choice: 2,
  order: 2,
  parameters: 3,
  "weights-overflow": 4,
  "weights-underflow": 5,
  "singular-node": 6,
};

export const SUBDIVIDING_IFAILS = { inaccurate: 1, "bad-behaviour": 2, tolerance: 3 };

export const OSCILLATING_IFAILS = { choice: 4, size: 4 };

export const KEYED_IFAILS = { choice: 4, size: 5 };

export const BREAK_IFAILS = { "break-count": 6, "too-many-breaks": 6, "break-outside": 6, size: 7 };

export const FOURIER_IFAILS = { choice: 6, size: 7 };

export const CAUCHY_IFAILS = { pole: 4, size: 5 };

export const INDEFINITE_IFAILS = {
  "rule-limit": 1,
  choice: 2,
  "no-series": 3,
  "outside-series": 4,
};

export const FOURIER_TAIL_IFAILS = {
  choice: 6,
  "cycle-count": 6,
  "cycle-trouble": 7,
  "cycle-limit": 8,
  "series-stalled": 9,
  size: 10,
};

export const VECTOR_BOX_IFAILS = {
  "evaluation-limit": 1,
  "round-off": 1,
  "box-limit": 2,
  "no-progress": 3,
  constraint: 4,
};

export const SPARSE_IFAILS = {
  missed: 1,
  "no-digit": 2,
  integrands: 11,
  dimensions: 21,
  options: 1001,
};

export const PRODUCT_IFAILS = { dimensions: 1, size: 1 };

export const BOX_IFAILS = {
  dimensions: 1,
  budgets: 1,
  "few-points": 1,
  tolerance: 1,
  size: 1,
  "evaluation-limit": 2,
  "round-off": 2,
  "box-limit": 3,
};

export const MAPPED_BALL_IFAILS = { dimensions: 1, points: 2, "cut-off": 3, steepness: 4 };

export const TABLE_IFAILS = { "too-few": 1, unordered: 2, repeated: 3 };

export const MONTE_CARLO_IFAILS = {
  "too-small": 1,
  budgets: 1,
  "few-points": 1,
  tolerance: 1,
  "no-state": 1,
  "evaluation-limit": 2,
};

export const SIMPLEX_IFAILS = { size: 1, orders: 1, volume: 2 };

export const REVERSE_IFAILS = {
  missed: 1,
  "badly-behaved": 2,
  both: 3,
  irevcm: 11,
  integrands: 21,
  "break-outside": 71,
  "short-x": 81,
  "short-fm": 111,
  "short-icom": 171,
  "short-com": 191,
  options: 1001,
  damaged: 1101,
};

export const SIZES_IFAILS = { integrands: 21, options: 1001 };

export const DOUBLY_ADAPTIVE_IFAILS = {
  inaccurate: 1,
  diverges: 2,
  tolerance: 14,
};

export const SET_OPTION_IFAILS = {
  unknown: 11,
  "no-equals": 12,
  "not-a-number": 13,
  "unknown-solver": 14,
  "bad-integer": 15,
  "bad-real": 16,
  "bad-word": 17,
  options: 21,
  "short-iopts": 31,
  "short-opts": 51,
};

export const GET_OPTION_IFAILS = {
  unknown: 11,
  truncated: 41,
  "no-room": 41,
  options: 61,
};

/** The code counts the integrals that did not converge: ten for each inner one, and one for the outer. */
export function iteratedIfails(outcome: { innerFailures: number; outerFailed: boolean }): {
  inaccurate: number;
} {
  return { inaccurate: 10 * outcome.innerFailures + Number(outcome.outerFailed) };
}
