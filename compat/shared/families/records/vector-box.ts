import { IN_A_BOX, NON_FINITE, ROUGH } from "../common.js";
import { codes, fact, type Family, inputError, warning } from "../family.js";
import { exactly } from "../readings.js";

export const VECTOR_BOX = {
  routines: ["d01eaf", "d01ea"] as const,
  agreement: "To tolerance",
  hasOwnMethod: true,
  ordinary: { ...IN_A_BOX, mincls: 0, maxcls: 20000, nfun: 2, absreq: 0, relreq: 1e-6 },
  exits: {
    "evaluation-limit": warning(
      [1],
      "`maxcls` is too small. The results are the best found, as with 2 and 3.",
      "Continue with a larger `maxcls`.",
      { f: ROUGH, maxpts: 100, maxcls: 100 },
    ),
    "round-off": warning(
      [1],
      "The error is down to round-off, as when the integrals are 0.",
      "Give `absreq`.",
    ),
    "box-limit": warning(
      [2],
      "`lenwrk` is too small to go on.",
      "Copy `wrkstr` into a longer array, and continue.",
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
} satisfies Family;
