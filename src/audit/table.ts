import { CompensatedSum } from "../common/compensated-sum.js";
import { halfLength, midpoint, ROUNDING_NOISE } from "../common/machine.js";
import { integrateTable } from "../tabulated/gill-miller.js";

export interface TableBounds {
  readonly trapezoidal: number;
  /** How far from that the integral can be, if the function is monotonic between neighbours. */
  readonly spread: number;
  /** The interval whose length differs most from a neighbour's, and that ratio. */
  readonly mostUneven: number;
  readonly ratio: number;
}

export function tableBounds(x: ArrayLike<number>, y: ArrayLike<number>): TableBounds {
  const sum = new CompensatedSum();
  const lengthOf = (interval: number): number => Math.abs(halfLength(x[interval], x[interval + 1]));
  let spread = 0;
  let mostUneven = 0;
  let ratio = 1;
  for (let i = 0; i + 1 < x.length; i++) {
    const term = 2 * halfLength(x[i], x[i + 1]) * midpoint(y[i], y[i + 1]);
    sum.add(term);
    spread += lengthOf(i) * Math.abs(y[i + 1] - y[i]) + ROUNDING_NOISE * Math.abs(term);
    const own =
      lengthOf(i) /
      Math.min(i > 0 ? lengthOf(i - 1) : Infinity, i + 2 < x.length ? lengthOf(i + 1) : Infinity);
    if (own > ratio) [mostUneven, ratio] = [i, own];
  }
  return { trapezoidal: sum.total, spread, mostUneven, ratio };
}

/** Whether a function that is monotonic between neighbours could have this integral. */
export const admits = ({ trapezoidal, spread }: TableBounds, integral: number): boolean =>
  Math.abs(integral - trapezoidal) <= spread;

/** The integral of x y over ln x, if that makes the steps more even and both tables admit the result. */
export function integralInLogarithm(
  x: Float64Array,
  y: Float64Array,
  bounds: TableBounds,
): number | undefined {
  if (!x.every((point) => point > 0)) return undefined;
  const [u, values] = [x.map(Math.log), y.map((value, i) => x[i] * value)];
  const inLogarithm = tableBounds(u, values);
  if (inLogarithm.ratio >= bounds.ratio) return undefined;
  const { value } = integrateTable(u, values);
  return admits(bounds, value) && admits(inLogarithm, value) ? value : undefined;
}
