// Rules of rising order on a simplex. Beside the vertices, the caller's vert holds in its column
// ndim + 1 a marker, a checksum of the vertices and of finvls, and the orders that finvls has. Callers
// may store it: a new layout needs a new marker, and must still read this one.
import type { PointIntegrand } from "../../../src/common/point-sampler.js";
import {
  integrateOverSimplex,
  simplexPoints,
  simplexVolume,
} from "../../../src/simplex/integrate.js";
import type { RealArray } from "../arguments/arrays.js";
import {
  mistake,
  requireAtMost,
  requireFinite,
  requireInteger,
  requireReals,
  requireRef,
} from "../arguments/checks.js";
import { ORDERS_LENGTHS, VERTICES_LENGTHS } from "../arguments/lengths.generated.js";
import type { Ref } from "../arguments/ref.js";
import {
  atLeast,
  broken,
  explainNonFinite,
  type Diagnostic,
  diagnostic,
} from "../exits/diagnostic.js";
import { checksumOf } from "../stored/checksum.js";
import { begun, showResult, watch } from "./watch.js";

const MARKER = 7_405_001;

/** Beyond about 25, each order loses more to cancellation than it can gain. */
const MAX_ORDER = 50;

/** The volume takes O(ndim³) time, and that of the unit simplex underflows from 171 dimensions on. */
const MAX_DIMENSIONS = 500;

const MAX_POINTS = 200_000_000;

export interface SimplexArguments
  extends
    Record<"ndim" | "ldvert" | "sdvert" | "maxord", number>,
    Record<"minord" | "esterr", Ref>,
    Record<"vert" | "finvls", RealArray> {}

type Refusal = "size" | "orders";

function violationOf({
  ndim,
  ldvert,
  sdvert,
  minord: { value: minord },
  maxord,
}: SimplexArguments): Diagnostic<Refusal> | undefined {
  return (
    atLeast("size", "ndim", ndim, 2) ??
    atLeast("size", "ldvert", ldvert, ndim + 1) ??
    atLeast("size", "sdvert", sdvert, 2 * (ndim + 1)) ??
    atLeast("size", "minord", minord, 0) ??
    (maxord > minord ? undefined : broken("orders", { minord, maxord }, "maxord > minord"))
  );
}

function requireModest(routine: string, { ndim, maxord }: SimplexArguments): void {
  requireAtMost(routine, "ndim", ndim, MAX_DIMENSIONS);
  let most = MAX_ORDER;
  while (simplexPoints(ndim, most) > MAX_POINTS) most--;
  if (maxord <= most) return;
  const fix = `The limits are order ${MAX_ORDER} and ${MAX_POINTS} points. Cut the simplex into smaller ones.`;
  throw new RangeError(
    mistake(routine, "maxord", `at most ${most} in ${ndim} dimensions`, maxord, fix),
  );
}

export function verticesIn(
  { ndim, vert, ldvert }: Pick<SimplexArguments, "ndim" | "vert" | "ldvert">,
  check?: (at: number) => void,
): Float64Array[] {
  return Array.from({ length: ndim + 1 }, (_, i) =>
    new Float64Array(ndim).map((_, j) => {
      const at = j * ldvert + i;
      check?.(at);
      return vert[at];
    }),
  );
}

/** Sets finvls, esterr, minord and the state in vert. */
export function solveSimplex(
  routine: string,
  integrand: PointIntegrand,
  args: SimplexArguments,
): Diagnostic<Refusal | "volume" | "non-finite"> | undefined {
  const { ndim, vert, ldvert, minord, maxord, finvls, esterr } = args;
  for (const name of ["ndim", "ldvert", "sdvert", "maxord"] as const) {
    requireInteger(routine, name, args[name]);
  }
  for (const name of ["minord", "esterr"] as const) requireRef(routine, name, args[name]);
  requireInteger(routine, "minord.value", minord.value);
  const violation = violationOf(args);
  requireReals(routine, "vert", vert, violation ? 0 : VERTICES_LENGTHS.vert(args));
  requireReals(routine, "finvls", finvls, ORDERS_LENGTHS.finvls(args));
  const watched =
    watch.watcher &&
    begun(routine, {
      family: "simplex",
      point: integrand,
      dimensions: ndim,
      vertices: violation ? [] : verticesIn(args),
      knownOrders: minord.value,
      orders: maxord,
    });
  const known = Math.max(minord.value, 0);
  const refuse = <Found>(found: Found): Found => {
    finvls.fill(0, known, Math.max(maxord, 0));
    esterr.value = 0;
    return found;
  };
  if (violation) return refuse(violation);
  requireModest(routine, args);

  const vertices = verticesIn(args, (at) => {
    if (!Number.isFinite(vert[at])) requireFinite(routine, `vert[${at}]`, vert[at]);
  });
  const state = ndim * ldvert;
  const sealOf = (orders: number): number => checksumOf(...vertices, finvls.slice(0, orders));
  const held = vert[state + 2];
  if (known > 0 && !(vert[state] === MARKER && held >= known && vert[state + 1] === sealOf(held))) {
    return refuse(
      broken("size", { minord: known }, "vert and finvls are as the last call left them"),
    );
  }
  const volume = simplexVolume(vertices);
  if (volume === undefined) {
    return refuse(
      diagnostic("volume", "The volume of the simplex overflows or underflows. Rescale."),
    );
  }

  const result = integrateOverSimplex({
    integrand: watched?.wrapped.point ?? integrand,
    vertices,
    volume,
    known: finvls.slice(0, known),
    orders: maxord,
  });
  const found = result.nonFinite && explainNonFinite(result.nonFinite);
  if (watched) showResult(watched, result, found);
  for (let j = known; j < maxord - 1; j++) finvls[j] = result.byOrder[j];
  finvls[maxord - 1] = result.value;
  esterr.value = result.error;
  if (found) return found;
  minord.value = maxord;
  [MARKER, sealOf(maxord), maxord].forEach((entry, i) => (vert[state + i] = entry));
  vert[(2 * ndim + 1) * ldvert + ndim] = volume;
  return undefined;
}
