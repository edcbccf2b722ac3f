// Free equivalents of the routines that are met beside D01. Only LAPACK's have NAG's arguments.

import { chapterOf } from "./chapters.js";

/** The first five letters of some routines, what serves in a compiled program, and what serves in JavaScript. */
type Row = readonly [routines: string, native: string, npm?: string];

const cephes = (name: string): string =>
  `${name} of the npm package cephes, after \`await cephes.compiled\``;
const intrinsic = (name: string): string => `${name} of quadrature-d01/intrinsics`;
const matrix = (name: string): string => `${name} of the npm package ml-matrix`;
const BISECTION = "the npm package bisect, which is plain bisection on a predicate";
const ODE = "solveODE of the npm package mathjs";
const AIRY = `${cephes("airy")}. It gives Ai, Bi and their derivatives, below about 26`;
const MINIMUM = "uncmin of the npm package numeric, by another method";

const ROWS: readonly Row[] = [
  ["a00aa", "nothing, as the call can be removed"],
  ["c02ag", "GSL's gsl_poly_complex_solve", "the npm package durand-kerner"],
  [
    "c02af",
    "SLATEC's CPZERO, since GSL's solver takes no complex coefficients",
    "the npm package durand-kerner",
  ],
  ["c05ad c05ay c05az", "GSL's gsl_root_fsolver_brent or SLATEC's DFZERO", BISECTION],
  [
    "c05ag c05au",
    "GSL's gsl_root_fsolver_brent or SLATEC's DFZERO, after a search of your own for an interval",
    BISECTION,
  ],
  ["c05nb c05qb", "MINPACK's hybrd1"],
  ["c05pb c05rb", "MINPACK's hybrj1"],
  [
    "c06ea c06eb c06fa c06pa c06ec c06pc c06fu",
    "FFTW or FFTPACK, which may lack NAG's factor 1/√n",
    "fft and ifft of the npm package mathjs",
  ],
  ["d02bb d02bj d02pc d02pe", "RKSUITE or GSL's gsl_odeiv2_step_rkf45", ODE],
  [
    "d02cb d02cj",
    "ODEPACK's DLSODAR or GSL's gsl_odeiv2_step_msadams",
    `${ODE}, by another method`,
  ],
  ["d02eb d02ej", "ODEPACK's DLSODAR or GSL's gsl_odeiv2_step_msbdf"],
  ["d02ga d02ha", "COLNEW"],
  ["d04aa", "GSL's gsl_deriv_central, for the first order only"],
  ["e01aa", "GSL's gsl_interp_polynomial"],
  [
    "e01ba",
    "FITPACK's curfit with s = 0, or GSL's gsl_interp_cspline with natural ends",
    "the npm package commons-math-interpolation, with natural ends",
  ],
  ["e01be e01bf e01bg e01bh", "SLATEC's DPCHIM, DPCHFE, DPCHFD and DPCHIA"],
  ["e01da e02da", "FITPACK's regrid and surfit"],
  [
    "e02ad e02ae",
    "SLATEC's DPOLFT and DP1VLU",
    "the npm package ml-regression-polynomial, in powers of x",
  ],
  ["e02ba e02be", "FITPACK's curfit"],
  [
    "e02bb e02bc e02bd",
    "FITPACK's splev, splder and splint",
    "the npm package b-spline, for values only",
  ],
  ["e04ab e04bb", "GSL's gsl_min_fminimizer_brent", "the npm package minimize-golden-section-1d"],
  ["e04cb e04cc", "GSL's gsl_multimin_fminimizer_nmsimplex2", MINIMUM],
  ["e04dg", "GSL's gsl_multimin_fdfminimizer_conjugate_pr", MINIMUM],
  [
    "e04fc e04fy e04fd",
    "MINPACK's lmdif1",
    "the npm package ml-levenberg-marquardt, which fits a curve",
  ],
  ["e04jy e04ja", "NLopt's BOBYQA"],
  ["e04uc e04uf", "NLopt's SLSQP, or Ipopt"],
  ["f01ab", "LAPACK's dpotrf and then dpotri, for a positive definite matrix", matrix("inverse")],
  ["f08fa f02ab f02fa", "LAPACK's dsyev", matrix("EigenvalueDecomposition")],
  ["f08na f02eb", "LAPACK's dgeev", matrix("EigenvalueDecomposition")],
  ["f03aa", "LAPACK's dgetrf, and the signed product of its diagonal", matrix("determinant")],
  ["f04aa f04ar f07aa f04ae f04at", "LAPACK's dgesv, or dgesvx for refinement", matrix("solve")],
  ["f04ad", "LAPACK's zgesv"],
  ["f04ab f04as", "LAPACK's dposvx", matrix("CholeskyDecomposition")],
  ["f04am f04jg", "LAPACK's dgelss", matrix("SingularValueDecomposition")],
  [
    "f07ad f07ae f07aj",
    "LAPACK's dgetrf, dgetrs and dgetri",
    matrix("LuDecomposition and inverse"),
  ],
  [
    "g05sa g05ca",
    "Fortran's random_number, with another sequence",
    "randomUniform of the npm package d3-random, with another sequence too",
  ],
  ["g05cb g05kf g05kg", "Fortran's random_seed", "randomLcg of the npm package d3-random"],
  [
    "g05dd",
    "GSL's gsl_ran_gaussian, with another sequence",
    "randomNormal of the npm package d3-random",
  ],
  [
    "g05sk",
    "GSL's gsl_ran_gaussian, with another sequence. It takes the standard deviation, where this routine takes the variance",
    "randomNormal of the npm package d3-random, which takes the standard deviation too",
  ],
  ["m01ca", "LAPACK's dlasrt", "Float64Array's sort"],
  [
    "m01da",
    "GSL's gsl_sort_index, which gives the inverse of the ranks",
    "a sort of the indices, and invert that for the ranks",
  ],
  ["s13aa", "GSL's gsl_sf_expint_E1", cephes("expn(1, x)")],
  ["s13ac s13ad", "GSL's gsl_sf_Ci and gsl_sf_Si", cephes("sici")],
  ["s14aa", "Fortran's gamma or C's tgamma", intrinsic("gamma")],
  ["s14ab", "Fortran's log_gamma or C's lgamma", intrinsic("log_gamma")],
  ["s14ba", "GSL's gsl_sf_gamma_inc_P and gsl_sf_gamma_inc_Q", cephes("igam and igamc")],
  ["s15ab", "GSL's gsl_cdf_ugaussian_P", cephes("ndtr")],
  ["s15af", "GSL's gsl_sf_dawson", cephes("dawsn")],
  ["s15ad", "the intrinsic erfc", intrinsic("erfc")],
  ["s15ae", "the intrinsic erf", intrinsic("erf")],
  ...Object.entries({ s17ac: "y0", s17ad: "y1", s17ae: "j0", s17af: "j1" }).map(
    ([routine, name]): Row => [routine, `Fortran's bessel_${name}`, intrinsic(`bessel_${name}`)],
  ),
  ["s17ag s17ah", "GSL's gsl_sf_airy_Ai and gsl_sf_airy_Bi", AIRY],
  ["s17aj s17ak", "GSL's gsl_sf_airy_Ai_deriv and gsl_sf_airy_Bi_deriv", AIRY],
  ["s17dc s17de s17dg s17dl", "SLATEC's ZBESY, ZBESJ, ZAIRY and ZBESH"],
  ...Object.entries({ s18ac: "k0", s18ad: "k1", s18ae: "i0", s18af: "i1" }).map(
    ([routine, name]): Row => [routine, `SLATEC's DBES${name.toUpperCase()}`, cephes(name)],
  ),
  ["s21bb s21bc", "GSL's gsl_sf_ellint_RF and gsl_sf_ellint_RD"],
  ["x01aa", "acos(-1d0)", "Math.PI"],
  ["x01ab", "the constant 0.5772156649015329"],
  ["x02aj", "epsilon(1d0)/2", "this package's x02ajf"],
  ["x02am", "tiny(1d0), which is nearly the same", "this package's x02amf"],
  ["x02ak", "tiny(1d0)", "2 ** -1022"],
  ["x02al", "huge(1d0)", "Number.MAX_VALUE"],
  ["x02bb", "huge(1)", "2 ** 31 - 1"],
  ["x04aa", "error_unit of iso_fortran_env", "this package's x04aaf"],
  ["x04ab", "output_unit of iso_fortran_env"],
  ["x05aa x05ba", "Fortran's date_and_time and cpu_time", "Date and process.cpuUsage"],
];

/** The endings of some long names of chapter S, with their routines. */
const SPECIAL_FUNCTIONS = new Map(
  Object.entries({
    gamma: "s14aa",
    log_gamma: "s14ab",
    incomplete_gamma: "s14ba",
    cumul_normal: "s15ab",
    erfc: "s15ad",
    erf: "s15ae",
    dawson: "s15af",
    exp_integral: "s13aa",
    cos_integral: "s13ac",
    sin_integral: "s13ad",
    bessel_y0: "s17ac",
    bessel_y1: "s17ad",
    bessel_j0: "s17ae",
    bessel_j1: "s17af",
  }),
);

const STEM_LENGTH = "s14aa".length;

/** What to do about a routine that this package lacks, in sentences. */
export function adviceOn(routine: string, chapter: string): string {
  if (chapter === "d01") {
    return "It is in chapter D01, but this package does not have it in this interface. The manual's page Choosing names the routine for each kind of integral.";
  }
  const subject = chapterOf(chapter)?.subject;
  const place = subject
    ? `It is in chapter ${chapter.toUpperCase()} (${subject}).`
    : "Its chapter is unknown.";
  const stem =
    SPECIAL_FUNCTIONS.get(routine.replace(/^nagf?_(specfun_)?|_real$/g, "")) ??
    routine.slice(0, STEM_LENGTH);
  const row = ROWS.find(([routines]) => routines.split(" ").includes(stem));
  if (!row) {
    return `${place} ${/^f0[678]/.test(chapter) ? "Look for it in a free LAPACK or BLAS." : "No free equivalent is known."}`;
  }
  const [, native, npm] = row;
  const licence = /GSL|FFTW/.exec(native)?.[0];
  return `${place} In its place, use ${native}.${licence ? ` ${licence} is under the GPL.` : ""}${npm ? ` In JavaScript, use ${npm}.` : ""}`;
}
