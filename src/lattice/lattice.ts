import type { PointIntegrand, RegionLimits } from "../common/point-sampler.js";

/** The rank-1 lattice of the points `k × vector / size` modulo 1. */
export interface Lattice {
  /** Below 2^31. */
  readonly size: number;
  /** One whole number in [0, size) for each dimension. */
  readonly vector: readonly number[];
  /** Whether the map y²(3 - 2y) is used to make the integrand periodic. */
  readonly periodise: boolean;
}

/**
 * The callbacks. Coordinates that are not yet chosen are NaN. The outputs arrive as NaN, and may be
 * left so: the lattice looks for values that are not finite itself.
 */
export interface LatticeIntegrand {
  readonly region: RegionLimits;
  readonly integrand: PointIntegrand;
  /** What to add to the message when the lattice finds a limit that is not finite. */
  readonly remarksOnLimit?: (axis: number) => readonly string[];
}

export const MAX_LATTICE_DIMENSIONS = 20;

/**
 * The points of one callback: enough to hide the cost of the calls, few enough to stay in the
 * first-level cache, and no power of two, which would map all coordinates to the same cache sets.
 */
export const BATCH_SIZE = 200;

/**
 * The points of each shift are summed in chunks of this size, and the chunks are added in order.
 * A chunk is the unit of work of a thread, so the bits do not depend on who sums it.
 */
export const CHUNK_SIZE = 10 * BATCH_SIZE;

/** The most chunks that are summed before their sums are collected. It bounds the memory. */
export const MAX_ROUND = 4096;

/** Weights start at this power of two, so that a range as long as ±1.8e308 leaves them finite. */
export const WEIGHT_UNIT = 0.25;

export function chunksPerShift(lattice: Lattice): number {
  return Math.ceil(lattice.size / CHUNK_SIZE);
}

/**
 * Sets `sums[i]` to the sum of chunk `first + i`, counting through all the shifts, or throws the
 * `Abort` of the earliest chunk that has one.
 */
export type ChunkSource = (lattice: Lattice, first: number, sums: Float64Array) => void;
