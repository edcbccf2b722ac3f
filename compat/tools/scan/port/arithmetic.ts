// The arithmetic that Fortran, C and MATLAB have in common, and that JavaScript lacks or does otherwise.

import { atom, called, chosen, type Code, joined, loose, prefixed, whole } from "./code.js";

/** Those that JavaScript's Math has under the same name. */
export const ELEMENTARY: ReadonlySet<string> = new Set(
  "sqrt exp log log2 log10 log1p expm1 cbrt sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh hypot".split(
    " ",
  ),
);

export const COMPARISONS: Readonly<Partial<Record<string, string>>> = {
  ...{ "==": "===", "/=": "!==", "!=": "!==", "~=": "!==" },
  ...{ "<": "<", "<=": "<=", ">": ">", ">=": ">=" },
};

export const [EPSILON, HUGE, TINY] = [
  atom("Number.EPSILON"),
  atom("Number.MAX_VALUE"),
  loose("2 ** -1022"),
];

export const truncated = (x: Code): Code => called("Math.trunc", x);

/** A number that single precision holds needs no rounding. */
export const rounded = (x: Code): Code =>
  Math.fround(Number(x.text)) === Number(x.text) ? x : called("Math.fround", x);

const isPowerOfTwo = ({ text }: Code): boolean =>
  Number.isInteger(Math.log2(Math.abs(Number(text))));

/** One of + - * / in single precision. A power of two as a factor changes no digit. */
export function inSinglePrecision(left: Code, operator: string, right: Code): Code {
  const code = joined(left, operator, right);
  const isExact =
    operator === "*"
      ? isPowerOfTwo(left) || isPowerOfTwo(right)
      : operator === "/" && isPowerOfTwo(right);
  return isExact ? code : rounded(code);
}

/** Halves go away from 0 in all three languages, and upwards in JavaScript. */
export const nearest = (x: Code): Code =>
  joined(called("Math.sign", x), "*", called("Math.round", called("Math.abs", x)));

/** The size of one number with the sign of another. A real zero has a sign too. */
export function withSign(size: Code, sign: Code, isWhole: boolean): Code {
  const magnitude = called("Math.abs", size);
  if (Math.abs(Number(sign.text)) > 0) {
    return Number(sign.text) < 0 ? prefixed("-", magnitude) : magnitude;
  }
  const isNegative = joined(
    isWhole ? sign : joined(sign, "+", joined(whole(1), "/", sign)),
    "<",
    whole(0),
  );
  return chosen(isNegative, prefixed("-", magnitude), magnitude);
}

/** JavaScript's arithmetic on whole numbers can give -0, which no integer is. */
export const withoutNegativeZero = (x: Code): Code =>
  /^[\w$.]+$/.test(x.text) ? x : { ...joined(x, "+", whole(0)), sum: undefined };

/** The remainder with the sign of the divisor. */
export function modulo(x: Code, y: Code, isWhole: boolean): Code {
  const remainder = joined(x, "%", y);
  if (isWhole) return joined(joined(remainder, "+", y), "%", y);
  const signed = Number(y.text) > 0 ? remainder : joined(remainder, "*", called("Math.sign", y));
  const isOpposed = joined(signed, "<", whole(0));
  return chosen(isOpposed, joined(remainder, "+", y), remainder);
}

export const lastDigitOf = (what: string): string =>
  `${what} is computed in single precision, so its last digit depends on the compiler and its library.`;
