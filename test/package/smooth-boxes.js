// Genz's four smooth families over the unit cube, from gentle to sharp, and how often a success on them misses its tolerance.
import { d01eaf, d01fcf, ref } from "quadrature-d01";
import { erf, pick, seeded } from "../support/families.js";

const { abs, atan, cos, exp, PI, sin, sqrt } = Math;

const sumOf = (terms) => terms.reduce((sum, term) => sum + term, 0);
const productOf = (factors) => factors.reduce((product, factor) => product * factor, 1);

function dot(rates, x) {
  let sum = 0;
  for (let j = 0; j < rates.length; j++) sum += rates[j] * x[j];
  return sum;
}

/** Each takes a rate of change and a centre for each axis. */
const FAMILIES = {
  oscillatory: (rates, [phase]) => ({
    f: (x) => cos(2 * PI * phase + dot(rates, x)),
    exact:
      cos(2 * PI * phase + sumOf(rates) / 2) * productOf(rates.map((c) => sin(c / 2) / (c / 2))),
  }),
  "product peak": (rates, centres) => ({
    f(x) {
      let product = 1;
      for (let j = 0; j < rates.length; j++) product *= 1 + (rates[j] * (x[j] - centres[j])) ** 2;
      return 1 / product;
    },
    exact: productOf(rates.map((c, j) => (atan(c * (1 - centres[j])) + atan(c * centres[j])) / c)),
  }),
  "corner peak"(rates) {
    const corners = rates.reduce(
      (found, c) =>
        found.flatMap(([sign, sum]) => [
          [sign, sum],
          [-sign, sum + c],
        ]),
      [[1, 1]],
    );
    return {
      f: (x) => (1 + dot(rates, x)) ** -(rates.length + 1),
      exact:
        sumOf(corners.map(([sign, sum]) => sign / sum)) /
        productOf(rates.map((c, j) => c * (j + 1))),
    };
  },
  gaussian: (rates, centres) => ({
    f(x) {
      let sum = 0;
      for (let j = 0; j < rates.length; j++) sum += (rates[j] * (x[j] - centres[j])) ** 2;
      return exp(-sum);
    },
    exact: productOf(
      rates.map((c, j) => (sqrt(PI) / (2 * c)) * (erf(c * (1 - centres[j])) + erf(c * centres[j]))),
    ),
  }),
};

/** The same problems in every run, as many from each family. */
export function smoothProblems(count) {
  const draw = seeded(1);
  const families = Object.values(FAMILIES);
  return Array.from({ length: count }, (_, i) => {
    const ndim = pick(draw, [2, 3, 4]);
    const [rates, centres] = [
      [0.5, 10],
      [0, 1],
    ].map((range) => Array.from({ length: ndim }, () => draw(...range)));
    const tolerance = pick(draw, [1e-2, 1e-3, 1e-4, 1e-5]);
    return { ndim, tolerance, ...families[i % families.length](rates, centres) };
  });
}

const MOST_POINTS = 300_000;
const wrkstr = new Float64Array(MOST_POINTS / 4);
const cube = (ndim) => [ndim, Array(ndim).fill(0), Array(ndim).fill(1)];

/** Each integrates a problem, with at least so many points. */
export const OVER_A_CUBE = {
  d01fcf({ ndim, f, tolerance }, fewest) {
    const [points, result, ifail] = [ref(fewest), ref(), ref(1)];
    const rest = [tolerance, ref(), wrkstr.length, wrkstr, result, ifail];
    d01fcf(...cube(ndim), points, MOST_POINTS, (_, x) => f(x), ...rest);
    return { result: result.value, ifail: ifail.value };
  },
  d01eaf({ ndim, f, tolerance }, fewest) {
    const [points, results, ifail] = [ref(fewest), [0], ref(1)];
    const funsub = (_, x, nfun, values) => void (values[0] = f(x));
    const rest = [0, tolerance, wrkstr.length, wrkstr, results, [0], ifail];
    d01eaf(...cube(ndim), points, MOST_POINTS, 1, funsub, ...rest);
    return { result: results[0], ifail: ifail.value };
  },
};

/** The number of successes among some calls, and the factors by which some miss their problem's tolerance, in ascending order. */
export function tally(problems, solve) {
  const factors = problems.flatMap((problem) => {
    const { result, ifail } = solve(problem);
    return ifail === 0 ? abs(result / problem.exact - 1) / problem.tolerance : [];
  });
  return {
    successes: factors.length,
    misses: factors.filter((factor) => factor > 1).sort((one, other) => one - other),
  };
}
