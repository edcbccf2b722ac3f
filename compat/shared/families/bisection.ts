// What the families that are based on QUADPACK have in common.

import { absolutely, PEAK, stopped } from "./common.js";
import {
  type ByRoutine,
  codes,
  type Exit,
  fact,
  inputError,
  never,
  only,
  type Provocation,
  type UnverifiedFact,
  type Values,
  warning,
} from "./family.js";
import { derived, type Reading, rounded } from "./readings.js";

export const AGREEMENT = "The same steps";

export const SPLIT = "split the range there, and add the results";

interface Bisecting {
  /** How a range is split at a difficult point, which a weight function can make less than plain. */
  readonly split: string;
  readonly extrapolates: boolean;
  readonly badlyBehaved: readonly (Values | Provocation)[];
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
      "The limit on sub-intervals was reached. The result is the best found, as with all warnings.",
      `Allow more. If they crowd at one point, ${split}.`,
      { f: "cos(900 * x)", limit: 3 },
    ),
    "round-off": warning(
      [2, "NE_QUAD_ROUNDOFF_TOL"],
      "Round-off keeps the tolerance out of reach.",
      "Ask for less. If the integral is near 0, give `epsabs`.",
      absolutely(PEAK, 1e-20),
    ),
    "bad-behaviour": warning(
      [3, "NE_QUAD_BAD_SUBDIV"],
      "The integrand behaves too badly near some point. Or it is not finite, and the result is NaN.",
      `The message names the place. Correct the integrand, or ${split}.`,
      ...badlyBehaved,
    ),
    "extrapolation-stalled": ifExtrapolating(
      warning(
        [4, "NE_QUAD_ROUNDOFF_EXTRAPL"],
        "Extrapolation stopped improving.",
        "Ask for less, or remove the singularity by a substitution.",
        absolutely("x ** -0.9", 1e-20),
      ),
    ),
    divergent: ifExtrapolating(
      warning(
        [5, "NE_QUAD_NO_CONV"],
        "The integral seems to diverge, or converges very slowly.",
        "Check that it exists. If it does, remove the singularity by a substitution.",
        absolutely("x ** -1.5", 1e-8),
      ),
    ),
    stopped: only("d01r", stopped("`f` set `iflag` below 0. The outputs hold the results so far.")),
  };
}

export const JUMPS = absolutely("floor(2.1429 * x)", 1e-20);
export const INNER_POLE = absolutely("1 / abs(x - 0.71)", 1e-8);

export const tooFewSubIntervals = (
  ifail: ByRoutine<number>,
  code: ByRoutine<string>,
  ...more: (Values | Provocation)[]
): Exit =>
  inputError(
    [ifail, code],
    "The arguments allow too few sub-intervals to start.",
    "Give at least the sizes that are listed with the arguments.",
    { lw: 3 },
    { liw: 0 },
    { limit: 0 },
    { limit: -5 },
    ...more,
  );

export const NEITHER_WAVE = inputError(
  [6, "NE_BAD_PARAM"],
  "The weight is neither of the two.",
  "Choose the cosine or the sine.",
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
  const [reals, integers] = routine.startsWith("d01r") ? ["rinfo", "iinfo"] : ["w", "iw"];
  return derived(label, [reals, integers], (answer) => {
    const [count] = answer[integers];
    return read((k) => answer[reals].slice(k * count, (k + 1) * count));
  });
}

const sum = (terms: readonly number[]): number => terms.reduce((total, term) => total + term, 0);
const iinfo = (place: number): Reading =>
  derived(`iinfo(${place})`, ["iinfo"], (answer) => answer.iinfo[place - 1]);

const WITHOUT_DOCUMENT = "d01rj d01rk d01rl";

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
  only("d01r", {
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
  only("d01r", fact("That `iinfo(4)` is 0.", [{}], iinfo(4))),
  only(WITHOUT_DOCUMENT, codes("The codes for input errors.")),
  only(
    WITHOUT_DOCUMENT,
    fact(
      "The meanings of `iinfo(2)` and `iinfo(3)`.",
      [{}, { f: "1 / sqrt(x)", epsrel: 1e-4 }],
      iinfo(2),
      iinfo(3),
    ),
  ),
  only(
    WITHOUT_DOCUMENT,
    fact(
      "That `a = b` reports one sub-interval. NAG may report none.",
      [{ b: 0, points: [] }],
      iinfo(1),
    ),
  ),
];
