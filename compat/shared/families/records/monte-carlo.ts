import { IN_A_BOX, NON_FINITE } from "../common.js";
import { among, fact, family, inputError, warning } from "../family.js";

const { only, except } = among("monteCarlo");

export const MONTE_CARLO = family("monteCarlo", {
  checkedAgainst: "NAG's printed example, to its tolerance, and closed forms",
  agreement: "Statistical",
  hasOwnMethod: true,
  ordinary: { ...IN_A_BOX, mincls: 0, maxcls: 5000, eps: 1e-3 },
  derived: {
    d01xbc: () => ({ method: "Nag_ManyIterations", cont: "Nag_Cold" }),
    d01gb: () => ({ finest: 0 }),
  },
  exits: {
    "too-small": inputError(
      [1, "NE_INT_ARG_LT"],
      "`ndim` is below 1, or another integer is below its least value.",
      "The message names it.",
      { ndim: 0 },
      { lenwrk: 19 },
    ),
    budgets: inputError(
      [1, "NE_2_INT_ARG_GE"],
      "`mincls >= maxcls`.",
      "Lower `mincls`. It is an output too, so set it again before each call.",
      { mincls: 5000 },
    ),
    "few-points": inputError([1, "NE_2_INT_ARG_LT"], "`maxcls < 4 * (ndim + 1)`.", "Raise it.", {
      maxcls: 11,
    }),
    tolerance: inputError([1, "NE_REAL_ARG_LT"], "`eps < 0`.", "Give a positive accuracy.", {
      eps: -1,
    }),
    choice: only(
      ["d01xbc", "d01gbc"],
      inputError(
        [undefined, "NE_BAD_PARAM"],
        "`method` or `cont` is not one of its constants.",
        "Choose one that is listed with the arguments.",
        { method: 0 },
        { cont: 0 },
      ),
    ),
    "no-state": inputError(
      [1, "NE_BAD_PARAM"],
      "A continuation was asked for, but {@argument wrkstr comm_arr} holds no earlier run over this box.",
      "Start afresh, with {@if cont}`cont` set to `Nag_Cold`{@else}`mincls` at least 0{@end}.",
      except(["d01xbc", "d01gbc"], { changes: { mincls: -1 } }),
    ),
    "evaluation-limit": warning(
      [2, "NE_QUAD_MAX_INTEGRAND_EVAL"],
      "`maxcls` is too small for `eps`. The result is the best found.",
      "Continue the run by calling again with {@if cont}`cont` set to `Nag_Hot`{@else}a negative `mincls`{@end}, or loosen `eps`.",
      { eps: 1e-9 },
    ),
    "non-finite": NON_FINITE,
  },
  unverified: [
    except(
      ["d01gbc", "d01xbc"],
      fact("That `finest` plays a part in a continuation, where this library needs only `wrkstr`."),
    ),
    only(["d01gbc", "d01xbc"], fact("The meanings of `cont`.")),
  ],
});
