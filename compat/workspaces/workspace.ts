import type { PartitionView } from "../../src/adaptive/partition.js";
import type { BatchIntegrand } from "../../src/common/sampler.js";
import type { Tolerance } from "../../src/common/tolerance.js";
import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import { requireInteger, requireIntegers, requireReals } from "../arguments/checks.js";
import type { Codes, Exit } from "../exits/exit.js";
import { atLeast, type Trouble } from "../exits/trouble.js";
import {
  type AccuracyArguments,
  type AdaptiveCall,
  type AdaptiveOutcome,
  readAccuracy,
} from "../problems/adaptive-call.js";

export interface Workspace {
  readonly w: RealArray;
  readonly lw: number;
  readonly iw: IntegerArray;
  readonly liw: number;
}

export type WorkspaceArguments = AccuracyArguments & Workspace;

/** How a routine's manual turns lw and liw into a number of sub-intervals. */
export interface Budget {
  readonly reservedReals: number;
  readonly reservedIntegers: number;
  readonly integersEach: number;
  readonly leastSegments: number;
}

/** The two ends, the error and the contribution. */
export const REALS_EACH = 4;

export const PLAIN_BUDGET: Budget = {
  reservedReals: 0,
  reservedIntegers: 0,
  integersEach: 1,
  leastSegments: 1,
};

export function requireWorkspace(routine: string, { w, lw, iw, liw }: Workspace): void {
  requireInteger(routine, "lw", lw);
  requireInteger(routine, "liw", liw);
  requireReals(routine, "w", w, lw);
  requireIntegers(routine, "iw", iw, liw);
}

export function segmentsIn({ lw, liw }: Workspace, budget: Budget): number {
  const byReals = (lw - budget.reservedReals) / REALS_EACH;
  return Math.floor(Math.min(byReals, (liw - budget.reservedIntegers) / budget.integersEach));
}

export function shortage({ lw, liw }: Workspace, budget: Budget): Trouble<"size"> | undefined {
  const { reservedReals, reservedIntegers, integersEach, leastSegments } = budget;
  return (
    atLeast("size", "lw", lw, reservedReals + REALS_EACH * leastSegments) ??
    atLeast("size", "liw", liw, reservedIntegers + integersEach * leastSegments)
  );
}

/** NAG's layout of w and rinfo: four columns whose stride is the number of sub-intervals used. */
export function packPartition(
  { count, lowers, uppers, errors, values }: PartitionView,
  w: RealArray,
): void {
  for (let i = 0; i < count; i++) {
    w[i] = lowers[i];
    w[count + i] = uppers[i];
    w[2 * count + i] = errors[i];
    w[3 * count + i] = values[i];
  }
}

/** A call of a routine whose arguments end in `w, lw, iw, liw`. */
export class WorkspaceCall implements AdaptiveCall {
  readonly routine: string;
  readonly tolerance: Tolerance;
  readonly maxSegments: number;
  readonly shortage: Trouble<"size"> | undefined;
  readonly observer = this;
  private readonly exit: Exit;
  private readonly args: WorkspaceArguments;

  constructor(
    exit: Exit,
    readonly integrand: BatchIntegrand,
    args: WorkspaceArguments,
    budget: Budget = PLAIN_BUDGET,
  ) {
    this.exit = exit;
    this.args = args;
    const routine = (this.routine = exit.routine);
    this.tolerance = readAccuracy(routine, args);
    requireWorkspace(routine, args);
    this.maxSegments = segmentsIn(args, budget);
    this.shortage = this.maxSegments < budget.leastSegments ? shortage(args, budget) : undefined;
  }

  observe(partition: PartitionView): void {
    packPartition(partition, this.args.w);
    this.args.iw[0] = partition.count;
  }

  finish<Reason extends string>(
    outcome: AdaptiveOutcome<Reason>,
    codes: Codes<NoInfer<Reason>>,
  ): void {
    this.args.result.value = outcome.value;
    this.args.abserr.value = outcome.error;
    this.exit.report(outcome.trouble, codes);
  }
}

/** NAG's iw holds a rank and a depth for each sub-interval. */
export const TWO_INTEGERS_EACH: Budget = {
  reservedReals: 0,
  reservedIntegers: 0,
  integersEach: 2,
  leastSegments: 1,
};

/** The range is halved before the first rule is applied. */
export const TWO_HALVES: Budget = {
  reservedReals: 0,
  reservedIntegers: 0,
  integersEach: 1,
  leastSegments: 2,
};
