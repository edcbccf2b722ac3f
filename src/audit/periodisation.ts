// Maps of the unit interval onto itself that make an integrand periodic, as a lattice rule needs.
import { dimensionsOf, type Domain } from "./domains.js";

export interface Periodisation {
  map(y: number): number;
  weight(y: number): number;
}

const IDENTITY: Periodisation = { map: (y) => y, weight: () => 1 };

/** The baker's transformation. It has no weight, so it adds no variance in any number of dimensions. */
const TENT: Periodisation = { map: (y) => 1 - Math.abs(2 * y - 1), weight: () => 1 };

/** Korobov's maps. The second converges one order faster, but has a fifth fewer points at the middle of each axis. */
const CUBIC: Periodisation = {
  map: (y) => y * y * (3 - 2 * y),
  weight: (y) => 6 * y * (1 - y),
};
const QUINTIC: Periodisation = {
  map: (y) => y * y * y * (10 + y * (6 * y - 15)),
  weight: (y) => 30 * y * y * (1 - y) * (1 - y),
};

/** In more dimensions, each of them adds more variance than it removes. */
const MOST_FOR_CUBIC = 5;
const MOST_FOR_QUINTIC = 4;

/** A map for each axis, for an integrand of which nothing is known. */
export function usualPeriodisations(domain: Domain): Periodisation[] {
  const length = dimensionsOf(domain);
  return Array.from({ length }, () => (length <= MOST_FOR_CUBIC ? CUBIC : TENT));
}

/** The maps that give the most digits, which a tight tolerance needs if it is to be confirmed. */
export function finestPeriodisations(domain: Domain, isSmooth: boolean): Periodisation[] {
  const usual = usualPeriodisations(domain);
  if (domain.shape !== "ball") {
    return isSmooth && usual.length <= MOST_FOR_QUINTIC ? usual.fill(QUINTIC) : usual;
  }
  // The Jacobian vanishes fast at both ends of the radius and of each polar angle but the last.
  // An integrand that is given the azimuth itself need not be periodic in it.
  const azimuth = usual.length - 1;
  return usual.map((_, axis) => {
    if (axis === 0) return IDENTITY;
    if (axis === azimuth) return domain.coordinates === "cartesian" ? IDENTITY : QUINTIC;
    return axis === azimuth - 1 ? CUBIC : IDENTITY;
  });
}
