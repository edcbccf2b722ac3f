// Smolyak's weights as power series. Give each node the series whose term in z^(l-1) is what level l
// adds to its weight. The product of those series over a point's coordinates has, in z^(L-1), what
// level L of the sparse grid adds to the weight of that point. So each point is evaluated once, is
// credited to all later levels at once, and need not be stored.
//
// Most coordinates are the centre. Dividing each node's series by the centre's leaves a product over
// the other coordinates only, and one factor that is common to all points.
import type { NestedLevels } from "./levels.js";

/** Multiplies a series in place, up to a power, by the one that begins at an offset. */
export function multiplySeries(
  series: Float64Array,
  degree: number,
  factors: Float64Array,
  offset: number,
): void {
  for (let power = degree; power >= 0; power--) {
    let sum = 0;
    for (let k = 0; k <= power; k++) sum += series[k] * factors[offset + power - k];
    series[power] = sum;
  }
}

/** The product of two series, to the length of the first. */
export function timesSeries(one: Float64Array, other: Float64Array): Float64Array {
  const product = one.slice();
  multiplySeries(product, one.length - 1, other, 0);
  return product;
}

export function seriesPower(series: Float64Array, exponent: number): Float64Array {
  if (exponent === 0) return series.map((_, power) => (power === 0 ? 1 : 0));
  const root = seriesPower(series, exponent >> 1);
  const square = timesSeries(root, root);
  return exponent % 2 === 1 ? timesSeries(square, series) : square;
}

/** The product over the variables of a series that depends only on a variable's cap. */
function productOver(
  caps: Uint8Array,
  length: number,
  term: (level: number) => number,
): Float64Array {
  const variablesByCap = new Map<number, number>();
  for (const cap of caps) variablesByCap.set(cap, (variablesByCap.get(cap) ?? 0) + 1);
  const seriesTo = (cap: number): Float64Array =>
    new Float64Array(length).map((_, power) => (power < cap ? term(power + 1) : 0));
  return [...variablesByCap].reduce(
    (product, [cap, variables]) => timesSeries(product, seriesPower(seriesTo(cap), variables)),
    seriesPower(seriesTo(1), 0),
  );
}

/** The number of points that each level adds. Element 0 is level 1. */
export function pointsByLevel(
  { ends }: NestedLevels,
  caps: Uint8Array,
  levels: number,
): Float64Array {
  return productOver(caps, levels, (level) => ends[level] - ends[level - 1]);
}

/** The series of the point whose coordinates are all the centre. */
export function commonFactor(
  { differences }: NestedLevels,
  caps: Uint8Array,
  levels: number,
): Float64Array {
  return productOver(caps, levels, (level) => differences[level][0]);
}

/**
 * For each node of a variable with the given cap, `length` terms of its series over the centre's,
 * from the power at which the node first appears.
 */
export function nodeFactors(
  { ends, differences }: NestedLevels,
  cap: number,
  length: number,
): Float64Array {
  const factors = new Float64Array(ends[cap] * length);
  for (let level = 2; level <= cap; level++) {
    for (let node = ends[level - 1]; node < ends[level]; node++) {
      for (let power = 0; power < length; power++) {
        let term = level + power <= cap ? differences[level + power][node] : 0;
        for (let k = 1; k <= power && k < cap; k++) {
          term -= differences[k + 1][0] * factors[node * length + power - k];
        }
        factors[node * length + power] = term;
      }
    }
  }
  return factors;
}
