// What a step may change.

import { listAt, part, type Snippet } from "../syntax/snippet.js";
import { equalsAt } from "./actions.js";
import { intrinsicOf, isStatementFunction, rankOf, termOf } from "./analysis.js";
import { IS_NAME, NAME } from "./expressions.js";
import { contextOf, lookUp } from "./lookup.js";
import { listAfter, type Mention, mentionsIn } from "./mentions.js";
import type { Entity, Step } from "./scope.js";
import { type Formal, type Signature, signatureOf } from "./signatures.js";
import { rootOf } from "./terms.js";

/** A reference to a procedure that is not one of Fortran's own functions. */
export interface Reference {
  readonly mention: Mention;
  /** Undefined for a procedure that is bound to a type. */
  readonly callee: Entity | undefined;
  readonly signature: Signature | undefined;
  /** The arguments that are whole variables. */
  readonly passed: readonly { readonly entity: Entity; readonly formal: Formal | undefined }[];
}

export interface Effect {
  /** The reference that has it. Without one, it is the statement's own. */
  readonly at?: number;
  readonly sets: readonly Entity[];
  /** Whether it may run code that sets variables of its own accord. */
  readonly callsOut: boolean;
}

const KEYWORD = new RegExp(`^(${NAME})=(?!=)`);
const FIRST_NAME = new RegExp(`^${NAME}`);
/** The specifiers that an output statement or an allocation sets. */
const STATUS = new RegExp(`(?<=[(,](?:iostat|stat|id)=)${NAME}`, "g");

/** The keyword of an argument, and the rest of it. */
export function keywordOf(item: Snippet): [keyword: string | undefined, value: Snippet] {
  const keyword = KEYWORD.exec(item.code)?.[1];
  return [keyword, keyword ? part(item, keyword.length + 1) : item];
}

export function referencesIn(step: Step): Reference[] {
  const { scope, kind, code } = step;
  if (kind !== "call" && !code.includes("(")) return [];
  const objects =
    kind === "allocate" ? (listAt(step, 0)?.items ?? []).map((item) => item.code) : [];
  return mentionsIn(step).flatMap((mention) => {
    const { name, at, isComponent, hasList } = mention;
    if (!hasList && at + name.length < code.length) return [];
    const list = listAfter(step, mention);
    const isCalled = kind === "call" && (list?.end ?? at + name.length) === code.length;
    const callee = isComponent ? undefined : lookUp(scope, name);
    if (!isCalled) {
      if (!hasList || (kind === "assignment" && at === 0)) return [];
      if (objects.some((object) => code.startsWith(object, at))) return [];
      if (callee && (rankOf(callee) > 0 || (intrinsicOf(callee, scope) && !callee.doubt))) {
        return [];
      }
    }
    const signature =
      callee && !isStatementFunction(callee, scope) ? signatureOf(callee) : undefined;
    const passed = (list?.items ?? []).flatMap((item, i) => {
      const [keyword, value] = keywordOf(item);
      const formal = keyword
        ? signature?.formals.find((each) => each.name === keyword)
        : signature?.formals.at(i);
      return IS_NAME.test(value.code) ? { entity: lookUp(scope, value.code), formal } : [];
    });
    return { mention, callee, signature, passed };
  });
}

/** A name of ASSOCIATE stands for a variable, which changes with it. */
function withAliases(entity: Entity): Entity[] {
  const root = entity.selector && rootOf(termOf(entity.selector, contextOf(entity)));
  return root ? [entity, ...withAliases(root.entity)] : [entity];
}

function namesSetBy(step: Step): readonly string[] {
  const { kind, code } = step;
  const indices = (): string[] =>
    mentionsIn(step).flatMap(({ name, isKeyword }) => (isKeyword ? name : []));
  switch (kind) {
    case "assignment":
      return FIRST_NAME.exec(code) ?? [];
    case "do":
      return equalsAt(part(step, 0, code.indexOf("=") + 1)) > 0
        ? (FIRST_NAME.exec(code) ?? [])
        : indices();
    case "output":
      return [...indices(), ...(code.match(STATUS) ?? [])];
    case "allocate":
    case "plain":
      return code.match(STATUS) ?? [];
    case "input":
      return mentionsIn(step).map(({ name }) => name);
    case "select":
      // The name of SELECT TYPE is another one for its selector.
      return step.keyword === "selectcase" ? [] : mentionsIn(step).map(({ name }) => name);
    default:
      return [];
  }
}

/** Whether a variable can change without being named, through a pointer or shared storage. */
export function isUnsteady(entity: Entity, { scope }: Step): boolean {
  const { name, attributes } = entity;
  for (let inner: typeof scope | undefined = scope; inner; inner = inner.parent) {
    if (inner.unsteady.has(name)) return true;
  }
  return (
    entity.scope.unsteady.has(name) ||
    ["target", "pointer", "volatile", "asynchronous"].some((each) => attributes.has(each))
  );
}

export function effectsOf(step: Step): readonly Effect[] {
  const find = (): Effect[] => {
    const sets = namesSetBy(step).flatMap((name) => withAliases(lookUp(step.scope, name)));
    return [
      // EQUIVALENCE can reach into a COMMON block.
      { sets, callsOut: sets.some((entity) => isUnsteady(entity, step)) },
      ...referencesIn(step).map(({ mention, signature, passed }) => ({
        at: mention.at,
        sets: passed.flatMap(({ entity, formal }) => (formal?.isInput ? [] : withAliases(entity))),
        callsOut: !signature?.isPure,
      })),
    ];
  };
  return (step.effects ??= find());
}
