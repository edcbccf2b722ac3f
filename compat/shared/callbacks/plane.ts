// The integrand f(x, y) of a double integral.
import type { PlaneIntegrand } from "../../../src/nested/iterated.js";
import { requireFunction } from "../arguments/checks.js";
import { PLANE_LOOPS } from "./loops.generated.js";
import { type AnyFunction, SiteBank } from "./site-bank.js";

export type PlaneLoop = (
  this: PlaneCallback,
  points: Float64Array,
  y: number,
  values: Float64Array,
) => void;

const planeSites = /* @__PURE__ */ new SiteBank(PLANE_LOOPS);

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
    this.evaluate = planeSites.loopFor(this.f);
  }
}
