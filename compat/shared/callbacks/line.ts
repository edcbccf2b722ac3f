// Functions of one variable, in each form that the interfaces have.
import type { BatchIntegrand, Placement } from "../../../src/common/sampler.js";
import { requireFunction } from "../arguments/checks.js";
import { SCALAR_LOOPS } from "./line-loops.generated.js";
import { type AnyFunction, LoopBank } from "./loop-bank.js";

/**
 * Returns the integrand at one point.
 *
 * @public
 * @group Callbacks
 */
export type ScalarFunction = (x: number) => number;

export type ScalarLoop = (this: LineCallback, points: Float64Array, values: Float64Array) => void;

/** The loops that call a scalar callback. A compiled program's has only the first. */
export interface ScalarLoops {
  readonly evaluate: ScalarLoop;
  readonly atNodes?: (this: LineCallback, placement: Placement, values: Float64Array) => void;
}

function nothing(): void {}

/** Unlike a function, this can be stored without telling the garbage collector. */
const NO_FUNCTION = undefined as never;

/**
 * A caller's function as the core's integrand. One object serves every form, and call after call,
 * so that a call allocates nothing and the core sees a single shape.
 */
export class LineCallback implements BatchIntegrand {
  routine = "";
  f: AnyFunction = NO_FUNCTION;
  evaluate: ScalarLoop = nothing;
  atNodes: ScalarLoops["atNodes"] = undefined;
  setsAll = false;
  readonly iflag = { value: 0 };

  // The caller's own data. In Fortran `comm` holds iuser.
  comm: unknown = undefined;
  ruser: unknown = undefined;
  cpuser: unknown = undefined;

  serve(routine: string): void {
    if (this.routine !== routine) this.routine = routine;
  }

  /** Lets go of all that is the caller's. */
  clear(): void {
    this.f = NO_FUNCTION;
    this.comm = this.ruser = this.cpuser = undefined;
  }
}

export function lineCallback(routine: string): LineCallback {
  const callback = new LineCallback();
  callback.routine = routine;
  return callback;
}

const scalarLoops = /* @__PURE__ */ new LoopBank(SCALAR_LOOPS);

function checkedLoopsFor(routine: string, name: string, f: unknown): ScalarLoops {
  requireFunction(routine, name, f);
  return scalarLoops.assign(f as AnyFunction);
}

/** The forms `f(x)` and `f(x, comm)`. */
export function useScalar(callback: LineCallback, name: string, f: unknown, comm?: unknown): void {
  // A function that the bank knows has been checked before.
  const loops = scalarLoops.knownLoopFor(f) ?? checkedLoopsFor(callback.routine, name, f);
  callback.f = f as AnyFunction;
  callback.comm = comm;
  if (callback.evaluate === loops.evaluate) return;
  callback.setsAll = true;
  callback.evaluate = loops.evaluate;
  callback.atNodes = loops.atNodes;
}

export function fromScalar(
  routine: string,
  name: string,
  f: unknown,
  comm?: unknown,
): LineCallback {
  const callback = lineCallback(routine);
  useScalar(callback, name, f, comm);
  return callback;
}
