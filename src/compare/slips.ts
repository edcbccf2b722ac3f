// The likely cause of a difference, where the numbers show one.

import { type Comparison, type Difference, differenceOf, type Pairs } from "./difference.js";
import { countOf, indexByKey, keyOf, match, type Samples } from "./samples.js";

export type Slip =
  | { readonly kind: "stale" | "sign" }
  /** Where one is the other rounded, `rounded` says which. Without it, only the size of the difference fits. */
  | { readonly kind: "single"; readonly rounded?: "first" | "second" }
  | { readonly kind: "factor" | "offset"; readonly size: number }
  | { readonly kind: "swap"; readonly axes: readonly [number, number] };

/** Single precision rounds by up to 6e-8, and a power or a product of such constants by a few times that. */
const SINGLE = 2e-7;
const ONE_ROUNDING = 2 ** -24;
/** A pattern must account for the difference down to this share of it, or down to the rounding of the values. */
const RESIDUE = 1e-6;
const ROUNDING = 1e-14;
/** Fewer points than this fit any pattern. */
const LEAST_EVIDENCE = 4;
/** Swaps are tried in up to this many dimensions. */
const MOST_FOR_SWAPS = 12;

function roundedSide(
  first: readonly number[],
  second: readonly number[],
): "first" | "second" | undefined {
  if (first.every((x, i) => x === Math.fround(second[i]))) return "first";
  return second.every((x, i) => x === Math.fround(first[i])) ? "second" : undefined;
}

export function slipOfNumber(first: number, second: number): Slip | undefined {
  if (first === -second) return { kind: "sign" };
  const rounded = roundedSide([first], [second]);
  return rounded && { kind: "single", rounded };
}

/** The slips that the values show by themselves. */
export function slipOfValues({
  first,
  second,
  share,
}: Pick<Difference, "first" | "second" | "share">): Slip | undefined {
  if (share === Infinity) return undefined;
  const rounded = roundedSide(first, second);
  if (rounded) return { kind: "single", rounded };
  const pattern = patternOf(first, second);
  const isBeyondRounding = pattern?.kind === "factor" && Math.abs(pattern.size - 1) > ONE_ROUNDING;
  return share <= SINGLE && !isBeyondRounding ? { kind: "single" } : pattern;
}

function patternOf(first: readonly number[], second: readonly number[]): Slip | undefined {
  const all = Array.from(first.keys()).filter((i) => Number.isFinite(first[i]));
  if (all.length < LEAST_EVIDENCE) return undefined;
  const extreme = (sign: number): number =>
    all.reduce((one, other) =>
      sign * Math.abs(first[other]) > sign * Math.abs(first[one]) ? other : one,
    );
  const [factor, offset] = [
    second[extreme(1)] / first[extreme(1)],
    second[extreme(-1)] - first[extreme(-1)],
  ];
  const fits = (predicted: (x: number) => number): boolean =>
    all.every(
      (i) =>
        Math.abs(second[i] - predicted(first[i])) <=
        RESIDUE * Math.abs(second[i] - first[i]) + ROUNDING * Math.abs(first[i]),
    );
  if (fits((x) => -x)) return { kind: "sign" };
  // Constant values fit both, and so show neither.
  const [isFactor, isOffset] = [fits((x) => factor * x), fits((x) => x + offset)];
  if (isFactor === isOffset) return undefined;
  return isFactor ? { kind: "factor", size: factor } : { kind: "offset", size: offset };
}

/** Only a rule with symmetric points has the swapped ones too. */
function swapIn(
  original: Samples,
  { points, first, second, component }: Pairs,
  tolerance: number,
): Slip | undefined {
  const { width, components } = original;
  if (width < 2 || width > MOST_FOR_SWAPS) return undefined;
  const index = indexByKey(original);
  const common = { ...original, points: Float64Array.from(points.flat()) };
  const isNear = (x: number, y: number): boolean =>
    Math.abs(x - y) <= Math.max(tolerance, RESIDUE) * Math.abs(x);
  for (let one = 0; one < width; one++) {
    for (let other = one + 1; other < width; other++) {
      const order = Array.from({ length: width }, (_, j) =>
        j === one ? other : j === other ? one : j,
      );
      const trials = points.flatMap((_, i) => {
        const mirror = index.get(keyOf(common, i, order))?.[0];
        return mirror === undefined
          ? []
          : {
              holds: isNear(second[i], original.values[mirror * components + component]),
              tells: !isNear(first[i], second[i]),
            };
      });
      if (
        trials.every(({ holds }) => holds) &&
        trials.filter(({ tells }) => tells).length >= LEAST_EVIDENCE
      ) {
        return { kind: "swap", axes: [one, other] };
      }
    }
  }
  return undefined;
}

/** @param earlier - What the first run sampled in calls before this one. */
export function slipOfFunction(
  original: Samples,
  port: Samples,
  difference: Difference,
  earlier: readonly Samples[],
  comparison: Comparison,
): Slip | undefined {
  const isStale = earlier.some((before) => {
    if (before.width !== port.width || before.components !== port.components) return false;
    const matching = match(before, port, comparison.tolerance);
    return (
      matching.first.length >=
        Math.max(LEAST_EVIDENCE, Math.min(countOf(before), countOf(port)) / 2) &&
      !differenceOf(before, port, matching, comparison)
    );
  });
  return isStale
    ? { kind: "stale" }
    : (swapIn(original, difference, comparison.tolerance) ?? slipOfValues(difference));
}
