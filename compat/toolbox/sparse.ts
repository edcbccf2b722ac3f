import type { RealInput } from "../shared/arguments/arrays.js";
import { requireFunction } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { numberFrom } from "../shared/callbacks/returns.js";
import { SparseAdapter } from "../shared/callbacks/sparse.js";
import { copyReturned, requireOutputs } from "./callbacks.js";

/**
 * Returns `[fm, iflag, user]`, where `fm[i * ni + p]` is integrand `p` at point `i`, both counted
 * from 0. The points come in compressed columns, as {@link d01es} describes.
 *
 * @public
 * @group Callbacks
 */
export type SparseArrayFunction<User> = (
  ni: number,
  ndim: number,
  nx: number,
  xtr: number,
  nntr: number,
  icolzp: Int32Array,
  irowix: Int32Array,
  xs: Float64Array,
  qs: Int32Array,
  iflag: number,
  user: User,
) => readonly [fm: RealInput, iflag: number, user: User];

export function fromSparse<User>(
  routine: string,
  f: SparseArrayFunction<User>,
  ni: number,
  ndim: number,
  user: { value: User },
): SparseAdapter {
  requireFunction(routine, "f", f);
  const filling = (...args: unknown[]): void => {
    const [fm, iflag] = args.splice(-3) as [Float64Array, Ref];
    const returned = (f as (...list: unknown[]) => unknown)(...args, iflag.value, user.value);
    const [values, flag, data] = requireOutputs(routine, "f", returned, ["fm", "iflag", "user"]);
    user.value = data as User;
    iflag.value = numberFrom(routine, flag);
    if (!(iflag.value < 0)) copyReturned(routine, "f", values, fm);
  };
  return new SparseAdapter(routine, filling, ni, ndim, { user });
}
