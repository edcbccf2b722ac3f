// The terms of one Fortran call as TypeScript, by the rules of the porting guide.

import type { Parameter } from "../../../shared/signatures/parameters.js";
import { isD01Auxiliary } from "../../calls/names.js";
import {
  analyse,
  constantOf as integerOf,
  definitionOf,
  isProcedure,
} from "../../fortran/analysis.js";
import { INTRINSICS } from "../../fortran/intrinsics.js";
import { lineAt } from "../../fortran/joiner.js";
import { has, type Step } from "../../fortran/scope.js";
import { isExternal } from "../../fortran/signatures.js";
import { type Term, type TermOf } from "../../fortran/terms.js";
import {
  areAlike,
  DOUBLE,
  type FortranType,
  isInteger,
  isReal,
  isSingle,
  SINGLE,
} from "../../fortran/types.js";
import { valueAt } from "../../fortran/values.js";
import type { Expression } from "../../syntax/expression.js";
import {
  COMPARISONS,
  ELEMENTARY,
  inSinglePrecision,
  lastDigitOf,
  rounded,
  truncated,
  withoutNegativeZero,
} from "../port/arithmetic.js";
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
  prefixed,
  whole,
} from "../port/code.js";
import { viewOf } from "../port/native-porter.js";
import {
  type Definition,
  type Designated,
  type Named,
  NativeTranslator,
} from "../port/translator.js";
import { isConstant, References } from "./references.js";
import { Subscripts } from "./subscripts.js";

const OTHER_OPERATORS: Readonly<Partial<Record<string, string>>> = {
  ...COMPARISONS,
  ...{ ".and.": "&&", ".or.": "||", ".eqv.": "===", ".neqv.": "!==", "//": "+" },
};
/** With any other power, single precision is rounded more than once. */
const EXACT_POWERS = [-1, 0, 1, 2];

export class FortranTranslator extends NativeTranslator {
  private readonly subscripts: Subscripts;
  private readonly references: References;
  private expectsInteger = false;
  private keepsSignOfZero = false;

  /** @param externalOf - Where the sources define a procedure that stands in no other unit. */
  constructor(
    private readonly step: Step,
    private readonly externalOf: (name: string) => Definition | undefined,
  ) {
    super();
    this.subscripts = new Subscripts(this, step);
    this.references = new References(this, this.subscripts, step, externalOf);
  }

  scalar(actual: Expression, expected?: Parameter["type"]): Code {
    const term = analyse(actual, this.step.scope);
    if (term.rank > 0 && expected !== undefined && expected !== "data") {
      return term.kind === "name"
        ? elementOf(this.array(term), whole(0))
        : this.givenUp("An array in place of a scalar");
    }
    return expected === "integer"
      ? this.integer(term)
      : term.rank > 0
        ? this.array(term)
        : this.value(term);
  }

  designate(actual: Expression): Designated {
    const term = analyse(actual, this.step.scope);
    // Where a variable is expected, a name with a list that nothing declares is assumed to be an array.
    if (
      term.kind === "call" &&
      !term.type &&
      !isProcedure(term.entity) &&
      actual.kind === "apply"
    ) {
      const parent = analyse(actual.target, this.step.scope);
      const subscripts = actual.list.map((each) => analyse(each, this.step.scope));
      return this.subscripts.part({ kind: "part", parent, subscripts, type: undefined, rank: 0 });
    }
    return this.designated(term);
  }

  procedure(actual: Expression): Named {
    const term = analyse(actual, this.step.scope);
    if (term.kind !== "name") return { code: this.value(term) };
    const { name, entity } = term;
    if (isD01Auxiliary(entity.name) && isExternal(entity)) {
      return { code: atom(this.imported("fortran", entity.name)) };
    }
    const intrinsic = has(entity, "intrinsic") ? INTRINSICS.get(entity.name)?.name : undefined;
    if (intrinsic && ELEMENTARY.has(intrinsic)) return { code: atom(`Math.${intrinsic}`) };
    const body = has(entity, "external") ? undefined : definitionOf(entity);
    const definition = body
      ? { file: body.statement.file, line: lineAt(body.statement), formals: body.formals }
      : isExternal(entity)
        ? this.externalOf(entity.name)
        : undefined;
    return { code: atom(identifier(name)), own: { definition } };
  }

  entryValue(name: string): number {
    return valueAt(analyse({ kind: "name", text: name }, this.step.scope), this.step);
  }

  /** Says whatever is not known of a variable. */
  heed({ name, entity, type }: TermOf<"name" | "component">): void {
    const unknown = entity ? "it has no declaration" : "no component of that name was found";
    this.doubtName(name, entity?.doubt ?? (type ? undefined : unknown));
    if (!entity?.doubt) this.heedKind(name, type);
  }

  /** A subscript, a bound or a count. */
  integer(term: Term): Code {
    const { expectsInteger } = this;
    this.expectsInteger = true;
    const code = this.value(term);
    this.expectsInteger = expectsInteger;
    return isReal(term.type) ? truncated(code) : code;
  }

  /** @param keepsSignOfZero - Whether the sign of a zero matters. */
  values(terms: readonly Term[], keepsSignOfZero: boolean): Code[] {
    const before = this.keepsSignOfZero;
    this.keepsSignOfZero ||= keepsSignOfZero;
    const codes = terms.map((term) => this.value(term));
    this.keepsSignOfZero = before;
    return codes;
  }

  lengthOf(array: Term): Code {
    if (array.kind !== "name") return memberOf(this.array(array, true), "length");
    const declared = this.declaredLength(array);
    if (declared) return declared;
    this.measures.add(array.name);
    return memberOf(this.subscripts.whole(array).array, "length");
  }

  value(term: Term): Code {
    switch (term.kind) {
      case "number":
        return this.number(term);
      case "text":
        return atom(JSON.stringify(term.value));
      case "logical":
        return atom(String(term.value));
      case "name":
        if (term.entity.name === "c_null_ptr" && has(term.entity, "foreign")) return atom("null");
        this.heed(term);
        return this.read(term.name);
      case "component":
        this.heed(term);
        if (term.parent.rank > 0) {
          return this.givenUp(`The component ${term.name} of a whole array`);
        }
        return memberOf(this.value(term.parent), term.name);
      case "part":
        return this.element(term);
      case "operation":
        return this.operation(term);
      case "conversion":
        return this.conversion(term);
      case "intrinsic":
        return this.references.intrinsic(term);
      case "call":
        return this.references.call(term);
      case "constructor":
        return this.array(term);
      case "complex":
        return this.givenUp("A complex constant");
      case "implied-do":
        return this.givenUp("An implied DO");
      case "unknown":
        return this.givenUp(term.what);
    }
  }

  heedKind(what: string, type: FortranType | undefined): void {
    if (type?.base === "COMPLEX") {
      this.doubt(`${what} is complex, which a number in JavaScript is not.`);
    }
    if (!type || !isReal(type) || type.bytes === SINGLE.bytes || type.bytes === DOUBLE.bytes) {
      return;
    }
    const fact = Number.isNaN(type.bytes)
      ? `The kind of ${what} is not known`
      : `${what} has the kind ${type.bytes}`;
    this.doubt(`${fact}, and it is treated as double precision.`);
  }

  private designated(term: Term): Designated {
    if (term.kind === "name" && !(term.rank > 0)) {
      this.heed(term);
      const isSure = term.rank === 0 && !(term.entity.doubt && has(term.entity, "implied"));
      return has(term.entity, "parameter")
        ? { kind: "value", code: this.value(term) }
        : { kind: isSure ? "scalar" : "pointer", name: term.name };
    }
    if (term.kind === "part" && !isSubstring(term)) return this.subscripts.part(term);
    if (term.kind === "name" || (term.kind === "component" && term.rank > 0)) {
      return { kind: "place", place: this.subscripts.whole(term) };
    }
    if (term.kind === "component" && term.rank === 0) {
      return { kind: "member", code: this.value(term) };
    }
    if (term.kind === "constructor") {
      const items = term.operands.map((item) =>
        item.rank > 0 ? `...${this.array(item, true).text}` : this.value(item).text,
      );
      return { kind: "array", code: atom(`[${items.join(", ")}]`) };
    }
    if (term.kind === "operation" && term.operator === "(" && term.rank > 0) {
      return { kind: "array", code: this.array(term.operands[0]) };
    }
    if (term.rank > 0 && term.kind !== "call") {
      return { kind: "array", code: this.givenUp("An operation on whole arrays") };
    }
    return { kind: term.rank === 0 ? "value" : "array", code: this.value(term) };
  }

  /**
   * The values of an array.
   *
   * @param isExact - Whether no further ones may follow them.
   */
  array(term: Term, isExact = false): Code {
    const given = this.designated(term);
    if ("code" in given) return given.code;
    if ("name" in given) return this.read(given.name);
    if (given.place.name) this.reads.add(given.place.name);
    const { place } = given;
    const root = term.kind === "part" ? term.parent : term;
    return viewOf({
      ...place,
      end: place.end ?? (isExact ? this.declaredLength(root) : undefined),
    });
  }

  /** For a dummy array of explicit shape, whose actual array may be longer. */
  private declaredLength(array: Term): Code | undefined {
    if (
      array.kind !== "name" ||
      !has(array.entity, "dummy") ||
      /[:*]$/.test(array.entity.bounds?.at(-1)?.code ?? ":")
    ) {
      return undefined;
    }
    const length = this.subscripts.whole(array).length?.();
    if (!length) {
      this.doubt(
        `${array.name} may be longer than it is declared, and its declared length is not known here.`,
      );
    }
    return length;
  }

  private element(term: TermOf<"part">): Code {
    const range = term.subscripts.at(0);
    if (isSubstring(term) && range?.kind === "triplet") {
      const [from, to] = range.parts.map((end) => end && this.integer(end));
      return called(
        memberOf(this.value(term.parent), "slice").text,
        added(from ?? 1, -1),
        ...(to ? [to] : []),
      );
    }
    const given = this.subscripts.part(term);
    if (given.kind !== "place") return "code" in given ? given.code : this.read(given.name);
    const { place } = given;
    if (place.name) this.reads.add(place.name);
    return term.rank > 0 ? viewOf(place) : elementOf(place.array, place.start);
  }

  private number({ value, text, type }: TermOf<"number">): Code {
    this.heedKind(text, type);
    if (!isInteger(type)) {
      return isSingle(type) ? rounded(decimal(value, text)) : decimal(value, text);
    }
    if (!Number.isSafeInteger(value)) {
      this.doubt(`${text} has more digits than a number in JavaScript holds.`);
    }
    return whole(value);
  }

  private conversion({ operands: [operand], type, entity }: TermOf<"conversion">): Code {
    if (entity) this.doubtName(entity.name, entity.doubt);
    if (entity) this.heedKind(`the result of ${entity.name}`, type);
    const code = this.value(operand);
    const from = operand.type;
    if (isInteger(type)) return isInteger(from) ? code : truncated(code);
    const exact = isInteger(from) && this.keepsSignOfZero ? withoutNegativeZero(code) : code;
    return isSingle(type) && !areAlike(from, type) ? rounded(exact) : exact;
  }

  private operation(term: TermOf<"operation">): Code {
    const { operator, operands, type } = term;
    if (term.rank > 0) return this.givenUp("An operation on whole arrays");
    const [left, right] = operands.map((operand) => this.value(operand));
    if (operator === "(") return left;
    const isOnText = operands[0].type?.base === "CHARACTER";
    const isOwn =
      operands.some((operand) => operand.type?.base === "TYPE") ||
      (!type && operands.every((operand) => operand.type));
    if (isOwn || (isOnText && operator !== "//")) return this.givenUp(`This use of ${operator}`);
    if (operands.length === 1) {
      return operator === "+" ? left : prefixed(operator === "-" ? "-" : "!", left);
    }
    const other = OTHER_OPERATORS[operator];
    if (other) return joined(left, other, right);

    const code = joined(left, operator, right);
    if (isSingle(type) && operator !== "**") return inSinglePrecision(left, operator, right);
    if (isSingle(type)) {
      if (!EXACT_POWERS.includes(integerOf(operands[1])) && !isConstant(term)) {
        this.doubt(lastDigitOf(code.text));
      }
      return rounded(code);
    }
    const mayBeFraction = operator === "/" || (operator === "**" && !(constantOf(right) >= 0));
    const mayBeWhole = operands.every((operand) => !operand.type || isInteger(operand.type));
    if (!mayBeFraction || !mayBeWhole) return code;
    if (type ?? this.expectsInteger) return truncated(code);
    if (operator === "/") {
      this.doubt(
        `The types in ${code.text} are not known. If both are integers, it needs Math.trunc.`,
      );
    }
    return code;
  }
}

const isSubstring = ({ parent }: TermOf<"part">): boolean =>
  parent.rank === 0 && parent.type?.base === "CHARACTER";
