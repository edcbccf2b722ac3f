import type { RealArray } from "../shared/arguments/arrays.js";
import { meaningOf, notAMember } from "../shared/arguments/enumeration.js";
import { writeComputedRule } from "../shared/problems/computed-rule.js";
import { Fail } from "./fail.js";
import { COMPUTED_TYPE } from "./enumerations.js";
import type { NagError } from "./nag-error.js";
import { D01TCC } from "./routines.generated.js";

/**
 * Computes a Gauss rule of any order for a classical weight function.
 *
 * {@include computed-rule}
 *
 * @public
 * @group Gaussian rules
 */
export function d01tcc(
  quad_type: number,
  a: number,
  b: number,
  c: number,
  d: number,
  n: number,
  weight: RealArray,
  abscis: RealArray,
  fail: NagError | null,
): void {
  const exit = new Fail(D01TCC, fail, arguments.length);
  const itype = meaningOf("d01tcc", COMPUTED_TYPE, quad_type);
  const choice =
    itype === undefined
      ? { itype: 0, notAMember: notAMember(COMPUTED_TYPE, quad_type) }
      : { itype };
  exit.report(writeComputedRule("d01tcc", { ...choice, a, b, c, d, n, weight, abscis }));
}
