import { GAUSS_CHOICE } from "../shared/problems/keys.js";
import { ref } from "../shared/arguments/ref.js";
import { useForm } from "../shared/callbacks/vector.js";
import { gaussCall } from "../shared/problems/gauss.js";
import { type UserArrayFunction, userArrayForm } from "./callbacks.js";
import { ToolboxIfail } from "./ifail.js";
import { readPairs } from "./options.js";
import { D01UA } from "./routines.generated.js";

const FORM = /* @__PURE__ */ userArrayForm(NaN);

/**
 * Applies one Gauss rule, on a finite or an infinite range. There is no error estimate.
 *
 * {@include gauss}
 * {@include gauss-keys}
 *
 * @public
 * @group Gaussian rules
 */
export function d01ua<User>(
  key: number,
  a: number,
  b: number,
  n: number,
  f: UserArrayFunction<User>,
  ...options: [] | [name: string, user: User]
): [dinest: number, user: User, ifail: number] {
  const exit = new ToolboxIfail(D01UA);
  const [dinest, user] = [ref(), { value: readPairs("d01ua", options, ["user"]).user as User }];
  const call = gaussCall("d01ua");
  useForm(call.integrand, FORM, f, user);
  exit.report(call.solve(GAUSS_CHOICE, key, a, b, n, dinest));
  return [dinest.value, user.value, exit.ifail];
}
