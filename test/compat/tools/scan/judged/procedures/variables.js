// New variables and constants, each defined in one of the ways that Fortran has.
import { extentOf, sizeOf, variableOf } from "./scope.js";
import { binary, complexOf, confined, isComplex, literal, startingValue, term } from "./terms.js";

export const valueOf = ({ name, type, bound }) => term(name, type, bound);

export function boundsFor(chance, extents) {
  return extents.map((extent) => {
    const lower = chance.of([1, 1, 1, 0, -2, 3]);
    return [lower, lower + extent - 1];
  });
}

export function someBounds(chance) {
  const extents = chance.of([[3], [4], [5], [6], [7], [2, 3], [3, 3], [4, 2], [2, 3, 2]]);
  return boundsFor(chance, extents);
}

/** Loops that make one statement for each element of an array. */
export function overElements(scope, { name, bounds }, statementFor) {
  const indices = bounds.map((_, i) => scope.counter(i));
  const label = (bounds.length > 1 || scope.chance.is(0.5)) && scope.newLabel();
  const heads = bounds.map(
    ([lower, upper], i) => `do ${label ? `${label} ` : ""}${indices[i]} = ${lower}, ${upper}`,
  );
  const statement = statementFor(`${name}(${indices})`, indices);
  return [...heads.reverse(), ...(label ? [`${label} ${statement}`] : [statement, "end do"])];
}

/** A value that depends only on the scope's source, and on some indices. */
function firstValue({ chance, source }, type, indices = []) {
  if (type === "logical") return `${source.name} > ${literal(chance, "single")}`;
  const real = () => literal(chance, chance.of(["single", "double"]));
  const value = indices.reduce(
    (sum, index) => binary(sum, "+", binary(real(), "*", term(index, "integer", 9))),
    binary(binary(valueOf(source), "*", real()), chance.of(["+", "-"]), real()),
  );
  return confined(chance, isComplex(type) ? complexOf(chance, type, real(), value) : value);
}

export function assignOnEntry(scope, variable) {
  const assignment = (target, indices) =>
    `${target} = ${firstValue(scope, variable.type, indices)}`;
  scope.entry.push(
    ...(variable.bounds ? overElements(scope, variable, assignment) : [assignment(variable.name)]),
  );
}

function dataList(chance, type, count) {
  const items = [];
  for (let left = count; left > 0;) {
    const repeats = chance.is(0.3) ? chance.integer(1, Math.min(left, 3)) : 1;
    items.push(`${repeats > 1 ? `${repeats}*` : ""}${startingValue(chance, type)}`);
    left -= repeats;
  }
  return `/${items.join(", ")}/`;
}

/** A DATA statement for the whole of a variable. */
export function giveData(scope, { name, type, bounds }) {
  const { chance } = scope;
  let objects = name;
  if (bounds && chance.is(0.4)) {
    const indices = bounds.map((_, i) => scope.counter(i));
    const loops = bounds.map(([lower, upper], i) =>
      chance.is(0.2)
        ? `${indices[i]} = ${upper}, ${lower}, -1`
        : `${indices[i]} = ${lower}, ${upper}`,
    );
    if (chance.is(0.5)) loops.reverse();
    objects = loops.reduce((inner, loop) => `(${inner}, ${loop})`, `${name}(${indices})`);
  }
  scope.data.push(`data ${objects} ${dataList(chance, type, sizeOf(bounds ?? []))}`);
}

/** Declares a variable with DATA or an initialiser. */
export function declareInitialised(scope, variable, options) {
  const { chance } = scope;
  const { type, bounds } = variable;
  if (bounds?.length > 1 || chance.is(0.5)) {
    scope.declare(variable, options);
    giveData(scope, variable);
  } else if (bounds && chance.is(0.8)) {
    const items = Array.from({ length: sizeOf(bounds) }, () => literal(chance, type));
    scope.declare(variable, { value: constructorOf(chance, items) });
  } else scope.declare(variable, { value: startingValue(chance, type) });
}

export const constructorOf = (chance, items) =>
  chance.is(0.5) ? `[${items.join(", ")}]` : `(/ ${items.join(", ")} /)`;

/** DATA gives all but the first element, which each call assigns. */
function declarePartlyInitialised(scope, variable, options) {
  const { name, type, bounds } = variable;
  const [[lower, upper]] = bounds;
  const index = scope.counter(0);
  const values = dataList(scope.chance, type, extentOf(bounds[0]) - 1);
  scope.declare(variable, options);
  scope.data.push(`data (${name}(${index}), ${index} = ${lower + 1}, ${upper}) ${values}`);
  scope.entry.push(`${name}(${lower}) = ${firstValue(scope, type)}`);
}

function declareSetByFirstCall(scope, variable, options) {
  const flag = scope.hidden("logical").name;
  scope.declare(variable, options);
  scope.declarations.push(`save ${variable.name}, ${flag}`);
  scope.data.push(`data ${flag} /.true./`);
  scope.entry.push(
    `if (${flag}) ${variable.name} = ${firstValue(scope, variable.type)}`,
    `${flag} = .false.`,
  );
}

/** @param name - One that means something else outside this scope, if it is given. */
export function newLocal(scope, type, { bounds, name, isAutomatic } = {}) {
  const { chance, isPure } = scope;
  const variable = variableOf(name ?? scope.newName(), type, { bounds });
  const options = { isExplicit: name !== undefined };
  if (isAutomatic || chance.is(bounds ? 0.3 : 0.6)) {
    scope.declare(variable, options);
    assignOnEntry(scope, variable);
  } else {
    const ways = [declareInitialised, declareInitialised];
    if (!isPure && !bounds) ways.push(declareSetByFirstCall);
    if (!isPure && bounds?.length === 1) ways.push(declarePartlyInitialised);
    chance.of(ways)(scope, variable, options);
    variable.isReadOnly = isPure;
    scope.touches.add(variable.storage);
  }
  scope.variables.push(variable);
  return variable;
}

export function newConstant(scope, type) {
  const { chance } = scope;
  const name = scope.newName();
  const [first, divisor] = [startingValue(chance, type), chance.of([3, 7])];
  const isQuotient = !isComplex(type) && chance.is(0.4);
  const value = isQuotient ? `${first}/${divisor}` : first;
  if (chance.is(0.5)) scope.declare({ name, type }, { attribute: "parameter", value });
  else {
    scope.declare({ name, type });
    scope.declarations.push(`parameter (${name} = ${value})`);
  }
  scope.constants.push(term(name, type, first.bound));
}
