// Interpolation at the Chebyshev extrema in the orthonormal Legendre basis, and restriction to the
// halves of an interval, as straight-line code.
import { ONE, Real, ZERO } from "../common/precision.generator.js";
import { column } from "../common/tables.generator.js";

const DEGREES = [4, 8, 16, 32];
const TOP_DEGREE = 32;

/** Coefficients that vanish by symmetry come out as rounding, far below this. */
const VANISHING = 1e-100;

const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, i) => i);

const NODES = upTo(TOP_DEGREE).map((i) =>
  2 * i === TOP_DEGREE ? ZERO : Real.acos(-1).times(i).div(TOP_DEGREE).cos().neg(),
);

/** A polynomial, by its coefficients in the basis P[k]. */
type Series = readonly Real[];

/** The product with `slope x + offset`, by x P[k] = ((k + 1) P[k+1] + k P[k-1]) / (2k + 1). */
function timesLinear(series: Series, slope: Real, offset: Real): Series {
  const term = (k: number): Real => series[k] ?? ZERO;
  return upTo(series.length).map((k) =>
    term(k - 1)
      .times(k)
      .div(2 * k - 1)
      .plus(
        term(k + 1)
          .times(k + 1)
          .div(2 * k + 3),
      )
      .times(slope)
      .plus(term(k).times(offset)),
  );
}

const normOf = (k: number): Real => new Real(k + 0.5).sqrt();

/** The polynomial that is 1 at one of the nodes and 0 at the others. */
function cardinal(nodes: readonly number[], own: number): Series {
  return nodes
    .filter((other) => other !== own)
    .reduce<Series>(
      (product, other) => {
        const slope = ONE.div(NODES[own].minus(NODES[other]));
        return timesLinear(product, slope, slope.times(NODES[other]).neg());
      },
      [ONE],
    );
}

/** A term of even degree sees only the sums of mirrored values, and one of odd degree their differences. */
function interpolation(degree: number): string {
  const nodes = upTo(degree).map((i) => (i * TOP_DEGREE) / degree);
  const lower = nodes.slice(0, degree / 2 + 1);
  const cardinals = lower.map((node) => cardinal(nodes, node));
  // Halves, so that no sum of two values overflows.
  const folds = lower.map((node) => {
    const mirror = TOP_DEGREE - node;
    if (mirror === node) return `const s${node} = 0.5 * values[${node}];`;
    return `const v${mirror} = 0.5 * values[${mirror}]; const v${node} = 0.5 * values[${node}];
      const s${node} = v${node} + v${mirror}; const d${node} = v${node} - v${mirror};`;
  });
  const terms = upTo(degree).map((k) => {
    const products = lower.flatMap((node, i) => {
      const factor = cardinals[i][k].div(normOf(k)).times(2).toNumber();
      return Math.abs(factor) < VANISHING ? [] : `${factor} * ${k % 2 === 0 ? "s" : "d"}${node}`;
    });
    return `series[${k}] = ${products.join(" + ")};`;
  });
  return `(values, series) => { ${folds.join("\n")} ${terms.join("\n")} }`;
}

/** The matrices of the two halves are triangles that differ only in the signs of every other diagonal. */
function restriction(degree: number): string {
  // P[j]((x + 1) / 2), by Legendre's recurrence.
  const shifted: Series[] = [[ONE]];
  for (let j = 0; j < degree; j++) {
    const half = new Real(2 * j + 1).div(2 * j + 2);
    shifted.push(
      timesLinear(shifted[j], half, half).map((term, k) =>
        term.minus((shifted[j - 1]?.[k] ?? ZERO).times(j).div(j + 1)),
      ),
    );
  }
  const sumFrom = (first: number, k: number): string =>
    upTo(degree)
      .filter((j) => j >= first && (j - first) % 2 === 0)
      .map((j) => `${shifted[j][k].times(normOf(j)).div(normOf(k)).toNumber()} * c${j}`)
      .join(" + ") || "0";
  const terms = upTo(degree).map((j) => `const c${j} = series[${j}];`);
  const rows = upTo(degree).map(
    (k) => `const e${k} = ${sumFrom(k, k)}; const o${k} = ${sumFrom(k + 1, k)};
      lower[${k}] = e${k} - o${k}; upper[${k}] = e${k} + o${k};`,
  );
  return `(series, lower, upper) => { ${terms.join("\n")} ${rows.join("\n")} }`;
}

export function basisCode(): string {
  return `/** -cos(iπ/32), with the middle one exactly 0. */
    export const NODES: Float64Array = ${column(NODES)};

    /** For each depth, sets the coefficients of the interpolant from the values at the 33 nodes. */
    export const INTERPOLATE: readonly ((values: Float64Array, series: Float64Array) => void)[] = [
      ${DEGREES.map(interpolation).join(",\n")}
    ];

    /** For each depth, sets the coefficients of the same polynomial on each half of [-1, 1]. */
    export const RESTRICT: readonly ((series: Float64Array, lower: Float64Array, upper: Float64Array) => void)[] = [
      ${DEGREES.map(restriction).join(",\n")}
    ];`;
}
