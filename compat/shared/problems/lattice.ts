import { serialSource } from "../../../src/lattice/chunk-summer.js";
import { integrateOnLattice } from "../../../src/lattice/integrate.js";
import {
  type ChunkSource,
  type LatticeIntegrand,
  MAX_LATTICE_DIMENSIONS,
} from "../../../src/lattice/lattice.js";
import { powersMod } from "../../../src/lattice/modular.js";
import { PRESETS } from "../../../src/lattice/presets.generated.js";
import { copyOut, type RealArray } from "../arguments/arrays.js";
import {
  mistake,
  readReals,
  requireInteger,
  requireReals,
  requireRef,
} from "../arguments/checks.js";
import { LATTICE_LENGTHS } from "../arguments/lengths.generated.js";
import type { Ref } from "../arguments/ref.js";
import {
  atLeast,
  explainNonFinite,
  outcomeOf,
  type Diagnostic,
  within,
} from "../exits/diagnostic.js";
import type { BegunCall } from "../exits/watched-call.js";
import { begun, shown, watch } from "./watch.js";

export interface LatticeArguments extends Record<"ndim" | "npts" | "nrand" | "itrans", number> {
  readonly vk: RealArray;
  readonly res: Ref;
  readonly err: Ref;
}

/** A multiple of npts would pin a coordinate to its shift. It is what a vk never set looks like. */
function readVector(routine: string, { ndim, npts, vk }: LatticeArguments): number[] {
  const given = readReals(routine, "vk", vk, LATTICE_LENGTHS.vk({ ndim }));
  return Array.from(given, (coefficient, i) => {
    if (Number.isInteger(coefficient) && coefficient % npts !== 0) {
      return ((coefficient % npts) + npts) % npts;
    }
    const wanted = `a whole number and no multiple of npts = ${npts}`;
    const fix = "With npts > 6, take vk from d01gyf or d01gzf.";
    throw new RangeError(mistake(routine, `vk[${i}]`, wanted, coefficient, fix));
  });
}

function withWrapped(callbacks: LatticeIntegrand, { wrapped }: BegunCall): LatticeIntegrand {
  const { point: integrand = callbacks.integrand, region = callbacks.region } = wrapped;
  return { ...callbacks, integrand, region };
}

/** Sets res, err and, for a preset rule, vk. */
export function solveOnLattice(
  routine: string,
  source: LatticeIntegrand | ChunkSource,
  args: LatticeArguments,
): Diagnostic<"dimensions" | "points" | "shifts" | "non-finite"> | undefined {
  const { ndim, npts, vk, nrand, itrans, res, err } = args;
  for (const name of ["ndim", "npts", "nrand", "itrans"] as const) {
    requireInteger(routine, name, args[name]);
  }
  const badDimensions = within("dimensions", "ndim", ndim, [1, MAX_LATTICE_DIMENSIONS]);
  requireReals(routine, "vk", vk, badDimensions ? 0 : LATTICE_LENGTHS.vk(args));
  requireRef(routine, "res", res);
  requireRef(routine, "err", err);
  const watched =
    watch.watcher &&
    begun(routine, {
      family: "lattice",
      ...(typeof source !== "function" && { point: source.integrand, region: source.region }),
      dimensions: ndim,
      size: npts,
      vector: npts > PRESETS.length && !badDimensions ? vk.slice(0, ndim) : [],
      shifts: nrand,
      periodise: itrans === 0,
    });
  const violation =
    badDimensions ?? atLeast("points", "npts", npts, 1) ?? atLeast("shifts", "nrand", nrand, 1);
  if (violation) {
    res.value = err.value = 0;
    return violation;
  }
  const preset = PRESETS.at(npts - 1);
  const size = preset?.size ?? npts;
  const vector = preset
    ? Array.from(powersMod(preset.multipliers[ndim - 1], ndim, size))
    : readVector(routine, args);
  const result = integrateOnLattice(
    { size, vector, periodise: itrans === 0 },
    nrand,
    typeof source === "function"
      ? source
      : serialSource(watched ? withWrapped(source, watched) : source),
  );
  const outcome = shown(
    watched,
    outcomeOf(result, result.nonFinite && explainNonFinite(result.nonFinite)),
  );
  if (preset) copyOut(vector, vk, ndim);
  res.value = outcome.value;
  err.value = outcome.error;
  return outcome.diagnostic;
}
