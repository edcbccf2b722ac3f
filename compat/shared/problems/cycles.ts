// The arrays in which Fortran and the Toolbox report the cycles of a Fourier integral.
import type { BatchIntegrand } from "../../../src/common/sampler.js";
import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import { requireInteger, requireIntegers, requireReals } from "../arguments/checks.js";
import { CYCLES_LENGTHS } from "../arguments/lengths.generated.js";
import { WAVE_KEYS } from "./keys.js";
import { flagOf, type FourierTailCall, type FourierTailOutcome } from "./fourier-tail.js";
import {
  requireWorkspace,
  segmentsIn,
  shortage,
  TWO_INTEGERS_EACH,
  type Workspace,
} from "../workspaces/workspace.js";

interface CycleArguments
  extends
    Record<"a" | "omega" | "key" | "epsabs" | "limlst", number>,
    Record<"erlst" | "rslst", RealArray> {
  readonly ierlst: IntegerArray;
}

/** Checks the arrays, and describes the problem. */
export function cyclesCall(
  routine: string,
  integrand: BatchIntegrand,
  args: CycleArguments,
  workspace: Workspace,
): FourierTailCall {
  const { a, omega, key, epsabs, limlst, erlst, rslst, ierlst } = args;
  const { w, lw, iw, liw } = workspace;
  requireInteger(routine, "limlst", limlst);
  requireReals(routine, "erlst", erlst, CYCLES_LENGTHS.erlst(args));
  requireReals(routine, "rslst", rslst, CYCLES_LENGTHS.rslst(args));
  requireIntegers(routine, "ierlst", ierlst, CYCLES_LENGTHS.ierlst(args));
  requireWorkspace(routine, w, lw, iw, liw);
  return {
    integrand,
    a,
    omega,
    key,
    enumeration: WAVE_KEYS,
    epsabs,
    maxCycles: ["limlst", limlst],
    maxSegments: segmentsIn(lw, liw, TWO_INTEGERS_EACH),
    shortage: shortage(lw, liw, TWO_INTEGERS_EACH),
  };
}

export function packCycles(
  outcome: FourierTailOutcome,
  { erlst, rslst, ierlst }: CycleArguments,
  iw: IntegerArray,
): void {
  outcome.cycles.forEach((cycle, k) => {
    rslst[k] = cycle.value;
    erlst[k] = cycle.error;
    ierlst[k] = flagOf(cycle);
  });
  if (outcome.cycles.length > 0) iw[0] = outcome.segments;
}
