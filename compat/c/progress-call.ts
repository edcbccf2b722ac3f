import { Pool } from "../../src/common/pool.js";
import { isInteger, isObject, requireInteger } from "../shared/arguments/checks.js";
import type { Ref } from "../shared/arguments/ref.js";
import { atLeast, type Diagnostic } from "../shared/exits/diagnostic.js";
import { AdaptiveCall } from "../shared/workspaces/adaptive-call.js";
import { writeProgress } from "./progress-columns.js";
import { type Nag_QuadProgress, requireProgress } from "./progress.js";

function checkRoom(
  routine: string,
  max_num_subint: number,
  qp: unknown,
  least: number,
): Diagnostic<"size"> | undefined {
  requireInteger(routine, "max_num_subint", max_num_subint);
  requireProgress(routine, "qp", qp);
  return atLeast("size", "max_num_subint", max_num_subint, least);
}

/** A call of a function that reports through a `Nag_QuadProgress`. */
export class ProgressCall extends AdaptiveCall {
  open(max_num_subint: number, qp: Nag_QuadProgress, leastSegments = 1): this {
    const isUsual = isInteger(max_num_subint) && max_num_subint >= leastSegments && isObject(qp);
    this.shortage = isUsual
      ? undefined
      : checkRoom(this.routine, max_num_subint, qp, leastSegments);
    this.maxSegments = max_num_subint;
    return this;
  }

  /** Sets the outputs, and ends the use of this object. */
  finish(result: Ref, abserr: Ref, qp: Nag_QuadProgress): void {
    const { solver } = this;
    // After an input error, nothing of an earlier call may show through.
    if (!this.hasRun) solver.partition.count = 0;
    writeProgress(qp, solver.partition, this.hasRun ? solver.evaluations : 0);
    if (this.close(result, abserr)) progressCalls.give(this);
  }
}

const progressCalls = /* @__PURE__ */ new Pool(() => new ProgressCall());

export function progressCall(
  routine: string,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
): ProgressCall {
  const call = progressCalls.take();
  call.begin(routine, epsabs, epsrel, result, abserr);
  return call;
}
