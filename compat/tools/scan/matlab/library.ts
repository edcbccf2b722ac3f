// MATLAB's own functions and constants, as TypeScript.

import { ELEMENTARY, EPSILON, HUGE, modulo, nearest, TINY, truncated } from "../port/arithmetic.js";
import { atom, called, type Code, joined, whole } from "../port/code.js";

/** It works on each element of its arguments. */
export interface Elementwise {
  readonly count: number;
  readonly spell: (...operands: Code[]) => Code;
}

const math = (name: string, count = 1): Elementwise => ({
  count,
  spell: (...operands) => called(`Math.${name}`, ...operands),
});

/** Each makes a whole number of another class, whose arithmetic is rounded. */
export const INTEGER_CLASSES = ["int32", "int64", "nag_int"];

/** The classes whose arithmetic is not translated. */
export const OTHER_CLASSES = /^(?:single|int8|int16|uint\d+)$/;
/** They can make a complex number of a real one. */
export const WITH_BRANCH_CUTS = /^(?:sqrt|log\w*|a(?:sin|cos|cosh|tanh)|power)$/;

export const ELEMENTWISE: ReadonlyMap<string, Elementwise> = new Map([
  ...Array.from(
    ELEMENTARY,
    (name) => [name, math(name, name === "atan2" || name === "hypot" ? 2 : 1)] as const,
  ),
  ...["abs", "floor", "ceil", "sign"].map((name) => [name, math(name)] as const),
  ...["max", "min"].map((name) => [name, math(name, 2)] as const),
  ...["round", ...INTEGER_CLASSES].map((name) => [name, { count: 1, spell: nearest }] as const),
  ["fix", { count: 1, spell: truncated }],
  ["double", { count: 1, spell: (x) => x }],
  ["rem", { count: 2, spell: (x, y) => joined(x, "%", y) }],
  ["mod", { count: 2, spell: (x, y) => modulo(x, y, false) }],
  ["power", { count: 2, spell: (x, y) => joined(x, "**", y) }],
]);

export const CONSTANTS: ReadonlyMap<string, Code> = new Map([
  ["pi", atom("Math.PI")],
  ["eps", EPSILON],
  ["realmax", HUGE],
  ["realmin", TINY],
  ...["inf", "Inf"].map((name) => [name, atom("Infinity")] as const),
  ["true", whole(1)],
  ["false", whole(0)],
]);

/** Each makes an array of one value. */
export const FILLINGS: ReadonlyMap<string, number> = new Map([
  ["zeros", 0],
  ["ones", 1],
]);
export const COUNTS = ["length", "numel"];
