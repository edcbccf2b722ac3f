// The values of ifail that several routines have in common.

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
