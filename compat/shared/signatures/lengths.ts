// The declared length of an array as data, from which come its value and its text.

/** The integer arguments of a call, by name. */
export type Sizes = Readonly<Record<string, number>>;

type Operator = "+" | "*" | "**" | "max";

export interface Formula<Operands> {
  readonly operator: Operator;
  readonly operands: Operands;
  /** For a matrix, its rows and columns as Fortran declares them. */
  readonly extents?: readonly [string, string];
}

/** A number, the name of an integer argument, or a formula in those. */
export type Length<Size extends string = string> = number | Size | Formula<readonly Length<Size>[]>;

const formula =
  (operator: Operator) =>
  <const Operands extends readonly Length[]>(...operands: Operands): Formula<Operands> => ({
    operator,
    operands,
  });

export const sum = formula("+");
export const product = formula("*");
export const max = formula("max");
export const square = <const Base extends Length>(base: Base): Formula<readonly [Base, 2]> =>
  formula("**")(base, 2);

/** @param declaredColumns - It is `*` where a caller may get by with fewer columns than can be read. */
export const matrix = <const Rows extends string, const Columns extends string>(
  rows: Rows,
  columns: Columns,
  declaredColumns: NoInfer<Columns> | "*" = columns,
): Formula<readonly [Rows, Columns]> => ({
  ...product(rows, columns),
  extents: [rows, declaredColumns],
});

function valueOf(length: Length, sizes: Sizes): number {
  if (typeof length === "number") return length;
  if (typeof length === "string") return sizes[length];
  const values = length.operands.map((operand) => valueOf(operand, sizes));
  switch (length.operator) {
    case "+":
      return values.reduce((total, value) => total + value, 0);
    case "*":
      return values.reduce((total, value) => total * value, 1);
    case "**":
      return values[0] ** values[1];
    case "max":
      return Math.max(...values);
  }
}

/** Sizes that break a constraint declare nothing. */
export const lengthOf = (length: Length, sizes: Sizes): number =>
  Math.max(valueOf(length, sizes), 0) || 0;

/** The arguments on which a length depends. */
export function sizesIn(length: Length): string[] {
  if (typeof length === "object") return [...new Set(length.operands.flatMap(sizesIn))];
  return typeof length === "string" ? [length] : [];
}

/** How a language writes a formula. */
export interface Notation {
  readonly max: string;
  readonly space: string;
  /** What stands for an argument, if not its name. */
  readonly size?: (name: string) => string;
}

export const IN_TYPESCRIPT: Notation = { max: "Math.max", space: " " };
export const IN_FORTRAN: Notation = { max: "max", space: "" };

const PRECEDENCE: Record<Operator, number> = { "+": 1, "*": 2, "**": 3, max: 4 };

export function textOf(length: Length, notation: Notation): string {
  if (typeof length === "number") return String(length);
  if (typeof length === "string") return notation.size?.(length) ?? length;
  const { operator, operands } = length;
  const { space } = notation;
  const texts = operands.map((operand) => {
    const text = textOf(operand, notation);
    if (operator === "max" || typeof operand !== "object") return text;
    return PRECEDENCE[operand.operator] > PRECEDENCE[operator] ? text : `(${text})`;
  });
  return operator === "max"
    ? `${notation.max}(${texts.join(`,${space}`)})`
    : texts.join(space + operator + space);
}
