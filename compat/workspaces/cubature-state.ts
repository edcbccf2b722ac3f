// The state of a cubature in the caller's wrkstr, so that a later call can continue it:
//
//   marker, checksum, number of boxes, 1 if their estimates follow
//   one whole number for each box: (parent × ndim + axis it was cut across) × ndim + next axis
//   each box's values and errors; or, if they do not fit, only the totals
//
// Without the estimates, a continuation must evaluate every box again. Callers may store wrkstr:
// a new layout needs a new marker, and must still read this one.
import type { Subdivision } from "../../src/cubature/boxes.js";
import type { CubatureOptions, CubatureResult } from "../../src/cubature/integrate.js";
import type { RealArray } from "../arguments/arrays.js";

const MARKER = 7_402_001;
const HEADER = 4;

/** The 32-bit FNV-1a hash's multiplier. */
const FNV_PRIME = 0x01000193;

type Problem = Pick<CubatureOptions, "lower" | "upper" | "components">;

export interface SavedState {
  readonly subdivision: Subdivision;
  /** Present if the boxes' own estimates are not. */
  readonly totals: Record<"values" | "errors", ArrayLike<number>> | undefined;
}

/** Ties the state to its problem, and reveals a wrkstr that was overwritten between calls. */
function checksum({ lower, upper, components }: Problem, body: Float64Array): number {
  const bits = new DataView(new ArrayBuffer(8));
  let hash = 0;
  for (const numbers of [[components], lower, upper, body]) {
    for (const number of numbers) {
      // Adding 0 turns -0 into 0, as a round trip through JSON would.
      bits.setFloat64(0, number + 0);
      for (let byte = 0; byte < 8; byte++) hash = Math.imul(hash ^ bits.getUint8(byte), FNV_PRIME);
    }
  }
  return hash;
}

function bodyLength(components: number, count: number, hasEstimates: boolean): number {
  return count + 2 * components * (hasEstimates ? count : 1);
}

export function boxesThatFit(components: number, lenwrk: number): number {
  return lenwrk - HEADER - 2 * components;
}

export function saveState(
  problem: Problem,
  result: CubatureResult,
  wrkstr: RealArray,
  lenwrk: number,
): void {
  if (result.fault) {
    wrkstr[0] = 0;
    return;
  }
  const {
    components,
    lower: { length: ndim },
  } = problem;
  const { parents, cutAxes, nextAxes, estimates } = result.subdivision;
  const count = parents.length;
  const hasEstimates = HEADER + bodyLength(components, count, true) <= lenwrk;
  const body = new Float64Array(bodyLength(components, count, hasEstimates));
  for (let box = 0; box < count; box++) {
    body[box] = (parents[box] * ndim + cutAxes[box]) * ndim + nextAxes[box];
  }
  body.set(hasEstimates && estimates ? estimates : result.values, count);
  if (!hasEstimates) body.set(result.errors, count + components);
  [MARKER, checksum(problem, body), count, Number(hasEstimates)].forEach(
    (entry, i) => (wrkstr[i] = entry),
  );
  body.forEach((entry, i) => (wrkstr[HEADER + i] = entry));
}

/** Undefined unless wrkstr holds an intact state of this very problem. */
export function loadState(
  problem: Problem,
  wrkstr: RealArray,
  lenwrk: number,
): SavedState | undefined {
  const {
    components,
    lower: { length: ndim },
  } = problem;
  const [marker, expected, count, hasEstimates] = wrkstr;
  const end = HEADER + bodyLength(components, count, hasEstimates === 1);
  if (marker !== MARKER || !Number.isInteger(count) || count < 1 || end > lenwrk) return undefined;
  const body = Float64Array.from(wrkstr.slice(HEADER, end));
  if (checksum(problem, body) !== expected) return undefined;
  const codes = body.subarray(0, count);
  const rest = body.subarray(count);
  return {
    subdivision: {
      parents: codes.map((code) => Math.floor(code / (ndim * ndim))),
      cutAxes: codes.map((code) => Math.floor(code / ndim) % ndim),
      nextAxes: codes.map((code) => code % ndim),
      estimates: hasEstimates === 1 ? rest : undefined,
    },
    totals:
      hasEstimates === 1
        ? undefined
        : { values: rest.subarray(0, components), errors: rest.subarray(components) },
  };
}
