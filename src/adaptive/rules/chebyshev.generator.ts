// The Chebyshev points cos(jπ/24), and the cosine transform on them as straight-line code.
import { Real, ZERO } from "../../common/precision.generator.js";
import { column } from "../../common/tables.generator.js";

const DEGREE = 24;
const HALF = DEGREE / 2;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

function cosine(j: number): Real {
  return j % DEGREE === HALF ? ZERO : Real.acos(-1).times(j).div(DEGREE).cos();
}

/**
 * Two symmetries save three quarters of the products: points j and 24 - j enter only as their sum
 * or difference, and coefficients k and 24 - k differ only in the sign of the odd points.
 */
function transform(): string {
  const folds = upTo(HALF).map((j) => {
    const [upper, lower] = [j, DEGREE - j].map(
      (i) => `${1 / (j === 0 ? DEGREE : HALF)} * values[${i}]`,
    );
    return `const s${j} = ${upper} + ${lower}; const d${j} = ${upper} - ${lower};`;
  });
  const coefficients = upTo(HALF + 1).map((k) => {
    const sum = (points: number[]): string =>
      points
        .map((j) => [cosine(j * k).toNumber(), `${k % 2 === 0 || j === HALF ? "s" : "d"}${j}`])
        .flatMap(([factor, name]) =>
          factor === 0 ? [] : factor === 1 ? name : `${factor} * ${name}`,
        )
        .join(" + ");
    const even = sum([HALF, ...upTo(HALF / 2).map((i) => 2 * i)]);
    if (k === HALF) return `series[${k}] = ${even};`;
    const halved = k === 0 ? " / 2" : "";
    return `const even${k} = ${even}; const odd${k} = ${sum(upTo(HALF / 2).map((i) => 2 * i + 1))};
      series[${DEGREE - k}] = (even${k} - odd${k})${halved}; series[${k}] = (even${k} + odd${k})${halved};`;
  });
  return `/** Sets the coefficients of the interpolant of degree 24 through values at the points. */
    export function chebyshevTransform(values: Float64Array, series: Float64Array): void {
      ${folds.join("\n")}
      const s${HALF} = values[${HALF}] / ${HALF};
      ${coefficients.join("\n")}
    }`;
}

export function chebyshevCode(): string {
  return `/** cos(jπ/24) for j = 0 to 24. */
    export const COSINES: Float64Array = ${column(upTo(DEGREE + 1).map(cosine))};

    ${transform()}`;
}
