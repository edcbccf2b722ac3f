// Functions of a point in several dimensions.
import { type PointIntegrand, pointOf } from "../../../src/common/point-sampler.js";
import { Abort } from "../../../src/common/result.js";
import { requireFunction } from "../arguments/checks.js";
import { COMPONENT_LOOPS, POINT_LOOPS } from "./loops.generated.js";
import { badValue, describeUnset, refusePromise, UNSET } from "./returns.js";
import { type AnyFunction, LoopBank } from "./loop-bank.js";

/**
 * Returns the integrand at the point `x[0]` … `x[ndim - 1]`.
 *
 * @public
 * @group Callbacks
 */
export type PointFunction = (ndim: number, x: Float64Array) => number;

type Loop<Callback> = (
  this: Callback,
  points: Float64Array,
  count: number,
  values: Float64Array,
) => void;
export type PointLoop = Loop<PointAdapter>;
export type ComponentLoop = Loop<ComponentAdapter>;

/** A callback that is given one point at a time, in an array that it may spoil without harm. */
export class PointwiseCallback {
  readonly f: AnyFunction;
  x = new Float64Array(0);

  constructor(
    readonly routine: string,
    name: string,
    f: unknown,
    readonly ndim: number,
    readonly comm?: unknown,
  ) {
    requireFunction(routine, name, f);
    this.f = f as AnyFunction;
  }

  /** Makes the point on first use, by when ndim has been checked. */
  prepared(): this {
    if (this.x.length !== this.ndim) this.x = new Float64Array(this.ndim);
    return this;
  }

  badValue(points: Float64Array, count: number, index: number, returned: unknown): Abort {
    return badValue(this.routine, pointOf(points, count, index, this.ndim), returned, index + 1);
  }
}

const pointLoops = /* @__PURE__ */ new LoopBank(POINT_LOOPS);
const componentLoops = /* @__PURE__ */ new LoopBank(COMPONENT_LOOPS);

/** The forms `f(ndim, x)` and `f(ndim, x, comm)`. */
export class PointAdapter extends PointwiseCallback implements PointIntegrand {
  readonly evaluate: PointLoop = pointLoops.loopFor(this.f);
}

/** The form `funsub(ndim, z, nfun, f)`. */
export class ComponentAdapter extends PointwiseCallback implements PointIntegrand {
  readonly evaluate: ComponentLoop = componentLoops.loopFor(this.f);
  private output = new Float64Array(0);

  constructor(
    routine: string,
    funsub: unknown,
    ndim: number,
    readonly nfun: number,
  ) {
    super(routine, "funsub", funsub, ndim);
  }

  blankOutput(): Float64Array {
    if (this.output.length !== this.nfun) this.output = new Float64Array(this.nfun).fill(NaN);
    this.output[0] = UNSET;
    return this.output;
  }

  collect(
    returned: unknown,
    points: Float64Array,
    count: number,
    index: number,
    values: Float64Array,
  ): void {
    const { output, nfun } = this;
    if (returned !== undefined) refusePromise(this.routine, returned);
    if (output[0] === UNSET) {
      const remarks = describeUnset("f", output, returned, "funsub(ndim, z, nfun, f)");
      const point = pointOf(points, count, index, this.ndim);
      throw new Abort({ kind: "integrand", point, value: NaN, remarks }, index + 1);
    }
    for (let k = 0, at = index * nfun; k < nfun; k++, at++) {
      const value = (values[at] = output[k]);
      if (value - value !== 0) throw this.badValue(points, count, index, value);
      // One that the next call skips must not pass for set.
      output[k] = NaN;
    }
  }
}
