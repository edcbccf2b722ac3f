import type { IntegerInput, RealInput } from "../shared/arguments/arrays.js";
import { solveOnSparseGrid } from "../shared/problems/sparse.js";
import { asArray, copyOfIntegers, makeReals } from "./arrays.js";
import { ToolboxIfail } from "./ifail.js";
import { readPairs } from "./options.js";
import { fromSparse, type SparseArrayFunction } from "./sparse.js";
import { D01ES } from "./routines.generated.js";

/**
 * Integrates several smooth functions over the unit cube in many dimensions, on sparse grids.
 *
 * {@include sparse}
 *
 * @public
 * @group Several dimensions
 */
export function d01es<User>(
  ni: number,
  f: SparseArrayFunction<User>,
  maxdlv: IntegerInput | number,
  iopts: IntegerInput,
  opts: RealInput,
  ...options:
    | []
    | [name: string, value: User | number]
    | [name: string, value: User | number, name: string, value: User | number]
): [dinest: Float64Array, errest: Float64Array, ivalid: Int32Array, user: User, ifail: number] {
  maxdlv = asArray(maxdlv);
  const exit = new ToolboxIfail(D01ES);
  const given = readPairs("d01es", options, ["ndim", "user"]);
  const ndim = (
    "ndim" in given ? given.ndim : copyOfIntegers("d01es", "maxdlv", maxdlv).length
  ) as number;
  const user = { value: given.user as User };
  const dinest = makeReals("d01es", "ni", ni);
  const [errest, ivalid] = [dinest.slice(), new Int32Array(dinest.length)];
  const args = { ni, ndim, maxdlv, dinest, errest, ivalid, iopts, opts };
  exit.report(solveOnSparseGrid("d01es", fromSparse("d01es", f, ni, ndim, user), args));
  return [dinest, errest, ivalid, user.value, exit.ifail];
}
