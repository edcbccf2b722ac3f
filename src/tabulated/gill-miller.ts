import { CompensatedSum } from "../common/compensated-sum.js";
import { halfLength } from "../common/machine.js";
import { nonFiniteResult, OVERFLOW, type Result, resultOf } from "../common/result.js";

/** The points of a cubic. */
const STENCIL = 4;

/** The mean of u (1 - u) from 0 to 1. */
const SIXTH = 1 / 6;

/** An exact scaling of x, which keeps both a step and its reciprocal in range at either end of the doubles. */
const HEADROOM = 2 ** 64;
const HUGE = 2 ** 900;

/** For a table that reaches both ends of the doubles. It only keeps a span from overflowing. */
const LEAST_HEADROOM = 0.5;

/** V8 compiles the loop in the middle of a table of about twice this length. */
const LONG = 64;

/**
 * V8 begins to watch a function after about eight calls. What is called once for a table, such as the
 * sum's constructor, must be well past that before the loop is compiled with it.
 */
const REHEARSALS = 32;
let rehearsalsLeft = REHEARSALS;

/**
 * Code that is compiled before the ends of a table have been met is discarded there, and V8 then keeps
 * a version that takes over three times as long. So before the first long table, a short one is run.
 */
function rehearse(): void {
  for (; rehearsalsLeft > 0; rehearsalsLeft--) {
    const x = Float64Array.of(0.1, 0.3, 0.4, 0.7, 0.9, 1.3, 1.4);
    integrateScaled(x, x.map(Math.exp), HEADROOM);
  }
}

const square = (x: number): number => x * x;
const cube = (x: number): number => x * x * x;

/**
 * Integrates four or more points, whose x must be strictly monotonic, by the method of Gill and Miller
 * (1972): on each interval, the cubic through it and its two neighbours.
 *
 * The error is signed, and is already added to the value. It is what a fifth point would add to
 * each cubic, averaged over the two sides where both have one, so that reversing the data only
 * changes the sign.
 *
 * The points are read once, and each renews the divided differences that end at it. One of order k is
 * kept times the kth power of its span, so that it has the size of y whatever the scale of x.
 */
export function integrateTable(x: Float64Array, y: Float64Array): Result<"unordered"> {
  if (x.length > LONG) rehearse();
  const isHuge = Math.max(Math.abs(x[0]), Math.abs(x[x.length - 1])) > HUGE;
  const result = integrateScaled(x, y, isHuge ? 1 / HEADROOM : HEADROOM);
  return isHuge && result.status !== "converged" ? integrateScaled(x, y, LEAST_HEADROOM) : result;
}

function integrateScaled(x: Float64Array, y: Float64Array, scale: number): Result<"unordered"> {
  const count = x.length | 0;
  const direction = x[1] > x[0] ? 1 : -1;
  const cubics = new CompensatedSum();
  let correction = 0;
  // The four points before the newest, the latest last. At first they repeat, and what they give is not used.
  let x0 = scale * x[0];
  let x1 = x0,
    x2 = x0,
    x3 = x0;
  // The differences that end at x3, and one that ends at x2, with the reciprocals of their spans.
  let first = 0,
    second = 0,
    third = 0,
    fourth = 0,
    earlierSecond = 0;
  let perFirst = 0,
    perSecond = 0,
    perThird = 0,
    perFourth = 0,
    perEarlierFirst = 0,
    perEarlierSecond = 0;

  // One step past the end serves the last cubic.
  for (let newest = 1; newest <= count; newest++) {
    const hasPoint = newest < count;
    const x4 = hasPoint ? scale * x[newest] : x3;
    if (hasPoint && !(direction * (x4 - x3) > 0)) {
      return resultOf<"unordered">(NaN, Infinity, 0, "unordered");
    }
    const perNewFirst = 1 / (x4 - x3);
    const perNewSecond = 1 / (x4 - x2);
    const perNewThird = 1 / (x4 - x1);
    const perNewFourth = 1 / (x4 - x0);
    const newFirst = hasPoint ? y[newest] - y[newest - 1] : 0;
    const newSecond = newFirst * ((x4 - x2) * perNewFirst) - first * ((x4 - x2) * perFirst);
    const newThird =
      newSecond * square((x4 - x1) * perNewSecond) - second * square((x4 - x1) * perSecond);
    const newFourth = newThird * cube((x4 - x0) * perNewThird) - third * cube((x4 - x0) * perThird);

    // The cubic through x0 to x3 serves its middle interval, and at an end of the table an outer one too.
    const start = newest - STENCIL;
    for (let place = start > 0 ? 1 : 0; start >= 0 && place <= (hasPoint ? 1 : 2); place++) {
      const interval = start + place;
      const origin = place === 1 ? x1 : place === 0 ? x0 : x2;
      const step = (place === 1 ? x2 : place === 0 ? x1 : x3) - origin;
      const half = halfLength(x[interval], x[interval + 1]);
      // In a variable u that is 0 and 1 at the interval's ends, the other two points lie at p and q.
      const perStep = place === 1 ? perEarlierFirst : 1 / step;
      const p = ((place === 1 ? x0 : place === 0 ? x2 : x1) - origin) * perStep;
      const q = ((place === 2 ? x0 : x3) - origin) * perStep;
      const bend =
        place === 2
          ? second * square(step * perSecond)
          : earlierSecond * square(step * perEarlierSecond);
      const twist = third * cube(step * perThird);
      const chord = 0.5 * y[interval] + 0.5 * y[interval + 1];
      cubics.add(2 * (half * (chord - (bend + twist * (0.5 - p)) * SIXTH)));

      const before = start > 0 ? fourth * square(square(step * perFourth)) : 0;
      const after = hasPoint ? newFourth * square(square(step * perNewFourth)) : 0;
      // The mean of u (u - 1) (u - p) (u - q) over the interval.
      const productMean = ((p + q) / 2 - p * q - 3 / 10) * SIXTH;
      correction += (start > 0 && hasPoint ? 1 : 2) * (half * ((before + after) * productMean));
    }

    x0 = x1;
    x1 = x2;
    x2 = x3;
    x3 = x4;
    earlierSecond = second;
    first = newFirst;
    second = newSecond;
    third = newThird;
    fourth = newFourth;
    perEarlierSecond = perSecond;
    perEarlierFirst = perFirst;
    perFirst = perNewFirst;
    perSecond = perNewSecond;
    perThird = perNewThird;
    perFourth = perNewFourth;
  }
  const value = cubics.total + correction;
  if (Number.isFinite(value)) return resultOf(value, correction, 0, "converged");
  return nonFiniteResult(OVERFLOW, 0);
}
