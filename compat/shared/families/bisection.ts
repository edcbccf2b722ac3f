// What the families that are based on QUADPACK have in common.

import { absolutely, PEAK, stopped } from "./common.js";
import {
  among,
  type ByRoutine,
  codes,
  type Exit,
  fact,
  inputError,
  never,
  type Trigger,
  type UnverifiedFact,
  type Values,
  warning,
} from "./family.js";
import { isOneOf } from "./names.js";
import { derived, type Reading, rounded } from "./readings.js";

const { only } = among("general", "oscillating", "breaks", "infinite");

/** The routines that have `rinfo` and `iinfo` in place of `w` and `iw`, and whose callback can stop them. */
const WITH_INFO = ["d01rj", "d01rk", "d01rl", "d01rm"] as const;

export const LIKE_QUADPACK = {
  checkedAgainst: "NAG's printed example, and runs of QUADPACK",
  agreement: "QUADPACK's steps",
};

/** The arguments that limit the number of sub-intervals, of which each routine has one kind. */
export const SUB_INTERVAL_LIMIT =
  "{@if lw}`lw` and `liw`{@else}{@argument maxsub max_num_subint maxsubint_per_int}{@end}";

export const SPLIT = "split the range there, and add the results";

/** A substitution would change a weight function into one that the routine does not have. */
const SUBSTITUTE =
  "remove the singularity by a substitution{@if g}, and give the whole integrand to d01ajf{@end}";

interface Bisecting {
  /** How a range is split at a difficult point, which a weight function can make less than plain. */
  readonly split: string;
  readonly extrapolates: boolean;
  readonly badlyBehaved: readonly (Values | Trigger)[];
}

export function bisectionExits({
  split,
  extrapolates,
  badlyBehaved,
}: Bisecting): Record<string, Exit> {
  const ifExtrapolating = (exit: Exit): Exit => (extrapolates ? exit : never(exit));
  return {
    "segment-limit": warning(
      [1, "NE_QUAD_MAX_SUBDIV"],
      "The limit on sub-intervals was reached. As after any warning, the result is the best that was found.",
      `Raise ${SUB_INTERVAL_LIMIT}. If the sub-intervals crowd at one point, ${split}.`,
      { f: "cos(900 * x)", limit: 3 },
    ),
    "round-off": warning(
      [2, "NE_QUAD_ROUNDOFF_TOL"],
      "Round-off keeps the tolerance out of reach.",
      "Loosen the tolerance. If the integral is near 0, give an absolute one in `epsabs`.",
      absolutely(PEAK, 1e-20),
    ),
    "bad-behaviour": warning(
      [3, "NE_QUAD_BAD_SUBDIV"],
      "The integrand behaves too badly near some point. The same code is given, with a result of NaN, if one of its values is not finite.",
      `The message names the place. Correct the integrand, or ${split}.`,
      ...badlyBehaved,
    ),
    "extrapolation-stalled": ifExtrapolating(
      warning(
        [4, "NE_QUAD_ROUNDOFF_EXTRAPL"],
        "Extrapolation stopped improving.",
        `Loosen the tolerance, or ${SUBSTITUTE}.`,
        absolutely("x ** -0.9", 1e-20),
      ),
    ),
    divergent: ifExtrapolating(
      warning(
        [5, "NE_QUAD_NO_CONV"],
        "The integral seems to diverge, or converges very slowly.",
        `Check that it exists. If it does, ${SUBSTITUTE}.`,
        absolutely("x ** -1.5", 1e-8),
      ),
    ),
    stopped: only(
      WITH_INFO,
      stopped("`f` set `iflag` below 0. The outputs hold the results so far."),
    ),
  };
}

export const JUMPS = absolutely("floor(2.1429 * x)", 1e-20);
export const INNER_POLE = absolutely("1 / abs(x - 0.71)", 1e-8);

export const tooFewSubIntervals = (
  ifail: ByRoutine<number>,
  code: ByRoutine<string>,
  ...more: (Values | Trigger)[]
): Exit =>
  inputError(
    [ifail, code],
    "The arguments allow too few sub-intervals to start.",
    `Give ${SUB_INTERVAL_LIMIT} at least the size that is listed with the arguments.`,
    { lw: 3 },
    { liw: 0 },
    { limit: 0 },
    { limit: -5 },
    ...more,
  );

export const NEITHER_WAVE = inputError(
  [6, "NE_BAD_PARAM"],
  "{@argument key wt_func} selects neither the cosine nor the sine.",
  "Choose one of the two values that are listed with the arguments.",
  { key: 0 },
  { key: 7 },
);

export const waveOf = (key: number): Values => ({
  wt_func: [undefined, "Nag_Cosine", "Nag_Sine"][key] ?? 0,
});

const NARROW_PEAK = { f: "1 / (1e-4 + (x - 0.7) * (x - 0.7))" };

function partition(
  routine: string,
  label: string,
  read: (column: (k: number) => number[]) => number | boolean,
): Reading {
  const [reals, integers] = isOneOf(routine, WITH_INFO) ? ["rinfo", "iinfo"] : ["w", "iw"];
  return derived(label, [reals, integers], (answer) => {
    const [count] = answer[integers];
    return read((k) => answer[reals].slice(k * count, (k + 1) * count));
  });
}

const sum = (terms: readonly number[]): number => terms.reduce((total, term) => total + term, 0);
const iinfo = (place: number): Reading =>
  derived(`iinfo(${place})`, ["iinfo"], (answer) => answer.iinfo[place - 1]);

const WITHOUT_DOCUMENT = ["d01rj", "d01rk", "d01rl"] as const;

export const PARTITION_FACTS: readonly UnverifiedFact[] = [
  {
    text: "That the sub-intervals are in order along the range. NAG's demonstration shows it for d01aj alone.",
    questions: (routine) => [
      {
        changes: NARROW_PEAK,
        readings: [
          partition(routine, "1 if each sub-interval begins where the last ends", (column) =>
            column(0)
              .slice(1)
              .every((begin, i) => begin === column(1)[i]),
          ),
        ],
      },
    ],
  },
  only(WITH_INFO, {
    text: "The index formulas of `rinfo`.",
    questions: (routine: string) => [
      {
        changes: NARROW_PEAK,
        readings: [
          rounded(partition(routine, "total length", (column) => sum(column(1)) - sum(column(0)))),
          rounded(partition(routine, "sum of the contributions", (column) => sum(column(3)))),
        ],
      },
    ],
  }),
  only(WITH_INFO, fact("That the fourth element of `iinfo` is 0.", [{}], iinfo(4))),
  only(WITHOUT_DOCUMENT, codes("The codes for input errors.")),
  only(
    WITHOUT_DOCUMENT,
    fact(
      "The meanings of the second and third elements of `iinfo`.",
      [{}, { f: "1 / sqrt(x)", epsrel: 1e-4 }],
      iinfo(2),
      iinfo(3),
    ),
  ),
  only(
    WITHOUT_DOCUMENT,
    fact(
      "That a range with `a = b` is reported as one sub-interval. NAG may report none.",
      [{ b: 0, points: [] }],
      iinfo(1),
    ),
  ),
];
