// What every procedure has: local variables, statement functions, and a digest of its variables at the end.
import { expression, someType } from "./expressions.js";
import { variableOf } from "./scope.js";
import { binary, confined, isComplex, term } from "./terms.js";
import { newConstant, newLocal, overElements, someBounds, valueOf } from "./variables.js";

/** A name that a host's variable, a COMMON block or another unit's procedure has. It then means only the local. */
function borrowedName(scope, mayShadow) {
  const { chance, host, program } = scope;
  const name = chance.of([
    ...(mayShadow && host ? host.variables.map((each) => each.name) : []),
    ...program.commons.map((each) => each.name).filter(Boolean),
    ...scope.procedures
      .filter((each) => each.isExternal && !each.isPassable && each.isUsed)
      .map((each) => each.name),
  ]);
  scope.variables = scope.variables.filter((each) => each.name !== name);
  scope.procedures = scope.procedures.filter((each) => each.name !== name);
  return name;
}

function newFormula(scope) {
  const { chance } = scope;
  const scalars = scope.variables.filter(({ bounds }) => !bounds);
  // A dummy may have the name of a variable, and then has its type.
  const twin = chance.of(scalars.filter(({ type, isShared }) => type !== "logical" && !isShared));
  const dummies = [chance.is(0.4) ? twin : scope.hidden(someType(scope))];
  if (chance.is(0.4)) dummies.push(scope.hidden(someType(scope)));
  const procedures = scope.procedures.filter(({ isFormula }) => isFormula);
  const { program, constants } = scope;
  const inside = {
    chance,
    program,
    constants,
    procedures,
    variables: [...scalars, ...dummies],
    refer() {},
  };
  const { name, type } = scope.hidden(someType(scope));
  const value = dummies.reduce(
    (sum, dummy) => binary(sum, "+", valueOf(dummy)),
    expression(inside, someType(scope), 2),
  );
  scope.formulas.push(`${name}(${dummies.map((each) => each.name)}) = ${confined(chance, value)}`);
  scope.procedures.push({
    name,
    type,
    dummies: dummies.map((each) => variableOf(each.name, each.type)),
    touches: [],
    isPure: true,
    isFormula: true,
  });
}

/** @param richness - From 0 to 1: how much there is of each kind of thing. */
export function furnish(scope, richness, { mayShadow }) {
  const { chance, program } = scope;
  const name = chance.is(0.3) ? borrowedName(scope, mayShadow) : undefined;
  newLocal(scope, chance.of(["double", "double", "single"]), { name, isAutomatic: true });
  if (chance.is(0.7 * richness)) newLocal(scope, "integer");
  if (chance.is(richness)) newLocal(scope, chance.of(program.types.slice(-2)));
  if (chance.is(0.25 * richness)) newLocal(scope, "logical");
  if (chance.is(0.5 * richness)) newLocal(scope, someType(scope), { bounds: someBounds(chance) });
  if (chance.is(0.3 * richness)) newConstant(scope, someType(scope));
  for (let i = 0; i < 2 && chance.is(0.25 * richness); i++) newFormula(scope);
}

const numberFrom = (text, type) =>
  isComplex(type)
    ? `(dble(${text}) + 0.7d0*aimag(${text}))`
    : type === "logical"
      ? `merge(1, 0, ${text})`
      : text;

/** A double that weighs each scalar differently. */
export function scalarDigest(variables) {
  return variables
    .filter(({ bounds }) => !bounds)
    .map(({ name, type, bound }, i) =>
      binary(
        term(`1.${i + 1}d0`, "double", 2),
        "*",
        term(numberFrom(name, type), "double", 2 * bound),
      ),
    )
    .reduce((sum, each) => binary(sum, "+", each));
}

/** The same with each element of each array, and the statements that work it out. */
export function digest(scope, variables) {
  const arrays = variables.filter(({ bounds }) => bounds);
  const scalars = scalarDigest(variables);
  if (arrays.length === 0) return { lines: [], value: scalars };
  const { name } = scope.hidden("double");
  const loops = arrays.flatMap((array) =>
    overElements(
      scope,
      array,
      (element) => `${name} = 0.9d0*${name} + ${numberFrom(element, array.type)}`,
    ),
  );
  return {
    lines: [`${name} = ${scalars}`, ...loops],
    value: term(name, "double", scalars.bound + 200),
  };
}
