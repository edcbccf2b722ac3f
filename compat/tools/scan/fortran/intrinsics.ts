// Fortran's intrinsic functions as TypeScript.

import type { TermOf } from "../../fortran/terms.js";
import { areAlike, type FortranType, INTEGER, isInteger, isSingle } from "../../fortran/types.js";
import {
  ELEMENTARY,
  EPSILON,
  HUGE,
  inSinglePrecision,
  modulo,
  nearest,
  rounded,
  TINY,
  truncated,
  withSign,
} from "../port/arithmetic.js";
import {
  atom,
  called,
  chosen,
  type Code,
  joined,
  loose,
  memberOf,
  prefixed,
  whole,
} from "../port/code.js";

/** They tell -0 from 0. */
export const SIGNED = ["sign", "atan", "atan2"];

/** `quadrature-d01/intrinsics` has these, and they serve single precision too if their result is rounded. */
const SUPPLIED = [
  ...(["erf", "erfc", "erfc_scaled", "gamma", "log_gamma"] as const),
  ...(["bessel_j0", "bessel_j1", "bessel_jn", "bessel_y0", "bessel_y1", "bessel_yn"] as const),
  ...(["exponent", "fraction", "scale", "set_exponent", "ishft"] as const),
];

/** The name under which that module has an intrinsic, if it serves this use. Its `ishft` takes default integers alone. */
export const suppliedFor = ({
  name,
  type,
}: TermOf<"intrinsic">): (typeof SUPPLIED)[number] | undefined =>
  name !== "ishft" || areAlike(type, INTEGER) ? SUPPLIED.find((each) => each === name) : undefined;

/** Undefined for a use that is not translated. */
type Spelling = (type: FortranType | undefined, ...operands: Code[]) => Code | undefined;

const math =
  (name: string): Spelling =>
  (_, ...operands) =>
    called(`Math.${name}`, ...operands);

/** JavaScript's operators on bits take 32 of them. */
const bitwise =
  (operator: string): Spelling =>
  (type, i, j) =>
    type?.bytes === INTEGER.bytes ? joined(i, operator, j) : undefined;

const limit =
  (ofDouble: Code, ofSingle: Code): Spelling =>
  (type) =>
    type?.base === "REAL" ? { 4: ofSingle, 8: ofDouble }[type.bytes] : undefined;

/** With the number of operands that each takes, or 0 for two and more. */
const SPELLINGS: Readonly<Partial<Record<string, readonly [count: number, Spelling]>>> = {
  abs: [1, math("abs")],
  floor: [1, math("floor")],
  ceiling: [1, math("ceil")],
  max: [0, math("max")],
  min: [0, math("min")],
  amax0: [0, (_, ...operands) => rounded(called("Math.max", ...operands))],
  amin0: [0, (_, ...operands) => rounded(called("Math.min", ...operands))],
  max1: [0, (_, ...operands) => truncated(called("Math.max", ...operands))],
  min1: [0, (_, ...operands) => truncated(called("Math.min", ...operands))],
  aint: [1, (type, a) => (isSingle(type) ? rounded(truncated(a)) : truncated(a))],
  anint: [1, (type, a) => (isSingle(type) ? rounded(nearest(a)) : nearest(a))],
  nint: [1, (_, a) => nearest(a)],
  mod: [2, (_, a, p) => joined(a, "%", p)],
  modulo: [
    2,
    (type, a, p) => (isSingle(type) ? rounded(modulo(a, p, false)) : modulo(a, p, isInteger(type))),
  ],
  sign: [2, (type, a, b) => withSign(a, b, isInteger(type))],
  dim: [
    2,
    (type, x, y) =>
      called("Math.max", (isSingle(type) ? inSinglePrecision : joined)(x, "-", y), whole(0)),
  ],
  dprod: [2, (_, x, y) => joined(x, "*", y)],
  merge: [3, (_, ifTrue, ifFalse, mask) => chosen(mask, ifTrue, ifFalse)],
  iand: [2, bitwise("&")],
  ior: [2, bitwise("|")],
  ieor: [2, bitwise("^")],
  not: [1, (type, i) => (type?.bytes === INTEGER.bytes ? prefixed("~", i) : undefined)],
  isnan: [1, (_, x) => called("Number.isNaN", x)],
  trim: [1, (_, text) => memberOf(text, "trimEnd()")],
};

/** They need only the type of their argument. */
const INQUIRIES: Readonly<Partial<Record<string, Spelling>>> = {
  epsilon: limit(EPSILON, loose("2 ** -23")),
  tiny: limit(TINY, loose("2 ** -126")),
  huge: (type) =>
    isInteger(type) && type?.bytes === INTEGER.bytes
      ? whole(2 ** 31 - 1)
      : limit(HUGE, atom(String((2 - 2 ** -23) * 2 ** 127)))(type),
};

/** Of a whole array. A sum in single precision is left out, since each step of it is rounded. */
const REDUCTIONS: Readonly<Partial<Record<string, Spelling>>> = {
  maxval: (_, { text }) => atom(`Math.max(...${text})`),
  minval: (_, { text }) => atom(`Math.min(...${text})`),
  sum: (type, { text }) =>
    isSingle(type) ? undefined : atom(`Array.from(${text}).reduce((sum, term) => sum + term, 0)`),
};

export interface Operands {
  readonly scalars: () => Code[];
  readonly array: () => Code;
}

/** Undefined where JavaScript has nothing of the kind. */
export function spell(
  { name, type, operands }: TermOf<"intrinsic">,
  given: Operands,
): Code | undefined {
  const [count, spelling] = SPELLINGS[name] ?? [];
  if (spelling) {
    return operands.length === count || (count === 0 && operands.length > 1)
      ? spelling(type, ...given.scalars())
      : undefined;
  }
  if (ELEMENTARY.has(name)) {
    const code = called(
      `Math.${name === "atan" && operands.length === 2 ? "atan2" : name}`,
      ...given.scalars(),
    );
    return isSingle(type) ? rounded(code) : code;
  }
  if (operands.length !== 1) return undefined;
  return INQUIRIES[name]?.(type) ?? REDUCTIONS[name]?.(type, given.array());
}
