// Fortran's types as those of TypeScript.

import {
  type FortranType,
  INTEGER,
  isComplex,
  isInteger,
  isReal,
  isSingle,
  SINGLE,
} from "../../fortran/types.js";
import { atom, called, type Code, memberOf, whole } from "../port/code.js";
import type { Frame } from "./frame.js";
import type { Procedure, Variable } from "./model.js";

type Type = FortranType | undefined;

export const isNumber = (type: Type): boolean => isReal(type) || isInteger(type);
export const isLogical = (type: Type): boolean => type?.base === "LOGICAL";
export const isText = (type: Type): boolean => type?.base === "CHARACTER";
export const isSingleComplex = (type: Type): boolean =>
  isComplex(type) && type?.bytes === SINGLE.bytes;

/** Only `cpuser` has this type, and nothing that is translated can look behind it. */
export const isCPointer = ({ entity, parameter }: Variable): boolean =>
  entity?.typeSpec?.selector?.code === "c_ptr" || parameter?.nativeType === "c_ptr";

export function scalarTypeOf(type: Type, frame: Frame): string {
  if (isComplex(type)) return frame.intrinsic("Complex");
  return isNumber(type)
    ? "number"
    : isLogical(type)
      ? "boolean"
      : isText(type)
        ? "string"
        : "unknown";
}

/** Only a typed array has views. */
export function typedArrayOf(type: Type): string | undefined {
  if (!type || !isNumber(type)) return undefined;
  if (isSingle(type)) return "Float32Array";
  return isInteger(type) && type.bytes <= INTEGER.bytes ? "Int32Array" : "Float64Array";
}

export const arrayTypeOf = (type: Type, frame: Frame): string =>
  typedArrayOf(type) ?? `${scalarTypeOf(type, frame)}[]`;

export function zeroOf(type: Type, frame: Frame): Code {
  if (isComplex(type)) return called(frame.intrinsic("cmplx"), whole(0));
  return atom(isLogical(type) ? "false" : isText(type) ? '""' : "0");
}

export function newArray(type: Type, length: Code, frame: Frame): Code {
  const typed = typedArrayOf(type);
  if (typed) return called(`new ${typed}`, length);
  const array = called(`new Array<${scalarTypeOf(type, frame)}>`, length);
  return called(memberOf(array, "fill").text, zeroOf(type, frame));
}

/** It is empty. Where the program asks, a seal tells it from one that is allocated with no elements. */
export function unallocated({ type, isInquired }: Variable, frame: Frame): Code {
  const empty = newArray(type, whole(0), frame);
  return isInquired ? called("Object.seal", empty) : empty;
}

export function arrayOf(type: Type, elements: readonly Code[]): Code {
  const typed = typedArrayOf(type);
  const list = atom(`[${elements.map(({ text }) => text).join(", ")}]`);
  return typed ? called(`new ${typed}`, list) : list;
}

export const newRef = (type: Type, value: Code | undefined, frame: Frame): Code =>
  isNumber(type)
    ? called(frame.routine("ref"), ...(value ? [value] : []))
    : atom(`{ value: ${(value ?? zeroOf(type, frame)).text} }`);

/** @param isNested - Whether it stands in the type of a procedure, which may be its own argument. */
export function typeOfVariable(variable: Variable, frame: Frame, isNested = false): string {
  const { type, parameter } = variable;
  if (variable.isProcedure) {
    const [target] = [...variable.targets] as (Procedure | undefined)[];
    if (!target) return "(...list: unknown[]) => never";
    if (isNested) return `typeof ${frame.nameOf(target)}`;
    return `(${parametersOf(target, frame, true)}) => ${resultTypeOf(target, frame)}`;
  }
  if (isCPointer(variable)) return "unknown";
  if (variable.isArray) {
    const isWhole = parameter
      ? [parameter.type, parameter.nativeType].includes("integer")
      : isInteger(type);
    if (variable.mayBePlain) return frame.routine(isWhole ? "type IntegerArray" : "type RealArray");
    return parameter ? (isWhole ? "Int32Array" : "Float64Array") : arrayTypeOf(type, frame);
  }
  const scalar = scalarTypeOf(type, frame);
  if (!variable.isRef) return scalar;
  return frame.routine("type Ref") + (scalar === "number" ? "" : `<${scalar}>`);
}

export function parametersOf({ formals }: Procedure, frame: Frame, isNested = false): string {
  return formals
    .flatMap((formal) => [formal, ...formal.extents])
    .map((formal) => {
      const type = typeOfVariable(formal, frame, isNested);
      const bracketed = formal.isProcedure ? `(${type})` : type;
      return `${formal.name}: ${formal.has("optional") ? `${bracketed} | undefined` : type}`;
    })
    .join(", ");
}

export function resultTypeOf({ result }: Procedure, frame: Frame): string {
  if (!result) return "void";
  return (result.rank > 0 ? arrayTypeOf : scalarTypeOf)(result.type, frame);
}
