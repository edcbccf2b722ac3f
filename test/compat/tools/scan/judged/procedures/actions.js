// Single statements that change variables. Most keep a trace of the old value, so that all work shows in the end.
import { arrayAssignment } from "./arrays.js";
import { invocation } from "./calls.js";
import { condition, expression, referenceTo, someType } from "./expressions.js";
import { binary, confined, isComplex } from "./terms.js";
import { newLocal } from "./variables.js";

const settable = (scope) => scope.variables.filter(({ isReadOnly }) => !isReadOnly);

/** Mixes a value into a variable, or into one of its elements. */
export function blend(scope, value, variable) {
  const { chance } = scope;
  const wide = settable(scope).filter(({ type }) => type === value.type || type === "double");
  const chosen = variable ?? chance.of(wide) ?? newLocal(scope, "double", { isAutomatic: true });
  const target = referenceTo(scope, chosen);
  // Dividing a wide sum into range would shrink the old value away.
  const addend = isComplex(value.type) || isComplex(target.type) ? confined(chance, value) : value;
  const sum = chance.is(0.5) ? binary(target, "+", addend) : binary(addend, "-", target);
  return `${target} = ${confined(chance, sum)}`;
}

export function assignment(scope, variable = scope.chance.of(settable(scope))) {
  const { chance } = scope;
  const { name, type, bounds } = variable;
  if (type === "logical") return `${name} = ${name} .neqv. ${condition(scope)}`;
  if (bounds && chance.is(0.6)) return arrayAssignment(scope, variable);
  const value = expression(scope, chance.is(0.6) ? type : someType(scope), 2);
  if (chance.is(0.9)) return blend(scope, value, variable);
  return `${referenceTo(scope, variable)} = ${confined(chance, value)}`;
}

/** A function with side effects is all that its statement evaluates, so no order matters. */
export function callOf(scope, procedure) {
  const call = invocation(scope, procedure);
  if (!procedure.type) return `call ${call}`;
  if (procedure.isPure) return blend(scope, call);
  return `${newLocal(scope, procedure.type, { isAutomatic: true }).name} = ${call}`;
}

export function action(scope) {
  const { chance } = scope;
  const callable = scope.procedures.filter(({ isPure }) => isPure || !scope.isPure);
  return callable.length > 0 && chance.is(0.25)
    ? callOf(scope, chance.of(callable))
    : assignment(scope);
}
