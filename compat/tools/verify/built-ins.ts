// The functions and constants that any expression can name, and the arguments that they take.
import { INTRINSICS } from "./intrinsics.js";

const MATH_NAMES = Object.getOwnPropertyNames(Math);

const SYNONYMS: Partial<Record<string, string>> = {
  ln: "log",
  alog: "log",
  alog10: "log10",
  fabs: "abs",
  amax1: "max",
  amin1: "min",
  dmax1: "max",
  dmin1: "min",
  amod: "mod",
  idint: "int",
  ifix: "int",
  idnint: "nint",
  lgamma: "log_gamma",
  dlgama: "log_gamma",
};

const BUILT_IN = new Map<string, unknown>([
  ...MATH_NAMES.map((name) => [name.toLowerCase(), Reflect.get(Math, name) as unknown] as const),
  ...Object.entries(INTRINSICS),
]);

/** The keywords of the Fortran standard, with the functions that have them. Any other function has only x. */
const KEYWORDS = {
  a: "abs dble float sngl",
  "a kind": "aint anint int nint ceiling floor real",
  "a b": "sign",
  "a p": "mod modulo",
  "x y": "dim dprod hypot pow imul",
  "y x": "atan atan2",
  "n x": "bessel_jn bessel_yn",
  "x i": "scale set_exponent",
  "x s": "nearest",
  "tsource fsource mask": "merge",
  "array dim": "sum product maxval minval",
  "x dim": "norm2",
  "vector_a vector_b": "dot_product",
};

/** They take any number of arguments. */
const VARIADIC = ["max", "min", "hypot"];

export interface BuiltIn {
  /** The generic name, such as `exp` for `DEXP`. */
  readonly name: string;
  readonly value: unknown;
}

export function builtInFor(given: string): BuiltIn | undefined {
  const lower = given.toLowerCase();
  const name = BUILT_IN.has(lower) ? lower : (SYNONYMS[lower] ?? lower.replace(/^d/, ""));
  return BUILT_IN.has(name) ? { name, value: BUILT_IN.get(name) } : undefined;
}

/** The keywords of a function in order, when it is called with so many arguments. */
export function keywordsOf({ name }: BuiltIn, count: number): string[] {
  if (name === "atan" && count === 1) return ["x"];
  if (VARIADIC.includes(name) && (name !== "hypot" || count > 2)) {
    return Array.from({ length: count }, (_, i) => `a${i + 1}`);
  }
  const [keywords = "x"] =
    Object.entries(KEYWORDS).find(([, names]) => names.split(" ").includes(name)) ?? [];
  return keywords.split(" ");
}
