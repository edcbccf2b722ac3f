import { Pool } from "../../../src/common/pool.js";
import type { Fault } from "../../../src/common/result.js";
import { SmoothSolver } from "../../../src/nested/smooth.js";
import type { Ref } from "../arguments/ref.js";
import { LineCallback, useScalar } from "../callbacks/line.js";
import { printStarred } from "../exits/output.js";
import { explainFault, trouble } from "../exits/trouble.js";
import { requireAccuracy } from "../workspaces/adaptive-call.js";
import { requireLimits } from "./adaptive.js";
import { claimOf, watch, type Watcher } from "./watch.js";

/** One call of the non-adaptive integrator. The objects are pooled, so that a call allocates next to nothing. */
class SmoothCall {
  readonly integrand = new LineCallback();
  private readonly solver = new SmoothSolver();
  private readonly tolerance = { absolute: NaN, relative: NaN };

  /** It has no ifail in any interface, so a fault can only be printed. */
  solve(a: number, b: number, epsabs: number, epsrel: number, result: Ref, abserr: Ref): void {
    const { integrand, solver, tolerance } = this;
    const { routine } = integrand;
    requireLimits(routine, a, b);
    requireAccuracy(routine, epsabs, epsrel, result, abserr);
    tolerance.absolute = Math.abs(epsabs);
    tolerance.relative = Math.abs(epsrel);
    if (watch.watcher === undefined) solver.solve(integrand, a, b, tolerance);
    else this.solveWatched(watch.watcher, a, b);
    const { fault } = solver;
    result.value = solver.value;
    abserr.value = solver.error;
    integrand.clear();
    smoothCalls.give(this);
    if (fault !== undefined) printFault(routine, fault);
  }

  private solveWatched(watcher: Watcher, lower: number, upper: number): void {
    const { integrand, solver } = this;
    const { routine } = integrand;
    const tolerance = { ...this.tolerance };
    const inputs = { a: lower, b: upper, epsabs: tolerance.absolute, epsrel: tolerance.relative };
    watcher.begin(routine, "smooth", inputs, { line: integrand });
    solver.solve(integrand, lower, upper, tolerance);
    const found =
      solver.status === "converged"
        ? undefined
        : trouble(
            "inaccurate",
            "The routine has no ifail. Use an adaptive one, such as d01ajf or d01sjc.",
          );
    watcher.observe(
      { kind: "line", integrand, lower, upper },
      claimOf(routine, solver, tolerance, found),
    );
    if (found) watcher.noteFailure(routine, "abserr above the tolerance", found.lines);
  }
}

function printFault(routine: string, fault: Fault): void {
  printStarred([...explainFault(fault, ["x"]).lines, `The result of ${routine} is NaN.`]);
}

const smoothCalls = /* @__PURE__ */ new Pool(() => new SmoothCall());

export function smoothCall(routine: string, f: unknown, comm?: unknown): SmoothCall {
  const call = smoothCalls.take();
  call.integrand.serve(routine);
  useScalar(call.integrand, "f", f, comm);
  return call;
}
