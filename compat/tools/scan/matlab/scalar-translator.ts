// The scalars of a call in MATLAB as TypeScript. Any value may be an array there, so each must be shown to be none.

import { nagNameOf } from "../../calls/names.js";
import { type Expression, namesIn, type Of } from "../../syntax/expression.js";
import { COMPARISONS, nearest } from "../port/arithmetic.js";
import {
  added,
  atom,
  called,
  type Code,
  constantOf,
  decimal,
  elementOf,
  identifier,
  joined,
  memberOf,
  multiplied,
  prefixed,
  whole,
} from "../port/code.js";
import { Translator } from "../port/translator.js";
import { contentsOf } from "./expressions.js";
import { CONSTANTS, COUNTS, ELEMENTWISE, FILLINGS, INTEGER_CLASSES } from "./library.js";
import { isElementwise, isTest, isWholeNumber, type Shapes } from "./shapes.js";

/**
 * What an expression's context expects of it. A routine takes only a scalar where it asks for one, and only a
 * double where it asks for a real. Then the same holds of each operand of an elementwise operation.
 */
export interface Expected {
  readonly isScalar: boolean;
  readonly isDouble: boolean;
}

export const ANYTHING: Expected = { isScalar: false, isDouble: false };

export const isSameAs = (one: Expression, other: Expression): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

export abstract class ScalarTranslator extends Translator {
  /** An array whose elements are being mapped, with the name of each, and the ways to write its size. */
  private mapped:
    | {
        readonly array: Expression;
        readonly element: Code;
        readonly sizes: readonly Expression[][];
      }
    | undefined;
  /** The array in whose subscripts `end` stands. */
  private subscripted: Code | undefined;

  constructor(readonly shapes: Shapes) {
    super();
  }

  /** A value that is passed on as it is, whatever its shape. */
  abstract any(expression: Expression, isDouble?: boolean): Code;

  /**
   * One element of the value of an expression, from that of an array in it.
   *
   * @param count - The length of the array, where that is a column.
   */
  each(
    array: Expression,
    element: Code,
    expression: Expression,
    isDouble: boolean,
    count?: Expression,
  ): Code {
    const { mapped } = this;
    const size: Expression = {
      kind: "apply",
      target: { kind: "name", text: "size" },
      list: [array],
    };
    const column: Expression[][] = count ? [[count, { kind: "number", text: "1" }]] : [];
    this.mapped = { array, element, sizes: [[size], ...column] };
    const code = this.scalar(expression, { isScalar: false, isDouble });
    this.mapped = mapped;
    return code;
  }

  scalar(expression: Expression, expected: Expected): Code {
    const { mapped, shapes } = this;
    if (mapped && isSameAs(expression, mapped.array)) return mapped.element;
    switch (expression.kind) {
      case "number": {
        const value = Number(expression.text.replace("d", "e"));
        return /^\d+$/.test(expression.text) ? whole(value) : decimal(value, expression.text);
      }
      case "text":
        return atom(JSON.stringify(contentsOf(expression.text)));
      case "name":
      case "member":
        return this.heeded(this.variable(expression), expression, expected);
      case "unary":
        return this.unary(expression, expected);
      case "binary":
        return this.binary(expression, expected);
      case "apply": {
        const own = ELEMENTWISE.get(shapes.functionOf(expression));
        const filling = FILLINGS.get(shapes.functionOf(expression));
        const sizes = JSON.stringify(expression.list);
        if (filling !== undefined && mapped?.sizes.some((each) => JSON.stringify(each) === sizes)) {
          return whole(filling);
        }
        return own?.count === expression.list.length
          ? this.elementwise(expression, expected)
          : this.heeded(this.application(expression), expression, expected);
      }
      case "matrix":
        return expression.rows.flat().length === 1
          ? this.scalar(expression.rows[0][0], expected)
          : this.givenUp("An array in place of a number");
      default:
        return this.givenUp(
          { range: "A range", lambda: "An anonymous function" }[expression.kind as string] ??
            `The expression ${"text" in expression ? expression.text : ""}`,
        );
    }
  }

  private heeded(code: Code, expression: Expression, { isScalar }: Expected): Code {
    const { shape } = this.shapes.of(expression);
    if (shape !== "scalar" && !(isScalar && !shape)) {
      this.doubt(`${code.text} may be an array, and is assumed to be a number.`);
    }
    return code;
  }

  protected variable(expression: Expression): Code {
    const { shapes } = this;
    if (expression.kind === "member") {
      return memberOf(this.variable(expression.target), expression.text);
    }
    if (expression.kind !== "name") return this.any(expression);
    const { text } = expression;
    if (!shapes.isFree(text)) {
      return shapes.isVariable(text) ? atom(identifier(text)) : called(identifier(text));
    }
    if (text === "end" && this.subscripted) return memberOf(this.subscripted, "length");
    const routine = nagNameOf(text, "matlab");
    if (routine) return this.nested(routine, []);
    if (!CONSTANTS.has(text) && /^(?:[ij]|NaN|nan|rand|randn|intmax|varargin)$/.test(text)) {
      return this.givenUp(text);
    }
    return CONSTANTS.get(text) ?? atom(identifier(text));
  }

  private unary({ operator, operand }: Of<"unary">, expected: Expected): Code {
    if (operator === "@") return this.givenUp("A function handle");
    if (operator === "~") {
      return called(
        "Number",
        prefixed("!", this.scalar(operand, { ...expected, isDouble: false })),
      );
    }
    const code = this.scalar(operand, expected);
    if (operator === "'" && this.shapes.of(operand).shape !== "scalar" && !expected.isScalar) {
      this.doubt(`The transpose of ${code.text} is left out. That is right only for a number.`);
    }
    return operator === "-" ? prefixed(operator, code) : code;
  }

  private binary(expression: Of<"binary">, expected: Expected): Code {
    const { operator } = expression;
    const sides = [expression.left, expression.right];
    const facts = sides.map((side) => this.shapes.of(side));
    // A power of matrices is a scalar only if both operands are.
    const isPlain = isElementwise(operator, facts) || (operator === "^" && expected.isScalar);
    const inner = {
      isScalar: expected.isScalar && isPlain,
      isDouble: expected.isDouble && !isTest(operator),
    };
    const [left, right] = sides.map((side) => this.scalar(side, inner));
    if (isTest(operator)) {
      const comparison = COMPARISONS[operator];
      const test = comparison
        ? joined(left, comparison, right)
        : joined(called("Boolean", left), operator[0].repeat(2), called("Boolean", right));
      return called("Number", test);
    }
    const code = joined(left, operator.replace(".", "").replace("^", "**"), right);
    if (!isPlain) {
      this.doubt(
        `${code.text} may be an operation on matrices, and is translated as one on numbers.`,
      );
    }
    const areWhole = sides.every((side, i) => facts[i].class === "integer" || isWholeNumber(side));
    if (facts.some((each) => each.class === "integer")) {
      if (!areWhole) {
        this.doubt(
          `${code.text} mixes an integer with a fraction. At or near a half, MATLAB may round it otherwise.`,
        );
      }
      return areWhole && !/[/^]/.test(operator) ? code : nearest(code);
    }
    if (facts.some((each) => each.class === "other" || (!each.class && !expected.isDouble))) {
      this.doubt(
        `The classes in ${code.text} may be other than double. For an integer or single precision, MATLAB rounds the result.`,
      );
    }
    return code;
  }

  private elementwise(expression: Of<"apply">, expected: Expected): Code {
    const name = this.shapes.functionOf(expression);
    const isConversion = INTEGER_CLASSES.includes(name);
    const inner = {
      ...expected,
      isDouble: expected.isDouble && !isConversion && name !== "double",
    };
    const operands = expression.list.map((operand) => this.scalar(operand, inner));
    const [first] = expression.list;
    const isWhole =
      this.shapes.of(first).class === "integer" ||
      Number.isInteger(Number(operands[0].text)) ||
      operands[0].text.endsWith(".length");
    if (name === "abs" && !this.shapes.of(first).isReal) {
      this.doubt(
        `${operands[0].text} may be complex in MATLAB, which a number in JavaScript is not.`,
      );
    }
    const divisor = name === "mod" || name === "rem" ? expression.list[1] : undefined;
    if (divisor && (!isWholeNumber(divisor) || constantOf(operands[1]) === 0)) {
      this.doubt(
        `MATLAB's ${name} gives other values than % if ${operands[1].text} is a fraction or 0.`,
      );
    }
    if (isConversion && isWhole) return operands[0];
    const code = ELEMENTWISE.get(name)?.spell(...operands) as Code;
    return operands.length > 1 && this.shapes.of(expression).class === "integer"
      ? nearest(code)
      : code;
  }

  protected application(expression: Of<"apply">): Code {
    const { shapes } = this;
    const { target, list } = expression;
    const name = shapes.functionOf(expression);
    const routine = nagNameOf(name, "matlab");
    if (routine) return this.nested(routine, list);
    if (list.length === 0 && CONSTANTS.has(name)) return this.variable(target);
    const { mapped } = this;
    this.mapped = undefined;
    const code =
      COUNTS.includes(name) && list.length === 1
        ? this.count(name, list[0])
        : shapes.isSubscripted(expression)
          ? this.part(expression)
          : this.call(expression);
    this.mapped = mapped;
    if (
      mapped?.array.kind === "name" &&
      JSON.stringify(expression).includes(JSON.stringify(mapped.array))
    ) {
      this.doubt(
        `${code.text} needs all of ${mapped.array.text}, but is used where that name means one of its elements.`,
      );
    }
    return code;
  }

  private count(name: string, array: Expression): Code {
    const { shape } = this.shapes.of(array);
    if (shape === "scalar") return whole(1);
    const code = memberOf(this.any(array), "length");
    if (name === "length" && shape !== "vector") {
      this.doubt(
        `${code.text} counts all the elements. For a matrix, MATLAB's length is its longer side.`,
      );
    }
    return code;
  }

  private part({ target, list }: Of<"apply">): Code {
    const { shapes, subscripted } = this;
    const array = this.variable(target);
    if (list.length === 2) return this.partOfMatrix(array, list);
    if (list.length !== 1) {
      return this.givenUp(`A part of ${array.text} by ${list.length} subscripts`);
    }
    const [subscript] = list;
    if (shapes.of(target).shape === "scalar") return array;
    if (shapes.of(subscript).class === "logical") {
      return this.givenUp(`A part of ${array.text} by a mask`);
    }
    this.subscripted = array;
    const bounds = (subscript.kind === "range" ? subscript.parts : [subscript]).map(
      (bound) => bound && this.scalar(bound, ANYTHING),
    );
    this.subscripted = subscripted;
    const [from, to] = bounds;
    if (subscript.kind !== "range") return elementOf(array, added(from as Code, -1));
    if (bounds.length > 2) return this.givenUp(`A section of ${array.text} with gaps`);
    return from && to ? called(memberOf(array, "slice").text, added(from, -1), to) : array;
  }

  /** An element or a column. */
  private partOfMatrix(array: Code, [row, column]: readonly Expression[]): Code {
    const isColumn = row.kind === "range" && row.parts.every((part) => !part);
    const isPlain = (each: Expression): boolean =>
      each.kind !== "range" && !namesIn(each).includes("end");
    if (!isPlain(column) || !(isColumn || isPlain(row))) {
      return this.givenUp(`This part of the matrix ${array.text}`);
    }
    const rows = atom(`${array.text.replace(/\W+/g, "_")}_rows`);
    this.doubt(
      `The shape of ${array.text} is not known. Declare ${rows.text} as the number of its rows.`,
    );
    const start = multiplied(added(this.scalar(column, ANYTHING), -1), rows);
    return isColumn
      ? called(memberOf(array, "slice").text, start, added(start, rows))
      : elementOf(array, added(start, this.scalar(row, ANYTHING), -1));
  }

  private call({ target, list }: Of<"apply">): Code {
    const { shapes } = this;
    const name = target.kind === "name" ? target.text : "";
    const callee = name ? identifier(name) : this.variable(target).text;
    const handle = shapes.onlyAssignment(name)?.value();
    const isHandle =
      handle?.kind === "lambda" || (handle?.kind === "unary" && handle.operator === "@");
    if (name && shapes.isFree(name)) {
      this.doubt(`${callee} is assumed to be a function, which the port must supply.`);
    } else if (!isHandle && (!name || shapes.isVariable(name))) {
      this.doubt(
        `${callee} may be a function or an array. It is assumed to be a function; an array counts from 0.`,
      );
    }
    return called(callee, ...list.map((operand) => this.any(operand)));
  }
}
