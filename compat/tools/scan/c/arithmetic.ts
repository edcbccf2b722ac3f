// C's conversions and operators, on pieces of TypeScript that know the type of their source.

import { COMPARISONS, inSinglePrecision, rounded, truncated } from "../port/arithmetic.js";
import { called, type Code, constantOf, decimal, joined, prefixed, whole } from "../port/code.js";
import type { Translator } from "../port/translator.js";
import {
  type Arithmetic,
  BOOLEAN,
  commonType,
  type CType,
  DOUBLE,
  FLOAT,
  INT,
  isArithmetic,
  LONG,
  LONG_DOUBLE,
} from "./types.js";

export interface Typed extends Code {
  readonly type: CType | undefined;
}

export const typed = ({ text, level, sum }: Code, type: CType | undefined): Typed => ({
  text,
  level,
  sum,
  type,
});

export const isFloat = (type: CType | undefined): boolean =>
  type?.kind === "real" && type.bytes === FLOAT.bytes;

/** A truth value counts as 0 or 1. */
export const numeric = (code: Typed): Typed =>
  code.type?.kind === "boolean" ? typed(called("Number", code), INT) : code;

export const truth = (code: Typed): Code =>
  code.type?.kind === "boolean" ? code : called("Boolean", code);

export class Operators {
  constructor(private readonly translator: Translator) {}

  number(text: string): Typed {
    const digits = text.replaceAll("'", "");
    const [, body = "", suffix = ""] = /^(0x[\da-f]+|0b[01]+|\d+)([ul]*)$/.exec(digits) ?? [];
    if (body === "") {
      const value = Number(digits.replace(/[fl]$/, ""));
      const type = digits.endsWith("f") ? FLOAT : digits.endsWith("l") ? LONG_DOUBLE : DOUBLE;
      if (Number.isNaN(value)) return typed(this.translator.givenUp(`The number ${text}`), DOUBLE);
      return this.heeded(
        typed(isFloat(type) ? rounded(decimal(value, text)) : decimal(value, text), type),
      );
    }
    const value = /^0\d/.test(body) ? parseInt(body, 8) : Number(body);
    if (!Number.isSafeInteger(value)) {
      this.translator.doubt(`${text} has more digits than a number in JavaScript holds.`);
    }
    const isLarge = value >= 2 ** 31;
    const isUnsigned = suffix.includes("u") || (isLarge && body.startsWith("0"));
    const isLong = suffix.includes("l") || value >= 2 ** (isUnsigned ? 32 : 31);
    return typed(whole(value), { ...(isLong ? LONG : INT), isUnsigned });
  }

  heeded(code: Typed): Typed {
    if (code.type?.kind === "real" && code.type.bytes > DOUBLE.bytes) {
      this.translator.doubt(`${code.text} is a long double, and is treated as a double.`);
    }
    return code;
  }

  converted(given: Typed, to: CType | undefined): Typed {
    if (to?.kind === "boolean") return typed(truth(given), to);
    if (!isArithmetic(to)) return typed(given, to);
    const code = numeric(given);
    const from = code.type;
    if (to.kind === "real") {
      return this.heeded(typed(isFloat(to) && !isFloat(from) ? rounded(code) : code, to));
    }
    const isSigned = !(from?.kind === "integer" && from.isUnsigned) && !(constantOf(code) >= 0);
    const isNarrow =
      to.bytes < INT.bytes &&
      !(from?.kind === "integer" && from.bytes <= to.bytes && from.isUnsigned === to.isUnsigned);
    if (isNarrow || (to.isUnsigned && isSigned)) this.mayWrap(code);
    return typed(from?.kind === "integer" ? code : truncated(code), to);
  }

  unary(operator: string, given: Typed): Typed {
    if (operator === "!") return typed(prefixed("!", given), BOOLEAN);
    const [operand, type] = this.balanced([given]);
    const code = operator === "+" ? operand[0] : prefixed(operator, operand[0]);
    if (operator !== "+" && type?.isUnsigned) this.mayWrap(code);
    else if (operator === "~") this.heedBits(code, type);
    return typed(code, type);
  }

  binary(operator: string, ...given: [Typed, Typed]): Typed {
    if (operator === "&&" || operator === "||") {
      return typed(joined(truth(given[0]), operator, truth(given[1])), BOOLEAN);
    }
    const isShift = operator === "<<" || operator === ">>";
    const [[left, right], type] = this.balanced(given);
    const comparison = COMPARISONS[operator];
    if (comparison) return typed(joined(left, comparison, right), BOOLEAN);
    if (isFloat(type)) return typed(inSinglePrecision(left, operator, right), type);
    const code = joined(left, operator, right);
    if (isShift || "&|^".includes(operator)) this.heedBits(code, type);
    const canOverflow = operator === "-" || (operator === "*" && type?.bytes === INT.bytes);
    if (type?.isUnsigned && canOverflow) this.mayWrap(code);
    if (!type && operator === "/" && given.every((side) => side.type?.kind !== "real")) {
      this.translator.doubt(
        `The types in ${code.text} are not known. If both are integers, it needs Math.trunc.`,
      );
    }
    return typed(type?.kind === "integer" && operator === "/" ? truncated(code) : code, type);
  }

  /** Some operands in their common type, and that type. */
  balanced(given: readonly Typed[]): [Typed[], Arithmetic | undefined] {
    const operands = given.map(numeric);
    const types = operands.map(({ type }) => type);
    const stranger = operands.find(({ type }) => !isArithmetic(type));
    if (stranger) {
      // Another doubt has then said why.
      if (this.translator.doubts.length === 0) {
        this.translator.doubt(
          `The type of ${stranger.text} is not known, and it is treated as a double.`,
        );
      }
      return [operands, types.some((type) => type?.kind === "real") ? DOUBLE : undefined];
    }
    const type = commonType(...(types as [Arithmetic, Arithmetic?]));
    return [operands.map((operand) => this.converted(operand, type)), type];
  }

  private mayWrap({ text }: Code): void {
    this.translator.doubt(
      `${text} is held in an unsigned or a narrow type, in which it wraps around if it does not fit. The port does not wrap.`,
    );
  }

  private heedBits({ text }: Code, type: Arithmetic | undefined): void {
    if (type?.bytes === INT.bytes && !type.isUnsigned) return;
    this.translator.doubt(`In JavaScript, ${text} is computed on signed integers of 32 bits.`);
  }
}
