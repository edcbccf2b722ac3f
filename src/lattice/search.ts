// Korobov's search for good lattices. A generating vector of a p-point rule is scored by the rule's
// sum for a product of one factor for each coordinate: the worst integrand of a smoothness class.
import { cyclicResidues, powersMod } from "./modular.js";

/** Scores that agree this closely differ only by rounding, and the smaller multiplier wins. */
const TIE = 1e-12;

/** The factor of the coordinate `residue / size`. Its mean is 1, so that products stay in range. */
export type Criterion = (residue: number, size: number) => number;

/** Korobov's own criterion, 3 (1 - 2x)². */
export const korobovFactor: Criterion = (residue, size) => {
  const distance = 1 - (2 * residue) / size;
  return 3 * distance * distance;
};

/**
 * How much an interaction of k + 1 variables counts against one of k. Korobov's criterion has 0.61,
 * and in many dimensions is ruled by interactions that no rule of these sizes can resolve.
 */
const INTERACTION_WEIGHT = 0.05;

/** 1 + γ 2π² B₂(x), which favours good projections on few variables (Sloan and Woźniakowski). */
export const weightedFactor: Criterion = (residue, size) => {
  const x = residue / size;
  return 1 + INTERACTION_WEIGHT * 2 * Math.PI ** 2 * (x * x - x + 1 / 6);
};

class Best {
  multiplier = 1;
  private score = Infinity;

  offer(multiplier: number, score: number): void {
    const wins =
      multiplier < this.multiplier
        ? score <= this.score * (1 + TIE)
        : score < this.score * (1 - TIE);
    if (!wins) return;
    this.multiplier = multiplier;
    this.score = score;
  }
}

/**
 * The a for which 1, a, a², … is the best generating vector modulo an odd prime.
 *
 * With points and multipliers both numbered by their discrete logarithms, multiplying by a is a
 * cyclic shift of one table, so the inner loop reads memory in order and divides nothing. The
 * symmetries k ↔ -k, a ↔ -a and a ↔ 1/a leave prime² / 8 products for each dimension.
 */
export function bestMultiplier(prime: number, dimensions: number, factor = korobovFactor): number {
  if (dimensions === 1) return 1;
  const residues = cyclicResidues(prime);
  const period = residues.length;
  const factors = new Float64Array(2 * period).map((_, i) => factor(residues[i % period], prime));
  const products = new Float64Array(period);
  const best = new Best();
  for (let shift = 0; 2 * shift <= period; shift++) {
    products.set(factors.subarray(0, period));
    for (
      let axis = 1, offset = shift;
      axis < dimensions;
      axis++, offset = (offset + shift) % period
    ) {
      for (let k = 0; k < period; k++) products[k] *= factors[offset + k];
    }
    let score = 0;
    for (let k = 0; k < period; k++) score += products[k];
    best.offer(Math.min(residues[shift], residues[(period - shift) % period]), score);
  }
  return best.multiplier;
}

/** The score of any generating vector, without the point at the origin, which all rules share. */
function scoreVector(vector: Float64Array, size: number): number {
  const residues = new Float64Array(vector.length);
  let score = 0;
  for (let k = 1; 2 * k <= size; k++) {
    let product = 1;
    for (let axis = 0; axis < vector.length; axis++) {
      const next = residues[axis] + vector[axis];
      residues[axis] = next >= size ? next - size : next;
      product *= korobovFactor(residues[axis], size);
    }
    score += product;
  }
  return score;
}

/** The best Korobov vector for a prime number of points. */
export function primeLatticeVector(prime: number, dimensions: number): Float64Array {
  return powersMod(bestMultiplier(prime, dimensions), dimensions, prime);
}

/**
 * A good Korobov vector for `large × small` points, both prime, in two stages: the best
 * multiplier modulo the large prime, then the best of those that are congruent to it.
 */
export function compositeLatticeVector(
  large: number,
  small: number,
  dimensions: number,
): Float64Array {
  if (dimensions === 1) return Float64Array.of(1);
  const size = large * small;
  const first = bestMultiplier(large, dimensions);
  const lifts = new Array<number>(small);
  for (let lift = first; lift < size; lift += large) lifts[lift % small] = lift;
  const best = new Best();
  for (let second = 1; second < small; second++) {
    best.offer(second, scoreVector(powersMod(lifts[second], dimensions, size), size));
  }
  return powersMod(lifts[best.multiplier], dimensions, size);
}
