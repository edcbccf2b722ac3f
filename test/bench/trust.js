// How often ifail 0 is wrong and how often a warning is needless, on the families of test/support/families.js.
import {
  HARD_TO_EXTRAPOLATE,
  IN_A_BALL,
  IN_A_CUBE,
  IN_A_SQUARE,
  ON_A_LINE,
  rates,
} from "../support/families.js";
import { printTable } from "../../build/compat/tools/verify/table.js";

const IN_THREE_DIMENSIONS = Object.fromEntries(
  Object.entries(IN_A_CUBE).map(([name, family]) => [name, (draw) => family(draw, 3)]),
);

const SUITES = [
  ...["d01ajf", "d01rgf", "d01raf", "d01ahf", "d01arf"].map((routine) => [
    routine,
    { ...ON_A_LINE, ...HARD_TO_EXTRAPOLATE },
    2000,
  ]),
  ["d01daf", IN_A_SQUARE, 400],
  ["d01jaf", IN_A_BALL, 200],
  ...["d01esf", "d01gbf"].map((routine) => [routine, IN_THREE_DIMENSIONS, 80]),
];

export function trust() {
  const rows = SUITES.flatMap(([routine, families, draws]) =>
    Object.entries(families).map(([name, family]) => {
      const { wrong, right, falseWarnings, evaluations } = rates(routine, family, draws, 2);
      return [
        routine,
        name,
        draws,
        (100 * wrong).toFixed(2),
        (100 * right).toFixed(1),
        (100 * falseWarnings).toFixed(2),
        Math.round(evaluations),
      ];
    }),
  );
  printTable([
    ["routine", "family", "draws", "% wrong", "% right", "% false warnings", "mean evaluations"],
    ...rows,
  ]);
  return [];
}
