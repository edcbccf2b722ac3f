// One actual argument. Fortran passes an address: here a scalar that is set is a `Ref`, and an array is a view.

import { hasOwnLength } from "../../fortran/allocations.js";
import { isProcedure } from "../../fortran/analysis.js";
import { nameOf } from "../../calls/rules.js";
import { rootOf, type Term, type TermOf } from "../../fortran/terms.js";
import { areAlike, isInteger } from "../../fortran/types.js";
import {
  added,
  atom,
  called,
  type Code,
  constantOf,
  elementOf,
  memberOf,
  whole,
} from "../port/code.js";
import { Arrays, isDesignator } from "./arrays.js";
import { calleeOf, nameOfCallee, noteRun, takeForm, targetsOf } from "./callees.js";
import type { Frame } from "./frame.js";
import { Procedure, refuse, Untranslatable, type Variable } from "./model.js";
import { isPlain, keptValueOf, ready } from "./operands.js";
import { locationOf } from "./places.js";
import { arrayOf, isCPointer, newRef, scalarTypeOf, typedArrayOf } from "./spelling.js";

export interface Passed {
  readonly code: Code;
  /** Writes what copies a result back, after the call. */
  readonly after?: (() => void) | undefined;
}

type Designator = TermOf<"name" | "part">;

/** The variable that an argument is, or is a part of. */
export function variableBehind(actual: Term | undefined, frame: Frame): Variable | undefined {
  const root = actual && isDesignator(actual) ? rootOf(actual) : undefined;
  if (
    !root ||
    isProcedure(root.entity) ||
    root.entity.attributes.has("foreign") ||
    frame.impliedIndices.has(root.entity.name)
  ) {
    return undefined;
  }
  const variable = frame.variableOf(root.entity);
  return variable.kind === "constant" ? undefined : variable;
}

export const isProcedureActual = (actual: Term, frame: Frame): boolean =>
  actual.kind === "name" &&
  (isProcedure(actual.entity) || variableBehind(actual, frame)?.isProcedure === true);

/** Procedures that can be passed for the same dummy must take their arguments in the same way. */
export function align(targets: readonly Procedure[], { translation: { facts } }: Frame): void {
  const own = targets.filter(({ origin }) => origin.kind !== "given");
  for (const [one, other] of own.flatMap((each) => own.map((second) => [each, second]))) {
    one.formals.slice(0, other.formals.length).forEach((formal, k) => {
      const twin = other.formals[k];
      for (const flag of ["isRead", "isSet", "needsRef", "mayBePlain", "isProcedure"] as const) {
        if (twin[flag]) facts.learn(formal, flag);
      }
      if (twin.isRef) facts.learn(formal, "needsRef");
      facts.include(formal.targets, ...twin.targets);
    });
  }
}

export const takeAlike = (one: Procedure, other: Procedure): boolean =>
  one.formals.length === other.formals.length &&
  one.formals.every((formal, k) => {
    const twin = other.formals[k];
    return (
      formal.isRef === twin.isRef &&
      formal.isArray === twin.isArray &&
      (formal.isProcedure || areAlike(formal.type, twin.type))
    );
  });

function procedureFor(actual: Term, formal: Variable, frame: Frame): Passed {
  if (actual.kind !== "name") refuse(`What is passed for the procedure ${formal.ownName}`);
  const { facts } = frame.translation;
  const callee = calleeOf(actual.entity, frame);
  const form = formal.parameter?.form;
  if (form) for (const target of targetsOf(callee)) takeForm(target, form, frame);
  else if (!formal.parameter) {
    facts.learn(formal, "isProcedure");
    facts.include(formal.targets, ...targetsOf(callee));
    const [first, ...others] = formal.targets;
    align([...formal.targets], frame);
    if (others.some((other) => targetsOf(callee).includes(other) && !takeAlike(first, other))) {
      refuse(
        `${actual.name}, which takes other arguments than ${first.ownName} does in its place,`,
      );
    }
  }
  noteRun(callee, frame);
  return { code: atom(nameOfCallee(callee, frame)) };
}

/** The code of a scalar or an element, which still means the same one after the call. */
function fixedLocationOf(actual: Designator, frame: Frame): Code {
  if (actual.kind === "name") return locationOf(actual, "set", frame).code;
  const subscripts = actual.subscripts.map((subscript) => {
    if (subscript.kind === "triplet") return subscript;
    const code = frame.idly(false, () => frame.value(subscript));
    const variable = variableBehind(subscript, frame);
    const isFixed =
      !Number.isNaN(constantOf(code)) ||
      (isPlain(code) &&
        variable?.kind !== "field" &&
        variable?.kind !== "saved" &&
        !variable?.isRef &&
        !variable?.isCaptured);
    return ready(isFixed ? code : frame.named("index", code), subscript.type);
  });
  return locationOf({ ...actual, subscripts }, "set", frame).code;
}

/** @param isEntangled - Whether the callee can reach the variable in another way too, so that a copy would not do. */
function refFor(actual: Term, formal: Variable, isEntangled: boolean, frame: Frame): Passed {
  const variable = variableBehind(actual, frame);
  if (!variable || !isDesignator(actual)) {
    return { code: newRef(actual.type, keptValueOf(actual, frame), frame) };
  }
  const { facts } = frame.translation;
  const isVariable = actual.kind === "name" && variable.kind !== "field";
  if (isVariable) facts.learn(variable, "needsRef");
  if (isVariable && variable.isRef) {
    if (formal.isRead) frame.holderOf(variable, "read");
    return { code: frame.holderOf(variable, "set") };
  }
  const place = fixedLocationOf(actual, frame);
  frame.holderOf(variable, "read");
  if (isEntangled) {
    const name = frame.fresh("given");
    const setter = `set value(${name}: ${scalarTypeOf(actual.type, frame)}) { ${place.text} = ${name}; }`;
    return { code: atom(`{ get value() { return ${place.text}; }, ${setter} }`) };
  }
  const first = actual.kind === "name" ? frame.value(actual) : place;
  const copy = frame.named(`${variable.ownName}Ref`, newRef(actual.type, first, frame));
  return { code: copy, after: () => frame.write(`${place.text} = ${copy.text}.value`) };
}

/** A copy of some elements, which is copied back if the callee sets it. */
function copyFor(actual: Term, formal: Variable, frame: Frame): Passed {
  const arrays = new Arrays(frame);
  const isSet = formal.isSet && variableBehind(actual, frame) !== undefined;
  const kept = (code: Code): Code => (isSet && !isPlain(code) ? frame.named("values", code) : code);
  if (actual.kind === "part" && actual.rank === 0) {
    const { shape, start } = arrays.viewOf(actual) ?? refuse(`This argument for ${formal.ownName}`);
    if (shape.variable.mayBePlain) frame.translation.facts.learn(formal, "mayBePlain");
    const from = kept(start);
    const copy = kept(called(memberOf(shape.array("read"), "slice").text, from));
    const back = (k: Code): void =>
      frame.write(
        `${elementOf(shape.array("set"), added(k, from)).text} = ${elementOf(copy, k).text}`,
      );
    return {
      code: copy,
      after: isSet ? () => frame.repeat(memberOf(copy, "length"), back) : undefined,
    };
  }
  if (actual.rank === 0) {
    const copy = kept(arrayOf(actual.type, [keptValueOf(actual, frame)]));
    const back = (): void =>
      frame.write(
        `${locationOf(actual as Designator, "set", frame).code.text} = ${elementOf(copy, whole(0)).text}`,
      );
    return { code: copy, after: isSet ? back : undefined };
  }
  if (actual.kind === "call" && !actual.entity.definition?.prefixes.includes("elemental")) {
    return { code: frame.value(actual) };
  }
  const copy = kept(arrays.copyOf(actual));
  const places = isSet ? arrays.elementsOf(actual, "set") : undefined;
  const back = (k: Code): void =>
    frame.write(`${frame.value(places?.at(k) ?? actual).text} = ${elementOf(copy, k).text}`);
  return { code: copy, after: places && (() => frame.repeat(memberOf(copy, "length"), back)) };
}

function arrayFor(actual: Term, formal: Variable, isEntangled: boolean, frame: Frame): Passed {
  const arrays = new Arrays(frame);
  const use = formal.isSet && variableBehind(actual, frame) ? "set" : "read";
  const isStored = isDesignator(actual) && (actual.rank > 0 || actual.kind === "part");
  const view = isStored ? arrays.viewOf(actual) : undefined;
  if (view) {
    const { shape, start } = view;
    const { variable } = shape;
    if (formal.isRead) shape.array("read");
    if (variable.mayBePlain) frame.translation.facts.learn(formal, "mayBePlain");
    const hasViews = !variable.mayBePlain && typedArrayOf(variable.type) !== undefined;
    if (formal.entity && hasOwnLength(formal.entity)) {
      const exact = arrays.exactViewOf(actual, use);
      if (exact) return { code: exact };
    } else if (constantOf(start) === 0) return { code: shape.array(use) };
    else if (hasViews) return { code: called(memberOf(shape.array(use), "subarray").text, start) };
  }
  if (isEntangled && (view ?? actual.rank === 0)) {
    refuse(`The argument for ${formal.ownName}, which the callee can reach in two ways,`);
  }
  return copyFor(actual, formal, frame);
}

function requireType(actual: Term, formal: Variable, frame: Frame): void {
  const { type, owner, parameter, ownName } = formal;
  const isOfLibrary =
    parameter !== undefined && isInteger(type) && isInteger(actual.type) && actual.rank === 0;
  if ((areAlike(actual.type, type) && type?.base !== "TYPE") || isOfLibrary) return;
  if (!actual.type || !type || type.base === "TYPE") {
    if (actual.rank === 0) frame.value(actual);
    refuse(`The argument for ${ownName}, whose type is derived or unknown,`);
  }
  const callee = owner instanceof Procedure ? owner.ownName : "";
  throw new Untranslatable(
    `${callee} takes ${ownName} as ${nameOf(type)}, but is given ${nameOf(actual.type)}.`,
  );
}

export function passed(
  actual: Term | undefined,
  formal: Variable,
  isEntangled: boolean,
  frame: Frame,
): Passed {
  if (!actual) {
    return formal.has("optional")
      ? { code: atom("undefined") }
      : refuse(`A call without ${formal.ownName}`);
  }
  if (isCPointer(formal)) return { code: atom("null") };
  if (formal.isProcedure || isProcedureActual(actual, frame)) {
    return procedureFor(actual, formal, frame);
  }
  requireType(actual, formal, frame);
  if (formal.has("allocatable", "pointer")) {
    refuse(`The allocatable or pointer argument ${formal.ownName}`);
  }
  if (!formal.isArray && actual.rank !== 0) {
    refuse(`A call with an array for the scalar argument ${formal.ownName}`);
  }
  if (actual.kind === "component" && formal.isSet) {
    refuse(`A component for ${formal.ownName}, which is set,`);
  }
  const variable = variableBehind(actual, frame);
  if (variable && formal.isSet && !formal.isArray && !formal.isRef && !formal.has("value")) {
    refuse(`A variable for ${formal.ownName}, which a callback sets although it is an input,`);
  }
  const result = frame.idly(!formal.isRead && variable !== undefined, () => {
    if (formal.isArray) return arrayFor(actual, formal, isEntangled, frame);
    return formal.isRef
      ? refFor(actual, formal, isEntangled, frame)
      : { code: keptValueOf(actual, frame) };
  });
  if (actual.kind !== "name" || !variable?.has("optional") || !formal.has("optional")) {
    return result;
  }
  // An argument that is absent is handed on as absent.
  const { name } = variable;
  if (result.code.text === `${name}!`) return { code: atom(name) };
  return result.code.text === `${name}!.value`
    ? { code: atom(`${name}?.value`) }
    : refuse(`This use of the optional ${name}`);
}
