import { GAUSS_CHOICE } from "../shared/problems/keys.js";
import { ref } from "../shared/arguments/ref.js";
import { type ScalarFunction, useScalar } from "../shared/callbacks/line.js";
import { gaussCall } from "../shared/problems/gauss.js";
import { ToolboxIfail } from "./ifail.js";
import { selectedKey, type SelectorName } from "./selectors.js";
import { D01BA } from "./routines.generated.js";

/**
 * Applies one Gauss rule with adjusted weights, so that `fun` is the whole integrand. There is no
 * error estimate.
 *
 * {@include gauss}
 * {@include gauss-selectors}
 *
 * @public
 * @group Gaussian rules
 */
export function d01ba(
  d01xxx: SelectorName,
  a: number,
  b: number,
  n: number,
  fun: ScalarFunction,
): [result: number, ifail: number] {
  const exit = new ToolboxIfail(D01BA);
  const key = selectedKey("d01ba", d01xxx, 1);
  const [call, result] = [gaussCall("d01ba"), ref()];
  useScalar(call.integrand, "fun", fun);
  exit.report(call.solve(GAUSS_CHOICE, key, a, b, n, result));
  return [result.value, exit.ifail];
}
