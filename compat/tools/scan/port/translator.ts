// The value of an expression as TypeScript, by the rules of the porting guide.

import type { Interface } from "../../../shared/families/common.js";
import { EXPORTS, type Language, type NagName, nagNameOf } from "../../calls/names.js";
import { DOUBLE, type FortranType } from "../../calls/rules.js";
import { type Expression, LOOSEST, parse, TIGHTEST, UNARY } from "../expression.js";
import { INTEGER, Scope, SINGLE } from "../fortran/scope.js";
import type { Snippet, Symbols, Variable } from "../source.js";
import {
  atom,
  called,
  type Code,
  constantOf,
  identifier,
  joined,
  loose,
  whole,
  within,
} from "./code.js";
import { CONSTANTS, INTRINSICS, isInteger, rounded, widest } from "./intrinsics.js";
import { Subscripts } from "./subscripts.js";

type Of<Kind extends Expression["kind"]> = Expression & { kind: Kind };

const TEXT: FortranType = { base: "CHARACTER", bytes: 0 };
/** Named constants are followed through so many others. */
const MOST_CONSTANTS = 8;

export class Translator {
  /** Where the translation may be wrong, in sentences. */
  readonly doubts = new Set<string>();
  readonly imports: Record<Interface, Set<string>> = {
    fortran: new Set(),
    c: new Set(),
    toolbox: new Set(),
  };
  /** The scalars that are `Ref`s. */
  readonly refs = new Set<string>();
  /** The parameters of an anonymous function. */
  readonly locals = new Map<string, Variable>();
  readonly subscripts: Subscripts = new Subscripts(this);

  /** @param nested - Ports a call of a NAG function within an expression. */
  constructor(
    readonly language: Language,
    readonly symbols: Symbols,
    private readonly nested?: (name: NagName, actuals: readonly Expression[]) => Code,
  ) {}

  variable(name: string): Variable | undefined {
    return this.locals.get(name) ?? this.symbols.find(name);
  }

  imported(kind: Interface, name: string): string {
    this.imports[kind].add(name);
    return name.replace(/^type /, "");
  }

  /** Stands for what cannot be translated. It compiles, and the routine refuses it. */
  givenUp(what: string): Code {
    this.doubts.add(`${what} is not translated, and NaN stands in its place.`);
    return loose("NaN as never");
  }

  ofSnippet(snippet: Snippet): Code {
    return this.value(parse(snippet, this.language), true);
  }

  /** The whole number that an expression is known to be, or NaN. */
  integerOf(expression: Expression, depth = 0): number {
    if (expression.kind === "number") {
      return /^\d+$/.test(expression.text) ? Number(expression.text) : NaN;
    }
    if (expression.kind === "unary") {
      return (
        ({ "-": -1, "+": 1 }[expression.operator] ?? NaN) *
        this.integerOf(expression.operand, depth)
      );
    }
    if (expression.kind === "binary") {
      const [x, y] = [expression.left, expression.right].map((operand) =>
        this.integerOf(operand, depth),
      );
      return (
        { "+": x + y, "-": x - y, "*": x * y, "/": Math.trunc(x / y) }[expression.operator] ?? NaN
      );
    }
    const value =
      expression.kind === "name" && depth < MOST_CONSTANTS
        ? this.symbols.valueOf(expression.text)
        : undefined;
    return value ? this.integerOf(parse(value, this.language), depth + 1) : NaN;
  }

  /** @param isWhole - Whether an integer is due, which settles the type of a name whose declaration is not in view. */
  value(expression: Expression, isWhole = false): Code {
    switch (expression.kind) {
      case "number":
        return this.number(expression.text);
      case "text":
        return atom(JSON.stringify(this.textOf(expression.text)), TEXT);
      case "name":
        return this.name(expression.text, isWhole);
      case "unary":
        return this.unary(expression, isWhole);
      case "cast": {
        const operand = this.value(expression.operand);
        const convert = INTRINSICS.c.get(expression.operator.split(" ").at(-1) ?? "");
        return convert?.(operand) ?? operand;
      }
      case "binary":
        return this.binary(expression, isWhole);
      case "choice": {
        const [condition, ...options] = expression.parts.map((operand) => this.value(operand));
        return {
          ...loose(`${within(condition, LOOSEST + 1)} ? ${options[0].text} : ${options[1].text}`),
          ...widest(options),
        };
      }
      case "apply":
        return this.apply(expression);
      case "index":
        return this.subscripts.element(expression);
      case "member":
        return atom(
          `${within(this.value(expression.target), TIGHTEST)}.${expression.text}`,
          isWhole ? INTEGER : undefined,
        );
      case "matrix": {
        const { rows } = expression;
        if (rows.some((row) => row.length !== rows[0].length)) {
          return this.givenUp("A matrix that is joined from others");
        }
        const columns = (rows.at(0) ?? []).flatMap((_, j) =>
          rows.map((row) => this.value(row[j], isWhole).text),
        );
        return atom(`[${columns.join(", ")}]`);
      }
      case "range":
        return this.givenUp("A range");
      case "lambda":
        return this.givenUp("An anonymous function");
      case "unknown":
        return this.givenUp(`The expression ${expression.text}`);
    }
  }

  textOf(quoted: string): string {
    const inner = quoted.slice(1, -1);
    if (this.language === "matlab") return inner.replaceAll(quoted[0] + quoted[0], quoted[0]);
    return this.language === "c" ? inner.replace(/\\(["\\])/g, "$1") : inner;
  }

  private number(text: string): Code {
    const { language, symbols } = this;
    if (/^(?:0|[1-9]\d*)$/.test(text)) {
      return whole(Number(text), language === "matlab" ? DOUBLE : INTEGER);
    }
    const [digits, kind] = text.replaceAll("'", "").split("_") as [string, string?];
    if (language === "c" && /^0(?:x|[0-7]+[ul]*$)/.test(digits)) {
      return whole(parseInt(digits.replace(/[ul]+$/, ""), digits[1] === "x" ? 16 : 8), INTEGER);
    }
    const value = Number(digits.replace(/[ulf]+$/, "").replace(/[dq]/, "e"));
    const bytes =
      kind !== undefined && symbols instanceof Scope ? symbols.bytesOf(kind) : undefined;
    if (/^\d+[ul]*$/.test(digits)) {
      return whole(
        value,
        language === "matlab" ? DOUBLE : { ...INTEGER, bytes: bytes ?? INTEGER.bytes },
      );
    }
    if (Number.isNaN(bytes) && Math.fround(value) !== value) {
      this.doubts.add(
        `The kind ${kind ?? ""} is not declared in view, and is taken for double precision.`,
      );
    }
    const isShort =
      language === "fortran"
        ? (bytes ?? (/[dq]/.test(digits) ? DOUBLE : SINGLE).bytes) === SINGLE.bytes
        : digits.endsWith("f");
    const power = /[edq][-+]?0*[1-9]/.test(digits) ? value.toExponential().replace("+", "") : "";
    const code = atom(
      power !== "" && power.length < String(value).length ? power : String(value),
      isShort ? SINGLE : DOUBLE,
    );
    return Math.fround(value) === value ? code : rounded(code);
  }

  private name(name: string, isWhole: boolean): Code {
    const { language } = this;
    const variable = this.variable(name);
    const isOwn = language !== "fortran" && variable !== undefined;
    const constant = isOwn ? undefined : CONSTANTS[language].get(name);
    if (constant) return constant;
    if (language === "c" && /^(?:Nag_|NAG|NULLFN|N[EW]_)/.test(name) && name in EXPORTS.c) {
      return atom(this.imported("c", name), INTEGER);
    }
    const nag = isOwn || language === "fortran" ? undefined : nagNameOf(name, language);
    if (nag && this.nested && (nag.isConstant ?? language === "matlab")) {
      return this.nested(nag, []);
    }
    const text = identifier(name) + (this.refs.has(name) ? ".value" : "");
    return {
      text,
      level: TIGHTEST,
      type: variable?.type ?? (isWhole ? INTEGER : undefined),
      isImplied: variable?.isImplied,
    };
  }

  private unary({ operator, operand }: Of<"unary">, isWhole: boolean): Code {
    const code = this.value(operand, isWhole);
    if (operator === "+" || operator === "&") return code;
    if (operator === "'") {
      this.doubts.add(
        `The transpose of ${code.text} is left out. That is right for a vector, but a matrix must be transposed first.`,
      );
      return code;
    }
    if (operator === "*") {
      this.doubts.add(`The pointer ${code.text} is taken to be a Ref.`);
      return atom(`${within(code, TIGHTEST)}.value`, code.type);
    }
    if (operator === "-" && constantOf(code) > 0) return whole(-constantOf(code), code.type);
    // JavaScript refuses -x ** 2.
    return {
      text: operator + within(code, TIGHTEST),
      level: UNARY,
      type: code.type,
      isImplied: code.isImplied,
    };
  }

  private binary({ operator, ...sides }: Of<"binary">, isWhole: boolean): Code {
    const [left, right] = [sides.left, sides.right].map((side) =>
      this.value(side, isWhole && this.language === "fortran"),
    );
    if (!"+ - * / % **".split(" ").includes(operator)) {
      const test = joined(
        left,
        operator,
        right,
        operator === "<<" || operator === ">>" ? INTEGER : undefined,
      );
      return this.language === "matlab" ? called("Number", [test], DOUBLE) : test;
    }
    const code = { ...joined(left, operator, right), ...widest([left, right]) };
    if (this.language === "matlab") return code;
    const mayBeFraction = operator === "/" || (operator === "**" && !(constantOf(right) >= 0));
    const mayBeWhole = [left, right].every((side) => isInteger(side) || !side.type);
    if (mayBeFraction && (isInteger(code) || (isWhole && mayBeWhole))) {
      return called("Math.trunc", [code], INTEGER);
    }
    if (operator === "/" && mayBeWhole) {
      this.doubts.add(
        `The types in ${code.text} are not in view. If both are integers, it needs Math.trunc.`,
      );
    }
    return rounded(code);
  }

  private apply(expression: Of<"apply">): Code {
    const { language, symbols } = this;
    const { target, list } = expression;
    const name = target.kind === "name" ? target.text.replace(/^std::/, "") : "";
    const variable = this.variable(name || " ");
    const isSection = list.some(({ kind }) => kind === "range");
    if (language !== "c" && (target.kind !== "name" || variable?.bounds || isSection)) {
      return this.subscripts.element(expression);
    }

    const nag = nagNameOf(symbols instanceof Scope ? symbols.originalOf(name) : name, language);
    if (nag && this.nested) return this.nested(nag, list);
    const operands = list.map((operand, i) => {
      const isKind =
        name === "real" && i === 1 && symbols instanceof Scope && operand.kind === "name";
      return isKind ? whole(symbols.bytesOf(operand.text)) : this.value(operand);
    });
    const intrinsic =
      variable?.isProcedure || variable?.isDummy || list.length === 0
        ? undefined
        : INTRINSICS[language].get(name);
    if (intrinsic) return intrinsic(...operands) ?? this.givenUp(`This use of ${name}`);
    const callee = name ? identifier(name) : within(this.value(target), TIGHTEST);
    if (!variable?.isProcedure && language !== "c") {
      this.doubts.add(
        symbols.isComplete
          ? `${callee} is not declared as an array, so it is taken for a function, which the port must supply.`
          : `${callee} may be a function or an array, as its declaration is not in view. It is taken for a function; an array counts from 0.`,
      );
    }
    return called(callee, operands, variable?.isImplied ? undefined : variable?.type);
  }
}
