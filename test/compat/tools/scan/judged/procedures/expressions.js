// Random scalar expressions in exactly rounded operations. Each holds a variable, since the compiler
// folds a constant power, or a product or quotient of complex constants, more exactly than it runs one.
import { elementOf, reduction } from "./arrays.js";
import { invocation } from "./calls.js";
import {
  applied,
  binary,
  complexOf,
  confined,
  converted,
  isComplex,
  isReal,
  literal,
  negated,
  partOf,
  power,
  term,
  typesWithin,
  whole,
} from "./terms.js";
import { valueOf } from "./variables.js";

/** The product of two such is still an integer of 32 bits. */
const LARGEST_OPERAND = 1e4;
const COMPARISONS = [".lt.", ".le.", ".gt.", ".GE.", "<", "<=", ">", ">="];
const EQUALITIES = [".eq.", ".ne.", "==", "/="];
const SPECIFIC_PREFIXES = { integer: "i", single: "", double: "d" };

export const referenceTo = (scope, variable) =>
  variable.bounds ? elementOf(scope, variable) : valueOf(variable);

export const someType = ({ chance, program }) => chance.of(program.types);

const lesserType = ({ chance, program }, type) =>
  chance.of([type, ...typesWithin(type).filter((each) => program.types.includes(each))]);

export function leaf(scope, type) {
  const { chance } = scope;
  const numeric = scope.variables.filter((each) => each.type !== "logical");
  const own = numeric.filter((each) => each.type === type);
  const variable = chance.of(own.length > 0 && chance.is(0.85) ? own : numeric);
  return converted(chance, referenceTo(scope, variable), type);
}

function constant({ chance, constants }, type) {
  const own = constants.filter((each) => each.type === type);
  if (own.length > 0 && chance.is(0.6)) return chance.of(own);
  if (isComplex(type) || chance.is(0.85)) return literal(chance, type);
  return binary(literal(chance, type), "/", literal(chance, "integer"));
}

/** An expression that is never near 0. */
export function divisor(scope, type) {
  const { chance } = scope;
  if (isComplex(type)) {
    const parts = [divisor(scope, partOf(type)), leaf(scope, partOf(type))];
    const { least } = parts[0];
    return { ...complexOf(chance, type, ...(chance.is(0.5) ? parts : parts.reverse())), least };
  }
  const value = leaf(scope, type);
  if (type === "integer") {
    return { ...binary(binary(whole(2), "*", value), "+", whole(1)), least: 1 };
  }
  const offset = literal(chance, type);
  const sum = {
    ...binary(offset, "+", applied("abs", type, value.bound, value)),
    least: offset.least,
  };
  return chance.is(0.2) ? negated(sum) : sum;
}

function integerPower(scope, type) {
  const { chance } = scope;
  const most = chance.of(type === "integer" ? [2, 3] : [2, 2, 3, 3, 4, 5, 7]);
  const isVariable = chance.is(0.35);
  if (!isVariable && chance.is(0.7)) {
    const base = leaf(scope, type);
    return power(base, whole(most), base.bound ** most);
  }
  const base = divisor(scope, type);
  const exponent = isVariable
    ? applied("mod", "integer", most, leaf(scope, "integer"), most + 1)
    : whole(-chance.integer(1, most));
  return power(base, exponent, Math.max(1, isVariable ? base.bound : 1, 1 / base.least) ** most);
}

/** Forms for integers and reals. */
function orderedForms(scope, type, sub) {
  const { chance } = scope;
  const specific = (name) => (chance.is(0.3) ? SPECIFIC_PREFIXES[type] + name : name);
  const unary = (name, value) => applied(name, type, Math.ceil(value.bound), value);
  const widest = (name, ...values) =>
    applied(name, type, Math.max(...values.map(({ bound }) => bound)), ...values);
  return [
    () => unary(specific("abs"), sub()),
    () => {
      const name = chance.of(["max", "min"]);
      const old = { integer: `${name}0`, single: `a${name}1`, double: `d${name}1` }[type];
      const third = chance.is(0.3) ? [constant(scope, type)] : [];
      return widest(chance.of([name, name, old]), sub(), leaf(scope, type), ...third);
    },
    () => {
      // A zero that comes from an integer or from a difference is positive.
      const sign = chance.is(0.3)
        ? converted(chance, sub("integer"), type)
        : binary(leaf(scope, type), "-", literal(chance, type));
      const value = sub();
      return applied(specific("sign"), type, value.bound, value, sign);
    },
    () => {
      const modulus = divisor(scope, type);
      return applied(chance.of(["mod", "modulo"]), type, modulus.bound, sub(), modulus);
    },
    isReal(type) && (() => unary(specific("sqrt"), unary("abs", sub()))),
    isReal(type) && chance.is(0.5) && (() => unary(chance.of(["aint", "anint"]), sub())),
    type === "single" &&
      chance.is(0.3) &&
      // An integer that single precision cannot hold.
      (() => {
        const value = leaf(scope, "integer");
        return term(`(${value} + 16777301 - 16777300.)`, type, value.bound + 2);
      }),
  ];
}

function complexForms(scope, type, sub) {
  const { chance } = scope;
  const part = () => sub(chance.of(["integer", "single", "double", "double"]));
  return [
    () => complexOf(chance, type, part(), part()),
    () => {
      const value = sub();
      return applied("conjg", type, value.bound, value);
    },
    type === "doubleComplex" && (() => binary(sub("complex"), "*", leaf(scope, "double"))),
  ];
}

const tamed = (chance, value) => (value.bound > LARGEST_OPERAND ? confined(chance, value) : value);

export function expression(scope, type, depth) {
  const { chance } = scope;
  if (depth <= 0) return leaf(scope, type);
  const sub = (own = type) => expression(scope, own, depth - chance.integer(1, 2));
  const mixed = (operator) => () => {
    const other = lesserType(scope, type);
    const operands = [sub(), chance.is(0.4) ? constant(scope, other) : sub(other)];
    if (chance.is(0.5)) operands.reverse();
    return binary(operands[0], operator, operands[1]);
  };
  const quotient = () => {
    const other = lesserType(scope, type);
    if (chance.is(0.3)) return binary(sub(other), "/", divisor(scope, type));
    return binary(sub(), "/", chance.is(0.5) ? literal(chance, other) : divisor(scope, other));
  };
  const functions = scope.procedures.filter((each) => each.type && each.isPure);
  const arrays = scope.variables.filter((each) => each.bounds && each.type === type);
  if (arrays.length > 0 && chance.is(0.3)) {
    return tamed(chance, reduction(scope, chance.of(arrays)));
  }
  const value = chance.run(
    ...["+", "-", "*", "*"].map(mixed),
    quotient,
    quotient,
    () => integerPower(scope, type),
    () => (chance.is(0.5) ? negated(sub()) : negated(integerPower(scope, type))),
    () => converted(chance, sub(someType(scope)), type),
    () => chance.run(...(isComplex(type) ? complexForms : orderedForms)(scope, type, sub)),
    () => chance.run(...(isComplex(type) ? complexForms : orderedForms)(scope, type, sub)),
    functions.length > 0 &&
      (() => converted(chance, invocation(scope, chance.of(functions)), type)),
  );
  return tamed(chance, value);
}

/** A logical expression, as text. */
export function condition(scope, depth = 1) {
  const { chance } = scope;
  const flags = scope.variables.filter(({ type }) => type === "logical");
  if (depth > 0 && chance.is(0.3)) {
    const operator = chance.of([".and.", ".or.", ".and.", ".or.", ".eqv.", ".neqv."]);
    const part = () => condition(scope, depth - chance.of([0, 1, 1, 1]));
    const text = `${part()} ${operator} ${part()}`;
    return chance.of([text, text, `(${text})`, `.not. (${text})`]);
  }
  const not = chance.is(0.15) ? ".not. " : "";
  if (flags.length > 0 && chance.is(0.4)) return not + chance.of(flags).name;
  if (chance.is(0.25)) {
    return `${not}mod(${leaf(scope, "integer")}, 2) ${chance.of(EQUALITIES)} ${chance.of([0, 0, 1])}`;
  }
  const ordered = () => chance.of(["integer", "single", "double"]);
  const right = chance.is(0.5) ? constant(scope, ordered()) : leaf(scope, ordered());
  return `${not}${expression(scope, ordered(), chance.integer(0, 1))} ${chance.of(COMPARISONS)} ${right}`;
}
