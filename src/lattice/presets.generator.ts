import { MAX_LATTICE_DIMENSIONS } from "./lattice.js";
import { bestMultiplier, korobovFactor, weightedFactor } from "./search.js";

const PRESET_SIZES = [2129, 5003, 10007, 20011, 40009, 80021];

/** From this dimension on, Korobov's criterion picks rules that may be no better than Monte Carlo. */
const WEIGHTED_FROM = 9;

export function presetTable(sizes = PRESET_SIZES): string {
  const presets = sizes.map((size) => {
    const multipliers = Array.from({ length: MAX_LATTICE_DIMENSIONS }, (_, i) =>
      bestMultiplier(size, i + 1, i + 1 < WEIGHTED_FROM ? korobovFactor : weightedFactor),
    );
    return `{ size: ${size}, multipliers: [${multipliers.join(", ")}] }`;
  });
  return `/** For each prime size, the best Korobov multiplier in 1 to ${MAX_LATTICE_DIMENSIONS} dimensions. */
export const PRESETS: readonly { size: number; multipliers: readonly number[] }[] = [${presets.join(", ")}];`;
}
