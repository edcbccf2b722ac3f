import { Bisection } from "../../src/adaptive/bisection.js";
import type { AdaptiveOptions } from "../../src/adaptive/types.js";
import { isRef, requireFinite, requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import { LineCallback } from "../callbacks/line.js";
import type { Trouble } from "../exits/trouble.js";

/** Storage for more segments than this (about 200 kB) is released after the run. */
export const MAX_POOLED_SEGMENTS = 4096;

/** Stands in a pooled call for the caller's own, which must not be kept alive. */
const NO_REF: Ref = { value: 0 };

/** Checks the four arguments that stand together in every QUADPACK routine with two tolerances. */
export function requireAccuracy(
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
 */
export abstract class AdaptiveCall implements AdaptiveOptions {
  routine = "";
  readonly integrand = new LineCallback();
  readonly solver = new Bisection();
  readonly tolerance = { absolute: 0, relative: 0 };
  maxSegments = 0;
  /** Set if the arguments leave no room even for the starting sub-intervals. */
  shortage: Trouble<"size"> | undefined = undefined;
  /** False if an input error kept the solver from running. */
  hasRun = false;
  private result = NO_REF;
  private abserr = NO_REF;

  begin(routine: string, epsabs: number, epsrel: number, result: Ref, abserr: Ref): void {
    if (!(Number.isFinite(epsabs) && Number.isFinite(epsrel) && isRef(result) && isRef(abserr))) {
      requireAccuracy(routine, epsabs, epsrel, result, abserr);
    }
    this.routine = this.integrand.routine = routine;
    // NAG ignores the signs.
    this.tolerance.absolute = Math.abs(epsabs);
    this.tolerance.relative = Math.abs(epsrel);
    this.result = result;
    this.abserr = abserr;
    this.hasRun = false;
  }

  /** Sets the outputs and ends the use of this object. The trouble is passed on, for the exit. */
  finish<Found>(trouble: Found): Found {
    const { solver, hasRun } = this;
    this.writeLayout();
    this.result.value = hasRun ? solver.value : 0;
    this.abserr.value = hasRun ? solver.error : 0;
    this.result = this.abserr = NO_REF;
    this.integrand.clear();
    if (solver.partition.capacity <= MAX_POOLED_SEGMENTS) this.recycle();
    return trouble;
  }

  /** Writes the sub-intervals and the counts, and lets go of the caller's arrays. */
  protected abstract writeLayout(): void;

  protected abstract recycle(): void;
}
