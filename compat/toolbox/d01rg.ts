import { ref } from "../shared/arguments/ref.js";
import { UNSET } from "../shared/callbacks/returns.js";
import { fromForm, refusingGaps } from "../shared/callbacks/vector.js";
import { solveDoublyAdaptively } from "../shared/problems/doubly-adaptive.js";
import { userArrayForm, type UserArrayFunction } from "./callbacks.js";
import { ToolboxIfail } from "./ifail.js";
import { readPairs } from "./options.js";
import { D01RG } from "./routines.generated.js";

const FORM = /* @__PURE__ */ refusingGaps(/* @__PURE__ */ userArrayForm(UNSET));

/**
 * Integrates over a finite range, through jumps, singularities, NaNs and infinities.
 *
 * {@include doubly-adaptive}
 *
 * @public
 * @group Finite range
 */
export function d01rg<User>(
  a: number,
  b: number,
  f: UserArrayFunction<User>,
  epsabs: number,
  epsrel: number,
  ...options: [] | [name: string, user: User]
): [dinest: number, errest: number, nevals: number, user: User, ifail: number] {
  const exit = new ToolboxIfail(D01RG);
  const user = { value: readPairs("d01rg", options, ["user"]).user as User };
  const args = { a, b, epsabs, epsrel, dinest: ref(), errest: ref(), nevals: ref() };
  exit.report(solveDoublyAdaptively(fromForm("d01rg", FORM, f, user), args));
  return [args.dinest.value, args.errest.value, args.nevals.value, user.value, exit.ifail];
}
