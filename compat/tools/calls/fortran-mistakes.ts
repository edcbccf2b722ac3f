// Holds one Fortran call against its routine's signature, for `compile` and for `scan`.

import type { Sizes } from "../../shared/signatures/lengths.js";
import type { CallbackForm, Parameter, Procedure } from "../../shared/signatures/parameters.js";
import { analyse, constantOf, isProcedure, typeOf } from "../fortran/analysis.js";
import { declaredBounds } from "../fortran/allocations.js";
import { type Entity, has, type Step } from "../fortran/scope.js";
import { isExternal, signatureOf } from "../fortran/signatures.js";
import { rootOf, type Term, termsIn } from "../fortran/terms.js";
import { DOUBLE, type FortranType, isInteger } from "../fortran/types.js";
import { valueAt } from "../fortran/values.js";
import type { Expression } from "../syntax/expression.js";
import type { FortranCall } from "./fortran-calls.js";
import {
  aboutArgument,
  mistakenCount,
  mistakenResult,
  mistakenType,
  mistakenUse,
  nameOf,
  NOT_A_VARIABLE,
  shortage,
  expectedType,
} from "./rules.js";

/** Why the compiler may see a term otherwise. */
export const doubtAbout = (term: Term): string | undefined =>
  termsIn(term)
    .map((each) => ("entity" in each ? each.entity?.doubt : undefined))
    .find(Boolean);

const known = (type: FortranType | undefined): FortranType | undefined =>
  Number.isNaN(type?.bytes) ? undefined : type;

/** The size of an array whose bounds are constants, or NaN. */
function elementsOf(array: Entity): number {
  const extents = declaredBounds(array).map(({ lower, upper }) =>
    lower && upper ? constantOf(upper) - constantOf(lower) + 1 : NaN,
  );
  const elements = extents.length > 0 ? extents.reduce((count, extent) => count * extent) : NaN;
  // Old programs declare W(1) for an array whose size is set elsewhere.
  return has(array, "dummy") || (elements === 1 && has(array, "common")) ? NaN : elements;
}

class CallChecker {
  /** @param integerBytes - Undefined where the compiler's flags are not known, so that any size may be right. */
  constructor(
    private readonly step: Step,
    private readonly sizes: () => Sizes,
    private readonly integerBytes: number | undefined,
  ) {}

  mistakeIn(parameter: Parameter, term: Term): string | undefined {
    const { type, form, intent } = parameter;
    if (type === "data" || term.kind === "unknown" || doubtAbout(term)) return undefined;
    if (form ?? type === "selector") {
      if (term.kind === "name") return this.mistakeInProcedure(term.name, term.entity, form);
      return term.kind === "component" || !term.type
        ? undefined
        : "must be a procedure, but is an expression.";
    }
    const root = rootOf(term)?.entity;
    const mistake = mistakenType(
      parameter,
      this.expectedType(parameter, term.type),
      known(term.type),
      root !== undefined,
    );
    if (mistake) return mistake;
    const isValue = root
      ? has(root, "parameter")
      : term.kind !== "call" && term.kind !== "intrinsic";
    if (intent !== "in" && isValue) return NOT_A_VARIABLE;
    const elements = term.kind === "name" ? elementsOf(term.entity) : NaN;
    return Number.isNaN(elements) ? undefined : shortage(parameter, elements, this.sizes());
  }

  private expectedType(parameter: Parameter, found: FortranType | undefined): FortranType {
    const usual = found && isInteger(found) ? found.bytes : this.step.scope.library.kinds.INTEGER;
    return expectedType(parameter, this.integerBytes ?? usual);
  }

  private mistakeInProcedure(
    name: string,
    entity: Entity,
    form: CallbackForm | undefined,
  ): string | undefined {
    const shown = name.toUpperCase();
    if (!isProcedure(entity)) {
      // A dummy argument is only an address, and a name that is called elsewhere is known for a procedure.
      const isCalled =
        !entity.bounds &&
        this.step.scope.unit.steps.some(({ code }) =>
          new RegExp(`(?<![\\w$%])${name.replaceAll("$", "\\$")}\\(`).test(code),
        );
      return has(entity, "dummy", "foreign") || isCalled
        ? undefined
        : `must be a procedure, but ${shown} is a variable. Declare EXTERNAL ${shown}.`;
    }
    if (!form || has(entity, "intrinsic")) return undefined;
    // The definition counts, though an interface block may say otherwise.
    const defined = isExternal(entity) ? entity.scope.library.external(entity.name) : undefined;
    const signature = defined ?? signatureOf(entity);
    if (signature && signature.isFunction !== (form.isFunction ?? false)) {
      return `must be a ${form.isFunction ? "function" : "subroutine"}, but ${shown} is not.`;
    }
    const result = known(signature ? signature.result : entity.typeSpec && typeOf(entity));
    if (form.isFunction && result && nameOf(result) !== nameOf(DOUBLE)) {
      return `must return DOUBLE PRECISION, but ${shown} returns ${nameOf(result)}.`;
    }
    for (const [i, formal] of (signature?.formals ?? []).entries()) {
      const [parameter, found] = [form.parameters.at(i), known(formal.type)];
      if (!formal.isUsed || !found || parameter?.type === "data") continue;
      if (!parameter) {
        return `is called with ${form.parameters.length} arguments, but ${shown} uses more.`;
      }
      const expected = nameOf(this.expectedType(parameter, found));
      if (nameOf(found) !== expected) {
        return `is given ${expected}, but ${shown} takes ${formal.name.toUpperCase()} as ${nameOf(found)}.`;
      }
    }
    return undefined;
  }
}

/** One sentence for each mistake. What is in doubt is not judged. */
export function mistakesInFortran(
  { step, name, callee, isFunction }: FortranCall,
  procedure: Procedure,
  actuals: readonly Expression[],
  integerBytes?: number,
): string[] {
  const { parameters } = procedure;
  const misuse = mistakenUse(procedure, isFunction);
  if (misuse) return [misuse];
  const result = isFunction && !callee.doubt ? known(typeOf(callee)) : undefined;
  const miscount = mistakenCount(parameters, actuals.length);
  const terms = miscount ? [] : actuals.map((actual) => analyse(actual, step.scope));
  const sizesOf = (): Sizes => {
    const sizes: Record<string, number> = {};
    parameters.forEach(({ name, type, intent }, i) => {
      if (type === "integer") sizes[name] = intent === "in" ? valueAt(terms[i], step) : NaN;
    });
    return sizes;
  };
  const checker = new CallChecker(step, sizesOf, integerBytes);
  return [
    mistakenResult(name.routine, result),
    miscount,
    ...terms.map((term, i) => {
      const mistake = checker.mistakeIn(parameters[i], term);
      return mistake && aboutArgument(parameters[i], i, mistake);
    }),
  ].filter((text) => text !== undefined);
}
