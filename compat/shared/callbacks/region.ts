// Limits that are given one point and one variable at a time.
import { pointOf, type RegionLimits } from "../../../src/common/point-sampler.js";
import { Abort } from "../../../src/common/result.js";
import { requireReturned } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { PAIR_LOOPS, REGION_LOOPS } from "./region-loops.generated.js";
import { PointwiseCallback } from "./point.js";
import { describeNaNLimit, isLimit, numberFrom, refusePromise, UNSET } from "./returns.js";
import { LoopBank } from "./loop-bank.js";

/**
 * Sets `c.value` and `d.value` to the lower and upper limit of variable `j`, which counts from 1.
 * They may depend on `x[0]` … `x[j - 2]`. The later coordinates are NaN.
 *
 * @public
 * @group Callbacks
 */
export type Region = (ndim: number, x: Float64Array, j: number, c: Ref, d: Ref) => void;

type Loop<Callback> = (
  this: Callback,
  points: Float64Array,
  axis: number,
  lowers: Float64Array,
  uppers: Float64Array,
) => void;
export type RegionLoop = Loop<RegionAdapter>;
export type PairLoop = Loop<PairAdapter>;

/** A class of its own, so that the engine keeps its number unboxed whatever other `Ref`s hold. */
class Limit implements Ref {
  value = NaN;
}

abstract class LimitsCallback extends PointwiseCallback implements RegionLimits {
  private table = new Float64Array(0);
  /** A point of its own for each of a batch. */
  rows: readonly Float64Array[] = [];
  protected abstract readonly loop: Loop<this>;

  constructor(routine: string, region: unknown, ndim: number, comm?: unknown) {
    super(routine, "region", region, ndim, comm);
  }

  limits(points: Float64Array, axis: number, lowers: Float64Array, uppers: Float64Array): void {
    this.fillRows(points, lowers.length, axis);
    this.loop(points, axis, lowers, uppers);
  }

  /** The axes come in order, so each needs only the coordinate that was chosen last. */
  private fillRows(points: Float64Array, count: number, axis: number): void {
    const { ndim } = this;
    if (this.table.length < count * ndim) {
      this.table = new Float64Array(count * ndim);
      this.rows = Array.from({ length: count }, (_, i) =>
        this.table.subarray(i * ndim, (i + 1) * ndim),
      );
    }
    const { table } = this;
    if (axis === 0) table.fill(NaN);
    else {
      for (let i = 0, from = (axis - 1) * count; i < count; i++) {
        table[i * ndim + axis - 1] = points[from + i];
      }
    }
  }

  protected requireLimits(limits: readonly unknown[], point: number[]): void {
    const numbers = limits.map((limit) => numberFrom(this.routine, limit));
    if (numbers.every(Number.isFinite)) return;
    const remarks = numbers.some(Number.isNaN) ? describeNaNLimit(point.length) : undefined;
    throw new Abort({ kind: "limits", point, remarks });
  }
}

const regionLoops = /* @__PURE__ */ new LoopBank(REGION_LOOPS);
const pairLoops = /* @__PURE__ */ new LoopBank(PAIR_LOOPS);

/** The forms `region(ndim, x, j, c, d)` and `region(ndim, x, j, c, d, comm)`. */
export class RegionAdapter extends LimitsCallback {
  protected readonly loop: RegionLoop = regionLoops.loopFor(this.f);
  readonly c = new Limit();
  readonly d = new Limit();

  inspect(
    returned: unknown,
    points: Float64Array,
    count: number,
    index: number,
    axis: number,
  ): void {
    const { c, d } = this;
    refusePromise(this.routine, returned);
    if (isLimit(c.value) && isLimit(d.value)) return;
    const point = pointOf(points, count, index, axis);
    if (c.value !== UNSET && d.value !== UNSET) this.requireLimits([c.value, d.value], point);
    const name = c.value === UNSET ? "c" : "d";
    const remarks = [
      `The limit ${name} of variable j = ${axis + 1} is not set.`,
      `In region, assign to ${name}.value: assigning to ${name} itself has no effect.`,
    ];
    throw new Abort({ kind: "limits", point, remarks });
  }
}

/** The form `[c, d] = region(ndim, x, j)`. */
export class PairAdapter extends LimitsCallback {
  protected readonly loop: PairLoop = pairLoops.loopFor(this.f);

  inspectPair(
    pair: number[],
    points: Float64Array,
    count: number,
    index: number,
    axis: number,
  ): void {
    requireReturned(this.routine, "region", pair, 2);
    this.requireLimits([pair[0], pair[1]], pointOf(points, count, index, axis));
  }
}
