// The functions and constants that each language has built in, as TypeScript.

import type { Language } from "../../calls/names.js";
import { DOUBLE } from "../../calls/rules.js";
import { INTEGER, SINGLE } from "../fortran/scope.js";
import { atom, called, type Code, constantOf, joined, loose, multiplied, whole } from "./code.js";

export const isInteger = ({ type }: Code): boolean => type?.base === "INTEGER";
export const isSingle = ({ type, isImplied }: Code): boolean =>
  type?.base === "REAL" && type.bytes === SINGLE.bytes && !isImplied;

/** The type of an operation on some operands, if all of theirs are known. */
export function widest(operands: readonly Code[]): Pick<Code, "type" | "isImplied"> {
  const reals = operands.filter((operand) => !isInteger(operand));
  if (reals.some(({ type }) => type?.bytes === DOUBLE.bytes)) return { type: DOUBLE };
  if (reals.some(({ type }) => type?.bytes !== SINGLE.bytes)) return { type: undefined };
  return {
    type: reals.length > 0 ? SINGLE : operands.at(0)?.type,
    isImplied: reals.some(({ isImplied }) => isImplied),
  };
}

/** What is computed in single precision is rounded to it. */
export const rounded = (code: Code): Code =>
  isSingle(code) ? called("Math.fround", [code], SINGLE) : code;

const truncated = (x: Code): Code => (isInteger(x) ? x : called("Math.trunc", [x], INTEGER));
const toSingle = (x: Code): Code =>
  isInteger(x) || isSingle(x)
    ? { ...x, type: SINGLE, isImplied: false }
    : called("Math.fround", [x], SINGLE);
const toDouble = (x: Code): Code => ({ ...x, type: DOUBLE, isImplied: false });
/** Halves go away from 0 in all three languages, and upwards in JavaScript. */
const nearest = (x: Code): Code =>
  isInteger(x)
    ? x
    : joined(
        called("Math.sign", [x]),
        "*",
        called("Math.round", [called("Math.abs", [x])]),
        INTEGER,
      );

type Intrinsic = (...list: Code[]) => Code | undefined;

const ELEMENTARY =
  "sqrt exp log log2 log10 log1p expm1 cbrt sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh hypot".split(
    " ",
  );

const elementary = (language: Language): [string, Intrinsic][] =>
  ELEMENTARY.map((name) => [
    name,
    (...list) => {
      const code = called(
        `Math.${name === "atan" && list.length === 2 ? "atan2" : name}`,
        list,
        DOUBLE,
      );
      return language === "fortran" ? rounded({ ...code, ...widest(list) }) : code;
    },
  ]);

const keepingType =
  (name: string): Intrinsic =>
  (...list) => ({ ...called(`Math.${name}`, list), ...widest(list) });
const ofTwoOrMore =
  (intrinsic: Intrinsic): Intrinsic =>
  (...list) =>
    list.length > 1 ? intrinsic(...list) : undefined;
const remainder = ofTwoOrMore((x, y) => ({ ...joined(x, "%", y), ...widest([x, y]) }));
const lengthOf: Intrinsic = (x, ...rest) =>
  rest.length === 0 ? atom(`${x.text}.length`, INTEGER) : undefined;
const ofDouble =
  (constant: Code): Intrinsic =>
  (x) =>
    x.type?.bytes === DOUBLE.bytes && !isInteger(x) ? constant : undefined;
const filled =
  (ending: string): Intrinsic =>
  (rows, columns = rows) =>
    atom(`new Float64Array(${multiplied(rows, columns).text})${ending}`);
/** MATLAB's integers are nearly always made of whole numbers. */
const asInteger: Intrinsic = (x) =>
  /^[\w.]+$|^\[|^new /.test(x.text) && !/\d\.\d/.test(x.text) ? x : called("Math.round", [x]);

const each = (names: string, intrinsic: Intrinsic): [string, Intrinsic][] =>
  names.split(" ").map((name) => [name, intrinsic]);

export const INTRINSICS: Record<Language, ReadonlyMap<string, Intrinsic>> = {
  fortran: new Map([
    ...elementary("fortran").flatMap(([name, intrinsic]) =>
      each(`${name} d${name}${name.startsWith("log") ? ` a${name}` : ""}`, intrinsic),
    ),
    ...each("abs dabs iabs", keepingType("abs")),
    ...each("max max0 amax1 dmax1", keepingType("max")),
    ...each("min min0 amin1 dmin1", keepingType("min")),
    ...each("mod amod dmod", remainder),
    ...each("int ifix idint", truncated),
    ...each("nint idnint", nearest),
    ...each("dble dfloat", toDouble),
    ...each("float sngl", toSingle),
    [
      "real",
      (x, kind?: Code) =>
        !kind || constantOf(kind) === SINGLE.bytes
          ? toSingle(x)
          : constantOf(kind) === DOUBLE.bytes
            ? toDouble(x)
            : undefined,
    ],
    ["floor", (x) => called("Math.floor", [x], INTEGER)],
    ["ceiling", (x) => called("Math.ceil", [x], INTEGER)],
    ["size", lengthOf],
    ["trim", (x) => atom(`${x.text}.trimEnd()`, x.type)],
    ["epsilon", ofDouble(atom("Number.EPSILON", DOUBLE))],
    ["huge", ofDouble(atom("Number.MAX_VALUE", DOUBLE))],
    ["tiny", ofDouble(loose("2 ** -1022", DOUBLE))],
  ]),
  c: new Map([
    ...elementary("c"),
    ...each("fabs abs labs", keepingType("abs")),
    ...each("fmax max MAX", keepingType("max")),
    ...each("fmin min MIN", keepingType("min")),
    ...["floor", "ceil", "trunc"].flatMap((name) =>
      each(name, (x) => called(`Math.${name}`, [x], DOUBLE)),
    ),
    ["fmod", remainder],
    ["pow", ofTwoOrMore((x, y) => joined(x, "**", y, DOUBLE))],
    ...each("int Integer long short unsigned size_t", truncated),
    ["double", toDouble],
    ["float", toSingle],
  ]),
  matlab: new Map([
    ...elementary("matlab"),
    ...["abs", "floor", "ceil", "sign"].flatMap((name) => each(name, keepingType(name))),
    ...["max", "min"].flatMap((name) => each(name, ofTwoOrMore(keepingType(name)))),
    ...each("int32 int64 nag_int", asInteger),
    ...each("length numel", lengthOf),
    ["fix", (x) => called("Math.trunc", [x])],
    ["round", nearest],
    ["rem", remainder],
    ["double", toDouble],
    ["zeros", (...list) => filled("")(...list.filter(({ text }) => !text.startsWith('"')))],
    ["ones", filled(".fill(1)")],
  ]),
};

const PI = atom("Math.PI", DOUBLE);

export const CONSTANTS: Record<Language, ReadonlyMap<string, Code>> = {
  fortran: new Map([
    [".true.", atom("true")],
    [".false.", atom("false")],
    ["c_null_ptr", atom("null")],
  ]),
  c: new Map([
    ["M_PI", PI],
    ["M_E", atom("Math.E", DOUBLE)],
    ["DBL_EPSILON", atom("Number.EPSILON", DOUBLE)],
    ["DBL_MAX", atom("Number.MAX_VALUE", DOUBLE)],
    ...["NULL", "nullptr"].map((name) => [name, atom("null")] as const),
    ...["true", "false"].map((name) => [name, atom(name)] as const),
  ]),
  matlab: new Map([
    ["pi", PI],
    ["eps", atom("Number.EPSILON", DOUBLE)],
    ...["inf", "Inf"].map((name) => [name, atom("Infinity", DOUBLE)] as const),
    ["true", whole(1)],
    ["false", whole(0)],
  ]),
};
