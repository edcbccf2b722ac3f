// The arrays in which Fortran and the Toolbox report the cycles of a Fourier integral.
import type { BatchIntegrand } from "../../../src/common/sampler.js";
import type { IntegerArray, RealArray } from "../arguments/arrays.js";
import { requireInteger, requireIntegers, requireReals } from "../arguments/checks.js";
import { WAVE_KEYS } from "./keys.js";
import { flagOf, type FourierTailOutcome, solveFourierTail } from "./fourier-tail.js";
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

/** Sets erlst, rslst, ierlst and iw. */
export function solveCycles(
  routine: string,
  integrand: BatchIntegrand,
  args: CycleArguments,
  workspace: Workspace,
): FourierTailOutcome {
  const { a, omega, key, epsabs, limlst, erlst, rslst, ierlst } = args;
  const { lw, iw, liw } = workspace;
  requireInteger(routine, "limlst", limlst);
  requireReals(routine, "erlst", erlst, limlst);
  requireReals(routine, "rslst", rslst, limlst);
  requireIntegers(routine, "ierlst", ierlst, limlst);
  requireWorkspace(routine, workspace.w, workspace.lw, workspace.iw, workspace.liw);
  const outcome = solveFourierTail(routine, {
    integrand,
    a,
    omega,
    key,
    enumeration: WAVE_KEYS,
    epsabs,
    maxCycles: ["limlst", limlst],
    maxSegments: segmentsIn(lw, liw, TWO_INTEGERS_EACH),
    shortage: shortage(lw, liw, TWO_INTEGERS_EACH),
  });
  outcome.cycles.forEach((cycle, k) => {
    rslst[k] = cycle.value;
    erlst[k] = cycle.error;
    ierlst[k] = flagOf(cycle);
  });
  if (outcome.cycles.length > 0) iw[0] = outcome.segments;
  return outcome;
}
