// The expressions of one call in C as TypeScript, by the rules of the porting guide.

import { EXPORTS } from "../../calls/names.js";
import { type Expression, type Of } from "../../syntax/expression.js";
import { lastDigitOf, rounded, withoutNegativeZero } from "../port/arithmetic.js";
import {
  added,
  atom,
  called,
  chosen,
  elementOf,
  identifier,
  memberOf,
  whole,
} from "../port/code.js";
import { type Definition, NativeTranslator } from "../port/translator.js";
import { isFloat, numeric, Operators, type Typed, typed } from "./arithmetic.js";
import { castTypes, parse } from "./expressions.js";
import { type Builtin, BUILTINS, CONSTANTS } from "./library.js";
import type { Meaning } from "./scope.js";
import { type CSite, routineNamed } from "./sites.js";
import {
  BOOLEAN,
  type CType,
  DOUBLE,
  FLOAT,
  INT,
  isArithmetic,
  LONG,
  OTHER,
  targetOf,
} from "./types.js";

export abstract class ValueTranslator extends NativeTranslator {
  protected readonly operators = new Operators(this);
  private keepsSignOfZero = false;

  /** @param externalOf - Where the sources define a function. */
  constructor(
    protected readonly site: CSite,
    protected readonly externalOf: (name: string) => Definition | undefined,
  ) {
    super();
  }

  protected meaningOf(name: string): Meaning {
    const { step, at, unit } = this.site;
    const { top, namespaces } = unit.reader;
    const cut = name.lastIndexOf("::");
    if (cut < 0) return step.scope.lookUp(name, at);
    const scope = cut === 0 ? top : namespaces.get(`::${name.slice(0, cut).replace(/^::/, "")}`);
    return (
      scope?.own(name.slice(cut + "::".length), at) ?? { declaration: undefined, doubt: undefined }
    );
  }

  /** One of the standard headers or of NAG's, unless the program has declared the name. */
  protected constant(name: string): Typed | undefined {
    if (this.meaningOf(name).declaration) return undefined;
    if (/^(?:Nag_|NAG|NULLFN|N[EW]_)/.test(name) && name in EXPORTS.c) {
      return typed(
        atom(this.imported("c", name)),
        /^Nag_(?:TRUE|FALSE)$/.test(name) ? BOOLEAN : INT,
      );
    }
    const routine = routineNamed(name);
    return routine?.isConstant ? typed(this.nested(routine, []), DOUBLE) : CONSTANTS.get(name);
  }

  protected typeOfName(expression: Expression): CType | undefined {
    return expression.kind === "name"
      ? this.meaningOf(expression.text).declaration?.type
      : undefined;
  }

  protected heed(name: string): CType | undefined {
    const { declaration, doubt } = this.meaningOf(name);
    this.doubtName(name, doubt ?? (declaration ? undefined : "no declaration was found"));
    // `auto` takes the type of a plain number.
    const { reader } = this.site.unit;
    const value =
      declaration?.words.has("auto") && declaration.value
        ? parse(reader, declaration.value, declaration.scope)
        : undefined;
    return value?.kind === "number" ? this.operators.number(value.text).type : declaration?.type;
  }

  protected dereferenced(pointer: Typed): Typed {
    if (pointer.type?.kind === "array") return typed(elementOf(pointer, whole(0)), pointer.type.of);
    this.doubt(`The pointer ${pointer.text} is taken to be a Ref.`);
    return typed(memberOf(pointer, "value"), targetOf(pointer.type));
  }

  protected value(expression: Expression): Typed {
    const { operators } = this;
    switch (expression.kind) {
      case "number": {
        const code = operators.number(expression.text);
        return expression.name
          ? typed(
              isFloat(code.type)
                ? rounded(atom(identifier(expression.name)))
                : atom(identifier(expression.name)),
              code.type,
            )
          : code;
      }
      case "text":
        if (/\\[^"\\]/.test(expression.text)) {
          this.doubt(`The escapes in ${expression.text} are kept as they stand.`);
        }
        return typed(
          atom(JSON.stringify(expression.text.slice(1, -1).replace(/\\(["\\])/g, "$1"))),
          OTHER,
        );
      case "name":
        return (
          this.constant(expression.text) ??
          operators.heeded(typed(this.read(expression.text), this.heed(expression.text)))
        );
      case "unary":
        return this.unary(expression);
      case "cast": {
        const type = castTypes.get(expression);
        const operand = this.value(expression.operand);
        if (!type) this.doubt(`The type to which ${operand.text} is cast is not known.`);
        return operators.converted(operand, type);
      }
      case "binary":
        return (
          this.elementCount(expression) ??
          this.signed(
            operators.binary(
              expression.operator,
              this.value(expression.left),
              this.value(expression.right),
            ),
          )
        );
      case "choice": {
        const [test, ...options] = expression.parts.map((part) => this.value(part));
        const areNumbers = options.some(({ type }) => isArithmetic(type));
        const [[ifTrue, ifFalse], type] = areNumbers
          ? operators.balanced(options)
          : [options, options[0].type];
        return typed(chosen(test, ifTrue, ifFalse), type);
      }
      case "apply":
        return this.signed(this.call(expression));
      case "index": {
        const array = this.value(expression.target);
        if (expression.list.length !== 1 || isArithmetic(array.type)) {
          return typed(this.givenUp(`This element of ${array.text}`), undefined);
        }
        return operators.heeded(
          typed(elementOf(array, numeric(this.value(expression.list[0]))), targetOf(array.type)),
        );
      }
      case "member": {
        const object = this.value(expression.target);
        const structure = targetOf(object.type) ?? object.type;
        const meaning =
          structure?.kind === "structure"
            ? structure.members.own(expression.text, Infinity, "")
            : undefined;
        this.doubtName(expression.text, meaning?.doubt);
        return operators.heeded(
          typed(memberOf(object, expression.text), meaning?.declaration?.type),
        );
      }
      default:
        return typed(
          this.givenUp(`The expression ${"text" in expression ? expression.text : ""}`),
          undefined,
        );
    }
  }

  private signed(code: Typed): Typed {
    return this.keepsSignOfZero && code.type?.kind === "integer"
      ? typed(withoutNegativeZero(code), code.type)
      : code;
  }

  private unary({ operator, operand }: Of<"unary">): Typed {
    if (operator === "sizeof" || operator === "&") {
      return typed(this.givenUp(`This use of ${operator}`), undefined);
    }
    const code = this.value(operand);
    return operator === "*"
      ? this.dereferenced(code)
      : this.signed(this.operators.unary(operator, code));
  }

  /** sizeof a / sizeof a[0] */
  private elementCount({ operator, left, right }: Of<"binary">): Typed | undefined {
    const [array, element] = [left, right].map((side) =>
      side.kind === "unary" && side.operator === "sizeof" ? side.operand : undefined,
    );
    const parent =
      element?.kind === "index"
        ? element.target
        : element?.kind === "unary" && element.operator === "*"
          ? element.operand
          : undefined;
    if (
      operator !== "/" ||
      array?.kind !== "name" ||
      parent?.kind !== "name" ||
      parent.text !== array.text
    ) {
      return undefined;
    }
    if (this.heed(array.text)?.kind !== "array") return undefined;
    this.measures.add(array.text);
    return typed(memberOf(atom(identifier(array.text)), "length"), { ...LONG, isUnsigned: true });
  }

  /** Of a container. */
  private methodOf({ target, text }: Of<"member">): Typed | undefined {
    const type = this.typeOfName(target);
    if (type?.kind !== "array" || !["size", "front", "back"].includes(text)) return undefined;
    const array = this.value(target);
    const length = memberOf(array, "length");
    if (text === "size") return typed(length, { ...LONG, isUnsigned: true });
    return typed(elementOf(array, text === "front" ? whole(0) : added(length, -1)), type.of);
  }

  private call({ target, list }: Of<"apply">): Typed {
    const { operators } = this;
    const method =
      target.kind === "member" && list.length === 0 ? this.methodOf(target) : undefined;
    if (method) return method;
    const name = target.kind === "name" ? target.text : "";
    const { declaration } = this.meaningOf(name);
    const isOwn =
      declaration !== undefined &&
      (declaration.type?.kind !== "function" || declaration.words.has("defined"));
    const routine = isOwn ? undefined : routineNamed(name);
    if (routine) return typed(this.nested(routine, list), routine.procedure ? DOUBLE : undefined);
    const spellings = [name, name.replace(/^std::/, ""), ...(declaration ? [] : [`std::${name}`])];
    const builtin = spellings.map((spelling) => BUILTINS.get(spelling)).find(Boolean);
    // C itself has no min and max.
    if (/^(?:min|max)$/.test(name) && !this.site.unit.isCpp) this.heed(name);
    if (builtin?.count === list.length && !isOwn && !this.externalOf(name)) {
      return this.builtin(name, builtin, list);
    }

    const callee = this.value(target);
    const type = targetOf(callee.type) ?? callee.type;
    const signature = type?.kind === "function" ? type : undefined;
    if (!signature) {
      this.doubt(`${callee.text} is assumed to be a function, which the port must supply.`);
    }
    const operands = list.map((actual, i) => {
      const [code, expected] = [this.value(actual), signature?.parameters?.at(i)];
      if (signature?.parameters && !expected) {
        this.doubt(`The type in which ${callee.text} takes ${code.text} is not known.`);
      }
      return isArithmetic(expected) ? operators.converted(code, expected) : code;
    });
    return operators.heeded(typed(called(callee.text, ...operands), signature?.of));
  }

  private builtin(
    name: string,
    { takes, gives, spell, isExact }: Builtin,
    list: readonly Expression[],
  ): Typed {
    const { operators, keepsSignOfZero } = this;
    this.keepsSignOfZero ||= /atan2|copysign/.test(name);
    const given = list.map((actual) => this.value(actual));
    this.keepsSignOfZero = keepsSignOfZero;
    if (!takes) {
      const [operands, type] = operators.balanced(given);
      return typed(spell(...operands), type);
    }
    const mayBeOverloaded =
      takes === DOUBLE
        ? given.every(({ type }) => !type || isFloat(type))
        : takes !== FLOAT && given[0].type?.kind !== "integer";
    if (this.site.unit.hasOverloads && mayBeOverloaded) {
      this.doubt(`The type in which ${name} is computed depends on the headers that declare it.`);
    }
    // In C++ that is most likely the type of the argument.
    if (this.site.unit.isCpp && mayBeOverloaded && takes === INT) {
      return typed(spell(...given), given[0].type);
    }
    if (gives === FLOAT && !isExact) this.doubt(lastDigitOf(name));
    const code = spell(...given.map((operand) => operators.converted(operand, takes)));
    return typed(gives === FLOAT ? rounded(code) : code, gives);
  }
}
