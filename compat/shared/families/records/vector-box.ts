import { IN_A_BOX, NON_FINITE, ROUGH } from "../common.js";
import { codes, fact, family, inputError, warning } from "../family.js";
import { exactly } from "../readings.js";

export const VECTOR_BOX = family("vectorBox", {
  checkedAgainst: "NAG's printed example, to which it was fitted, and closed forms",
  agreement: "To tolerance",
  hasOwnMethod: true,
  ordinary: { ...IN_A_BOX, mincls: 0, maxcls: 20000, nfun: 2, absreq: 0, relreq: 1e-6 },
  exits: {
    "evaluation-limit": warning(
      [1],
      "`maxcls` is too small. As after codes 2 and 3, the results are the best that were found.",
      "Continue the run by calling again with a negative `mincls` and a larger `maxcls`.",
      { f: ROUGH, maxpts: 100, maxcls: 100 },
    ),
    "round-off": warning(
      [1],
      "The error has fallen to the level of round-off, as when the integrals are 0.",
      "Give an absolute tolerance in `absreq`.",
    ),
    "box-limit": warning(
      [2],
      "`lenwrk` is too small to go on.",
      "Copy `wrkstr` into a longer array, and continue with a negative `mincls`.",
      { f: ROUGH, lenwrk: 41, eps: 1e-13, relreq: 1e-13 },
    ),
    "no-progress": warning(
      [3],
      "`maxcls` is too small for a continuation to make any progress.",
      "Raise it as the message says.",
    ),
    constraint: inputError(
      [4],
      "An argument breaks its constraint, or `wrkstr` holds no state of this problem to continue.",
      "The message names it. To start afresh set `mincls` to 0.",
      { ndim: 0 },
      { nfun: 0 },
      { mincls: 20001 },
      { maxcls: 16 },
      { absreq: -1 },
      { relreq: NaN },
      { lenwrk: 40 },
      { mincls: -1 },
    ),
    "non-finite": NON_FINITE,
  },
  unverified: [
    codes("Codes 2 to 4, and the constraints."),
    fact("The stopping test."),
    fact(
      "The size of the rule for 11 dimensions and more.",
      [{ ndim: 11, a: Array(11).fill(0), b: Array(11).fill(1), lenwrk: 20_000, relreq: 1 }],
      exactly("evaluations"),
    ),
  ],
});
