// The functions and constants of C's standard headers, as TypeScript.

import { ELEMENTARY, EPSILON, HUGE, nearest, TINY, withSign } from "../port/arithmetic.js";
import { atom, called, type Code, joined, loose, whole } from "../port/code.js";
import { BOOLEAN, type CType, DOUBLE, FLOAT, INT, LONG, OTHER } from "./types.js";

export interface Builtin {
  /** That of its arguments. Undefined for a macro or a template, which takes them as they are. */
  readonly takes: CType | undefined;
  readonly gives: CType | undefined;
  readonly count: number;
  readonly spell: (...operands: Code[]) => Code;
  /** Whether every library gives the same last digit. */
  readonly isExact: boolean;
}

const math =
  (name: string): Builtin["spell"] =>
  (...operands) =>
    called(`Math.${name}`, ...operands);

const OF_REALS: readonly (readonly [name: string, count: number, spell: Builtin["spell"]])[] = [
  ...Array.from(
    ELEMENTARY,
    (name) => [name, name === "atan2" || name === "hypot" ? 2 : 1, math(name)] as const,
  ),
  ...["floor", "ceil", "trunc"].map((name) => [name, 1, math(name)] as const),
  ["fabs", 1, math("abs")],
  ["round", 1, nearest],
  ["fmax", 2, math("max")],
  ["fmin", 2, math("min")],
  ["fmod", 2, (x, y) => joined(x, "%", y)],
  ["pow", 2, (x, y) => joined(x, "**", y)],
  ["copysign", 2, (x, y) => withSign(x, y, false)],
];

const exact = (
  takes: CType | undefined,
  gives: CType | undefined,
  count: number,
  spell: Builtin["spell"],
): Builtin => ({ takes, gives, count, spell, isExact: true });

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map([
  ...OF_REALS.flatMap(([name, count, spell]) => {
    const isExact = name === "sqrt" || !(ELEMENTARY.has(name) || name === "pow");
    return [
      [name, { takes: DOUBLE, gives: DOUBLE, count, spell, isExact }],
      [`${name}f`, { takes: FLOAT, gives: FLOAT, count, spell, isExact }],
    ] as const;
  }),
  ["abs", exact(INT, INT, 1, math("abs"))],
  ["labs", exact(LONG, LONG, 1, math("abs"))],
  ["lround", exact(DOUBLE, LONG, 1, nearest)],
  // NAG's headers define the macros.
  ...["MAX", "std::max"].map(
    (name) => [name, exact(undefined, undefined, 2, math("max"))] as const,
  ),
  ...["MIN", "std::min"].map(
    (name) => [name, exact(undefined, undefined, 2, math("min"))] as const,
  ),
  ...["ABS", "std::abs"].map(
    (name) => [name, exact(undefined, undefined, 1, math("abs"))] as const,
  ),
]);

const each = (type: CType, codes: Record<string, Code>): [string, Code & { type: CType }][] =>
  Object.entries(codes).map(([name, code]) => [name, { ...code, type }]);

export const CONSTANTS: ReadonlyMap<string, Code & { type: CType }> = new Map([
  ...each(DOUBLE, {
    M_PI: atom("Math.PI"),
    M_PI_2: joined(atom("Math.PI"), "/", whole(2)),
    M_PI_4: joined(atom("Math.PI"), "/", whole(4)),
    M_E: atom("Math.E"),
    M_LN2: atom("Math.LN2"),
    M_LN10: atom("Math.LN10"),
    M_SQRT2: atom("Math.SQRT2"),
    DBL_EPSILON: EPSILON,
    DBL_MAX: HUGE,
    DBL_MIN: TINY,
    HUGE_VAL: atom("Infinity"),
  }),
  ...each(FLOAT, { FLT_EPSILON: loose("2 ** -23"), INFINITY: atom("Infinity"), NAN: atom("NaN") }),
  ...each(INT, { INT_MAX: whole(2 ** 31 - 1) }),
  ...each(OTHER, { NULL: atom("null"), nullptr: atom("null") }),
  ...each(BOOLEAN, { true: atom("true"), false: atom("false") }),
]);
