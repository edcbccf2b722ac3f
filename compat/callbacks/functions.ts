// The callers' callbacks, in the shapes that the core takes.
import type { PointIntegrand } from "../../src/common/point-sampler.js";
import { Halt } from "../../src/common/result.js";
import type { BatchIntegrand } from "../../src/common/sampler.js";
import { requireFunction } from "../arguments/checks.js";
import { type Ref, ref } from "../arguments/ref.js";
import { type Trouble, trouble } from "../exits/trouble.js";

/**
 * Returns the integrand at one point.
 *
 * @public
 * @group Callbacks
 */
export type ScalarFunction = (x: number) => number;

/**
 * Returns the integrand at the point `x[0]` … `x[ndim - 1]`.
 *
 * @public
 * @group Callbacks
 */
export type PointFunction = (ndim: number, x: Float64Array) => number;

/** Catches a callback that is async in all but name. */
export function refusePromise(routine: string, returned: unknown): void {
  if (returned instanceof Promise) {
    throw new TypeError(`${routine}: a callback returned a promise. It must not be async.`);
  }
}

/** Anything but a number counts as no value: a typed array would turn `null` into 0. */
export function numberFrom(routine: string, returned: unknown): number {
  if (typeof returned === "number") return returned;
  refusePromise(routine, returned);
  return NaN;
}

/** Evaluates a batch point by point, and stops at the first value that is not finite. */
export function fromScalar(routine: string, name: string, f: ScalarFunction): BatchIntegrand {
  requireFunction(routine, name, f);
  return (points, values) => {
    for (let i = 0; i < points.length; i++) {
      const value = (values[i] = numberFrom(routine, f(points[i])));
      if (!Number.isFinite(value)) return;
    }
  };
}

export function fromPointFunction(routine: string, name: string, f: PointFunction): PointIntegrand {
  requireFunction(routine, name, f);
  return (point) => numberFrom(routine, f(point.length, point));
}

/** An integrand whose callback can end the run by setting iflag below 0. */
export interface Stoppable {
  readonly integrand: BatchIntegrand;
  readonly iflag?: Ref;
}

/** @param data - The caller's own arguments, which the callback gets after iflag. */
export function fromStoppable<Data extends unknown[]>(
  routine: string,
  f: (x: Float64Array, nx: number, fv: Float64Array, iflag: Ref, ...data: Data) => void,
  ...data: Data
): Stoppable {
  requireFunction(routine, "f", f);
  const iflag = ref();
  const integrand: BatchIntegrand = (x, fv) => {
    refusePromise(routine, f(x, x.length, fv, iflag, ...data));
    if (iflag.value < 0) throw new Halt();
    iflag.value = 0;
  };
  return { integrand, iflag };
}

export function explainStop(iflag: Ref | undefined): Trouble<"stopped"> {
  return trouble("stopped", `The callback asked to stop, with iflag = ${iflag?.value}.`);
}
