// The integrands of peers.c. Each callback has a loop of its own, as it would in a real program: a
// shared wrapper would put an unknown call inside every loop.
const { cos, exp, log, PI, sin, sqrt } = Math;

export const FINITE = [
  {
    name: "smooth",
    b: 1,
    exact: PI,
    scalar: (x) => 4 / (1 + x * x),
    closure: (k) => (x) => 4 / (k + x * x),
    vector(x, fv, n) {
      for (let i = 0; i < n; i++) fv[i] = 4 / (1 + x[i] * x[i]);
    },
  },
  {
    name: "peak",
    b: 1,
    exact: 1e3 * (Math.atan(700) + Math.atan(300)),
    scalar: (x) => 1 / ((x - 0.3) * (x - 0.3) + 1e-6),
    closure: (k) => (x) => k / ((x - 0.3) * (x - 0.3) + 1e-6),
    vector(x, fv, n) {
      for (let i = 0; i < n; i++) fv[i] = 1 / ((x[i] - 0.3) * (x[i] - 0.3) + 1e-6);
    },
  },
  {
    name: "algebraic",
    b: 1,
    exact: 2,
    scalar: (x) => 1 / sqrt(x),
    closure: (k) => (x) => k / sqrt(x),
    vector(x, fv, n) {
      for (let i = 0; i < n; i++) fv[i] = 1 / sqrt(x[i]);
    },
  },
  {
    name: "logarithmic",
    b: 1,
    exact: -1,
    scalar: (x) => log(x),
    closure: (k) => (x) => k * log(x),
    vector(x, fv, n) {
      for (let i = 0; i < n; i++) fv[i] = log(x[i]);
    },
  },
  {
    name: "manual",
    b: 2 * PI,
    exact: -2.543259618893531,
    scalar: (x) => (x * sin(30 * x)) / sqrt(1 - (x * x) / (4 * PI * PI)),
    closure: (k) => (x) => (x * sin(30 * x)) / sqrt(k - (x * x) / (4 * PI * PI)),
    vector(x, fv, n) {
      for (let i = 0; i < n; i++) {
        fv[i] = (x[i] * sin(30 * x[i])) / sqrt(1 - (x[i] * x[i]) / (4 * PI * PI));
      }
    },
  },
];

function bell(x, nx, fv) {
  for (let i = 0; i < nx; i++) fv[i] = exp(-x[i] * x[i]);
}

export const INFINITE = [
  {
    name: "slow decay",
    scalar: (x) => 1 / ((x + 1) * sqrt(x)),
    user(x, nx, fv) {
      for (let i = 0; i < nx; i++) fv[i] = 1 / ((x[i] + 1) * sqrt(x[i]));
    },
  },
  { name: "bell", scalar: (x) => exp(-x * x), user: bell },
];

export const WEIGHTED = [
  { name: "log weight", exponent: 0, key: 2, scalar: (x) => cos(10 * PI * x) },
  { name: "algebraic weight", exponent: -0.5, key: 1, scalar: (x) => sin(10 * x) },
];

export const FIXED = [
  {
    name: "fixed smooth",
    user(x, nx, fv) {
      for (let i = 0; i < nx; i++) fv[i] = 4 / (1 + x[i] * x[i]);
    },
  },
];

const [SMOOTH, PEAK] = FINITE;
const named = (peer, ...problems) =>
  problems.map((problem) => ({ ...problem, name: `${peer} ${problem.name}` }));

export const FOR_QNG = named("qng", SMOOTH, { ...WEIGHTED[0], name: "wave", b: 0.95 });
export const FOR_QAG = named("qag", PEAK, {
  name: "wave",
  b: 2 * PI,
  scalar: (x) => x * sin(30 * x) * cos(x),
});
export const FOR_QAGP = named(
  "qagp",
  { name: "cusp", scalar: (x) => 1 / sqrt(Math.abs(x - 0.3)) },
  PEAK,
);
export const FOR_QAWO = named("qawo", SMOOTH, PEAK);
export const FOR_QAWC = named("qawc", SMOOTH, PEAK);
export const FOR_QAWF = named("qawf", SMOOTH, {
  name: "algebraic",
  scalar: (x) => 1 / sqrt(1 + x),
});
export const FOR_CQUAD = named(
  "cquad",
  { name: "smooth", user: FIXED[0].user },
  {
    name: "peak",
    user(x, nx, fv) {
      for (let i = 0; i < nx; i++) fv[i] = 1 / ((x[i] - 0.3) * (x[i] - 0.3) + 1e-6);
    },
  },
  {
    name: "algebraic",
    user(x, nx, fv) {
      for (let i = 0; i < nx; i++) fv[i] = 1 / sqrt(x[i]);
    },
  },
);
