// How often ifail 0 is wrong, on the families of test/support/families.js.
import { IN_A_BALL, IN_A_SQUARE, ON_A_LINE, rates } from "../support/families.js";
import { printTable } from "../../build/compat/tools/verify/table.js";

const SUITES = [
  ...["d01ajf", "d01rgf", "d01raf", "d01ahf", "d01arf"].map((routine) => [
    routine,
    ON_A_LINE,
    2000,
  ]),
  ["d01daf", IN_A_SQUARE, 400],
  ["d01jaf", IN_A_BALL, 200],
];

export function trust() {
  const rows = SUITES.flatMap(([routine, families, draws]) =>
    Object.entries(families).map(([name, family]) => {
      const { wrong, right, evaluations } = rates(routine, family, draws, 2);
      return [
        routine,
        name,
        draws,
        (100 * wrong).toFixed(2),
        (100 * right).toFixed(1),
        Math.round(evaluations),
      ];
    }),
  );
  printTable([["routine", "family", "draws", "% wrong", "% right", "mean evaluations"], ...rows]);
  return [];
}
