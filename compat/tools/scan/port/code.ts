// Pieces of TypeScript, which know how tightly they bind and what type their source had.

import type { FortranType } from "../../calls/rules.js";
import { LOOSEST, PRECEDENCE, TIGHTEST, UNARY } from "../expression.js";

export interface Code {
  readonly text: string;
  readonly level: number;
  readonly type?: FortranType | undefined;
  /** Whether its type follows only from Fortran's rule for first letters. */
  readonly isImplied?: boolean | undefined;
  /** For a sum that ends in a whole number: the rest of it, and that number. */
  readonly sum?: readonly [rest: Code | undefined, constant: number];
}

export const atom = (text: string, type?: FortranType): Code => ({ text, level: TIGHTEST, type });

export const within = ({ text, level }: Code, least: number): string =>
  level < least ? `(${text})` : text;

export const called = (name: string, list: readonly Code[], type?: FortranType): Code =>
  atom(`${name}(${list.map(({ text }) => text).join(", ")})`, type);

export const whole = (value: number, type?: FortranType): Code => ({
  text: String(value),
  level: value < 0 ? UNARY : TIGHTEST,
  type,
  sum: [undefined, value],
});

export const constantOf = ({ sum }: Code): number => (sum && !sum[0] ? sum[1] : NaN);

export const loose = (text: string, type?: FortranType): Code => ({ text, level: LOOSEST, type });

export function joined(left: Code, operator: string, right: Code, type?: FortranType): Code {
  const level = PRECEDENCE[operator] as number;
  const isPower = operator === "**";
  const text = `${within(left, isPower ? level + 1 : level)} ${operator} ${within(right, isPower ? UNARY : level + 1)}`;
  const step = { "+": 1, "-": -1 }[operator] ?? NaN;
  const [rest, constant] = left.sum ?? [left, 0];
  const sum = constant + step * constantOf(right);
  return { text, level, type, ...(Number.isInteger(sum) && { sum: [rest, sum] }) };
}

/** The sum of some terms, with its whole numbers gathered at the end. */
export function added(...terms: (Code | number)[]): Code {
  const parts = terms.map((term) =>
    typeof term === "number" ? ([undefined, term] as const) : (term.sum ?? ([term, 0] as const)),
  );
  const constant = parts.reduce((total, [, number]) => total + number, 0);
  const rests = parts.flatMap(([rest]) => rest ?? []);
  if (rests.length === 0) return whole(constant);
  const plus = PRECEDENCE["+"] as number;
  const rest =
    rests.length === 1
      ? rests[0]
      : { text: rests.map((term) => within(term, plus)).join(" + "), level: plus };
  return constant === 0 ? rest : joined(rest, constant < 0 ? "-" : "+", whole(Math.abs(constant)));
}

export function subtracted(one: Code, other: Code): Code {
  const constant = constantOf(other);
  return Number.isNaN(constant) ? joined(one, "-", other) : added(one, -constant);
}

export function multiplied(one: Code, other: Code): Code {
  const [x, y] = [constantOf(one), constantOf(other)];
  if (x === 0 || y === 0 || !Number.isNaN(x * y)) return whole(x * y || 0);
  return x === 1 ? other : y === 1 ? one : joined(one, "*", other);
}

/** JavaScript's reserved words, and the names that a port imports or uses. */
const TAKEN = new Set(
  "arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally for function if implements import in instanceof interface let new null package private protected public return static super switch this throw true try typeof undefined var void while with yield ref refAt Math".split(
    " ",
  ),
);

export const identifier = (name: string): string =>
  TAKEN.has(name) ? `${name}_` : name.replaceAll("::", "_");
