// The Chebyshev points cos(jπ/24), and the cosine transform on them as straight-line code.
import { Real, ZERO } from "../../common/precision.generator.js";
import { column, ConstantTable } from "../../common/tables.generator.js";

const DEGREE = 24;
const HALF = DEGREE / 2;

const upTo = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

function cosine(j: number): Real {
  return j % DEGREE === HALF ? ZERO : Real.acos(-1).times(j).div(DEGREE).cos();
}

/**
 * Declares the coefficients c0 to c24. Two symmetries save three quarters of the products: points j and 24 - j enter
 * only as their sum or difference, and coefficients k and 24 - k differ only in the sign of the odd points.
 * The signs stand outside the products, so that V8 finds those that recur.
 */
function transform(factors: ConstantTable): string {
  const folds = upTo(HALF).map((j) => {
    const [upper, lower] = [j, DEGREE - j].map(
      (i) => `${factors.entry(1 / (j === 0 ? DEGREE : HALF))} * values[${i}]`,
    );
    return `const d${j} = ${upper} - ${lower}; const s${j} = ${upper} + ${lower};`;
  });
  const coefficients = upTo(HALF + 1).map((k) => {
    const term = (j: number): string => {
      const factor = cosine(j * k).toNumber();
      const name = `${k % 2 === 0 || j === HALF ? "s" : "d"}${j}`;
      const product =
        Math.abs(factor) === 1 ? name : `${factors.entry(Math.abs(factor))} * ${name}`;
      return factor === 0 ? "" : ` ${factor < 0 ? "-" : "+"} ${product}`;
    };
    const sum = (points: number[]): string => points.map(term).join("").replace(/^ \+/, "");
    const even = sum([HALF, ...upTo(HALF / 2).map((i) => 2 * i)]);
    if (k === HALF) return `const c${k} = ${even};`;
    const halved = k === 0 ? " / 2" : "";
    return `const even${k} = ${even}; const odd${k} = ${sum(upTo(HALF / 2).map((i) => 2 * i + 1))};
      const c${DEGREE - k} = (even${k} - odd${k})${halved}; const c${k} = (even${k} + odd${k})${halved};`;
  });
  return `${folds.join("\n")} const s${HALF} = values[${HALF}] / ${HALF}; ${coefficients.join("\n")}`;
}

/** On the points of degree 12, T[k] equals T[24 - k]. So the two interpolants differ only in the moments of the upper terms. */
function integration(): string {
  const byParity = ["even", "odd"].map((name, parity) => {
    const upper = upTo(HALF / 2).map((i) => DEGREE - parity - 2 * i);
    const terms = upper.map(
      (k) => `(c${k} * moments[${k}] + c${DEGREE - k} * moments[${DEGREE - k}])`,
    );
    if (parity === 0) terms.push(`c${HALF} * moments[${HALF}]`);
    const changes = upper.map((k) => `c${k} * (moments[${k}] - moments[${DEGREE - k}])`);
    return `const ${name} = 0 + ${terms.join(" + ")}; const ${name}Change = ${changes.join(" + ")};`;
  });
  const sizes = upTo(HALF).map((i) => `(Math.abs(c${2 * i + 1}) + Math.abs(c${2 * i + 2}))`);
  return `${byParity.join("\n")}
    settleSeries(segment, parities, even, odd, evenChange, oddChange);
    if (parities !== undefined && segment.depth === 0) segment.magnitude = Math.abs(c0) + ${sizes.join(" + ")};`;
}

export function chebyshevCode(): string {
  const factors = new ConstantTable("FACTORS");
  const statements = transform(factors);
  const inner = upTo(HALF)
    .slice(1)
    .map((j) => {
      const offset = `half * COSINES[${j}]`;
      return `points[${DEGREE - j}] = centre - ${offset}; points[${j}] = centre + ${offset};`;
    });
  return `import { halfLength, midpoint } from "../../common/machine.js";
    import type { Segment } from "../segment.js";
    import { type Parities, settleSeries } from "./chebyshev-sums.js";

    /** cos(jπ/24) for j = 0 to 24. */
    export const COSINES: Float64Array = ${column(upTo(DEGREE + 1).map(cosine))};

    ${factors.declaration}

    /** From the upper end (t = 1) to the lower. The ends are set directly, so that rounding cannot put a point outside. */
    export function placeChebyshev({ lower, upper }: Pick<Segment, "lower" | "upper">, points: Float64Array): void {
      const centre = midpoint(lower, upper); const half = halfLength(lower, upper);
      points[${DEGREE}] = lower; points[${HALF}] = centre; points[0] = upper;
      ${inner.join("\n")}
    }

    /** Sets the coefficients of the interpolant of degree 24 through values at the points. */
    export function chebyshevTransform(values: Float64Array, series: Float64Array): void {
      ${statements}
      ${upTo(DEGREE + 1)
        .map((k) => `series[${k}] = c${k};`)
        .join("\n")}
    }

    /**
     * Sets a segment's value to the integral of that interpolant against a weight, of which the moments are given, and its
     * error to the distance from that of degree 12. With parities, a starting segment's magnitude becomes a bound on the interpolant.
     */
    export function integrateInterpolant(values: Float64Array, moments: Float64Array, segment: Segment, parities?: Parities): void {
      ${statements}
      ${integration()}
    }`;
}
