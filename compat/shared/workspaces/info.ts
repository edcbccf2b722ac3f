import { Pool } from "../../../src/common/pool.js";
import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import { requireInteger, requireIntegers, requireReals } from "../arguments/checks.js";
import { BREAK_INFO_LENGTHS, INFO_LENGTHS } from "../arguments/lengths.generated.js";
import type { Ref } from "../arguments/ref.js";
import { atLeast } from "../exits/diagnostic.js";
import { AdaptiveCall } from "./adaptive-call.js";
import { packPartition } from "./workspace.js";

/** A call of a routine that has `maxsub`, `rinfo` and `iinfo`, in Fortran or C. */
export class InfoCall extends AdaptiveCall {
  /** @param npts - The number of break-points, which enlarges the declared lengths. */
  open(maxsub: number, rinfo: RealArray, iinfo: IntegerArray, npts?: number): this {
    const { routine } = this;
    requireInteger(routine, "maxsub", maxsub);
    this.shortage = atLeast("size", "maxsub", maxsub, 1);
    this.maxSegments = Math.max(maxsub, npts ?? 0);
    const reals =
      npts === undefined
        ? INFO_LENGTHS.rinfo({ maxsub })
        : BREAK_INFO_LENGTHS.rinfo({ maxsub, npts });
    const integers =
      npts === undefined
        ? INFO_LENGTHS.iinfo({ maxsub })
        : BREAK_INFO_LENGTHS.iinfo({ maxsub, npts });
    // Sizes that break a constraint declare nothing.
    const isDeclared = !this.shortage && (npts ?? 0) >= 0;
    requireReals(routine, "rinfo", rinfo, isDeclared ? reals : 0);
    requireIntegers(routine, "iinfo", iinfo, isDeclared ? integers : 0);

    return this;
  }

  /** Sets the outputs, and ends the use of this object. */
  finish(result: Ref, abserr: Ref, rinfo: RealArray, iinfo: IntegerArray): void {
    const { solver } = this;
    if (this.hasRun) {
      packPartition(solver.partition, rinfo);
      iinfo[0] = solver.segments;
      iinfo[1] = solver.evaluations;
      iinfo[2] = solver.extrapolated ? 1 : 0;
      // NAG declares a fourth element without giving it a meaning.
      iinfo[3] = 0;
    }
    if (this.close(result, abserr)) infoCalls.give(this);
  }
}

const infoCalls = /* @__PURE__ */ new Pool(() => new InfoCall());

export function infoCall(
  routine: string,
  epsabs: number,
  epsrel: number,
  result: Ref,
  abserr: Ref,
): InfoCall {
  const call = infoCalls.take();
  call.begin(routine, epsabs, epsrel, result, abserr);
  return call;
}
