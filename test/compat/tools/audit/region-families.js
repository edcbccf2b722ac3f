// Seeded calls in several dimensions, in physical units, on which the audit's verdicts are tested.
import { d01gcf, ref } from "quadrature-d01";
import { call } from "../../../../build/compat/tools/verify/call.js";
import { gaussian, IN_A_CUBE, pick } from "../../../support/families.js";

const { abs, floor, max, PI, sqrt } = Math;

const ballVolume = (n) => (n < 2 ? n + 1 : ((2 * PI) / n) * ballVolume(n - 2));
const whole = (draw, least, most) => floor(draw(least, most + 1));

/** The volume of a ball by d01gcf, with the limits of each variable from those before it. */
export function ballByLimits(ndim, radius, npts, nrand, itrans) {
  const region = (n, x, j, lower, upper) => {
    let rest = radius * radius;
    for (let i = 0; i < j - 1; i++) rest -= x[i] * x[i];
    upper.value = sqrt(max(rest, 0));
    lower.value = -upper.value;
  };
  const run = () => {
    const [res, err, ifail] = [ref(), ref(), ref(1)];
    d01gcf(ndim, () => 1, region, npts, Array(ndim).fill(0), nrand, itrans, res, err, ifail);
    return { result: res.value, stated: err.value, ifail: ifail.value };
  };
  return { run, exact: ballVolume(ndim) * radius ** ndim };
}

export const randomBall = (draw, least, most, itrans) =>
  ballByLimits(
    whole(draw, least, most),
    10 ** draw(-1.5, 1.5),
    whole(draw, 1, 4),
    whole(draw, 3, 6),
    itrans,
  );

/** Over the unit cube. */
export const SHAPES = {
  Genz(draw, ndim) {
    return pick(draw, Object.values(IN_A_CUBE))(draw, ndim);
  },
  /** A peak that fills from 1e-3 to 1e-12 of the cube. */
  peak(draw, ndim) {
    const deviation = 0.4 * 10 ** (-draw(3, 12) / ndim);
    const factors = Array.from({ length: ndim }, () => gaussian(draw(0.2, 0.8), deviation));
    return {
      f: (x) => factors.reduce((product, { f }, j) => product * f(x[j]), 1),
      exact: factors.reduce((product, { exact }) => product * exact, 1),
    };
  },
  /** 1 in a ball that fills from 1e-2 to 1e-9 of the cube, or as much as fits. */
  ball(draw, ndim) {
    const radius = Math.min((10 ** -draw(2, 9) / ballVolume(ndim)) ** (1 / ndim), 0.5);
    const centre = Array.from({ length: ndim }, () => draw(radius, 1 - radius));
    return {
      f: (x) => Number(centre.reduce((sum, c, j) => sum + (x[j] - c) ** 2, 0) < radius * radius),
      exact: ballVolume(ndim) * radius ** ndim,
    };
  },
  /** A product of powers, whose mass gathers in a corner. */
  corner(draw, ndim) {
    const power = whole(draw, 1, 8);
    return {
      f: (x) => x.reduce((product, t) => product * t, 1) ** power,
      exact: (power + 1) ** -ndim,
    };
  },
};

/** For each routine: its inputs, and the error that its outputs state. */
const METHODS = {
  d01gdf: (draw, ndim, side) => [
    {
      lower: () => 0,
      upper: () => side,
      npts: whole(draw, 1, 4),
      nrand: 5,
      itrans: Number(ndim > 8),
    },
    ({ err }) => err,
  ],
  d01gbf(draw) {
    const eps = 10 ** draw(-2.5, -1);
    return [{ mincls: 0, maxcls: 1e5, eps, lenwrk: 5000 }, ({ result }) => eps * abs(result)];
  },
  d01fcf(draw) {
    const eps = 10 ** draw(-7, -2);
    return [{ minpts: 0, maxpts: 2e5, eps, lenwrk: 1e5 }, ({ result }) => eps * abs(result)];
  },
  d01esf(draw) {
    const eps = 10 ** draw(-7, -2);
    const options = ["Absolute Tolerance = 0", `Relative Tolerance = ${eps}`];
    return [{ ni: 1, options }, ({ result }) => eps * abs(result)];
  },
};

/** A call on a cube whose volume, like the integrand, is from 1e-30 to 1e30. */
export function inCube(routine, shape, ndim, draw) {
  const { f, exact } = shape(draw, ndim);
  const side = routine === "d01esf" ? 1 : 10 ** (draw(-30, 30) / ndim);
  const height = 10 ** draw(-30, 30);
  const [inputs, statedBy] = METHODS[routine](draw, ndim, side);
  const unit = new Float64Array(ndim);
  const scaled = (x) => {
    for (let j = 0; j < ndim; j++) unit[j] = x[j] / side;
    return height * f(unit);
  };
  const run = () => {
    const limits = { a: Array(ndim).fill(0), b: Array(ndim).fill(side) };
    const outputs = call(routine, { f: scaled, ndim, ...limits, ...inputs });
    return { result: outputs.result, stated: statedBy(outputs), ifail: outputs.ifail };
  };
  return { run, exact: height * side ** ndim * exact };
}
