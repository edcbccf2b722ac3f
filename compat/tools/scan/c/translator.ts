// The arguments of one call in C: what each is, and where it points.

import type { Parameter } from "../../../shared/signatures/parameters.js";
import { isD01Auxiliary } from "../../calls/names.js";
import { type Expression, namesIn, type Of } from "../../syntax/expression.js";
import {
  added,
  atom,
  type Code,
  constantOf,
  elementOf,
  identifier,
  subtracted,
  whole,
} from "../port/code.js";
import { type Designated, type Named, type Place } from "../port/translator.js";
import { numeric, truth, typed } from "./arithmetic.js";
import { castTypes, parse } from "./expressions.js";
import { isArithmetic, LONG, targetOf } from "./types.js";
import { ValueTranslator } from "./value-translator.js";

/** A cast to a pointer changes no value. */
const withoutCast = (expression: Expression): Expression =>
  expression.kind === "cast" &&
  !isArithmetic(castTypes.get(expression)) &&
  castTypes.get(expression)?.kind !== "boolean"
    ? withoutCast(expression.operand)
    : expression;

/** What `&` is applied to, if it is. */
export function addressed(given: Expression): Expression | undefined {
  const expression = withoutCast(given);
  return expression.kind === "unary" && expression.operator === "&"
    ? expression.operand
    : undefined;
}

export class CTranslator extends ValueTranslator {
  scalar(actual: Expression, expected?: Parameter["type"]): Code {
    // C passes Fortran's scalars by their addresses.
    const target = addressed(actual);
    if (expected === "real" || expected === "integer" || expected === "boolean") {
      if (
        this.site.name.interface === "fortran" &&
        actual.kind === "binary" &&
        this.isOffset(actual)
      ) {
        const { array, start, name } = this.placeOf(actual);
        if (name) this.reads.add(name);
        return elementOf(array, start);
      }
      const code = this.value(target ?? actual);
      const scalar =
        targetOf(code.type) || code.type?.kind === "pointer" ? this.dereferenced(code) : code;
      if (expected === "boolean") return /^Nag_\w+$/.test(code.text) ? code : truth(scalar);
      return expected === "integer" && scalar.type?.kind === "real"
        ? this.operators.converted(scalar, LONG)
        : numeric(scalar);
    }
    const given = target ?? withoutCast(actual);
    if (expected === undefined || expected === "text") return this.value(given);
    // One of NAG's structures, or the caller's data, whose type does not matter.
    const code =
      given.kind === "name"
        ? (this.constant(given.text) ?? atom(identifier(given.text)))
        : this.value(given);
    return constantOf(code) === 0 ? atom("null") : code;
  }

  designate(actual: Expression): Designated {
    const target = addressed(actual);
    const given = target ?? withoutCast(actual);
    if (given.kind === "name" && !this.constant(given.text)) {
      const { declaration, doubt } = this.meaningOf(given.text);
      const type = declaration?.type;
      this.doubtName(given.text, doubt);
      if (type?.kind !== "array") {
        return { kind: (target ?? isArithmetic(type)) ? "scalar" : "pointer", name: given.text };
      }
    }
    if (target?.kind === "member") return { kind: "member", code: this.value(target) };
    const place =
      target?.kind === "index" && target.list.length === 1
        ? this.placeOf(target.target, target.list[0])
        : this.placeOf(given);
    return constantOf(place.array) === 0 || place.array.text === "null"
      ? { kind: "array", code: atom("null") }
      : { kind: "place", place };
  }

  procedure(actual: Expression): Named {
    const given = addressed(actual) ?? withoutCast(actual);
    if (given.kind !== "name") return { code: this.scalar(given, "data") };
    const auxiliary = given.text.toLowerCase().replace(/_$/, "");
    if (isD01Auxiliary(auxiliary)) {
      return { code: atom(this.imported("fortran", auxiliary)) };
    }
    const constant = this.constant(given.text);
    if (constant) return { code: constant };
    const { declaration } = this.meaningOf(given.text);
    const isVariable =
      declaration !== undefined &&
      (declaration.type?.kind !== "function" || declaration.words.has("parameter"));
    return {
      code: atom(identifier(given.text)),
      own: { definition: isVariable ? undefined : this.externalOf(given.text) },
    };
  }

  entryValue(name: string): number {
    return this.site.unit.values.of({ kind: "name", text: name }, this.site.step);
  }

  /** Only a `NagError` is an input too, as it says whether a failure is printed. */
  override preparation(name: string): string[] {
    const { reader, values } = this.site.unit;
    const settingAt = (at: number): string | undefined => {
      const [macro, member] = [reader.text(at - 2), reader.text(at + 2)];
      return /^(?:SET|INIT)_FAIL$/.test(macro)
        ? macro
        : /^(?:print|handler)$/.test(member) && reader.text(at + 3) === "="
          ? member
          : undefined;
    };
    const last =
      values.lastMentions(name, this.site.step, (at) => settingAt(at) !== undefined) ?? [];
    const settings = new Set(
      last.map(({ range: [from], isEntry }) =>
        isEntry ? "INIT_FAIL" : (settingAt(from + 2) ?? settingAt(from)),
      ),
    );
    if (settings.size > 1 || settings.has("print") || settings.has("handler")) {
      this.doubt(
        `Whether ${name} prints a failure is set elsewhere. Prepare it as it is on entry in the original.`,
      );
    }
    return settings.has("SET_FAIL") ? [`${this.imported("c", "SET_FAIL")}(${name});`] : [];
  }

  /** Whether it is an array or a pointer, plus or minus some elements. */
  private isOffset(expression: Expression): boolean {
    if (expression.kind !== "binary") return targetOf(this.typeOfName(expression)) !== undefined;
    return "+-".includes(expression.operator) && this.isOffset(expression.left);
  }

  private placeOf(pointer: Expression, subscript?: Expression): Place {
    const given = withoutCast(pointer);
    const shifted = (place: Place, offset: Expression | undefined, operator = "+"): Place =>
      offset
        ? {
            ...place,
            start: (operator === "+" ? added : subtracted)(
              place.start,
              numeric(this.value(offset)),
            ),
          }
        : place;
    if (given.kind === "binary" && (given.operator === "+" || given.operator === "-")) {
      const isFirst = given.operator === "-" || !targetOf(this.typeOfName(given.right));
      const [base, offset] = isFirst ? [given.left, given.right] : [given.right, given.left];
      return shifted(shifted(this.placeOf(base), offset, given.operator), subscript);
    }
    const target = addressed(given);
    if (target?.kind === "index" && target.list.length === 1) {
      return shifted(this.placeOf(target.target, target.list[0]), subscript);
    }
    const isData =
      given.kind === "apply" && given.target.kind === "member" && given.target.text === "data";
    const array = isData ? (given.target as Of<"member">).target : given;
    const name = array.kind === "name" && !this.constant(array.text) ? array.text : undefined;
    const code = name ? typed(atom(identifier(name)), this.typeOfName(array)) : this.value(array);
    if (name) this.heed(name);
    const isRow = array.kind === "index" && code.type?.kind === "array";
    if (isRow || targetOf(code.type)?.kind === "array") {
      this.doubt(
        `${code.text} is an array of arrays, or a row of one. The routine needs one flat array.`,
      );
    }
    if (
      code.type &&
      !targetOf(code.type) &&
      code.type.kind !== "pointer" &&
      constantOf(code) !== 0 &&
      code.text !== "null"
    ) {
      this.doubt(`${code.text} is assumed to be an array.`);
    }
    return shifted(
      {
        array: code,
        start: whole(0),
        name,
        length: () => (name ? this.lengthOf(name) : undefined),
      },
      subscript,
    );
  }

  /** The declared length of an array, if that is a constant whose names mean the same here. */
  private lengthOf(name: string): Code | undefined {
    const { declaration } = this.meaningOf(name);
    if (declaration?.type?.kind !== "array" || !declaration.type.length) return undefined;
    const { scope, at } = declaration;
    const length = parse(this.site.unit.reader, declaration.type.length, scope);
    const holds = (each: string): boolean => {
      const here = this.meaningOf(each).declaration;
      return (
        here !== undefined &&
        here === scope.lookUp(each, at).declaration &&
        (here.words.has("const") || here.words.has("constexpr"))
      );
    };
    return length.kind !== "unknown" && namesIn(length).every(holds)
      ? this.value(length)
      : undefined;
  }
}
