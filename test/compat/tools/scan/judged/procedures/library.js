// Terms with library functions, whose last bits may differ between glibc and JavaScript.
// Their arguments are exact, and they are only added to the callback's result, so a difference
// can neither grow nor reach a branch, a truncation or the next call.
import { divisor, expression } from "./expressions.js";
import {
  applied,
  binary,
  complexOf,
  confined,
  isComplex,
  literal,
  negated,
  partOf,
  power,
  term,
  whole,
} from "./terms.js";

/**
 * How far a term may be off, as a share of the bound on its magnitude. Each library is within a few
 * units in the last place, and a complex function combines two or three real ones: 8 units cover that.
 * In double precision that is still ten million times less than a rounding to single.
 */
const SLACK = { single: 8 * 2 ** -23, double: 8 * 2 ** -52 };

/** Of magnitude 2 at most. */
const small = (scope, type) =>
  binary(confined(scope.chance, expression(scope, type, 1)), "/", whole(5));

function realTerm(scope, type) {
  const { chance } = scope;
  const value = small(scope, type);
  const specific = (name) => (type === "double" && chance.is(0.3) ? `d${name}` : name);
  const positive = binary(literal(chance, type), "+", applied("abs", type, 2, value));
  return chance.run(
    () => applied(specific(chance.of(["sin", "cos", "tanh", "atan", "erf"])), type, 2, value),
    () => applied(specific(chance.of(["exp", "sinh", "cosh"])), type, 8, value),
    () =>
      applied(
        type === "single" && chance.is(0.3) ? "alog" : specific(chance.of(["log", "log10"])),
        type,
        3,
        positive,
      ),
    () =>
      applied(specific(chance.of(["asin", "acos", "tan"])), type, 3, binary(value, "/", whole(3))),
    () => applied(specific("atan2"), type, 4, divisor(scope, type), value),
    () => power(positive, binary(small(scope, type), "/", whole(2)), 10),
  );
}

/** On the negative real axis, with a zero of either sign. */
function onBranchCut(scope, type) {
  const { chance } = scope;
  const part = partOf(type);
  const re = negated(
    binary(literal(chance, part), "+", applied("abs", part, 2, small(scope, part))),
  );
  const zero = term(part === "single" ? "0.0" : "0d0", part, 0);
  const value = complexOf(chance, type, re, chance.of([undefined, zero, negated(zero)]));
  return chance.is(0.3) ? applied("conjg", type, value.bound, value) : value;
}

function complexTerm(scope, type) {
  const { chance } = scope;
  const part = partOf(type);
  const offAxis = () => complexOf(chance, type, small(scope, part), divisor(scope, part));
  const nonzero = chance.is(0.5) ? onBranchCut(scope, type) : offAxis();
  const specific = (name) => (chance.is(0.2) ? `${type === "complex" ? "c" : "cd"}${name}` : name);
  if (chance.is(0.15)) return applied(specific("abs"), part, 2, small(scope, type));
  const value = chance.run(
    () => applied(specific(chance.of(["sqrt", "log"])), type, 5, nonzero),
    () => applied(specific(chance.of(["sqrt", "log"])), type, 5, nonzero),
    () => applied(specific(chance.of(["exp", "sin", "cos"])), type, 8, small(scope, type)),
    () => power(nonzero, term(part === "single" ? "0.3" : "0.3d0", part, 1), 8),
  );
  return applied(chance.of(["real", "aimag"]), part, value.bound, value);
}

/** It is exactly 0 if the function's value is in single precision, whatever its last bit. */
function roundingProbe(scope) {
  const value = `${scope.chance.of(["exp", "cosh"])}(${small(scope, "single")})`;
  return term(`mod(${value}*1073741824d0, 1d0)`, "double", 1);
}

/** @param precision - "single" or "double". Returns some terms, and how far their sum may be off. */
export function libraryTerms(scope, precision) {
  const { chance, program } = scope;
  const complex = precision === "single" ? "complex" : "doubleComplex";
  const types = program.types.some(isComplex) ? [precision, complex, complex] : [precision];
  const terms = Array.from({ length: chance.integer(1, 3) }, () => {
    const type = chance.of(types);
    return (isComplex(type) ? complexTerm : realTerm)(scope, type);
  });
  const slack = terms.reduce((sum, { bound }) => sum + bound * SLACK[precision], 0);
  return { terms: precision === "single" ? [...terms, roundingProbe(scope)] : terms, slack };
}
