// Holds one Fortran call against its routine's signature.

import { FORTRAN } from "../../../shared/signatures/fortran.js";
import { type CallbackForm, type Parameter } from "../../../shared/signatures/parameters.js";
import {
  aboutArgument,
  DOUBLE,
  type FortranType,
  mistakenCount,
  mistakenResult,
  mistakenType,
  mistakenUse,
  nameOf,
  NOT_A_VARIABLE,
  shortage,
  typeDue,
} from "../../calls/rules.js";
import type { CallText, Entity, Scope } from "./parse-tree.js";

/** The bytes of a default integer and a default real. */
export type DefaultKinds = Record<"INTEGER" | "REAL", number>;

const VARIABLE = /^([\w@.$]+:[\w$]+)(\([^%]*\))?$/;
const INTEGER_CONSTANT = /^-?\d+(_\d)?$/;
const KEEPS_TYPE =
  /^__(?:convert_\w\d+|sqrt|exp|log|log10|a?sin|a?cos|a?tan|abs|max|min)_([ri])(\d+)\[/;

export class CallChecker {
  constructor(
    private readonly units: readonly Scope[],
    private readonly kinds: DefaultKinds,
  ) {}

  /** One sentence for each mistake. */
  mistakesIn(call: CallText): string[] {
    const procedure = FORTRAN[call.routine];
    const { parameters, isFunction } = procedure;
    const misuse = mistakenUse(procedure, call.isFunction);
    if (misuse) return [misuse];
    const result = isFunction ? call.scope.find(call.routine)?.type : undefined;
    const miscount = mistakenCount(parameters, call.actuals.length);
    const mistakes = [mistakenResult(call.routine, result), miscount].filter(
      (text) => text !== undefined,
    );
    if (miscount) return mistakes;
    parameters.forEach((parameter, i) => {
      const mistake = this.mistakeIn(call, parameter, call.actuals[i]);
      if (mistake) mistakes.push(aboutArgument(parameter, i, mistake));
    });
    return mistakes;
  }

  private mistakeIn(call: CallText, parameter: Parameter, actual: string): string | undefined {
    const { type, form, intent } = parameter;
    const reference = VARIABLE.exec(actual)?.[1];
    const entity = reference === undefined ? undefined : call.scope.find(reference);
    if (type === "data") return undefined;
    if (form ?? type === "selector") {
      if (reference === undefined) {
        return /^[-\d(]|^\w+\[/.test(actual)
          ? "must be a procedure, but is an expression."
          : undefined;
      }
      return entity && this.mistakeInProcedure(call.scope, reference.split(":")[1], entity, form);
    }
    const mistake = mistakenType(
      parameter,
      this.typeDue(parameter),
      this.typeOf(actual, call.scope, type),
      reference !== undefined,
    );
    if (mistake) return mistake;
    if (intent !== "in" && /^[-\d(]/.test(actual)) return NOT_A_VARIABLE;
    return entity && actual.endsWith("(FULL)") ? shortageOf(call, parameter, entity) : undefined;
  }

  private typeDue(parameter: Parameter): FortranType {
    return typeDue(parameter, this.kinds.INTEGER);
  }

  /** @param due - Settles a zero, which is written alike as a real and as an integer. */
  private typeOf(
    expression: string,
    scope: Scope,
    due: Parameter["type"],
  ): FortranType | undefined {
    const text = expression.replace(/^(\((parens|U[-+]|[-+*/]+) )+/, "");
    const constant = /^(-?[\d.e+-]+)(?:_(\d+))?(?:[ )]|$)/.exec(text);
    if (constant) {
      const base =
        constant[1].includes(".") || (Number(constant[1]) === 0 && due === "real")
          ? "REAL"
          : "INTEGER";
      return { base, bytes: Number(constant.at(2) ?? this.kinds[base]) };
    }
    const intrinsic = KEEPS_TYPE.exec(text);
    if (intrinsic) {
      return { base: intrinsic[1] === "r" ? "REAL" : "INTEGER", bytes: Number(intrinsic[2]) };
    }
    if (text.includes("%")) return undefined;
    const entity = scope.find(/^[\w@.$]+(:[\w$]+)?/.exec(text)?.[0] ?? "");
    return entity?.attributes.includes("INTRINSIC") ? undefined : entity?.type;
  }

  private mistakeInProcedure(
    scope: Scope,
    name: string,
    entity: Entity,
    form: CallbackForm | undefined,
  ): string | undefined {
    const shown = name.toUpperCase();
    if (!entity.attributes.includes("PROCEDURE")) {
      // A dummy argument is only an address, and is passed on as it came.
      if (entity.attributes.includes("DUMMY")) return undefined;
      return `must be a procedure, but ${shown} is a variable. Declare EXTERNAL ${shown}.`;
    }
    if (!form) return undefined;
    const definition = /DUMMY|POINTER/.test(entity.attributes)
      ? undefined
      : this.definitionOf(name, entity, scope);
    const defined = definition?.find(name) ?? entity;
    if (defined.attributes.includes(form.isFunction ? "SUBROUTINE" : "FUNCTION") && definition) {
      return `must be a ${form.isFunction ? "function" : "subroutine"}, but ${shown} is not.`;
    }
    if (form.isFunction && defined.type && nameOf(defined.type) !== nameOf(DOUBLE)) {
      return `must return DOUBLE PRECISION, but ${shown} returns ${nameOf(defined.type)}.`;
    }
    for (const [i, formal] of (defined.formals ?? []).entries()) {
      const [due, found] = [form.parameters.at(i), definition?.entities.get(formal)?.type];
      const isUsed = RegExp(`\\b${name}:${formal}\\b`).test(definition?.code ?? "");
      if (!isUsed || !found || due?.type === "data") continue;
      if (!due) {
        return `is called with ${form.parameters.length} arguments, but ${shown} uses more.`;
      }
      if (nameOf(found) === nameOf(this.typeDue(due))) continue;
      return `is given ${nameOf(this.typeDue(due))}, but ${shown} takes ${formal.toUpperCase()} as ${nameOf(found)}.`;
    }
    return undefined;
  }

  private definitionOf(
    name: string,
    { attributes }: Entity,
    scope: Scope | undefined,
  ): Scope | undefined {
    if (attributes.includes("EXTERNAL")) return this.units.find((unit) => unit.name === name);
    for (; scope; scope = scope.host) {
      const found = scope.contained.find((inner) => inner.name === name);
      if (found) return found;
    }
    return undefined;
  }
}

/** For a whole array whose size and whose declared length are both constants. */
function shortageOf(
  { routine, actuals }: CallText,
  parameter: Parameter,
  { elements, attributes }: Entity,
): string | undefined {
  // Old programs declare W(1) for an array whose size is set elsewhere.
  if (
    elements === undefined ||
    attributes.includes("DUMMY") ||
    (elements === 1 && attributes.includes("COMMON"))
  ) {
    return undefined;
  }
  const sizes = Object.fromEntries(
    FORTRAN[routine].parameters.map(({ name }, i) => [
      name,
      INTEGER_CONSTANT.test(actuals[i]) ? parseInt(actuals[i]) : NaN,
    ]),
  );
  return shortage(parameter, elements, sizes);
}
