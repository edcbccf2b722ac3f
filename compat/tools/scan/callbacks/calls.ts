// Calls of functions and subroutines.

import { nameOf } from "../../calls/rules.js";
import { counted } from "../../common/words.js";
import { analyse, definitionOf } from "../../fortran/analysis.js";
import { mentionsIn } from "../../fortran/mentions.js";
import { type Entity, has } from "../../fortran/scope.js";
import type { Term, TermOf } from "../../fortran/terms.js";
import { areAlike, type FortranType } from "../../fortran/types.js";
import type { Expression } from "../../syntax/expression.js";
import { atom, called, type Code, whole } from "../port/code.js";
import {
  align,
  isProcedureActual,
  type Passed,
  passed,
  takeAlike,
  variableBehind,
} from "./arguments.js";
import { Arrays } from "./arrays.js";
import { type Callee, calleeOf, nameOfCallee, noteRun, targetsOf } from "./callees.js";
import type { Frame } from "./frame.js";
import { Effects, type Procedure, refuse, Untranslatable, Variable } from "./model.js";

type Actuals = readonly (Term | undefined)[];

/** The variable that an argument names, unless it is a procedure. */
const dataBehind = (actual: Term | undefined, frame: Frame): Variable | undefined =>
  actual && !isProcedureActual(actual, frame) ? variableBehind(actual, frame) : undefined;

/** @param terms - Those of the arguments, where an array's element stands for the array. */
function inOrder(
  list: readonly Expression[],
  keywords: readonly string[],
  frame: Frame,
  terms?: Actuals,
): Actuals {
  const actuals: (Term | undefined)[] = [];
  for (const [k, item] of list.entries()) {
    const place = item.kind === "keyword" ? keywords.indexOf(item.text) : k;
    if (place < 0) refuse("An argument with an unknown keyword");
    actuals[place] =
      terms?.[k] ?? analyse(item.kind === "keyword" ? item.value : item, frame.scope);
  }
  return Array.from(actuals);
}

/**
 * Gives a missing procedure the arguments of its first call. A subroutine may set any variable that can be set, and a
 * function only its ifail.
 */
function outline(
  procedure: Procedure,
  actuals: Actuals,
  result: FortranType | undefined,
  frame: Frame,
): void {
  const { facts } = frame.translation;
  if (procedure.formals.length === 0 && procedure.forms.size === 0) {
    procedure.formals = actuals.map((actual, k) => {
      const own = actual?.kind === "part" ? actual.parent : actual;
      const name = own?.kind === "name" ? own.name : `argument${k + 1}`;
      return Object.assign(
        new Variable(name, "formal", actual?.type, actual?.rank ?? 0, procedure),
        { isRead: true },
      );
    });
    if (result) procedure.result = new Variable(procedure.ownName, "local", result, 0, procedure);
    facts.haveGrown ||= actuals.length > 0;
  }
  procedure.formals.slice(0, actuals.length).forEach((formal, k) => {
    const actual = actuals[k];
    const variable = dataBehind(actual, frame);
    if (
      !variable ||
      formal.parameter ||
      variable.has("intent(in)") ||
      variable.parameter?.intent === "in"
    ) {
      return;
    }
    if (!result || variable.ownName.startsWith("ifail")) facts.learn(formal, "isSet");
  });
}

/** Fortran forbids it, but a compiled program that is given an address sees each change that is made by another name. */
function entanglementsOf(
  actuals: Actuals,
  formals: readonly Variable[],
  callee: Callee,
  frame: Frame,
): boolean[] {
  const variables = actuals.map((actual) => dataBehind(actual, frame));
  const given = actuals.flatMap((actual) =>
    actual?.kind === "name" && isProcedureActual(actual, frame)
      ? targetsOf(calleeOf(actual.entity, frame))
      : [],
  );
  const effects = [...targetsOf(callee), ...given].map((procedure) => procedure.effects);
  const isElement = (k: number): boolean => actuals[k]?.kind === "part" && !formals[k].isArray;
  const areApart = (k: number, other: number): boolean =>
    isElement(k) && isElement(other) && sourceOf(actuals[k]) !== sourceOf(actuals[other]);
  return variables.map((variable, k) => {
    if (!variable || formals[k].has("value")) return false;
    const { isSet } = formals[k];
    const byName = effects.some(
      ({ reads, sets }) => sets.has(variable) || (isSet && reads.has(variable)),
    );
    const isTwice = variables.some(
      (other, i) =>
        i !== k &&
        other === variable &&
        (isSet || formals[i].isSet) &&
        !formals[i].has("value") &&
        !areApart(k, i),
    );
    return byName || isTwice;
  });
}

const sourceOf = (term: Term | undefined): string =>
  JSON.stringify(term, (key, value: unknown) =>
    key === "entity" || key === "type" ? undefined : value,
  );

function requireUse(model: Procedure, count: number, result: FortranType | undefined): void {
  const { ownName, formals } = model;
  const own = model.result?.type;
  if (count > formals.length) {
    throw new Untranslatable(
      `${ownName} takes ${counted(formals.length, "argument")}, but is given ${count}.`,
    );
  }
  if (!areAlike(own, result)) {
    const kind = (type: FortranType | undefined): string =>
      type ? `a ${nameOf(type)} function` : "a subroutine";
    throw new Untranslatable(`${ownName} is ${kind(own)}, but is used here as ${kind(result)}.`);
  }
}

/** Within a statement function, gfortran gives the values of its arguments to those that it calls, too. */
function requireOwnNames(callee: Procedure, { procedure }: Frame): void {
  if (procedure.origin.kind !== "formula") return;
  for (const { origin, ownName, formals } of [callee, ...callee.callees]) {
    if (origin.kind !== "formula") continue;
    const isOuter = (name: string): boolean =>
      hasNamed(procedure.formals, name) && !hasNamed(formals, name);
    const shared = mentionsIn(origin.step, isOuter).at(0)?.name;
    if (shared) {
      throw new Untranslatable(
        `In ${ownName}, gfortran takes ${shared} for the argument of ${procedure.ownName}, but the standard takes it for the variable.`,
      );
    }
  }
}

const hasNamed = (variables: readonly Variable[], name: string): boolean =>
  variables.some(({ ownName }) => ownName === name);

/**
 * The call, and what must be written after it.
 *
 * @param result - The type that the caller takes a function to have.
 */
export function callOf(
  entity: Entity,
  list: readonly Expression[],
  result: FortranType | undefined,
  frame: Frame,
  terms?: Actuals,
): { code: Code; afterwards: (() => void)[] } {
  const { facts } = frame.translation;
  const callee = calleeOf(entity, frame);
  const targets = targetsOf(callee);
  const model =
    targets.find(({ origin }) => origin.kind !== "missing") ??
    targets.at(0) ??
    refuse(`A call of ${entity.name}, for which no procedure is passed,`);
  const keywords = definitionOf(entity)?.formals ?? model.formals.map(({ ownName }) => ownName);
  // X01AAF has an argument that it does not use, and programs give it a variable that has no value.
  const actuals =
    model.ownName === "x01aaf" || model.ownName === "nagf_math_pi"
      ? undefined
      : inOrder(list, keywords, frame, terms);
  for (const each of new Set([model, ...targets])) {
    if (each.origin.kind === "missing") outline(each, actuals ?? [], result, frame);
    requireUse(each, list.length, result);
  }
  requireOwnNames(model, frame);
  align(targets, frame);
  noteRun(callee, frame);
  if (!actuals) return { code: called(model.name, whole(0)), afterwards: [] };

  const { formals, origin } = model;
  const entanglements = entanglementsOf(actuals, formals, callee, frame);
  const all = formals.flatMap((formal, k) => {
    if (entanglements[k] && origin.kind === "source") facts.learn(formal, "needsRef");
    const actual = actuals.at(k);
    const array = passed(actual, formal, entanglements[k] ?? false, frame);
    if (formal.extents.length === 0) return array;
    const extents = actual
      ? new Arrays(frame).extentsOf(actual)
      : formal.extents.map(() => whole(0));
    return [array, ...extents.map((code): Passed => ({ code }))];
  });
  if (!targets.every((other) => takeAlike(model, other))) {
    refuse(`A call of ${entity.name}, which stands for procedures with different arguments,`);
  }
  if (origin.kind === "given" && formals.some(({ isProcedure }) => isProcedure)) {
    frame.cause(Object.assign(new Effects(), { prints: true }));
  }
  return {
    code: called(nameOfCallee(callee, frame), ...all.map(({ code }) => code)),
    afterwards: all.flatMap(({ after }) => after ?? []),
  };
}

export function functionValueOf(
  term: TermOf<"call"> & { readonly operands?: Actuals },
  frame: Frame,
): Code {
  const { entity, actuals, type, operands } = term;
  if (!type) {
    calleeOf(entity, frame);
    refuse(
      `${entity.name}, whose type is not known${has(entity, "implied") ? " and which may be an intrinsic of the compiler" : ""},`,
    );
  }
  const { code, afterwards } = callOf(entity, actuals, type, frame, operands);
  if (afterwards.length === 0) return code;
  const value = frame.named(`${entity.name}Value`, code);
  for (const after of afterwards) after();
  return atom(value.text);
}
