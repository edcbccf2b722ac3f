// References to functions and subroutines, with actual arguments that keep Fortran's rules on aliasing.
import { longestExtentOf, sectionOf } from "./arrays.js";
import { expression, leaf, referenceTo } from "./expressions.js";
import { extentOf, sizeOf } from "./scope.js";
import { LIMIT, confined, literal, parenthesised, term } from "./terms.js";
import { boundsFor, newLocal } from "./variables.js";

/** The element that is so far from an array's first. */
function elementAt({ name, bounds }, offset) {
  const subscripts = bounds.map(
    (each, i) => each[0] + (Math.floor(offset / sizeOf(bounds.slice(0, i))) % extentOf(each)),
  );
  return `${name}(${subscripts})`;
}

/** @param pick - Gives a variable that passes a test, or else a new one with some bounds. */
function arrayActual(scope, { bounds, isAssumedShape }, pick) {
  const { chance } = scope;
  const [extents, size] = [bounds.map(extentOf), sizeOf(bounds)];
  const longer = () => boundsFor(chance, [size + chance.integer(0, 3)]);
  if (bounds.length === 1 && (isAssumedShape || chance.is(0.2))) {
    const array = pick((each) => each.bounds && longestExtentOf(each) >= size, longer());
    return sectionOf(scope, array, size);
  }
  if (isAssumedShape) {
    const conforms = (each) =>
      !each.isAssumedSize && String(each.bounds?.map(extentOf)) === String(extents);
    return pick(conforms, boundsFor(chance, extents)).name;
  }
  const array = pick(
    (each) => each.bounds && !each.isAssumedShape && sizeOf(each.bounds) >= size,
    chance.is(0.5) ? longer() : boundsFor(chance, [size, 2]),
  );
  return chance.is(0.4)
    ? array.name
    : elementAt(array, chance.integer(0, sizeOf(array.bounds) - size));
}

function actualFor(scope, procedure, dummy, busy) {
  const { chance } = scope;
  const { role, type, isReadOnly } = dummy;
  const pick = (fits, bounds) => {
    const free = scope.variables.filter(
      (each) =>
        each.type === type &&
        !busy.has(each.storage) &&
        (isReadOnly || !each.isReadOnly) &&
        fits(each),
    );
    const variable = chance.of(free) ?? newLocal(scope, type, { bounds, isAutomatic: true });
    busy.add(variable.storage);
    return variable;
  };
  switch (role) {
    case "extent":
      return dummy.value;
    case "depth":
      return procedure.scope === scope
        ? `${dummy.name} - 1`
        : `mod(${leaf(scope, "integer")}, 3) + 1`;
    case "procedure": {
      const passed = chance.of(scope.procedures.filter(({ isPassable }) => isPassable));
      scope.refer(passed, true);
      return passed.name;
    }
    case "array":
      return arrayActual(scope, dummy, pick);
    case "result":
      return referenceTo(
        scope,
        pick(() => true),
      );
    default: {
      if (chance.is(0.1)) return literal(chance, type);
      const value = confined(chance, expression(scope, type, chance.of([0, 0, 1])));
      // A variable that the call may set is passed as a copy.
      const name = /^\w+/.exec(value)?.[0];
      const variable = scope.variables.find((each) => each.name === name);
      const maySet = !procedure.isPure || !procedure.type;
      return maySet && variable && !variable.isReadOnly ? parenthesised(value) : value;
    }
  }
}

/** The procedure's name with its arguments. */
export function invocation(scope, procedure) {
  const { chance } = scope;
  const { name, type, dummies, hasInterface } = procedure;
  scope.refer(procedure);
  const busy = new Set(procedure.touches);
  const actuals = dummies.map((dummy) => actualFor(scope, procedure, dummy, busy));
  const count =
    hasInterface && chance.is(0.5) ? chance.integer(0, dummies.length - 1) : dummies.length;
  const keyworded = dummies.map((dummy, i) => `${dummy.name}=${actuals[i]}`).slice(count);
  return term(
    `${name}(${[...actuals.slice(0, count), ...keyworded.reverse()].join(", ")})`,
    type,
    LIMIT,
  );
}
