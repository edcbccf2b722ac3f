// What stands outside the functions: constants, shared objects and saved variables, each with its first value.

import { listed } from "../../common/words.js";
import { isDynamic } from "../../fortran/allocations.js";
import { converted, termOf } from "../../fortran/analysis.js";
import { constantSizeOf, dataOf } from "../../fortran/data.js";
import { contextOf } from "../../fortran/lookup.js";
import { type Entity, placeOf } from "../../fortran/scope.js";
import type { Term } from "../../fortran/terms.js";
import { isReal } from "../../fortran/types.js";
import { atom, called, type Code, memberOf, whole } from "../port/code.js";
import { commentOf } from "../port/porter.js";
import { Arrays, elementValueOf } from "./arrays.js";
import { remarksOn } from "./comments.js";
import { Block } from "./commons.js";
import { type Frame, outerFrame } from "./frame.js";
import { indented, printed } from "./lines.js";
import { type Group, Untranslatable, type Variable } from "./model.js";
import { keptValueOf } from "./operands.js";
import { Shape } from "./places.js";
import {
  arrayOf,
  arrayTypeOf,
  isLogical,
  isNumber,
  newArray,
  newRef,
  unallocated,
  zeroOf,
} from "./spelling.js";
import type { Translation } from "./translation.js";

/** An array of which DATA sets less than this share is written by the places of its values. */
const DENSE = 0.5;

/** @param entities - Its declarations, of which a COMMON block has several. */
function dataFor(variable: Variable, entities: readonly Entity[], frame: Frame): Map<number, Code> {
  const all = new Map<number, Code>();
  const codes = new Map<Term, Code>();
  for (const entity of entities) {
    const data = dataOf(entity);
    if (typeof data === "string") throw new Untranslatable(data);
    const initialiser = data.size === 0 && !entity.bounds && entity.value;
    for (const [place, term] of initialiser
      ? new Map([[0, termOf(initialiser, contextOf(entity))]])
      : data) {
      const code =
        codes.get(term) ??
        (entity.bounds
          ? elementValueOf(term, variable.type, frame)
          : keptValueOf(converted(term, variable.type), frame));
      if ((all.get(place) ?? code).text !== code.text) {
        const reason = `${variable.ownName} is given different first values in ${listed(entities.map(({ scope }) => placeOf(scope.statement)))}.`;
        frame.translation.conflicts.add(reason);
        throw new Untranslatable(reason);
      }
      codes.set(term, code);
      all.set(place, code);
    }
  }
  return all;
}

function arrayValueOf(
  variable: Variable,
  entity: Entity,
  entities: readonly Entity[],
  frame: Frame,
): Code {
  const { type } = variable;
  const size = constantSizeOf(entity);
  const initialised = entities.find(({ value }) => value);
  const length = Number.isNaN(size)
    ? undefined
    : variable.kind === "field"
      ? whole(size)
      : new Shape(entity, frame, variable).size();
  if (initialised?.value) {
    return new Arrays(frame).copyOf(
      termOf(initialised.value, contextOf(initialised)),
      type,
      length,
    );
  }
  if (!length) {
    return {
      text: `${unallocated(variable, frame).text} as ${arrayTypeOf(type, frame)}`,
      level: 1,
    };
  }
  const data = dataFor(variable, entities, frame);
  const empty = newArray(type, length, frame);
  const texts = new Set([...data.values()].map(({ text }) => text));
  if (data.size === 0 || (texts.size === 1 && texts.has("0"))) return empty;
  if (data.size === size && texts.size === 1) {
    return called(memberOf(empty, "fill").text, atom([...texts][0]));
  }
  if (data.size >= DENSE * size) {
    return arrayOf(
      type,
      Array.from({ length: size }, (_, k) => data.get(k) ?? zeroOf(type, frame)),
    );
  }
  return called(
    "Object.assign",
    empty,
    atom(`{ ${[...data].map(([k, { text }]) => `${k}: ${text}`).join(", ")} }`),
  );
}

/** Its lines. If it cannot be translated, each procedure that uses the variable gets the Check. */
function firstValueOf(
  variable: Variable,
  entities: readonly Entity[],
  translation: Translation,
): string[] {
  const entity = variable.entity as Entity;
  const { type } = variable;
  const frame = outerFrame(translation, contextOf(entity), variable);
  let value = variable.isArray
    ? newArray(type, whole(0), frame)
    : variable.isKept && isReal(type)
      ? atom("NaN")
      : zeroOf(type, frame);
  let before: string[] = [];
  try {
    before = printed(
      frame.block(() => {
        value = variable.isArray
          ? arrayValueOf(variable, entity, entities, frame)
          : (dataFor(variable, entities, frame).get(0) ?? value);
      }),
    );
    if (frame.procedure.callees.size > 0) throw new Untranslatable("It calls a function.");
  } catch (thrown) {
    if (!(thrown instanceof Untranslatable || thrown instanceof RangeError)) throw thrown;
    frame.doubts.add(`The first value of ${variable.ownName} is not known. ${thrown.message}`);
  }
  translation.facts.include(variable.problems, ...frame.doubts);
  const text = variable.isRef ? newRef(type, value, frame).text : value.text;
  return before.length === 0
    ? [text]
    : ["(() => {", ...indented([...before, `return ${text};`]), "})()"];
}

const between = (start: string, lines: readonly string[], end: string): string[] =>
  lines.map((line, k) => (k === 0 ? start : "") + line + (k === lines.length - 1 ? end : ""));

/** Of a constant, a saved variable or a kept one. */
export function declarationOf(variable: Variable, translation: Translation): string[] {
  const { kind, name, isSet, isArray, isRef, type } = variable;
  const entity = variable.entity as Entity;
  const isAssigned = isSet && !isRef && (!isArray || isDynamic(entity));
  const annotation =
    isArray || isRef || kind === "constant"
      ? ""
      : isLogical(type)
        ? ": boolean"
        : variable.isCompared && !isAssigned && isNumber(type)
          ? ": number"
          : "";
  const remarks = kind === "constant" ? remarksOn(entity) : [];
  return [
    ...remarks.map(commentOf),
    ...between(
      `${isAssigned ? "let" : "const"} ${name}${annotation} = `,
      firstValueOf(variable, [entity], translation),
      ";",
    ),
  ];
}

export function objectOf(group: Group, translation: Translation): string[] {
  const declared = group instanceof Block ? [] : [...group.scope.entities.keys()];
  const inOrder = [...group.fields.values()].sort(
    (one, other) => declared.indexOf(one.ownName) - declared.indexOf(other.ownName),
  );
  const fields = inOrder.flatMap((field) => {
    const entity = field.entity as Entity;
    const entities = group instanceof Block ? group.membersAt(field) : [entity];
    const others = entities
      .filter(({ name }) => name !== field.name)
      .map(
        ({ name, scope }) =>
          `${name} in ${scope.name || (scope.kind === "program" ? "the main program" : "BLOCK DATA")}`,
      );
    const remarks = [
      ...remarksOn(entities.find(({ remarked }) => remarked) ?? entity),
      ...(others.length > 0 ? [`It is ${listed([...new Set(others)])}.`] : []),
      ...(field.isArray && Number.isNaN(constantSizeOf(entity))
        ? ["Replace it with an array of the size that the program gives it."]
        : []),
    ];
    return [
      ...remarks.map(commentOf),
      ...between(`${field.name}: `, firstValueOf(field, entities, translation), ","),
    ];
  });
  return [commentOf(`${group.description}.`), `const ${group.name} = {`, ...indented(fields), "};"];
}
