import { Bisection } from "../../../src/adaptive/bisection.js";
import type { AdaptiveOptions } from "../../../src/adaptive/types.js";
import { holdsValue, requireFinite, requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { LineCallback } from "../callbacks/line.js";
import type { Diagnostic } from "../exits/diagnostic.js";
import type { WatchedCall } from "../exits/watched-call.js";

/** Storage for more segments than this (about 200 kB) is released after the run. */
const MAX_POOLED_SEGMENTS = 1024;

export const isFitForPool = ({ partition }: Bisection): boolean =>
  partition.bySlot.length <= MAX_POOLED_SEGMENTS;

/** Checks the four arguments that stand together in every QUADPACK routine with two tolerances. */
export function requireAccuracy(
  routine: string,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
): void {
  const isUsual =
    Number.isFinite(epsabs) && Number.isFinite(epsrel) && holdsValue(result) && holdsValue(abserr);
  if (!isUsual) checkAccuracy(routine, epsabs, epsrel, result, abserr);
}

function checkAccuracy(
  routine: string,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
): void {
  requireFinite(routine, "epsabs", epsabs);
  requireFinite(routine, "epsrel", epsrel);
  requireRef(routine, "result", result);
  requireRef(routine, "abserr", abserr);
}

/**
 * One call of an adaptive routine: its arguments in the core's terms, and the solver's storage.
 * Each layout of the outputs has a subclass with a pool, so that a call allocates nothing.
 * The caller's outputs are checked at the start and handed in again at the end, and so are never held.
 */
export abstract class AdaptiveCall implements AdaptiveOptions {
  readonly integrand = new LineCallback();
  readonly solver = new Bisection();
  readonly tolerance = { absolute: 0, relative: 0 };
  maxSegments = 0;
  /** Set if the arguments leave no room even for the starting sub-intervals. */
  shortage: Diagnostic<"size"> | undefined = undefined;
  /** False if an input error kept the solver from running. */
  hasRun = false;
  watched: WatchedCall | undefined = undefined;

  get routine(): string {
    return this.integrand.routine;
  }

  begin(routine: string, epsabs: number, epsrel: number, result: Ref, abserr: Ref): void {
    requireAccuracy(routine, epsabs, epsrel, result, abserr);
    this.integrand.serve(routine);
    // NAG ignores the signs.
    this.tolerance.absolute = Math.abs(epsabs);
    this.tolerance.relative = Math.abs(epsrel);
    this.hasRun = false;
    this.watched = undefined;
  }

  /** Sets the two outputs of every routine, and tells whether this object is fit for the pool. */
  protected close(result: Ref, abserr: Ref): boolean {
    const { solver } = this;
    if (!this.hasRun) solver.value = solver.error = 0;
    result.value = solver.value;
    abserr.value = solver.error;
    this.integrand.clear();
    return isFitForPool(solver);
  }
}
