// Seeded families of integrals with closed forms, and the rates at which a routine gets them right.
import { d01ahf, d01ajf, d01arf, d01daf, d01jaf, d01rgf, ref } from "quadrature-d01";

import { call } from "../../build/compat/tools/verify/call.js";

const { abs, atan, cos, exp, log, PI, sin, sqrt } = Math;

/** Park and Miller's generator, as a function from a range to a uniform draw. */
export function seeded(seed) {
  let state = seed * 7919 + 1234567;
  return (least = 0, most = 1) =>
    least + ((most - least) * (state = (state * 48271) % 2147483647)) / 2147483647;
}

const logUniform = (draw, least, most) => exp(draw(log(least), log(most)));
export const pick = (draw, options) => options[Math.floor(draw(0, options.length))];

/** From its series of positive terms. */
export function erf(x) {
  if (abs(x) > 6) return Math.sign(x);
  let sum = 0;
  for (let k = 0, term = x; abs(term) > 1e-18 * abs(sum); term *= (2 * x * x) / (2 * ++k + 1)) {
    sum += term;
  }
  return (2 / sqrt(PI)) * exp(-x * x) * sum;
}

export function gaussian(centre, deviation) {
  const reach = (x) => erf((x - centre) / (deviation * Math.SQRT2));
  return {
    f: (x) => exp(-0.5 * ((x - centre) / deviation) ** 2),
    exact: deviation * sqrt(PI / 2) * (reach(1) - reach(0)),
  };
}

/** Each is over [0, 1]. */
export const ON_A_LINE = {
  jumps(draw) {
    const [c, rate] = [draw(0.02, 0.98), draw(0.2, 3)];
    return {
      f: (x) => (x < c ? exp(rate * x) : 0.5),
      exact: (exp(rate * c) - 1) / rate + (1 - c) / 2,
    };
  },
  kinks(draw) {
    const [c, rate] = [draw(0.02, 0.98), draw(0.5, 6)];
    return {
      f: (x) => exp(-rate * abs(x - c)),
      exact: (2 - exp(-rate * c) - exp(-rate * (1 - c))) / rate,
    };
  },
  peaks(draw) {
    const [c, width] = [draw(), logUniform(draw, 1e-5, 0.1)];
    return {
      f: (x) => width / ((x - c) ** 2 + width ** 2),
      exact: atan(c / width) + atan((1 - c) / width),
    };
  },
  singularities(draw) {
    const [c, p] = [draw(0.02, 0.98), draw(0.4, 0.95)];
    return { f: (x) => (x === c ? 0 : abs(x - c) ** (p - 1)), exact: (c ** p + (1 - c) ** p) / p };
  },
  ends(draw) {
    const [p, q] = [draw(0.2, 3), draw(0.4, 3)];
    return { f: (x) => x ** (p - 1) + (1 - x) ** (q - 1), exact: 1 / p + 1 / q };
  },
  waves(draw) {
    const [k, phase] = [logUniform(draw, 3, 400), draw(0, 2 * PI)];
    return { f: (x) => 1.5 + cos(k * x + phase), exact: 1.5 + (sin(k + phase) - sin(phase)) / k };
  },
  gaussians: (draw) => gaussian(draw(0.05, 0.95), 1 / draw(16, 50) / pick(draw, [1, Math.SQRT2])),
  "raised gaussians"(draw) {
    const { f, exact } = ON_A_LINE.gaussians(draw);
    return { f: (x) => 1 + x + f(x), exact: 1.5 + exact };
  },
};

/** Over [0, 1], with sums that mislead an extrapolation. */
export const HARD_TO_EXTRAPOLATE = {
  /** y^-q on [1, b], at a physical scale. */
  "long ranges"(draw) {
    const [q, b] = [draw(0.2, 3.5), logUniform(draw, 1e2, 1e10)];
    const unit = logUniform(draw, 1e-30, 1e30);
    return {
      f: (x) => unit * (b - 1) * (1 + (b - 1) * x) ** -q,
      exact: (unit * Math.expm1((1 - q) * log(b))) / (1 - q),
    };
  },
  /** A power of L = -ln(distance from an end), times a bounded function of L. */
  logarithms(draw) {
    const [power, height, at, rate] = [
      pick(draw, [1, 1, 2]),
      draw(0.1, 2),
      draw(1, 12),
      draw(0.3, 3),
    ];
    const factor = pick(draw, [
      (L) => 1 + height / (1 + (rate * (L - at)) ** 2),
      (L) => 2 + height * Math.tanh(rate * (L - at)),
      (L) => 2.5 + height * sin(rate * L + at),
    ]);
    const g = (L) => (1 + L) ** power * factor(L);
    const distance = pick(draw, [(x) => x, (x) => 1 - x]);
    return { f: (x) => g(-log(distance(x))), exact: laplaceAtOne(g) };
  },
  "powers and logarithms"(draw) {
    const [p, k] = [draw(0.1, 2), pick(draw, [0, 1, 2])];
    const [q, share] = [draw(0.3, 2), pick(draw, [0, logUniform(draw, 1e-4, 1)])];
    return {
      f: (x) => x ** (p - 1) * (-log(x)) ** k + share * x ** (q - 1),
      exact: (k === 2 ? 2 : 1) / p ** (k + 1) + share / q,
    };
  },
};

/** The integral of g(L) exp(-L) from 0 to infinity, by the trapezoidal rule in ln L, for an analytic g. */
function laplaceAtOne(g) {
  const step = 1 / 256;
  let sum = 0;
  for (let t = -36; t < 4.25; t += step) sum += step * g(exp(t)) * exp(t - exp(t));
  return sum;
}

export const IN_A_SQUARE = {
  gaussians(draw) {
    const [across, along] = [ON_A_LINE.gaussians(draw), ON_A_LINE.gaussians(draw)];
    return { f: (x, y) => across.f(x) * along.f(y), exact: across.exact * along.exact };
  },
};

/** Genz's six families over the unit cube. Each is a product of one factor for each axis, or is built from one. */
export const IN_A_CUBE = {
  oscillatory(draw, ndim) {
    const [phase, rates] = [
      draw(0, 2 * PI),
      Array.from({ length: ndim }, () => draw(0.2, 6 / ndim)),
    ];
    const turn = (x) => rates.reduce((sum, rate, j) => sum + rate * x(j), phase);
    return {
      f: (x) => 1.1 + cos(turn((j) => x[j])),
      exact:
        1.1 +
        rates.reduce(
          (product, rate) => (product * sin(rate / 2)) / (rate / 2),
          cos(turn(() => 0.5)),
        ),
    };
  },
  "product peak": product((c, rate) => [
    (x) => 1 / (rate ** -2 + (x - c) ** 2),
    rate * (atan(rate * c) + atan(rate * (1 - c))),
  ]),
  "corner peak"(draw, ndim) {
    const rate = draw(0.2, 3 / ndim + 0.2);
    let exact = 1;
    for (let k = 1; k <= ndim; k++) exact /= 1 + k * rate;
    return { f: (x) => x.reduce((sum, t) => sum + rate * t, 1) ** -(ndim + 1), exact };
  },
  gaussian: product((c, rate) => Object.values(gaussian(c, 1 / rate))),
  kinked: product((c, rate) => [
    (x) => exp(-rate * abs(x - c)),
    (2 - exp(-rate * c) - exp(-rate * (1 - c))) / rate,
  ]),
  discontinuous: product((c, rate, j) => {
    const end = j < 2 ? c : 1;
    return [(x) => (x < end ? exp((rate * x) / 2) : 0), (2 * Math.expm1((rate * end) / 2)) / rate];
  }),
};

function product(factor) {
  return (draw, ndim) => {
    const factors = Array.from({ length: ndim }, (_, j) =>
      factor(draw(0.2, 0.9), draw(0.5, 0.5 + 12 / ndim), j),
    );
    return {
      f: (x) => factors.reduce((value, [f], j) => value * f(x[j]), 1),
      exact: factors.reduce((value, [, exact]) => value * exact, 1),
    };
  };
}

const gamma = (x) => (x === 1 ? 1 : x === 0.5 ? sqrt(PI) : (x - 1) * gamma(x - 1));

/** The radius is so large that the closed forms over all of space hold. */
export const IN_A_BALL = {
  /** cos²(mφ + phase) times a Gaussian, made smooth on the axis by the factor r^2m. */
  harmonics(draw) {
    const ndim = pick(draw, [2, 2, 2, 2, 2, 3, 3, 4]);
    const m = Math.ceil(draw(0, ndim === 2 ? 32 : ndim === 3 ? 16 : 6));
    const [phase, share] = [pick(draw, [0, draw(0, PI)]), pick(draw, [0, 0, 1])];
    const f = (n, x) => {
      let square = 0;
      for (let j = 0; j < n; j++) square += x[j] * x[j];
      const wave = cos(m * Math.atan2(x[1], x[0]) + phase) ** 2;
      return (share + ((x[0] * x[0] + x[1] * x[1]) ** m * wave) / gamma(m + 1)) * exp(-square);
    };
    return {
      f,
      ndim,
      radius: (7 + sqrt(m)) * logUniform(draw, 1, 8),
      exact: (share + 0.5) * PI ** (ndim / 2),
    };
  },
  cores(draw) {
    const ndim = pick(draw, [2, 3, 4]);
    const f = (n, x) => exp(-Math.hypot(...x)) / Math.hypot(...x);
    const exact = ((2 * PI ** (ndim / 2)) / gamma(ndim / 2)) * gamma(ndim - 1);
    return { f, ndim, radius: logUniform(draw, 50, 1e12), exact };
  },
};

/** Each takes a problem and a relative tolerance, and returns the result, ifail and evaluations. */
export const SOLVERS = {
  d01ajf({ f }, tolerance) {
    const [result, ifail, iw] = [ref(), ref(1), new Int32Array(240)];
    d01ajf(f, 0, 1, 0, tolerance, result, ref(), new Float64Array(960), 960, iw, 240, ifail);
    return [result.value, ifail.value, 42 * iw[0] - 21];
  },
  d01rgf({ f }, tolerance) {
    const [dinest, nevals, ifail] = [ref(), ref(), ref(1)];
    d01rgf(
      0,
      1,
      (x, nx, fv) => fv.set(x.map(f)),
      0,
      tolerance,
      dinest,
      ref(),
      nevals,
      null,
      null,
      ifail,
    );
    return [dinest.value, ifail.value, nevals.value];
  },
  d01raf({ f }, tolerance) {
    const options = [
      "Absolute Tolerance = 0",
      `Relative Tolerance = ${tolerance}`,
      "Maximum Subdivisions = 240",
    ];
    const { result, ifail, evaluations } = call("d01raf", { f, a: 0, b: 1, ni: 1, options });
    return [result, ifail, evaluations];
  },
  d01ahf({ f }, tolerance) {
    const [npts, ifail] = [ref(), ref(1)];
    return [d01ahf(0, 1, tolerance, npts, ref(), f, 0, ifail), ifail.value, npts.value];
  },
  d01arf({ f, exact }, tolerance) {
    const [ans, n, ifail] = [ref(), ref(), ref(1)];
    d01arf(0, 1, f, 0, tolerance * exact, 0, 0, ref(), ans, n, new Float64Array(390), ifail);
    return [ans.value, ifail.value, n.value];
  },
  d01daf({ f, exact }, tolerance) {
    const [ans, npts, ifail] = [ref(), ref(), ref(1)];
    d01daf(
      0,
      1,
      () => 0,
      () => 1,
      f,
      tolerance * exact,
      ans,
      npts,
      ifail,
    );
    return [ans.value, ifail.value, npts.value];
  },
  d01esf({ f }, tolerance) {
    const options = [
      "Absolute Tolerance = 0",
      `Relative Tolerance = ${tolerance}`,
      "Maximum Level = 9",
    ];
    const { result, ifail, evaluations } = call("d01esf", { f, ni: 1, ndim: 3, options });
    return [result, ifail, evaluations];
  },
  d01gbf({ f }, eps) {
    const box = { ndim: 3, a: [0, 0, 0], b: [1, 1, 1] };
    const { result, ifail, evaluations } = call("d01gbf", {
      f,
      ...box,
      eps,
      mincls: 0,
      maxcls: 200_000,
      lenwrk: 2000,
    });
    return [result, ifail, evaluations];
  },
  d01jaf({ f, ndim, radius, exact }, tolerance, draw) {
    const [result, nevals, ifail] = [ref(), ref(), ref(1)];
    const [epsa, epsr] = pick(draw, [
      [0, tolerance],
      [tolerance * exact, 0],
    ]);
    d01jaf(
      f,
      ndim,
      radius,
      epsa,
      epsr,
      pick(draw, [0, 1, 2, 5, 6]),
      0,
      result,
      ref(),
      nevals,
      ifail,
    );
    return [result.value, ifail.value, nevals.value];
  },
};

/**
 * The shares of the draws that end with ifail 0 and an error over ten tolerances (`wrong`), and with
 * ifail 0 and a smaller one (`right`), and with a warning though the tolerance is met (`falseWarnings`).
 * The tolerances run from 1e-3 to 1e-10.
 */
export function rates(routine, family, draws, seed = 1) {
  const draw = seeded(seed);
  const counts = { wrong: 0, right: 0, falseWarnings: 0, evaluations: 0 };
  for (let i = 0; i < draws; i++) {
    const problem = family(draw);
    const tolerance = 10 ** -(3 + (i % 8));
    const [result, ifail, evaluations] = SOLVERS[routine](problem, tolerance, draw);
    if (ifail === 0) {
      counts[abs(result / problem.exact - 1) <= 10 * tolerance ? "right" : "wrong"]++;
    } else if (abs(result / problem.exact - 1) <= tolerance) counts.falseWarnings++;
    counts.evaluations += evaluations;
  }
  return Object.fromEntries(Object.entries(counts).map(([name, count]) => [name, count / draws]));
}
