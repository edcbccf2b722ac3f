import { CompensatedSum } from "../common/compensated-sum.js";
import { abortedResult, requireNoOverflow, type Result, resultOf } from "../common/result.js";
import {
  type ChunkSource,
  chunksPerShift,
  type Lattice,
  MAX_ROUND,
  WEIGHT_UNIT,
} from "./lattice.js";

/** The mean of some samples and its standard error, by Welford's updates. */
class SampleMean {
  count = 0;
  mean = 0;
  /** The root of the summed squared deviations. The squares themselves could overflow. */
  private spread = 0;

  add(sample: number): void {
    const deviation = sample - this.mean;
    const count = ++this.count;
    this.mean += deviation / count;
    this.spread = Math.hypot(this.spread, deviation * Math.sqrt((count - 1) / count));
  }

  get standardError(): number {
    return this.count < 2 ? 0 : this.spread / Math.sqrt(this.count * (this.count - 1));
  }
}

/**
 * The mean of a lattice rule over random shifts (Cranley and Patterson, 1976). The error is its
 * standard error, or 0 for a single shift.
 */
export function integrateOnLattice(
  lattice: Lattice,
  shifts: number,
  source: ChunkSource,
): Result<never> {
  const perShift = chunksPerShift(lattice);
  const chunks = perShift * shifts;
  const round = new Float64Array(Math.min(chunks, MAX_ROUND));
  const estimates = new SampleMean();
  const estimate = new CompensatedSum();
  try {
    for (let first = 0; first < chunks; first += round.length) {
      const sums = round.subarray(0, Math.min(round.length, chunks - first));
      source(lattice, first, sums);
      for (let i = 0; i < sums.length; i++) {
        estimate.add(sums[i]);
        if ((first + i + 1) % perShift !== 0) continue;
        estimates.add(estimate.total / lattice.size / WEIGHT_UNIT);
        requireNoOverflow(estimates.mean + estimates.standardError);
        estimate.clear();
      }
    }
  } catch (thrown) {
    return abortedResult(thrown, estimates.count * lattice.size);
  }
  return resultOf(estimates.mean, estimates.standardError, shifts * lattice.size, "converged");
}
