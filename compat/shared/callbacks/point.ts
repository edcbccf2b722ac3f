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
  frame: Frame,
) => void;
export type PointLoop = Loop<PointAdapter>;
export type ComponentLoop = Loop<ComponentAdapter>;

const NO_NUMBERS = /* @__PURE__ */ new Float64Array(0);

/** A callback that is given one point at a time, in an array that it may spoil without harm. */
export class PointwiseCallback {
  readonly f: AnyFunction;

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
}

abstract class PointwiseIntegrand extends PointwiseCallback implements PointIntegrand {
  /** The loop of a compiled program takes no frame. */
  readonly takesFrames = !(OWN_LOOP in this.f);
  x = NO_NUMBERS;
  /** The frame that leaves every point as it is. Its centre is -0, so as to keep the sign of a zero. */
  private identity = NO_NUMBERS;
  protected abstract readonly loop: Loop<this>;

  evaluate(points: Float64Array, count: number, values: Float64Array, frame?: Frame): void {
    if (this.x === NO_NUMBERS) this.makeArrays();
    this.loop(points, count, values, frame ?? this.identity);
  }

  /** It waits for the first points, by when the sizes have been checked. */
  protected makeArrays(): void {
    const { ndim } = this;
    this.x = new Float64Array(ndim);
    this.identity = new Float64Array(2 * ndim).fill(-0).fill(1, ndim);
  }

  badValue(point: number[], index: number, returned: unknown): Abort {
    return badValue(this.routine, point, returned, index + 1);
  }
}

const pointLoops = /* @__PURE__ */ new LoopBank(POINT_LOOPS);
const componentLoops = /* @__PURE__ */ new LoopBank(COMPONENT_LOOPS);

/** The forms `f(ndim, x)` and `f(ndim, x, comm)`. */
export class PointAdapter extends PointwiseIntegrand {
  protected readonly loop: PointLoop = pointLoops.loopFor(this.f);
}

/** The form `funsub(ndim, z, nfun, f)`. */
export class ComponentAdapter extends PointwiseIntegrand {
  protected readonly loop: ComponentLoop = componentLoops.loopFor(this.f);
  output = NO_NUMBERS;

  constructor(
    routine: string,
    funsub: unknown,
    ndim: number,
    readonly nfun: number,
  ) {
    super(routine, "funsub", funsub, ndim);
  }

  protected override makeArrays(): void {
    super.makeArrays();
    this.output = new Float64Array(this.nfun).fill(NaN);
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
