import type { Partition } from "../../../src/adaptive/partition.js";
import type { Segment } from "../../../src/adaptive/segment.js";
import { Pool } from "../../../src/common/pool.js";
import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import { isInteger, requireInteger, requireIntegers, requireReals } from "../arguments/checks.js";
import { WORKSPACE_LENGTHS } from "../arguments/lengths.generated.js";
import type { Ref } from "../arguments/ref.js";
import { atLeast, type Diagnostic } from "../exits/diagnostic.js";
import { AdaptiveCall } from "./adaptive-call.js";

export interface Workspace {
  readonly w: RealArray;
  readonly lw: number;
  readonly iw: IntegerArray;
  readonly liw: number;
}

/** How a routine's manual turns lw and liw into a number of sub-intervals. */
export interface Budget {
  readonly reservedReals: number;
  readonly reservedIntegers: number;
  readonly integersEach: 1 | 2;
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

/** The break-points take room of their own. */
export function budgetWithBreaks(npts: number): Budget {
  return {
    reservedReals: 2 * npts + 4,
    reservedIntegers: npts + 2,
    integersEach: 2,
    leastSegments: 1,
  };
}

export function requireWorkspace(
  routine: string,
  w: RealArray,
  lw: number,
  iw: IntegerArray,
  liw: number,
): void {
  requireInteger(routine, "lw", lw);
  requireInteger(routine, "liw", liw);
  requireReals(routine, "w", w, WORKSPACE_LENGTHS.w({ lw }));
  requireIntegers(routine, "iw", iw, WORKSPACE_LENGTHS.iw({ liw }));
}

export function segmentsIn(lw: number, liw: number, budget: Budget): number {
  const byReals = Math.floor((lw - budget.reservedReals) / REALS_EACH);
  const integers = liw - budget.reservedIntegers;
  const byIntegers = budget.integersEach === 1 ? integers : Math.floor(integers / 2);
  return byReals < byIntegers ? byReals : byIntegers;
}

export function shortage(lw: number, liw: number, budget: Budget): Diagnostic<"size"> | undefined {
  const { reservedReals, reservedIntegers, integersEach, leastSegments } = budget;
  return (
    atLeast("size", "lw", lw, reservedReals + REALS_EACH * leastSegments) ??
    atLeast("size", "liw", liw, reservedIntegers + integersEach * leastSegments)
  );
}

/** NAG's layout of w and rinfo: four columns, along the range, whose stride is the number of sub-intervals. */
export function packPartition({ count, first }: Partition, w: RealArray): void {
  for (let i = 0, segment = first; i < count; i++, segment = segment.next as Segment) {
    w[i] = segment.lower;
    w[count + i] = segment.upper;
    w[2 * count + i] = segment.error;
    w[3 * count + i] = segment.value;
  }
}

/** A call of a routine whose arguments end in `w, lw, iw, liw`. */
export class WorkspaceCall extends AdaptiveCall {
  open(w: RealArray, lw: number, iw: IntegerArray, liw: number, budget = PLAIN_BUDGET): this {
    const isTyped = w instanceof Float64Array && iw instanceof Int32Array;
    if (!(isTyped && isInteger(lw) && isInteger(liw) && w.length >= lw && iw.length >= liw)) {
      requireWorkspace(this.routine, w, lw, iw, liw);
    }
    // The call of the general formula would be a twentieth of an integration by one rule.
    const segments = (this.maxSegments =
      budget === PLAIN_BUDGET ? Math.min(lw >> 2, liw) : segmentsIn(lw, liw, budget));
    this.shortage = segments < budget.leastSegments ? shortage(lw, liw, budget) : undefined;

    return this;
  }

  /** Sets the outputs, and ends the use of this object. */
  finish(result: Ref, abserr: Ref, w: RealArray, iw: IntegerArray): void {
    if (this.hasRun) {
      const { partition } = this.solver;
      packPartition(partition, w);
      iw[0] = partition.count;
    }
    if (this.close(result, abserr)) workspaceCalls.give(this);
  }
}

const workspaceCalls = /* @__PURE__ */ new Pool(() => new WorkspaceCall());

export function workspaceCall(
  routine: string,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
): WorkspaceCall {
  const call = workspaceCalls.take();
  call.begin(routine, epsabs, epsrel, result, abserr);
  return call;
}
