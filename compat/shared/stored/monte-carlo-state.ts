// The state of a Monte Carlo run in the caller's wrkstr:
//
//   the intervals on each axis, marker, checksum, six totals, the cuts between the intervals
//
// The last element is 1. A caller sets it to 0 to keep the grid for another integrand. Callers may
// store wrkstr: a new layout needs a new marker, and must still read this one.
import { StrataGrid } from "../../../src/monte-carlo/grid.js";
import { freshState, type MonteCarloState } from "../../../src/monte-carlo/integrate.js";
import { copyOut, type RealArray } from "../arguments/arrays.js";
import { checksumOf } from "./checksum.js";

const MARKER = 7_406_001;
const TOTALS = ["passes", "weight", "mean", "standardError", "lastPoints", "lastError"] as const;
const HEADER = 8;

type Box = Record<"lower" | "upper", Float64Array>;

/** The elements that a state with so many cuts takes. */
export function lengthWithCuts(ndim: number, cuts: number): number {
  return ndim + HEADER + cuts + 1;
}

/** The elements from which `samplingLength` can tell. */
export const samplingStart = (ndim: number): number => ndim + 1;

function cutsIn(wrkstr: ArrayLike<number>, ndim: number): number {
  let cuts = 0;
  for (let axis = 0; axis < Math.min(ndim, wrkstr.length); axis++) cuts += wrkstr[axis] - 1;
  return cuts;
}

/** The leading elements of wrkstr that a state which starts so takes. */
export function samplingLength(start: ArrayLike<number>, ndim: number): number {
  const cuts = cutsIn(start, ndim);
  return start[ndim] === MARKER && cuts >= 0 ? ndim + HEADER + cuts : samplingStart(ndim);
}

function sealOf({ lower, upper }: Box, state: MonteCarloState): number {
  return checksumOf(
    lower,
    upper,
    state.grid.counts,
    state.grid.cuts,
    TOTALS.map((name) => state[name]),
  );
}

export function saveSampling(
  box: Box,
  state: MonteCarloState | undefined,
  wrkstr: RealArray,
  lenwrk: number,
): void {
  const ndim = box.lower.length;
  wrkstr[ndim] = 0;
  if (!state) return;
  const { counts, cuts } = state.grid;
  copyOut(counts, wrkstr, ndim);
  [MARKER, sealOf(box, state), ...TOTALS.map((name) => state[name])].forEach(
    (entry, i) => (wrkstr[ndim + i] = entry),
  );
  cuts.forEach((cut, i) => (wrkstr[ndim + HEADER + i] = cut));
  wrkstr[lenwrk - 1] = 1;
}

/** Undefined unless wrkstr holds an intact state for this very box. */
export function loadSampling(
  box: Box,
  wrkstr: RealArray,
  lenwrk: number,
): MonteCarloState | undefined {
  const ndim = box.lower.length;
  const counts = new Float64Array(wrkstr.slice(0, ndim));
  const cuts = cutsIn(counts, ndim);
  if (wrkstr[ndim] !== MARKER || !(cuts >= 0 && lengthWithCuts(ndim, cuts) <= lenwrk)) {
    return undefined;
  }
  const state = freshState(
    new StrataGrid(counts, new Float64Array(wrkstr.slice(ndim + HEADER, ndim + HEADER + cuts))),
  );
  TOTALS.forEach((name, i) => (state[name] = wrkstr[ndim + 2 + i]));
  return wrkstr[ndim + 1] === sealOf(box, state) ? state : undefined;
}
