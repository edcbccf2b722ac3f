// The inputs that lead to every exit, with functions in place of their formulas.
import * as exits from "../../build/compat/tools/verify/exits.js";
import { withFunctions } from "../../build/compat/tools/verify/ordinary.js";
import { TWINS } from "../support/valid.js";

const { all } = exits;
const {
  general,
  oscillating,
  breaks,
  lattice,
  box,
  doublyAdaptive,
  dialogue,
  monteCarlo,
  mappedBall,
  simplex,
} = TWINS;

export const [WARNINGS, INPUT_ERRORS] = [exits.WARNINGS, exits.INPUT_ERRORS].map((rows) =>
  rows.map(([changes, codes]) => [withFunctions(changes), codes]),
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
      [...TWINS.gauss, ...doublyAdaptive, ...dialogue, "d01ahf", "d01arf"],
      -99,
      "NE_INTERNAL_ERROR",
    ),
  ],
  [{ key: 3, a: -800 }, all(["d01uaf", ...TWINS.storedRule], -99, "NE_INTERNAL_ERROR")],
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
