import type { PartitionView } from "../../src/adaptive/partition.js";
import type { BatchIntegrand } from "../../src/common/sampler.js";
import type { Tolerance } from "../../src/common/tolerance.js";
import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import { requireInteger, requireIntegers, requireReals } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import type { Stoppable } from "../callbacks/functions.js";
import type { Codes, Exit } from "../exits/exit.js";
import { atLeast, type Trouble } from "../exits/trouble.js";
import {
  type AccuracyArguments,
  type AdaptiveCall,
  type AdaptiveOutcome,
  readAccuracy,
} from "../problems/adaptive-call.js";
import { packPartition, REALS_EACH } from "./workspace.js";

export interface InfoArguments extends AccuracyArguments {
  readonly maxsub: number;
  readonly rinfo: RealArray;
  readonly iinfo: IntegerArray;
}

/** The elements of iinfo that have a meaning, and one that NAG declares without giving it one. */
const INFO_LENGTH = 4;

/** A call of a routine that has `maxsub`, `rinfo` and `iinfo`, in Fortran or C. */
export class InfoCall implements AdaptiveCall {
  readonly routine: string;
  readonly integrand: BatchIntegrand;
  readonly iflag: Ref | undefined;
  readonly tolerance: Tolerance;
  readonly maxSegments: number;
  readonly shortage: Trouble<"size"> | undefined;
  readonly observer = this;

  /** @param npts - The number of break-points, which enlarges the declared lengths. */
  constructor(
    private readonly exit: Exit,
    callback: Stoppable,
    private readonly args: InfoArguments,
    npts?: number,
  ) {
    const routine = (this.routine = exit.routine);
    const { maxsub } = args;
    this.integrand = callback.integrand;
    this.iflag = callback.iflag;
    this.tolerance = readAccuracy(routine, args);
    requireInteger(routine, "maxsub", maxsub);
    this.shortage = atLeast("size", "maxsub", maxsub, 1);
    const most = (this.maxSegments = Math.max(maxsub, npts ?? 0));
    const reals = REALS_EACH * most + (npts === undefined ? 0 : npts + 6);
    const integers =
      npts === undefined ? Math.max(most, INFO_LENGTH) : 2 * most + npts + INFO_LENGTH;
    // Sizes that break a constraint declare nothing.
    const isDeclared = !this.shortage && (npts ?? 0) >= 0;
    requireReals(routine, "rinfo", args.rinfo, isDeclared ? reals : 0);
    requireIntegers(routine, "iinfo", args.iinfo, isDeclared ? integers : 0);
  }

  observe(partition: PartitionView): void {
    packPartition(partition, this.args.rinfo);
    this.args.iinfo[0] = partition.count;
  }

  finish<Reason extends string>(
    outcome: AdaptiveOutcome<Reason>,
    codes: Codes<NoInfer<Reason>>,
  ): void {
    const { result, abserr, iinfo } = this.args;
    result.value = outcome.value;
    abserr.value = outcome.error;
    if (outcome.extrapolated !== undefined) {
      iinfo[1] = outcome.evaluations;
      iinfo[2] = outcome.extrapolated ? 1 : 0;
      iinfo[3] = 0;
    }
    this.exit.report(outcome.trouble, codes);
  }
}
