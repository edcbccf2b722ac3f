import { Pool } from "../../../src/common/pool.js";
import type { NonFinite } from "../../../src/common/result.js";
import { SmoothSolver } from "../../../src/patterson/smooth.js";
import type { Ref } from "../arguments/ref.js";
import { LineCallback, useScalar } from "../callbacks/line.js";
import { printStarred } from "../exits/output.js";
import { explainNonFinite, diagnostic } from "../exits/diagnostic.js";
import { requireAccuracy } from "../workspaces/adaptive-call.js";
import { requireLimits } from "./adaptive.js";
import type { WatchedCall } from "../exits/watched-call.js";
import { begun, showResult, watch } from "./watch.js";

/** One call of the non-adaptive integrator. The objects are pooled, so that a call allocates next to nothing. */
class SmoothCall {
  readonly integrand = new LineCallback();
  private readonly solver = new SmoothSolver();
  private readonly tolerance = { absolute: NaN, relative: NaN };

  /** It has no ifail in any interface, so a value that is not finite can only be printed. */
  solve(a: number, b: number, epsabs: number, epsrel: number, result: Ref, abserr: Ref): void {
    const { integrand, solver, tolerance } = this;
    const { routine } = integrand;
    requireLimits(routine, a, b);
    requireAccuracy(routine, epsabs, epsrel, result, abserr);
    tolerance.absolute = Math.abs(epsabs);
    tolerance.relative = Math.abs(epsrel);
    const watched =
      watch.watcher &&
      begun(routine, { family: "smooth", line: integrand, lower: a, upper: b, tolerance });
    solver.solve(watched?.wrapped.line ?? integrand, a, b, tolerance);
    if (watched !== undefined) this.show(watched);
    const { nonFinite } = solver;
    result.value = solver.value;
    abserr.value = solver.error;
    integrand.clear();
    smoothCalls.give(this);
    if (nonFinite !== undefined) printNonFinite(routine, nonFinite);
  }

  /** A watcher is told of a failure, though the caller is not. */
  private show(watched: WatchedCall): void {
    const { solver, tolerance } = this;
    const found =
      solver.status === "converged"
        ? undefined
        : diagnostic(
            "inaccurate",
            "The routine has no ifail. Use an adaptive one, such as d01ajf or d01sjc.",
          );
    showResult(watched, solver, found, tolerance);
    if (found) watch.watcher?.noteFailure(watched.routine, "abserr above the tolerance", found);
  }
}

function printNonFinite(routine: string, nonFinite: NonFinite): void {
  printStarred([...explainNonFinite(nonFinite, ["x"]).lines, `The result of ${routine} is NaN.`]);
}

const smoothCalls = /* @__PURE__ */ new Pool(() => new SmoothCall());

export function smoothCall(routine: string, f: unknown, comm?: unknown): SmoothCall {
  const call = smoothCalls.take();
  call.integrand.serve(routine);
  useScalar(call.integrand, "f", f, comm);
  return call;
}
