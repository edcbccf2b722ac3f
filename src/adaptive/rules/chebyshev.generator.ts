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
 * Two symmetries save three quarters of the transform's products. The first is that points j and 24 - j enter
 * only as their sum or difference.
 */
function folds(): string {
  const scaled = upTo(DEGREE + 1)
    .toReversed()
    .map((j) =>
      j === HALF
        ? `const s${j} = values[${j}] / ${HALF};`
        : `const v${j} = ${1 / (j % DEGREE === 0 ? DEGREE : HALF)} * values[${j}];`,
    );
  const pairs = upTo(HALF).map(
    (j) => `const d${j} = v${j} - v${DEGREE - j}; const s${j} = v${j} + v${DEGREE - j};`,
  );
  return [...scaled, ...pairs].join("\n");
}

/** Declares the coefficients k and 24 - k, which differ only in the sign of the odd points. */
function coefficients(factors: ConstantTable, k: number): string {
  // V8 would load a factor anew for each use.
  const loaded = new Map<number, string>();
  const product = (factor: number, name: string): string => {
    const size = Math.abs(factor);
    if (size !== 1 && !loaded.has(size)) loaded.set(size, `f${k}_${loaded.size}`);
    return ` ${factor < 0 ? "-" : "+"} ${size === 1 ? "" : `${loaded.get(size) as string} * `}${name}`;
  };
  const term = (j: number): string | [] => {
    const factor = cosine(j * k).toNumber();
    const name = `${k % 2 === 0 || j === HALF ? "s" : "d"}${j}`;
    return factor === 0 ? [] : product(factor, name);
  };
  const sum = (points: number[]): string => points.flatMap(term).join("").replace(/^ \+/, "");
  const even = sum([HALF, ...upTo(HALF / 2).map((i) => 2 * i)]);
  const odd = sum(upTo(HALF / 2).map((i) => 2 * i + 1));
  const loads = Array.from(
    loaded,
    ([factor, name]) => `const ${name} = ${factors.entry(factor)};`,
  ).join(" ");
  if (k === HALF) return `const c${k} = ${even};`;
  const halved = k === 0 ? " / 2" : "";
  return `${loads} const even${k} = ${even}; const odd${k} = ${odd};
    const c${DEGREE - k} = (even${k} - odd${k})${halved}; const c${k} = (even${k} + odd${k})${halved};`;
}

/**
 * On the points of degree 12, T[k] equals T[24 - k]. So the two interpolants differ only in the moments of the
 * upper terms. The sums grow in the segment's fields: without those stores, V8 would put off all the
 * arithmetic until after the last load, and run out of registers.
 */
function integration(declared: string[]): string {
  const sumsOf = (parity: number): string => {
    const steps = upTo(HALF / 2).map((i) => {
      const lower = parity + 2 * i;
      const upper = DEGREE - lower;
      return `const m${upper} = moments[${upper}]; const m${lower} = moments[${lower}]; ${declared[lower]}
        segment.value += c${upper} * m${upper} + c${lower} * m${lower};
        segment.error += c${upper} * (m${upper} - m${lower});
        segment.magnitude += Math.abs(c${upper}) + Math.abs(c${lower});`;
    });
    return `segment.value = segment.error = 0; ${steps.join("\n")}`;
  };
  return `segment.magnitude = 0; ${sumsOf(0)}
    const m${HALF} = moments[${HALF}]; ${declared[HALF]} segment.magnitude += Math.abs(c${HALF});
    const even = segment.value + c${HALF} * m${HALF}; const evenChange = segment.error;
    ${sumsOf(1)}
    settleSeries(segment, parities, even, segment.value, evenChange, segment.error);`;
}

export function chebyshevCode(): string {
  const factors = new ConstantTable("FACTORS");
  const folded = folds();
  const declared = upTo(HALF + 1).map((k) => coefficients(factors, k));
  const inner = upTo(HALF)
    .slice(1)
    .map((j) => {
      return `const offset${j} = half * COSINES[${j}]; points[${DEGREE - j}] = centre - offset${j}; points[${j}] = centre + offset${j};`;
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
      ${folded} ${declared.join("\n")}
      ${upTo(DEGREE + 1)
        .map((k) => `series[${k}] = c${k};`)
        .join("\n")}
    }

    /**
     * Sets a segment's value to the integral of that interpolant against a weight, of which the moments are given, and its
     * error to the distance from that of degree 12. Its magnitude becomes a bound on the interpolant.
     */
    export function integrateInterpolant(values: Float64Array, moments: Float64Array, segment: Segment, parities?: Parities): void {
      ${folded}
      ${integration(declared)}
    }`;
}
