// Elements, sections, array arithmetic in one dimension, and reductions, all within bounds.
import { leaf } from "./expressions.js";
import { extentOf } from "./scope.js";
import {
  applied,
  binary,
  confined,
  converted,
  isComplex,
  literal,
  negated,
  term,
  typesWithin,
} from "./terms.js";
import { constructorOf } from "./variables.js";

const shifted = (text, offset) =>
  offset === 0 ? text : `${text} ${offset < 0 ? "-" : "+"} ${Math.abs(offset)}`;

function subscript({ chance, variables }, [lower, upper]) {
  const integers = variables.filter(({ type, bounds }) => type === "integer" && !bounds);
  const indices = integers.filter(({ range }) => range && extentOf(range) <= upper - lower + 1);
  if (indices.length > 0 && chance.is(0.8)) {
    const { name, range } = chance.of(indices);
    return shifted(name, chance.integer(lower - range[0], upper - range[1]));
  }
  if (integers.length === 0 || chance.is(0.6)) return chance.integer(lower, upper);
  const [{ name }, extent] = [chance.of(integers), upper - lower + 1];
  return shifted(chance.of([`modulo(${name}, ${extent})`, `mod(abs(${name}), ${extent})`]), lower);
}

export const elementOf = (scope, { name, type, bound, bounds }) =>
  term(`${name}(${bounds.map((each) => subscript(scope, each))})`, type, bound);

export const longestExtentOf = ({ bounds }) => Math.max(...bounds.map(extentOf));

function triplet(chance, [lower, upper], length, mayOmitUpper) {
  const strides = [1, 1, 1, -1, 2, -2, 3].filter(
    (each) => Math.abs(each) * (length - 1) <= upper - lower,
  );
  const stride = chance.of(strides);
  const span = Math.abs(stride) * (length - 1);
  const least = chance.integer(lower, upper - span);
  const [first, last] = stride > 0 ? [least, least + span] : [least + span, least];
  // The second subscript need not be one that the stride reaches.
  const end = Math.abs(stride) > 1 && chance.is(0.3) ? last + Math.sign(stride) : last;
  const isShort = stride > 0 && chance.is(0.6);
  return [
    isShort && first === lower ? "" : first,
    isShort && mayOmitUpper && end === upper ? "" : end,
    ...(stride === 1 ? [] : [stride]),
  ].join(":");
}

/** So many elements of an array that has a dimension as long as that. */
export function sectionOf(scope, { name, type, bound, bounds, isAssumedSize }, length) {
  const { chance } = scope;
  if (bounds.length === 1 && extentOf(bounds[0]) === length && !isAssumedSize && chance.is(0.6)) {
    return term(name, type, bound);
  }
  const along = chance.of(bounds.filter((each) => extentOf(each) >= length));
  const list = bounds.map((each) =>
    each === along ? triplet(chance, each, length, !isAssumedSize) : subscript(scope, each),
  );
  return term(`${name}(${list})`, type, bound);
}

function constructed(scope, type, length) {
  const { chance } = scope;
  const items = Array.from({ length }, () =>
    chance.is(0.3) ? leaf(scope, type) : literal(chance, type),
  );
  return term(constructorOf(chance, items), type, Math.max(...items.map(({ bound }) => bound)));
}

/** An array expression that has a section of `array` in it, and has its type. */
export function vector(scope, array, length) {
  const { chance } = scope;
  const { type } = array;
  const own = sectionOf(scope, array, length);
  const others = scope.variables.filter(
    (each) =>
      each.bounds && typesWithin(type).includes(each.type) && longestExtentOf(each) >= length,
  );
  const operator = () => chance.of(["+", "-", "*"]);
  return chance.run(
    () => own,
    () => binary(own, operator(), sectionOf(scope, chance.of(others), length)),
    () =>
      binary(sectionOf(scope, chance.of(others), length), operator(), vector(scope, array, length)),
    () => binary(own, operator(), constructed(scope, type, length)),
    () => binary(leaf(scope, type), operator(), own),
    () => binary(negated(own), "/", literal(chance, type)),
    () => applied(isComplex(type) ? "conjg" : "abs", type, own.bound, own),
  );
}

const someLength = (chance, array) =>
  chance.is(0.4) ? longestExtentOf(array) : chance.integer(2, longestExtentOf(array));

/** A scalar of the array's type. */
export function reduction(scope, array) {
  const { chance } = scope;
  const { name, type, bounds, isAssumedSize } = array;
  const length = someLength(chance, array);
  const values = () => confined(chance, vector(scope, array, length));
  const reduced = (intrinsic, boundFor, ...actuals) =>
    applied(intrinsic, type, boundFor(Math.max(...actuals.map(({ bound }) => bound))), ...actuals);
  const size = (...actuals) => converted(chance, applied("size", "integer", 12, ...actuals), type);
  return chance.run(
    () => reduced("sum", (most) => length * most, values()),
    () => reduced("product", (most) => Math.max(1, most) ** length, values()),
    () =>
      reduced(
        "dot_product",
        (most) => length * most ** 2,
        values(),
        sectionOf(scope, array, length),
      ),
    !isComplex(type) && (() => reduced(chance.of(["maxval", "minval"]), (most) => most, values())),
    // SIZE may be a constant, which the variable keeps from being folded any further.
    () =>
      binary(
        leaf(scope, type),
        "+",
        isAssumedSize || chance.is(0.4)
          ? size(sectionOf(scope, array, length))
          : size(name, ...chance.some([chance.integer(1, bounds.length)], 0.5)),
      ),
  );
}

/** Its two sides often overlap. */
export function arrayAssignment(scope, target) {
  const { chance } = scope;
  const length = someLength(chance, target);
  const others = scope.variables.filter((each) => each.bounds && longestExtentOf(each) >= length);
  const source = chance.is(0.6) ? target : chance.of(others);
  const value = chance.is(0.1) ? leaf(scope, target.type) : vector(scope, source, length);
  return `${sectionOf(scope, target, length)} = ${confined(chance, value)}`;
}
