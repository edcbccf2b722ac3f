// Functions of a point in several dimensions.
import { type Frame, type PointIntegrand } from "../../../src/common/point-sampler.js";
import { Abort } from "../../../src/common/result.js";
import { requireFunction } from "../arguments/checks.js";
import { OWN_LOOP } from "../arguments/marks.js";
import { COMPONENT_LOOPS, POINT_LOOPS } from "./point-loops.generated.js";
import { badValue, describeUnset, isFinite, UNSET } from "./returns.js";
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
  frame?: Frame,
) => void;
export type PointLoop = Loop<PointAdapter>;
export type ComponentLoop = Loop<ComponentAdapter>;

const NO_NUMBERS = /* @__PURE__ */ new Float64Array(0);

/** A callback that is given one point at a time, in an array that it may spoil without harm. */
export class PointwiseCallback {
  readonly f: AnyFunction;
  /** The loop of a compiled program takes no frame. */
  readonly takesFrames: boolean;
  x = NO_NUMBERS;
  /** The frame that leaves every point as it is. Its centre is -0, so as to keep the sign of a zero. */
  identity = NO_NUMBERS;

  constructor(
    readonly routine: string,
    name: string,
    f: unknown,
    readonly ndim: number,
    readonly comm?: unknown,
  ) {
    requireFunction(routine, name, f);
    this.f = f as AnyFunction;
    this.takesFrames = !(OWN_LOOP in this.f);
  }

  /** Makes the point on first use, by when ndim has been checked. */
  prepared(): this {
    const { ndim } = this;
    if (this.x.length !== ndim) {
      this.x = new Float64Array(ndim);
      this.identity = new Float64Array(2 * ndim).fill(-0).fill(1, ndim);
    }
    return this;
  }

  badValue(point: number[], index: number, returned: unknown): Abort {
    return badValue(this.routine, point, returned, index + 1);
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
  output = new Float64Array(0);

  constructor(
    routine: string,
    funsub: unknown,
    ndim: number,
    readonly nfun: number,
  ) {
    super(routine, "funsub", funsub, ndim);
  }

  override prepared(): this {
    if (this.output.length !== this.nfun) this.output = new Float64Array(this.nfun).fill(NaN);
    return super.prepared();
  }

  firstNonFinite(values: Float64Array, index: number): number | undefined {
    const { nfun } = this;
    return values.subarray(index * nfun, (index + 1) * nfun).find((value) => !isFinite(value));
  }

  badOutput(returned: unknown, point: number[], index: number, values: Float64Array): Abort {
    const { output } = this;
    if (output[0] !== UNSET) return this.badValue(point, index, this.firstNonFinite(values, index));
    const remarks = describeUnset("f", output, returned, "funsub(ndim, z, nfun, f)");
    return new Abort({ kind: "integrand", point, value: NaN, remarks }, index + 1);
  }
}
