// The real intrinsics of an expression: those of quadrature-d01/intrinsics, but where stored suites rely on another sense.
import erfcx from "@stdlib/math-base-special-erfcx";
import gammaln from "@stdlib/math-base-special-gammaln";
import * as shared from "../../intrinsics/index.js";
import { realOfKind } from "./kinds.js";

type Intrinsic = (...values: never[]) => unknown;

const UNCHANGED = [
  ...(["aint", "anint", "dim", "dprod", "mod", "merge", "erf", "erfc", "gamma"] as const),
  ...(["bessel_j0", "bessel_j1", "bessel_y0", "bessel_y1", "epsilon", "huge", "tiny"] as const),
  ...(["fraction", "scale", "set_exponent", "rrspacing", "nearest"] as const),
];

const same = (x: number): number => x;

const ofFinite =
  (intrinsic: (x: number) => number) =>
  (x: number): number =>
    Number.isFinite(x) ? intrinsic(x) : Math.abs(x);

const ofNaturalOrder =
  (bessel: (n: number, x: number) => number) =>
  (n: number, x: number): number =>
    n >= 0 ? bessel(n, x) : NaN;

export const INTRINSICS: Readonly<Record<string, Intrinsic>> = {
  ...Object.fromEntries(UNCHANGED.map((name) => [name, shared[name]])),
  // An expression is computed in doubles. Only `sngl` and kind 4 ask for less, and a whole number may be -0.
  dble: same,
  real: realOfKind,
  float: same,
  sngl: Math.fround,
  int: shared.aint,
  nint: shared.anint,
  ceiling: Math.ceil,
  modulo: (a: number, p: number) => (a % p === 0 ? a % p : shared.modulo(a, p)),
  // With one argument, these are JavaScript's.
  atan: (y: number, x?: number) => (x === undefined ? Math.atan(y) : Math.atan2(y, x)),
  sign: (a: number, b?: number) => (b === undefined ? Math.sign(a) : shared.sign(a, b)),
  // These keep the last digits with which suites have been stored.
  erfc_scaled: erfcx,
  log_gamma: gammaln,
  // These differ only where Fortran gives no rule.
  exponent: ofFinite(shared.exponent),
  spacing: ofFinite(shared.spacing),
  bessel_jn: ofNaturalOrder(shared.bessel_jn),
  bessel_yn: ofNaturalOrder(shared.bessel_yn),
  // Nothing checks the type of an argument, so spreading it refuses one that is not an array. A NaN is never passed over.
  sum: (x: Iterable<number>) => shared.sum([...x]),
  product: (x: Iterable<number>) => shared.product([...x]),
  dot_product: (x: Iterable<number>, y: ArrayLike<number>) => shared.dot_product([...x], y),
  maxval: (x: Iterable<number>) => Math.max(...x),
  minval: (x: Iterable<number>) => Math.min(...x),
  norm2: (x: Iterable<number>) => Math.hypot(...x),
};
