// What can be told of a term without a run.

import { constantOf, converted, needsRun, termOf } from "../../fortran/analysis.js";
import { contextOf } from "../../fortran/lookup.js";
import { has } from "../../fortran/scope.js";
import { type Term, termsIn } from "../../fortran/terms.js";
import { type FortranType, INTEGER, isInteger, isReal, isSingle } from "../../fortran/types.js";
import { truncated } from "../port/arithmetic.js";
import { type Code, joined, PRECEDENCE, TIGHTEST, whole, within } from "../port/code.js";
import type { Frame } from "./frame.js";

/** A term whose code is already written. */
export type Ready = Term & { readonly code: Code };

export const ready = (code: Code, type: FortranType | undefined): Ready => ({
  kind: "unknown",
  what: code.text,
  type,
  rank: 0,
  code,
});

export const operation = (
  operator: string,
  type: FortranType | undefined,
  ...operands: Term[]
): Term => ({
  kind: "operation",
  operator,
  operands,
  type,
  rank: 0,
});

export const withoutParentheses = (term: Term): Term =>
  term.kind === "operation" && term.operator === "(" ? withoutParentheses(term.operands[0]) : term;

/** A compiler computes such a term itself, and rounds each function and power only once. */
export const isConstant = (term: Term): boolean =>
  !termsIn(term).some((each) => needsRun(each) || each.kind === "unknown");

/** A number or a variable, which costs nothing to write twice. */
export const isPlain = ({ text }: Code): boolean => /^-?[\w$.]+$/.test(text);

const ARITHMETIC: Readonly<Partial<Record<string, (x: number, y?: number) => number>>> = {
  "(": (x) => x,
  "+": (x, y = 0) => x + y,
  "-": (x, y) => (y === undefined ? -x : x - y),
  "*": (x, y = NaN) => x * y,
  "/": (x, y = NaN) => x / y,
};

/** That of a constant made by plain arithmetic, before its last rounding. Else it is NaN. */
export function unroundedValueOf(term: Term): number {
  if (isInteger(term.type)) return constantOf(term);
  if (!isReal(term.type) || term.rank !== 0) return NaN;
  if (term.kind === "number") return term.value;
  if (term.kind === "conversion") return numberOf(term.operands[0]);
  if (term.kind === "operation") {
    const [x, y] = term.operands.map(numberOf);
    return ARITHMETIC[term.operator]?.(x, y) ?? NaN;
  }
  const entity = term.kind === "name" && has(term.entity, "parameter") ? term.entity : undefined;
  const value = entity?.value;
  if (!entity || !value) return NaN;
  return remembered(value, () => numberOf(converted(termOf(value, contextOf(entity)), term.type)));
}

const numbers = new WeakMap<object, number>();

/** A constant that is defined by itself is NaN. */
function remembered(key: object, find: () => number): number {
  if (!numbers.has(key)) numbers.set(key, NaN).set(key, find());
  return numbers.get(key) as number;
}

export const numberOf = (term: Term): number =>
  isSingle(term.type) ? Math.fround(unroundedValueOf(term)) : unroundedValueOf(term);

/** Whether JavaScript's operators on bits hold all the values of an integer type. */
export const isNarrow = (type: FortranType | undefined): boolean =>
  (type?.bytes ?? NaN) <= INTEGER.bytes;

/** Without its fraction, and never -0. */
export const narrowed = (code: Code): Code => ({
  text: `${within(code, TIGHTEST)} | 0`,
  level: PRECEDENCE["|"],
});

/** JavaScript's 0 * -1, -1 % 1 and Math.trunc(-0.5) are -0, which no integer is. */
function mayBeMinusZero(term: Term | undefined): boolean {
  if (!term || !isInteger(term.type) || Math.abs(constantOf(term)) > 0) return false;
  if (term.kind === "conversion") {
    return !isInteger(term.operands[0].type) || mayBeMinusZero(term.operands[0]);
  }
  if (term.kind === "intrinsic") {
    if (["max", "min", "merge"].includes(term.name)) return term.operands.some(mayBeMinusZero);
    return ["mod", "modulo", "sign", "floor", "ceiling", "product", "max1", "min1"].includes(
      term.name,
    );
  }
  if (term.kind !== "operation") return false;
  const { operator, operands } = term;
  const [left, right] = operands as readonly (Term | undefined)[];
  if (operator === "(" || operator === "+") return operands.every(mayBeMinusZero);
  if (operator === "-") return !right || (mayBeMinusZero(left) && !constantOf(right));
  if (operator === "/") return !isNarrow(term.type);
  if (operator === "**") return !right || !(constantOf(right) >= 0) || mayBeMinusZero(left);
  const isScaled = operator === "*" && operands.some((operand) => constantOf(operand) > 0);
  return !isScaled || operands.some(mayBeMinusZero);
}

/** The value of a term that is to be kept, passed or made real. Only SIGN, ATAN2 and complex functions can tell -0 from 0. */
export function keptValueOf(term: Term, frame: Frame): Code {
  const code = frame.value(term);
  if (!frame.translation.heedsSignOfZero || !mayBeMinusZero(term)) return code;
  return isNarrow(term.type) ? narrowed(code) : { ...joined(code, "+", whole(0)), sum: undefined };
}

/** A subscript or a count. Old programs have real ones. */
export const wholeValueOf = (term: Term, frame: Frame): Code =>
  isReal(term.type) ? truncated(frame.value(term)) : frame.value(term);
