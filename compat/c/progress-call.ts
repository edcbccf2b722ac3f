import type { PartitionView } from "../../src/adaptive/partition.js";
import type { BatchIntegrand } from "../../src/common/sampler.js";
import type { Tolerance } from "../../src/common/tolerance.js";
import { requireInteger } from "../arguments/checks.js";
import type { Codes, Exit } from "../exits/exit.js";
import { atLeast, type Trouble } from "../exits/trouble.js";
import {
  type AccuracyArguments,
  type AdaptiveCall,
  type AdaptiveOutcome,
  readAccuracy,
} from "../problems/adaptive-call.js";
import { type Nag_QuadProgress, nagQuadProgress, requireProgress } from "./progress.js";

export interface ProgressArguments extends AccuracyArguments {
  readonly max_num_subint: number;
  readonly qp: Nag_QuadProgress;
}

/** A call of a function that reports through a `Nag_QuadProgress`. */
export class ProgressCall implements AdaptiveCall {
  readonly routine: string;
  readonly tolerance: Tolerance;
  readonly maxSegments: number;
  readonly shortage: Trouble<"size"> | undefined;
  readonly observer = this;

  constructor(
    private readonly exit: Exit,
    readonly integrand: BatchIntegrand,
    private readonly args: ProgressArguments,
    leastSegments = 1,
  ) {
    const routine = (this.routine = exit.routine);
    this.tolerance = readAccuracy(routine, args);
    requireInteger(routine, "max_num_subint", args.max_num_subint);
    requireProgress(routine, "qp", args.qp);
    this.maxSegments = args.max_num_subint;
    this.shortage = atLeast("size", "max_num_subint", args.max_num_subint, leastSegments);
  }

  observe({ count, lowers, uppers, values, errors }: PartitionView): void {
    const { qp } = this.args;
    qp.num_subint = count;
    qp.sub_int_beg_pts = lowers.slice(0, count);
    qp.sub_int_end_pts = uppers.slice(0, count);
    qp.sub_int_result = values.slice(0, count);
    qp.sub_int_error = errors.slice(0, count);
  }

  finish<Reason extends string>(
    outcome: AdaptiveOutcome<Reason>,
    codes: Codes<NoInfer<Reason>>,
  ): void {
    const { result, abserr, qp } = this.args;
    result.value = outcome.value;
    abserr.value = outcome.error;
    qp.fun_count = outcome.evaluations;
    // After an input error, nothing of an earlier call may show through.
    if (outcome.extrapolated === undefined) Object.assign(qp, nagQuadProgress());
    this.exit.report(outcome.trouble, codes);
  }
}
