// What the families of stored Gauss rules have in common.

import {
  among,
  type Exit,
  inputError,
  type UnverifiedFact,
  type Values,
  warning,
} from "./family.js";
import { SELECTOR_KEYS } from "../problems/keys.js";

const { only, except, byRoutine } = among("gauss", "storedRule");

export const STORED_RULE_EXITS: Record<string, Exit> = {
  "smaller-rule": warning(
    [1, "NE_QUAD_GAUSS_NPTS_RULE"],
    "No rule of that order is stored. The next smaller one was used.",
    "Choose a stored order, or take any order from d01tcf.",
    { n: 7 },
  ),
  "weights-underflow": except(
    ["d01ba", "d01tac"],
    warning(
      [byRoutine(2, { d01baf: 3, d01bbf: 3 }), "NE_TOO_SMALL"],
      "Some normal weights underflow.",
      "Use adjusted weights, or fewer points.",
      { key: 3, a: 600, n: 64 },
    ),
  ),
  "weights-vanish": except(
    ["d01ba", "d01tac"],
    warning(
      [3, "NE_WEIGHT_ZERO"],
      "All normal weights underflow to 0.",
      "Use adjusted weights, or shift the variable so that `a` is 0.",
      { key: 3, a: 800 },
    ),
  ),
  choice: except(
    ["d01baf", "d01bb"],
    inputError(
      [byRoutine(11, { d01baf: 2, d01bbf: 2 }), "NE_BAD_PARAM"],
      "The rule is not in the table of rules.",
      "Choose one that is.",
      { key: 5 },
    ),
  ),
  parameters: inputError(
    [
      byRoutine(12, { d01baf: 2, d01bbf: 2 }),
      byRoutine("NE_BAD_PARAM", { d01tac: "NE_QUAD_GAUSS_CONS" }),
    ],
    "`a` and `b` break the constraint of the rule.",
    "See the table of rules.",
    { key: -3, b: 0 },
    { key: -4, b: -1 },
    { key: -4, b: NaN },
    { key: -5, a: 2, b: -2 },
  ),
  order: inputError(
    [
      byRoutine(14, { d01baf: 1, d01bbf: 1 }),
      byRoutine("NE_INT", { d01tac: "NE_QUAD_GAUSS_NPTS_RULE" }),
    ],
    "The number of points is below 1.",
    "Choose a stored order.",
    { n: 0 },
  ),
};

/** The selector that stands for a key, by its name. */
export const selectedBy = (key: number): Values => ({
  d01xxx: Object.entries(SELECTOR_KEYS).find(([, own]) => Math.abs(own) === Math.abs(key))?.[0],
  itype: key < 0 ? 1 : 0,
});

export const SELECTOR_FACT: UnverifiedFact = only(
  ["d01ba", "d01bb"],
  except(["d01bac"], { text: "The selectors' own arguments." }),
);
