// The chapters of the NAG Library, with the forms of their routines' long names.

export interface Chapter {
  readonly subject: string;
  /** What follows `nagf_` or `nag_` in a long name. */
  readonly stem?: string;
  /** The same for the older names of C and those of the Fortran 90 library. */
  readonly older?: RegExp;
}

const chapter = (stem: string | undefined, subject: string, older?: RegExp): Chapter => ({
  subject,
  ...(stem && { stem }),
  ...(older && { older }),
});

export const CHAPTERS: Readonly<Partial<Record<string, Chapter>>> = {
  a00: chapter("info", "the library's version"),
  a02: chapter("complex", "complex arithmetic"),
  c02: chapter("zeros", "roots of polynomials"),
  c05: chapter("roots", "nonlinear equations", /^(zero|nlin_(eqn|sys))_/),
  c06: chapter("sum", "series and Fourier transforms", /^fft_/),
  c09: chapter("wav", "wavelets"),
  d01: chapter("quad", "quadrature", /^(1d|multid)_(withdraw_)?quad_/),
  d02: chapter("ode", "ordinary differential equations", /^dae_/),
  d03: chapter("pde", "partial differential equations"),
  d04: chapter("numdiff", "differentiation"),
  d05: chapter("inteq", "integral equations"),
  d06: chapter("mesh", "meshes"),
  e01: chapter(
    "interp",
    "interpolation",
    /^([12]d_spline_interpolant|monotonic_\w+|spline_[12]d_interp)$/,
  ),
  e02: chapter(
    "fit",
    "curve and surface fitting",
    /^([12]d_(spline|cheb)_|spline_[12]d_(eval|intg|\w*fit)$)/,
  ),
  e04: chapter("opt", "local optimization"),
  e05: chapter("glopt", "global optimization"),
  f01: chapter("matop", "matrix operations"),
  f02: chapter("eigen", "eigenvalues"),
  f03: chapter("det", "determinants"),
  f04: chapter("linsys", "linear systems", /^real_lin_eqn$|_lin_solve$/),
  f05: chapter("orthog", "orthogonalization"),
  f06: chapter("blas", "basic linear algebra"),
  f07: chapter(
    "lapacklin",
    "LAPACK's linear systems",
    /^(lapack_)?[dz](ge|gb|gt|po|pp|pb|pt|sy|sp|he|tr)(svx?|tr[fsi]|con|rfs)$/,
  ),
  f08: chapter(
    "lapackeig",
    "LAPACK's eigenproblems and least squares",
    /^lapack_|^[dz](ge|gg|sy|sp|sb|st|he)(ev[dxr]?|gv|ls[sdy]?|svd|sdd|qrf)$/,
  ),
  f10: chapter("rnla", "randomized linear algebra"),
  f11: chapter("sparse", "large linear systems"),
  f12: chapter("sparseig", "large eigenproblems"),
  f16: chapter("blast", "further basic linear algebra"),
  g01: chapter("stat", "basic statistics", /^(prob|deviates)_/),
  g02: chapter("correg", "correlation and regression"),
  g03: chapter("mv", "multivariate methods"),
  g04: chapter("anova", "analysis of variance"),
  g05: chapter("rand", "random numbers", /^(random|rngs)_/),
  g07: chapter("univar", "univariate estimation"),
  g08: chapter("nonpar", "nonparametric statistics"),
  g10: chapter("smooth", "smoothing"),
  g11: chapter("contab", "contingency tables"),
  g12: chapter("surviv", "survival analysis"),
  g13: chapter("tsa", "time series"),
  g22: chapter("blgm", "linear models"),
  h: chapter("mip", "operations research"),
  m01: chapter("sort", "sorting and searching", /^double_sort$/),
  p01: chapter(undefined, "error handling", /^(set_error|deallocate)$/),
  s: chapter(
    "specfun",
    "special functions",
    /^((log_|incomplete_)?gamma|erfc?|cumul_normal|dawson|(exp|sin|cos)_integral|lambertw|(bessel|(complex_)?airy)_\w+)$/,
  ),
  x01: chapter("math", "mathematical constants", /^(pi|euler_constant)$/),
  x02: chapter(
    "machine",
    "machine constants",
    /^(real_(largest|smallest|safe_small)_number|max_integer)$/,
  ),
  x03: chapter("dot", "inner products"),
  x04: chapter("file", "input and output"),
  x05: chapter("time", "date and time"),
  x06: chapter("omp", "OpenMP utilities"),
  x07: chapter("ieee", "IEEE arithmetic"),
  x10: chapter(undefined, "automatic differentiation"),
};

/** The routines of S and H have two digits too. */
const OF_ONE_LETTER = /^(s(0[179]|1[013-57-9]|2[0-2]|30)|h0[235])$/;

/** @param code - Such as "e04", "s14" or "s". */
export const chapterOf = (code: string): Chapter | undefined =>
  Object.hasOwn(CHAPTERS, code) || OF_ONE_LETTER.test(code)
    ? (CHAPTERS[code] ?? CHAPTERS[code[0]])
    : undefined;

/** @param tail - A long name in lower case, without `nag_` or `nagf_`. */
export function codeOfLongName(tail: string): string | undefined {
  const all = Object.entries(CHAPTERS) as [string, Chapter][];
  const found =
    all.find(([, { older }]) => older?.test(tail)) ??
    all.find(([, { stem }]) => stem && `${tail}_`.startsWith(`${stem}_`));
  return found?.[0];
}

/** The short names of some older long ones of C. */
export const SHORT_NAMES: Readonly<Partial<Record<string, string>>> = {
  nag_zero_cont_func_brent: "c05ayc",
  nag_zero_nonlin_eqns_easy: "c05qbc",
  nag_ode_ivp_adams_gen: "d02cjc",
  nag_ode_ivp_bdf_gen: "d02ejc",
  nag_1d_spline_interpolant: "e01bac",
  nag_monotonic_interpolant: "e01bec",
  nag_monotonic_evaluate: "e01bfc",
  nag_2d_spline_interpolant: "e01dac",
  nag_1d_spline_evaluate: "e02bbc",
  nag_1d_spline_fit_knots: "e02bac",
  nag_1d_cheb_fit: "e02adc",
  nag_opt_one_var_no_deriv: "e04abc",
  nag_rand_basic: "g05sac",
  nag_double_sort: "m01cac",
  nag_pi: "x01aac",
  nag_math_pi: "x01aac",
  nag_machine_precision: "x02ajc",
  nag_machine_real_safe: "x02amc",
  nag_real_safe_small_number: "x02amc",
};
