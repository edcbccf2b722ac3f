import type { RealArray } from "../shared/arguments/arrays.js";
import { writeStoredRule } from "../shared/problems/stored-rule.js";
import { Fail } from "./fail.js";
import { BY_QUAD_TYPE } from "./enumerations.js";
import type { NagError } from "./nag-error.js";
import { D01TBC } from "./routines.generated.js";

/**
 * Gives the weights and abscissae of a stored Gauss rule.
 *
 * {@include stored-rule}
 * {@include gauss-types}
 *
 * @public
 * @group Gaussian rules
 */
export function d01tbc(
  quad_type: number,
  a: number,
  b: number,
  n: number,
  weight: RealArray,
  abscis: RealArray,
  fail: NagError | null,
): void {
  const exit = new Fail(D01TBC, fail, arguments.length);
  exit.report(
    writeStoredRule("d01tbc", { choice: BY_QUAD_TYPE, key: quad_type, a, b, n }, weight, abscis),
  );
}
