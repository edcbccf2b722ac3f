// The integrand f(x, y) of a double integral.
import type { PlaneIntegrand } from "../../../src/patterson/iterated.js";
import { requireFunction } from "../arguments/checks.js";
import { PLANE_LOOPS } from "./plane-loops.generated.js";
import { type AnyFunction, LoopBank } from "./loop-bank.js";

export type PlaneLoop = (
  this: PlaneCallback,
  points: Float64Array,
  y: number,
  values: Float64Array,
) => void;

const planeLoops = /* @__PURE__ */ new LoopBank(PLANE_LOOPS);

export class PlaneCallback implements PlaneIntegrand {
  readonly f: AnyFunction;
  readonly evaluate: PlaneLoop;

  constructor(
    readonly routine: string,
    f: unknown,
    readonly comm: unknown,
  ) {
    requireFunction(routine, "f", f);
    this.f = f as AnyFunction;
    this.evaluate = planeLoops.loopFor(this.f);
  }
}
