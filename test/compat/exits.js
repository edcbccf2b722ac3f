// The inputs that the records give for every exit, with functions in place of their formulas. Their codes
// are the records' own, so they show that an input reaches its exit, and not that the code is right.
import { triggersOf, withFunctions } from "../../build/compat/tools/verify/ordinary.js";
import { C, ROUTINES } from "../../build/compat/tools/verify/signatures.js";
import { EQUIVALENTS } from "../support/valid.js";

const all = (routines, ifail, code) =>
  Object.fromEntries(routines.map((name) => [name, name in C ? code : ifail]));
const {
  general,
  oscillating,
  breaks,
  lattice,
  box,
  doublyAdaptive,
  reverse,
  monteCarlo,
  mappedBall,
  simplex,
} = EQUIVALENTS;

/** d01daf counts its failures: ten for each of 31 or 255 inner integrals, and one for the outer. */
const COUNTED = { "1 / sqrt(y)": 1, "1 / sqrt(x)": 310, "1 / sqrt(x * y)": 2551 };

export const [WARNINGS, INPUT_ERRORS] = [false, true].map((isInputError) =>
  ROUTINES.flatMap((routine) =>
    triggersOf(routine)
      .filter(({ kind }) => (kind === "input error") === isInputError)
      .map(({ changes, code }) => [
        withFunctions(changes),
        { [routine]: /^d01daf?$/.test(routine) ? COUNTED[changes.f] : code },
      ]),
  ),
);

/** Every input is finite, but the answer is beyond the doubles. */
export const OVERFLOWS = [
  [
    { f: () => 1e308, b: 1e3 },
    all([...general, ...oscillating, ...breaks], 3, "NE_QUAD_BAD_SUBDIV"),
  ],
  [
    { f: () => 1e308, b: 1e3 },
    all(
      [...EQUIVALENTS.gauss, ...doublyAdaptive, ...reverse, "d01ahf", "d01arf"],
      -99,
      "NE_INTERNAL_ERROR",
    ),
  ],
  [{ key: 3, a: -800 }, all(["d01uaf", ...EQUIVALENTS.storedRule], -99, "NE_INTERNAL_ERROR")],
  [{ y: Array(6).fill(1e308) }, { d01gaf: -99 }],
  [
    {
      f: () => 1e308,
      upper: () => 1e3,
      b: [1e3, 1e3],
      radius: 1e3,
      weight: [9, 9, 9],
      phi2: () => 1e3,
      vert: [0, 1e3, 0, 0, 0, 1e3],
    },
    all(
      [
        ...lattice,
        ...box,
        ...monteCarlo,
        ...simplex,
        ...mappedBall,
        "d01eaf",
        "d01jaf",
        "d01fbf",
        "d01daf",
      ],
      -99,
      "NE_INTERNAL_ERROR",
    ),
  ],
];
