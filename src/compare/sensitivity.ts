// Whether rounding one constant explains a small difference between two values or functions. Changing the
// constant c by d changes f by d ∂f/∂c. That derivative is not known, but in most formulas it has one of a
// few forms. The size of d follows from c alone, so a form fits by chance only rarely.

import { UNIT_ROUNDOFF } from "../common/machine.js";
import type { Pairs } from "./difference.js";

/** A form must give the difference to within this share of it, or to within so many roundings of the value. */
const FIT = 1e-4;
const ROUNDINGS = 8;
/** It must do so at this share of the points, as a slope from samples is poor at some. */
const MOST_POINTS = 0.75;
/** So many points are tried, and a slope is taken through so many. */
const MOST_TRIED = 40;
const STENCIL = 9;
/** The powers with which a constant or a variable commonly enters. */
const POWERS = [1, -1, 2, -2, 3, -3, 4, 0.5, -0.5];

/** The function at one point, by one of its variables. */
interface Sample {
  readonly x: number;
  readonly f: number;
  readonly slope: number;
}

/** A candidate for ∂f/∂c, but for its sign. */
type Form = (sample: Sample, c: number) => number;

/** For f = g c^k, and f = g + c. */
const OF_VALUE: readonly Form[] = [
  () => 1,
  ...POWERS.filter((k) => k > 0).map(
    (k): Form =>
      ({ f }, c) =>
        (k * f) / c,
  ),
];

const ELEMENTARY = [Math.sin, Math.cos, Math.exp, (x: number) => Math.exp(-x), Math.log, Math.tanh];

/** Each may be multiplied by a power of x. */
const OF_FUNCTION: readonly Form[] = [
  // A term c x^k, a factor exp(c x^k), or a denominator with a term c x^k.
  () => 1,
  ({ f }) => f,
  ({ f }) => f * f,
  // A factor x^c, sin(c x) or cos(c x).
  ({ x, f }) => f * Math.log(Math.abs(x)),
  ({ x, f }, c) => f / Math.tan(c * x),
  ({ x, f }, c) => f * Math.tan(c * x),
  // A function of x + c, or of c x.
  ({ slope }) => slope,
  ({ slope }, c) => slope / c,
  // A term c g(x), or g(c x).
  ...ELEMENTARY.flatMap((g): Form[] => [({ x }) => g(x), ({ x }, c) => g(c * x)]),
];

const FORMS: readonly Form[] = [
  ...OF_VALUE,
  ...OF_FUNCTION.flatMap((form) =>
    [0, ...POWERS].map(
      (k): Form =>
        (sample, c) =>
          sample.x ** k * form(sample, c),
    ),
  ),
];

/** The derivative at point i of the polynomial through its neighbours. */
function slopeAt({ points, first }: Pairs, i: number): number {
  const from = Math.max(Math.min(i - (STENCIL >> 1), points.length - STENCIL), 0);
  const others = points
    .slice(from, from + STENCIL)
    .map(([x], k) => ({ run: x - points[i][0], rise: first[from + k] - first[i] }))
    .filter(({ run }) => run !== 0);
  const terms = others.map((one) =>
    others.reduce(
      (product, { run }) => (run === one.run ? product : (product * run) / (run - one.run)),
      one.rise / one.run,
    ),
  );
  return terms.reduce((sum, term) => sum + term, 0);
}

function fits(samples: readonly (Sample & { gap: number })[], form: Form, c: number): boolean {
  const change = Math.fround(c) - c;
  return [change, -change].some((d) => {
    const hits = samples.filter((sample) => {
      const allowed = FIT * Math.abs(sample.gap) + ROUNDINGS * UNIT_ROUNDOFF * Math.abs(sample.f);
      return Math.abs(sample.gap - d * form(sample, c)) <= allowed;
    });
    return hits.length > 0 && hits.length >= MOST_POINTS * samples.length;
  });
}

/** Whether rounding `constant` to single precision turns one number into the other. */
export function explainsValue(constant: number, first: number, second: number): boolean {
  const sample = { x: NaN, slope: NaN, f: first, gap: second - first };
  return OF_VALUE.some((form) => fits([sample], form, constant));
}

/** The same for two functions, at the places among their pairs where they differ. */
export function explainsFunction(
  constant: number,
  pairs: Pairs & { readonly differing: readonly number[] },
): boolean {
  const { points, first, second, differing } = pairs;
  const stride = Math.ceil(differing.length / MOST_TRIED);
  const tried = differing.filter((_, k) => k % stride === 0);
  return points[0].some((_, axis) => {
    const samples = tried.map((i) => ({
      x: points[i][axis],
      f: first[i],
      slope: points[i].length === 1 ? slopeAt(pairs, i) : NaN,
      gap: second[i] - first[i],
    }));
    return FORMS.some((form) => fits(samples, form, constant));
  });
}
