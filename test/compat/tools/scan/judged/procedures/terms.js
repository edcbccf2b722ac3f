// Fortran expressions that know their type and a bound on their magnitude.
// Every variable stays within LIMIT, so no run overflows, however long it is.

export const LIMIT = 10;

/** How tightly an expression's outermost operator binds. */
const [SUM, PRODUCT, POWER, PRIMARY] = [0, 1, 2, 3];
const PROMOTIONS = ["integer", "single", "double", "complex", "doubleComplex"];

export const isComplex = (type) => type === "complex" || type === "doubleComplex";
export const isReal = (type) => type === "single" || type === "double";
export const partOf = (type) => (type === "complex" ? "single" : "double");

/** The types that mix with one to give that one. */
export const typesWithin = (type) => PROMOTIONS.filter((other) => promoted(type, other) === type);

function promoted(...types) {
  if (types.includes("complex") && types.includes("double")) return "doubleComplex";
  return PROMOTIONS.findLast((type) => types.includes(type));
}

/** @param more - May have `least`, a positive lower bound on its magnitude, which lets it divide. */
export const term = (text, type, bound, more) => ({
  type,
  bound,
  level: PRIMARY,
  toString: () => text,
  ...more,
});

export const parenthesised = (value) =>
  term(`(${value})`, value.type, value.bound, { least: value.least });

const atLevel = (level, value) => (value.level < level ? parenthesised(value) : value);

export function binary(left, operator, right) {
  const level = "+-".includes(operator) ? SUM : PRODUCT;
  const bound =
    { "*": left.bound * right.bound, "/": left.bound / right.least }[operator] ??
    left.bound + right.bound;
  const sign = level === SUM ? ` ${operator} ` : operator;
  const text = `${atLevel(level, left)}${sign}${atLevel(level + 1, right)}`;
  return term(text, promoted(left.type, right.type), bound, { level });
}

export const negated = (value) =>
  term(`-${atLevel(PRODUCT, value)}`, value.type, value.bound, { level: SUM, least: value.least });

export const power = (base, exponent, bound) =>
  term(`${atLevel(PRIMARY, base)}**${atLevel(PRIMARY, exponent)}`, base.type, bound, {
    level: POWER,
  });

export const applied = (name, type, bound, ...actuals) =>
  term(`${name}(${actuals.join(", ")})`, type, bound);

export function whole(value) {
  const size = Math.abs(value);
  return term(String(value), "integer", size, { least: size, level: value < 0 ? SUM : PRIMARY });
}

function spelt(chance, digits, type) {
  const endings = type === "single" ? ["", "", "", "e0", "_4"] : ["d0", "d0", "D0", "_8"];
  return term(digits + chance.of(endings), type, Number(digits), { least: Number(digits) });
}

/** It is never 0, and it is positive unless it is complex. */
export function literal(chance, type) {
  if (type === "logical") return term(chance.of([".true.", ".false."]), type, 1);
  if (type === "integer") return whole(chance.integer(1, 9));
  if (isReal(type)) return spelt(chance, chance.decimal(), type);
  const [re, im] = [
    literal(chance, partOf(type)),
    literal(chance, chance.of(["single", partOf(type)])),
  ];
  const size = Math.hypot(re.bound, im.bound);
  const sign = () => chance.of(["", "-"]);
  return term(`(${sign()}${re}, ${sign()}${im})`, type, size, { least: size });
}

/** A constant for DATA or an initialiser. That of a double is often only single. */
export function startingValue(chance, type) {
  const value = literal(chance, type === "double" && chance.is(0.4) ? "single" : type);
  return type !== "logical" && !isComplex(type) && chance.is(0.3) ? negated(value) : value;
}

export function complexOf(chance, type, re, im) {
  const parts = im ? [re, im] : [re];
  const bound = Math.hypot(re.bound, im?.bound ?? 0);
  const [name, ...kind] = chance.of(
    type === "complex"
      ? [["cmplx"], ["cmplx"], ["cmplx", "kind=4"]]
      : [["dcmplx"], ["cmplx", im ? "8" : "kind=8"], ["cmplx", "kind=kind(1d0)"]],
  );
  return applied(name, type, bound, ...parts, ...kind);
}

export function converted(chance, value, type) {
  if (value.type === type) return value;
  if (isComplex(type)) return complexOf(chance, type, value);
  const [name, ...kind] = chance.of(
    {
      integer: isComplex(value.type) ? [["int"]] : [["int"], ["nint"], ["floor"], ["ceiling"]],
      single: {
        integer: [["real"], ["float"]],
        double: [["real"], ["sngl"]],
        complex: [["real"], ["aimag"]],
        doubleComplex: [["real", "4"]],
      }[value.type],
      double:
        value.type === "doubleComplex"
          ? [["dble"], ["real"], ["aimag"], ["dimag"]]
          : [["dble"], ["dble"], ["real", "8"]],
    }[type],
  );
  return applied(name, type, Math.ceil(value.bound), value, ...kind);
}

/** Brings a scalar or an array within LIMIT. MOD is exact, and keeps every low bit. */
export function confined(chance, value) {
  const { type, bound } = value;
  if (bound <= LIMIT) return value;
  if (isComplex(type) || (isReal(type) && bound < 4 * LIMIT && chance.is(0.5))) {
    return binary(value, "/", whole(Math.ceil(bound / LIMIT)));
  }
  const modulus =
    type === "integer"
      ? whole(chance.of([7, 9, 10]))
      : spelt(chance, `${chance.integer(5, 9)}.${chance.integer(1, 9)}`, type);
  return applied(chance.of(["mod", "mod", "modulo"]), type, modulus.bound, value, modulus);
}
