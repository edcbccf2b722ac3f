// The zeros of a Jacobi or Laguerre polynomial in O(n) time, by following its differential equation
// with Taylor series (Glaser, Liu and Rokhlin, 2007). Both equations have the form
//
//   σ y'' + (p - m t) y' + λ y = 0,   σ = t (1 - s t),
//
// and a weight is 1 / (σ y'²) times a constant. The march starts beside t = 0 and its steps are
// shorter than t, so that small zeros and small weights keep their relative accuracy.

import { CompensatedSum } from "../common/compensated-sum.js";
import { UNIT_ROUNDOFF } from "../common/machine.js";
import { LazyList } from "./lazy-list.js";
import { type Node, RESCALE, RESCALE_BITS } from "./symmetric-rule.js";

/** A step covers at most this many radians of the oscillation, and so holds at most one zero, or as much growth. */
const LONGEST_PHASE = 2;
/** It is also at most this share of the distance to a singular point, which bounds the series' radius. */
const SHARE_OF_RADIUS = 1 / 3;
/** A series ends at two terms of this relative size, which these steps always reach within so many. */
const NEGLIGIBLE = UNIT_ROUNDOFF / 16;
const MOST_TERMS = 64;
/** After a Newton step of this share of a step, a zero is right to rounding. */
const LAST_STEP = 1e-9;

export interface Equation {
  readonly p: number;
  readonly m: number;
  readonly s: 0 | 1;
  readonly lambda: number;
}

/** A zero, whose weight is in proportion to `weight / RESCALE^(2 rescalings)`. */
export interface Zero {
  readonly t: number;
  readonly weight: number;
  readonly rescalings: number;
}

export class March {
  /** The three numbers of each zero so far. */
  private readonly found: Float64Array;
  private count = 0;
  private t: number;
  private value = 0;
  private slope = 0;
  private rescalings = 0;
  /** Of the step in hand, in powers of its share. */
  private readonly terms = new Float64Array(MOST_TERMS);

  /** It starts from the power series at 0, a quarter of the way to where the first zero can be. */
  constructor(
    private readonly equation: Equation,
    degree: number,
  ) {
    this.found = new Float64Array(3 * degree);
    const { p, m, s, lambda } = equation;
    const t = (this.t = p / (4 * lambda));
    for (let k = 0, term = 1; k < MOST_TERMS && Math.abs(term) > NEGLIGIBLE; k++) {
      this.value += term;
      this.slope += (k * term) / t;
      term *= (-t * (lambda - k * (m + s * (k - 1)))) / ((k + 1) * (k + p));
    }
  }

  get zeros(): LazyList<Zero> {
    const { found } = this;
    return new LazyList(this.count, (i) => ({
      t: found[3 * i],
      weight: found[3 * i + 1],
      rescalings: found[3 * i + 2],
    }));
  }

  /** Goes on until it has so many zeros or is at the limit. */
  advance(count: number, limit: number): this {
    const { p, m, s, lambda } = this.equation;
    while (this.count < count && this.t < limit) {
      const { t } = this;
      const sigma = t * (1 - s * t);
      const rate = Math.max(Math.sqrt(lambda / sigma), Math.abs(p - m * t) / sigma);
      const radius = s === 0 ? t : Math.min(t, 1 - t);
      this.stepTo(Math.min(t + Math.min(LONGEST_PHASE / rate, SHARE_OF_RADIUS * radius), limit));
    }
    return this;
  }

  /** Brings the weights of another march, which has come to the same place from the other end, onto the scale of these. */
  rescaler(other: March): (zero: Zero) => Zero {
    const amplitudeOf = ({ value, slope, equation, t }: March): number =>
      value * value + (slope * slope * t * (1 - t)) / equation.lambda;
    const factor = amplitudeOf(other) / amplitudeOf(this);
    const shift = this.rescalings - other.rescalings;
    return ({ t, weight, rescalings }) => ({
      t,
      weight: weight * factor,
      rescalings: rescalings + shift,
    });
  }

  private stepTo(end: number): void {
    const { t, terms } = this;
    const { p, m, s, lambda } = this.equation;
    const h = end - t;
    const ratio = h / (t * (1 - s * t));
    const bend = 1 - 2 * s * t;
    const drift = p - m * t;
    let before = (terms[0] = this.value);
    let last = (terms[1] = this.slope * h);
    const small = NEGLIGIBLE * (Math.abs(before) + Math.abs(last));
    let count = 2;
    for (; count < MOST_TERMS && Math.abs(before) + Math.abs(last) > small; count++) {
      const k = count - 2;
      const next =
        (-ratio *
          ((k * bend + drift) * (k + 1) * last + h * (lambda - k * (m + s * (k - 1))) * before)) /
        ((k + 1) * (k + 2));
      before = last;
      last = terms[count] = next;
    }

    let value = 0;
    let slope = 0;
    for (let k = count - 1; k >= 0; k--) {
      value += terms[k];
      slope += k * terms[k];
    }
    if (value > 0 !== this.value > 0) this.findZero(count, h, value);
    this.t = end;
    this.value = value;
    this.slope = slope / h;
    const size = Math.abs(value) + Math.abs(slope);
    if (size > RESCALE || size < 1 / RESCALE) {
      const direction = size > 1 ? 1 : -1;
      this.value /= RESCALE ** direction;
      this.slope /= RESCALE ** direction;
      this.rescalings += direction;
    }
  }

  /** Newton's method within the step, kept to its bracket. */
  private findZero(count: number, h: number, endValue: number): void {
    const { terms } = this;
    let low = 0;
    let high = 1;
    let share = terms[0] / (terms[0] - endValue);
    for (let isLast = false, tries = 0; ; tries++) {
      let value = 0;
      let slope = 0;
      for (let k = count - 1; k >= 0; k--) {
        slope = slope * share + value;
        value = value * share + terms[k];
      }
      if (isLast || tries === MOST_TERMS) {
        const t = this.t + share * h;
        const at = 3 * this.count++;
        this.found[at] = t;
        this.found[at + 1] = (h / slope) ** 2 / (t * (1 - this.equation.s * t));
        this.found[at + 2] = this.rescalings;
        return;
      }
      if (value > 0 === terms[0] > 0) low = share;
      else high = share;
      const step = value / slope;
      isLast = Math.abs(step) <= LAST_STEP;
      share =
        isLast || (share - step > low && share - step < high) ? share - step : (low + high) / 2;
    }
  }
}

/** As the positive nodes of a symmetric rule, whose weights add up to a half. */
export function normalised(zeros: LazyList<Zero>): LazyList<Node> {
  let least = Infinity;
  for (let i = 0; i < zeros.length; i++) least = Math.min(least, zeros.at(i).rescalings);
  const total = new CompensatedSum();
  for (let i = 0; i < zeros.length; i++) {
    const { weight, rescalings } = zeros.at(i);
    total.add(rescalings === least ? weight : weight / RESCALE ** (2 * (rescalings - least)));
  }
  return zeros.map(({ t, weight, rescalings }) => ({
    square: t,
    share: weight / (2 * total.total),
    exponent: -2 * RESCALE_BITS * Math.LN2 * (rescalings - least),
  }));
}
