// The values of a call in MATLAB that are or may be arrays. Each is ported as an array, or else has a doubt.

import type { Expression, Of } from "../../syntax/expression.js";
import { nearest } from "../port/arithmetic.js";
import {
  atom,
  called,
  type Code,
  constantOf,
  identifier,
  loose,
  multiplied,
} from "../port/code.js";
import { ELEMENTWISE, FILLINGS } from "./library.js";
import { ANYTHING, isSameAs, ScalarTranslator } from "./scalar-translator.js";

export class MatlabTranslator extends ScalarTranslator {
  any(expression: Expression, isDouble = false): Code {
    const { shape } = this.shapes.of(expression);
    if (expression.kind === "name" || expression.kind === "member") {
      return this.variable(expression);
    }
    if (expression.kind === "text" || shape === "scalar") {
      return this.scalar(expression, { isScalar: false, isDouble });
    }
    if (expression.kind === "matrix") return this.matrix(expression, isDouble);
    if (expression.kind === "unary" && expression.operator === "'") {
      return this.transposed(expression.operand, isDouble);
    }
    const operands = this.arraysIn(expression);
    if (operands.length === 1 && operands[0] === expression) return this.array(expression);
    const [array] = operands;
    if (
      operands.length === 0 ||
      !operands.every((each) => isSameAs(each, array)) ||
      !this.shapes.of(array).shape
    ) {
      this.doubt(
        "An argument is computed from values that may be arrays, and is translated as if they were numbers. Arithmetic on whole arrays needs map.",
      );
      return this.scalar(expression, { isScalar: true, isDouble });
    }
    const code = this.any(array);
    const element = atom(array.kind === "name" ? identifier(array.text) : "each_");
    const body = this.each(array, element, expression, isDouble);
    return body.text === element.text
      ? code
      : called("Array.from", code, loose(`(${element.text}) => ${body.text}`));
  }

  /** The operands that may be no scalars, as far down as the operations are elementwise. */
  private arraysIn(expression: Expression): Expression[] {
    const { shapes } = this;
    if (shapes.of(expression).shape === "scalar") return [];
    if (expression.kind === "unary" && !"'@".includes(expression.operator)) {
      return this.arraysIn(expression.operand);
    }
    const isOwn =
      expression.kind === "apply" &&
      ELEMENTWISE.get(shapes.functionOf(expression))?.count === expression.list.length;
    const operands =
      expression.kind === "binary"
        ? [expression.left, expression.right]
        : isOwn
          ? expression.list
          : undefined;
    return operands?.flatMap((operand) => this.arraysIn(operand)) ?? [expression];
  }

  private transposed(operand: Expression, isDouble: boolean): Code {
    const code = this.any(operand, isDouble);
    if (this.shapes.of(operand).shape !== "vector") {
      this.doubt(
        `The transpose of ${code.text} is left out. That is right for a vector, but a matrix must be transposed first.`,
      );
    }
    return code;
  }

  private matrix({ rows }: Of<"matrix">, isDouble: boolean): Code {
    if (rows.some((row) => row.length !== rows[0].length)) {
      return this.givenUp("A matrix that is joined from others");
    }
    const columns = (rows.at(0) ?? []).flatMap((_, j) => rows.map((row) => row[j]));
    const isRounded = this.shapes.of({ kind: "matrix", rows }).class === "integer";
    const items = columns.map((item) => {
      const code = this.scalar(item, { isScalar: false, isDouble });
      return (
        isRounded && this.shapes.of(item).class !== "integer" && !Number.isInteger(constantOf(code))
          ? nearest(code)
          : code
      ).text;
    });
    return atom(`[${items.join(", ")}]`);
  }

  /** One that is not computed element by element. */
  private array(expression: Expression): Code {
    if (expression.kind !== "apply") return this.scalar(expression, ANYTHING);
    const filling = FILLINGS.get(this.shapes.functionOf(expression));
    if (filling === undefined) return this.application(expression);
    const sizes = expression.list
      .filter(({ kind }) => kind !== "text")
      .map((size) => this.scalar(size, { ...ANYTHING, isScalar: expression.list.length > 1 }));
    if (
      sizes.length === 0 ||
      expression.list.some((item) => item.kind === "text" && /like|single/.test(item.text))
    ) {
      return this.givenUp("This array of one value");
    }
    return atom(
      `new Float64Array(${(sizes.length > 1 ? sizes : [sizes[0], sizes[0]]).reduce(multiplied).text})${filling === 0 ? "" : `.fill(${filling})`}`,
    );
  }
}
