// Finds the uses of NAG's routines in a Fortran program unit, under whatever names they have there.

import { AUXILIARY as AUXILIARIES, FORTRAN } from "../../shared/signatures/fortran.js";
import type { Procedure } from "../../shared/signatures/parameters.js";
import { analyse, isProcedure, isStatementFunction, rankOf } from "../fortran/analysis.js";
import type { Surroundings } from "../fortran/code-base.js";
import { keywordOf } from "../fortran/effects.js";
import { parse } from "../fortran/expressions.js";
import { lineAt } from "../fortran/joiner.js";
import type { ForeignModule } from "../fortran/library.js";
import { lookUp } from "../fortran/lookup.js";
import { listAfter, type Mention, mentionsIn } from "../fortran/mentions.js";
import { type Entity, has, type Scope, type Step } from "../fortran/scope.js";
import { isExternal, type Signature, signatureOf } from "../fortran/signatures.js";
import { areAlike, DOUBLE } from "../fortran/types.js";
import type { Expression } from "../syntax/expression.js";
import type { Snippet } from "../syntax/snippet.js";
import { type NagName, nagNameOf } from "./names.js";

export interface FortranCall {
  readonly language: "fortran";
  readonly step: Step;
  readonly line: number;
  readonly name: NagName;
  /** What the program calls it by. */
  readonly callee: Entity;
  /** In the routine's order. Absent where the routine is only handed on, or its list is not closed. */
  readonly actuals: readonly Expression[] | undefined;
  /** Whether it stands in an expression. */
  readonly isFunction: boolean;
  /** Why it may be another call than it seems, in sentences. */
  readonly doubts: readonly string[];
}

const NAG_MODULE: ForeignModule = {
  names: /^(?:nagf?_|[a-z]\d\d[a-z]{3}(?:$|_))/,
  constants: { nag_wp: 8, nag_rp: 4 },
};
/** The last letter of a routine, and of a selector or a dummy callback. */
const [ROUTINE, AUXILIARY] = [/^.{5}[fa]$/, /^.{5}[u-z]$/];
/** Such a step names at most a construct. */
const WITHOUT_EXPRESSION = ["end", "else", "default", "exit", "cycle"];

function signatureOfRoutine({ parameters, isFunction = false }: Procedure): Signature {
  return {
    isFunction,
    result: isFunction ? DOUBLE : undefined,
    isPure: parameters.every(({ form }) => !form),
    formals: parameters.map(({ name, type, intent, length }) => ({
      name,
      type: undefined,
      rank: length === undefined ? 0 : 1,
      isInput: intent === "in" && type !== "data",
      isDynamic: false,
      isUsed: true,
    })),
  };
}

const SIGNATURES = new Map(
  Object.entries({ ...FORTRAN, ...AUXILIARIES }).map(([routine, procedure]) => [
    routine,
    signatureOfRoutine(procedure),
  ]),
);

export const NAG_LIBRARY: Surroundings = {
  isSought: (name) => (nagNameOf(name, "fortran") ?? nagNameOf(name, "c")) !== undefined,
  moduleOf: (name) => (/^nag(?:ad)?_/.test(name) ? NAG_MODULE : undefined),
  signatureOf: (name) => SIGNATURES.get(nagNameOf(name, "fortran")?.routine ?? ""),
};

/** The routine that a specific procedure is, if it is NAG's. */
export function routineOf(entity: Entity, scope: Scope): NagName | undefined {
  if (entity.binding !== undefined) {
    return has(entity, "external") ? nagNameOf(entity.binding, "c") : undefined;
  }
  const name = nagNameOf(entity.name, "fortran");
  if (!name || !isExternal(entity) || has(entity, "parameter", "result") || entity.selector) {
    return undefined;
  }
  const isData = rankOf(entity) > 0 || entity.typeSpec?.base === "CHARACTER";
  return isData || isStatementFunction(entity, scope) ? undefined : name;
}

/** The specific procedures of a generic name that may take these arguments. */
function specificsOf(generic: Entity, items: readonly Snippet[], scope: Scope): Entity[] {
  const all = (generic.specifics ?? []).map(([name, home]) => ({
    ...lookUp(home, name),
    specifics: undefined,
  }));
  const fits = (specific: Entity): boolean => {
    const formals = signatureOf(specific)?.formals;
    return (
      !formals ||
      items.every((item, i) => {
        const [keyword, value] = keywordOf(item);
        const formal = keyword ? formals.find(({ name }) => name === keyword) : formals.at(i);
        const { type } = analyse(parse(value), scope);
        const isKnown = formal?.type && type && !Number.isNaN(formal.type.bytes + type.bytes);
        return formal !== undefined && (!isKnown || areAlike(formal.type, type));
      })
    );
  };
  const fitting = all.filter(fits);
  const exact = fitting.filter(
    (specific) => signatureOf(specific)?.formals.length === items.length,
  );
  const isSettled = exact.length > 0 && fitting.every((specific) => signatureOf(specific));
  return isSettled ? exact : fitting.length > 0 ? fitting : all;
}

/** Fortran may give the arguments by keyword. The program's own interface may have other keywords than NAG's. */
export function inOrder(
  given: readonly Expression[],
  callee: Entity,
  { procedure }: NagName,
): Expression[] {
  if (!given.some(({ kind }) => kind === "keyword")) return [...given];
  const parameters = procedure?.parameters ?? [];
  const keywords = callee.definition?.formals ?? parameters.map(({ name }) => name);
  const actuals: (Expression | undefined)[] = [];
  const strangers = given.filter((actual, i) => {
    const place = actual.kind === "keyword" ? keywords.indexOf(actual.text) : i;
    if (place >= 0) actuals[place] = actual.kind === "keyword" ? actual.value : actual;
    return place < 0;
  });
  for (const stranger of strangers) {
    // A callback may have another name in NAG's module.
    const gaps = parameters.flatMap(({ form }, k) => (form && !actuals[k] ? k : []));
    const isCallback = strangers.length === 1 && gaps.length === 1 && stranger.kind === "keyword";
    if (isCallback) actuals[gaps[0]] = stranger.value;
  }
  return Array.from(
    { length: Math.max(actuals.length, given.length) },
    (_, k) => actuals[k] ?? { kind: "unknown", text: `for ${keywords.at(k) ?? "a keyword"}` },
  );
}

function callsAt(step: Step, mention: Mention): FortranCall[] {
  const { kind, code, scope, statement } = step;
  const { at, hasList, isComponent, isKeyword } = mention;
  const list = listAfter(step, mention);
  const isCalled = kind === "call" && at === 0;
  const isTarget = (kind === "assignment" || kind === "do") && at === 0;
  if (isComponent || isKeyword || isTarget || code[list?.end ?? at + mention.name.length] === "%") {
    return [];
  }

  const named = lookUp(scope, mention.name);
  const candidates = named.specifics ? specificsOf(named, list?.items ?? [], scope) : [named];
  return candidates.flatMap((callee) => {
    const name = routineOf(callee, scope);
    if (!name) return [];
    const isHandedOn = !isCalled && !hasList;
    const mayBeProcedure =
      isProcedure(callee) || has(callee, "foreign") || (has(callee, "implied") && name.procedure);
    if (isHandedOn && !(ROUTINE.test(name.routine) && mayBeProcedure)) return [];
    if (AUXILIARY.test(name.routine) && (!isCalled || name.chapter.startsWith("x"))) return [];
    const isBound = callee.binding !== undefined;
    const doubts = [
      candidates.length > 1 && `The generic name ${mention.name} may mean another procedure here.`,
      isBound &&
        "The routine is called through BIND(C), so its arguments are neither checked nor ported.",
      statement.doubt !== undefined &&
        `The compiler may read this statement otherwise, since ${statement.doubt}.`,
    ].filter((text) => text !== false);
    const items = isHandedOn || isBound ? undefined : hasList ? list?.items : [];
    const actuals = items && inOrder(items.map(parse), callee, name);
    const line = lineAt(statement, step.offset + at);
    return {
      language: "fortran",
      step,
      line,
      name,
      callee,
      actuals,
      isFunction: !isCalled,
      doubts,
    };
  });
}

/** @param mayBeRoutine - No other name is looked up. */
export function* callsIn(
  unit: Scope,
  mayBeRoutine: (name: string) => boolean,
): Generator<FortranCall> {
  for (const { specifications, steps } of unit.all) {
    for (const step of [...specifications, ...steps]) {
      if (WITHOUT_EXPRESSION.includes(step.kind)) continue;
      for (const mention of mentionsIn(step, mayBeRoutine)) yield* callsAt(step, mention);
    }
  }
}
