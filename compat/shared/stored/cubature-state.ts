// The state of a cubature in the caller's wrkstr, so that a later call can continue it:
//
//   marker, checksum, number of boxes (negated if their estimates do not follow), the size of the
//   rule's terms, which sets the level of round-off
//   one whole number for each box: (parent × ndim + axis it was cut across) × ndim + next axis
//   each box's values and errors; or, if they do not fit, only the totals
//
// Without the estimates, a continuation must evaluate every box again. Callers may store wrkstr:
// a new layout needs a new marker, and must still read these. The first layout differs in the
// checksum, and in its header: marker, checksum, number of boxes, 1 if their estimates follow.
import type { Subdivision } from "../../../src/cubature/boxes.js";
import type { CubatureOptions, CubatureResult } from "../../../src/cubature/integrate.js";
import type { RealArray } from "../arguments/arrays.js";
import { checksumOf, FNV_PRIME } from "./checksum.js";

const MARKER = 7_402_002;
const FIRST_MARKER = 7_402_001;
const HEADER = 4;

type Problem = Pick<CubatureOptions, "lower" | "upper" | "components">;

export interface SavedState {
  readonly subdivision: Subdivision;
  /** Present if the boxes' own estimates are not. */
  readonly totals: Record<"values" | "errors", ArrayLike<number>> | undefined;
}

/** Ties the state to its problem, and reveals a wrkstr that was overwritten between calls. */
function seal(
  { lower, upper, components }: Problem,
  header: readonly number[],
  body: Float64Array,
): number {
  return checksumOf([components], lower, upper, header, body);
}

function sealOfFirstLayout({ lower, upper, components }: Problem, body: Float64Array): number {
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

/** The elements from which `cubatureLength` can tell. */
export const CUBATURE_START = HEADER;

/** The elements of wrkstr that a state with this header takes. */
export function cubatureLength(header: ArrayLike<number>, components: number): number {
  const count = Math.abs(header[2]);
  const isFirst = header[0] === FIRST_MARKER;
  if ((header[0] !== MARKER && !isFirst) || !Number.isInteger(count) || count < 1) return HEADER;
  return HEADER + bodyLength(components, count, hasEstimatesIn(header));
}

const hasEstimatesIn = (header: ArrayLike<number>): boolean =>
  header[0] === FIRST_MARKER ? header[3] === 1 : header[2] > 0;

export function boxesThatFit(components: number, lenwrk: number): number {
  return lenwrk - HEADER - 2 * components;
}

/** If code followed this loop, V8 could compile it unseen in a long first run, and then bail out there in every call. */
function writeCuts(
  { parents, cutAxes, nextAxes }: Subdivision,
  ndim: number,
  body: Float64Array,
): void {
  for (let box = 0; box < parents.length; box++) {
    body[box] = (parents[box] * ndim + cutAxes[box]) * ndim + nextAxes[box];
  }
}

export function saveState(
  problem: Problem,
  result: CubatureResult,
  wrkstr: RealArray,
  lenwrk: number,
): void {
  if (result.nonFinite) {
    wrkstr[0] = 0;
    return;
  }
  const {
    components,
    lower: { length: ndim },
  } = problem;
  const { parents, estimates, magnitude } = result.subdivision;
  const count = parents.length;
  const hasEstimates = HEADER + bodyLength(components, count, true) <= lenwrk;
  const length = bodyLength(components, count, hasEstimates);
  const isInPlace = wrkstr instanceof Float64Array;
  const body = isInPlace ? wrkstr.subarray(HEADER, HEADER + length) : new Float64Array(length);
  writeCuts(result.subdivision, ndim, body);
  body.set(hasEstimates && estimates ? estimates : result.values, count);
  if (!hasEstimates) body.set(result.errors, count + components);
  const header = [hasEstimates ? count : -count, magnitude];
  [MARKER, seal(problem, header, body), ...header].forEach((entry, i) => (wrkstr[i] = entry));
  if (!isInPlace) body.forEach((entry, i) => (wrkstr[HEADER + i] = entry));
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
  const [marker, expected, signedCount, fourth] = wrkstr;
  const isFirst = marker === FIRST_MARKER;
  const count = Math.abs(signedCount);
  const hasEstimates = hasEstimatesIn(wrkstr);
  const end = cubatureLength(wrkstr, components);
  if (end === HEADER || end > lenwrk) return undefined;
  const body = new Float64Array(wrkstr.slice(HEADER, end));
  const found = isFirst
    ? sealOfFirstLayout(problem, body)
    : seal(problem, [signedCount, fourth], body);
  if (found !== expected) return undefined;
  const codes = body.subarray(0, count);
  const rest = body.subarray(count);
  return {
    subdivision: {
      parents: codes.map((code) => Math.floor(code / (ndim * ndim))),
      cutAxes: codes.map((code) => Math.floor(code / ndim) % ndim),
      nextAxes: codes.map((code) => code % ndim),
      estimates: hasEstimates ? rest : undefined,
      magnitude: isFirst ? 0 : fourth,
    },
    totals: hasEstimates
      ? undefined
      : { values: rest.subarray(0, components), errors: rest.subarray(components) },
  };
}
