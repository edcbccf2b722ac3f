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
