// One piece of a second opinion in one dimension: the Chebyshev interpolant on 25 points. The ends are
// among them, so that no jump or kink can hide between two panels.
import { chebyshevTransform, COSINES } from "../adaptive/rules/chebyshev.generated.js";
import { DEGREE, TERMS } from "../adaptive/rules/chebyshev.js";
import type { EndFactor } from "../adaptive/rules/end-weight.js";
import { computeFourierMoments, MOMENT_STORAGE } from "../adaptive/rules/fourier-moments.js";
import { GENTLE_PHASE, type Wave } from "../adaptive/rules/fourier.js";
import { halfLength, midpoint, SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../common/machine.js";

export type Weight =
  | { readonly kind: "wave"; readonly wave: Wave }
  | { readonly kind: "ends"; readonly lower: EndFactor; readonly upper: EndFactor }
  | { readonly kind: "pole"; readonly at: number }
  | { readonly kind: "factor"; readonly of: (x: number) => number };

/** Sets the values, to NaN where the integrand has none. It may throw to end the search. */
export type Evaluator = (points: Float64Array, values: Float64Array) => void;

export interface WeightedEvaluator {
  readonly evaluator: Evaluator;
  readonly weight: Weight | undefined;
}

/** Points are `anchor + offset`, so that their distance from a singular anchor is exact. */
export interface Stretch {
  readonly anchor: number;
  readonly from: number;
  readonly to: number;
}

/** No point is nearer to an anchor than this share of it: about 400 roundings. */
export const NEAREST = 1e-13;

/** The size of this many last coefficients stands for the error. */
const TAIL_TERMS = 4;

/** Up to this many values that are not finite are taken for points on a singularity. */
const MOST_GAPS = 2;

/** Beyond this many radians in a half-width, a wave damps the error in proportion. */
const DAMPING_PHASE = 100;

/** What rounding leaves in the coefficients, in the values and in the positions of the points. */
const NOISE = 8 * UNIT_ROUNDOFF;

/** A panel whose error exceeds this share of its own magnitude has not resolved what is in it. */
const GLIMPSE = 1e-3;

function endFactor({ at, exponent, logarithm }: EndFactor, anchor: number, offset: number): number {
  const distance = Math.abs(anchor - at + offset);
  return distance ** exponent * (logarithm ? Math.log(distance) : 1);
}

export function weightAt(weight: Weight, anchor: number, offset: number): number {
  switch (weight.kind) {
    case "wave":
      return Math[weight.wave.shape === "cosine" ? "cos" : "sin"](
        weight.wave.frequency * (anchor + offset),
      );
    case "ends":
      return endFactor(weight.lower, anchor, offset) * endFactor(weight.upper, anchor, offset);
    case "pole":
      return 1 / (anchor - weight.at + offset);
    case "factor":
      return weight.of(anchor + offset);
  }
}

/** The integrals of T[k] over [-1, 1]. */
const PLAIN_MOMENTS = /* @__PURE__ */ Float64Array.from({ length: TERMS }, (_, k) =>
  k % 2 === 0 ? 2 / (1 - k * k) : 0,
);

export class Panel {
  readonly points: Float64Array;
  /** The integrand without its weight, and the size of that weight. */
  readonly values: Float64Array;
  readonly weights: Float64Array;
  value = 0;
  /** Infinite if the integrand has no values here. */
  error = Infinity;
  magnitude = 0;
  /** The error that no splitting can remove. */
  noise = 0;
  /** Whether a local maximum of |f| lies inside, however tiny, and is not resolved. */
  hasGlimpse = false;

  constructor(
    readonly stretch: Stretch,
    readonly depth: number,
    { evaluator, weight }: WeightedEvaluator,
  ) {
    const { anchor, from, to } = stretch;
    const half = halfLength(from, to);
    // One allocation: a typed array of this size costs more than all the arithmetic on it.
    const storage = new ArrayBuffer(5 * TERMS * Float64Array.BYTES_PER_ELEMENT);
    const part = (index: number): Float64Array =>
      new Float64Array(storage, (index * storage.byteLength) / 5, TERMS);
    const [points, values, terms, series] = [
      (this.points = part(0)),
      (this.values = part(1).fill(NaN)),
      part(2),
      part(3),
    ];
    this.weights = part(4);
    const offsetOf = (j: number): number =>
      j === 0 ? to : j === DEGREE ? from : midpoint(from, to) + half * COSINES[j];
    for (let j = 0; j < TERMS; j++) {
      const offset = offsetOf(j);
      points[j] =
        anchor + Math.sign(offset) * Math.max(Math.abs(offset), NEAREST * Math.abs(anchor));
    }
    evaluator(points, values);
    const wave =
      weight?.kind === "wave" && Math.abs(weight.wave.frequency * half) > GENTLE_PHASE
        ? weight.wave
        : undefined;
    let gaps = 0;
    for (let j = 0; j < TERMS; j++) {
      const factor = weight && !wave ? weightAt(weight, anchor, offsetOf(j)) : 1;
      this.weights[j] = weight?.kind === "wave" ? 1 : Math.abs(factor);
      const term = factor === 0 ? 0 : values[j] * factor;
      if (Number.isFinite(term)) terms[j] = term;
      else gaps++;
    }
    if (gaps <= MOST_GAPS) this.integrate(terms, series, wave);
  }

  get width(): number {
    return Math.abs(this.stretch.to - this.stretch.from);
  }

  /** Undefined if its points could not be told apart. */
  halves(integrand: WeightedEvaluator): Panel[] | undefined {
    const { anchor, from, to } = this.stretch;
    if (
      this.width <=
      Math.max(TERMS * TERMS * UNIT_ROUNDOFF * Math.abs(this.points[0]), SMALLEST_NORMAL)
    ) {
      return undefined;
    }
    const middle = midpoint(from, to);
    return [
      { anchor, from, to: middle },
      { anchor, from: middle, to },
    ].map((stretch) => new Panel(stretch, this.depth + 1, integrand));
  }

  private integrate(terms: Float64Array, series: Float64Array, wave: Wave | undefined): void {
    const { anchor, from, to } = this.stretch;
    const half = halfLength(from, to);

    chebyshevTransform(terms, series);
    let [least, most, meanSize, top, tail] = [Infinity, -Infinity, 0, 0, 0];
    for (let j = 0; j < TERMS; j++) {
      least = Math.min(least, terms[j]);
      most = Math.max(most, terms[j]);
      meanSize += Math.abs(terms[j]) / TERMS;
      if (Math.abs(terms[j]) > Math.abs(terms[top])) top = j;
      if (j >= TERMS - TAIL_TERMS) tail += Math.abs(series[j]);
    }
    const scale =
      this.width * (wave ? Math.min(1, DAMPING_PHASE / Math.abs(wave.frequency * half)) : 1);
    const centre = anchor + midpoint(from, to);
    const sum = wave
      ? againstWave(series, wave, centre, half)
      : integralOfTerms(series, PLAIN_MOMENTS, 0);
    const blur = Math.abs(centre) * (most - least) * (scale / this.width);
    this.value = Math.abs(half) * sum;
    this.magnitude = scale * meanSize;
    this.noise =
      NOISE *
      (this.magnitude +
        blur +
        (wave
          ? (Math.abs(wave.frequency * centre) * scale * Math.abs(series[0])) / DAMPING_PHASE
          : 0));
    this.error = scale * tail + NOISE * this.magnitude;
    if (!Number.isFinite(this.value + this.error)) {
      [this.value, this.error, this.magnitude] = [0, Infinity, 0];
    }

    this.hasGlimpse =
      top > 0 &&
      top < DEGREE &&
      Math.abs(terms[top + 1]) < Math.abs(terms[top]) &&
      this.error > GLIMPSE * this.magnitude;
  }
}

/** The integral over [-1, 1] of a series times the wave at `centre + half t`. */
function againstWave(
  series: Float64Array,
  { shape, frequency }: Wave,
  centre: number,
  half: number,
): number {
  const moments = new Float64Array(MOMENT_STORAGE);
  computeFourierMoments(frequency * half, moments, new Float64Array(MOMENT_STORAGE));
  const [even, odd] = [0, 1].map((parity) => integralOfTerms(series, moments, parity));
  const [cosine, sine] = [Math.cos(frequency * centre), Math.sin(frequency * centre)];
  return shape === "cosine" ? cosine * even - sine * odd : sine * even + cosine * odd;
}

/** Of the even terms, or the odd. */
function integralOfTerms(series: Float64Array, moments: Float64Array, parity: number): number {
  let sum = 0;
  for (let k = DEGREE - parity; k >= 0; k -= 2) sum += series[k] * moments[k];
  return sum;
}
