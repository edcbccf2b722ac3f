// The compressed-column callback of the sparse grids.
import { Abort } from "../../../src/common/result.js";
import { CENTRE, densePoint, type SparseIntegrand } from "../../../src/sparse/integrate.js";
import type { SparseBatch } from "../../../src/sparse/walker.js";
import { requireFunction } from "../arguments/checks.js";
import { describeUnset, refusePromise, UNSET } from "./returns.js";
import type { AnyFunction } from "./loop-bank.js";

/** Indices count from 1, in C too. */
export const INDEX_BASE = 1;

export class SparseAdapter implements SparseIntegrand {
  readonly iflag = { value: 0 };
  private readonly f: AnyFunction;
  /** The windows on the last batch. Most batches have the size of the one before. */
  private views:
    [icolzp: Int32Array, irowix: Int32Array, xs: Float64Array, qs: Int32Array] | undefined;
  private viewed: SparseBatch | undefined;

  /** @param data - The caller's own arguments by their names, which the callback gets after iflag. */
  constructor(
    private readonly routine: string,
    f: unknown,
    private readonly ni: number,
    private readonly ndim: number,
    private readonly data: Record<string, unknown>,
  ) {
    requireFunction(routine, "f", f);
    this.f = f as AnyFunction;
  }

  evaluate(batch: SparseBatch, fm: Float64Array, isFirst: boolean): void {
    const { f, ni, ndim, iflag } = this;
    const { count, entries } = batch;
    if (
      batch !== this.viewed ||
      this.views?.[0].length !== count + 1 ||
      this.views[1].length !== entries
    ) {
      const { starts, axes, coordinates, nodeIndices } = (this.viewed = batch);
      this.views = [
        starts.subarray(0, count + 1),
        axes.subarray(0, entries),
        coordinates.subarray(0, entries),
        nodeIndices.subarray(0, entries),
      ];
    }
    iflag.value = isFirst ? 0 : 1;
    fm[0] = UNSET;
    const returned = f(
      ni,
      ndim,
      count,
      CENTRE,
      entries,
      ...this.views,
      fm,
      iflag,
      ...Object.values(this.data),
    );
    refusePromise(this.routine, returned);
    if (iflag.value < 0) throw new Abort();
    if (fm[0] !== UNSET) return;
    const form = `f(ni, ndim, nx, ..., qs, fm, iflag, ${Object.keys(this.data).join(", ")})`;
    const point = densePoint(batch, 0, ndim, INDEX_BASE);
    throw new Abort({
      kind: "integrand",
      point,
      value: NaN,
      remarks: describeUnset("fm", fm, returned, form),
    });
  }
}
