// From an expression to its term, and from a declaration to its type. Each needs the other, as a kind is an expression.

import type { Expression, Of } from "../syntax/expression.js";
import { KnownValues } from "../syntax/flow.js";
import { type Snippet, snippetOf } from "../syntax/snippet.js";
import { parseUpTo } from "./expressions.js";
import { folded } from "./folding.js";
import { type Intrinsic, INTRINSICS, keywordsOf } from "./intrinsics.js";
import { componentOf, contextOf, lookUp } from "./lookup.js";
import { type Entity, has, type Scope, type TypeSpec } from "./scope.js";
import type { Term, Triplet } from "./terms.js";
import {
  areAlike,
  commonType,
  type FortranType,
  isComplex,
  isInteger,
  isSingle,
  literalOf,
  LOGICAL,
  TEXT,
} from "./types.js";

const QUADRUPLE_BYTES = 16;
const constants = new KnownValues<Scope, string>();

const unknown = (what: string): Term => ({ kind: "unknown", what, type: undefined, rank: NaN });

export const termOf = (text: Snippet, scope: Scope): Term =>
  analyse(parseUpTo(scope.library.mostTokens, text), scope);

/** The value of a named integer constant, or NaN. */
export function constantValueOf(entity: Entity): number {
  const { value, scope, name } = entity;
  if (!value || entity.doubt || entity.bounds || !has(entity, "parameter")) return NaN;
  return constants.at(scope, name, () =>
    isInteger(typeOf(entity)) ? constantOf(termOf(value, scope)) : NaN,
  );
}

export const constantOf = (term: Term): number => folded(term, constantValueOf);

const kindIn = (text: Snippet, scope: Scope): number =>
  Number(text.code) ||
  constants.at(scope, `kind=${text.code}`, () => constantOf(termOf(text, scope)));

function resolve({ base, selector }: TypeSpec, scope: Scope): FortranType | undefined {
  const { kinds } = scope.library;
  if (base === "TYPE") {
    const type = lookUp(scope, selector?.code ?? "*");
    return { base, bytes: 0, definition: type.doubt ? undefined : type.definition };
  }
  if (base === "DOUBLE") return { base: "REAL", bytes: kinds.DOUBLE };
  if (base === "LOGICAL" || base === "CHARACTER") return { base, bytes: 0 };
  return {
    base,
    bytes: selector ? kindIn(selector, scope) : kinds[base === "INTEGER" ? base : "REAL"],
  };
}

/** A module procedure and an internal one inherit their host's IMPLICIT statements, but an interface body does not. */
function impliedType(scope: Scope, letter: string): FortranType | undefined {
  if (scope.implicit.has(letter)) {
    const typeSpec = scope.implicit.get(letter);
    return typeSpec && resolve(typeSpec, scope);
  }
  if (scope.parent && !scope.isInterfaceBody) return impliedType(scope.parent, letter);
  return resolve({ base: /[i-n]/.test(letter) ? "INTEGER" : "REAL" }, scope);
}

/** The body or the interface of a procedure. */
export function definitionOf(entity: Entity): Scope | undefined {
  const { definition, interfaceName } = entity;
  const scope = interfaceName ? lookUp(contextOf(entity), interfaceName).definition : definition;
  return scope?.kind === "type" ? undefined : scope;
}

/** Of a function, that of its result. */
export function typeOf(entity: Entity): FortranType | undefined {
  const { typeSpec, selector, specifics, definition, interfaceName } = entity;
  if (selector) return termOf(selector, contextOf(entity)).type;
  if (specifics ?? has(entity, "foreign")) return undefined;
  if (definition ?? interfaceName) {
    const result = resultOf(entity);
    return result && typeOf(result);
  }
  if (typeSpec) return resolve(typeSpec, contextOf(entity));
  const implied = impliedType(entity.scope, entity.name[0]);
  // Where a declaration may be out of view, single precision is not even the likeliest reading.
  return entity.doubt && isSingle(implied) ? undefined : implied;
}

function resultOf(procedure: Entity): Entity | undefined {
  const definition = definitionOf(procedure);
  const result = definition?.result ? lookUp(definition, definition.result) : undefined;
  return result?.doubt || result?.definition || result?.interfaceName ? undefined : result;
}

export function rankOf(entity: Entity): number {
  if (entity.selector) return termOf(entity.selector, contextOf(entity)).rank;
  if (entity.bounds) return entity.bounds[0]?.code === ".." ? NaN : entity.bounds.length;
  return has(entity, "foreign") ? NaN : 0;
}

export const isStatementFunction = (entity: Entity, scope: Scope | undefined): boolean =>
  scope !== undefined &&
  rankOf(entity) === 0 &&
  (scope.formulas.has(entity.name) || isStatementFunction(entity, scope.parent));

/** Whether a term, apart from those within it, needs a run for its value: a variable, or a call of the program's. */
export const needsRun = (term: Term): boolean =>
  term.kind === "call" || (term.kind === "name" && !has(term.entity, "parameter"));

/** Whether a declaration says so. */
export const isProcedure = (entity: Entity): boolean =>
  has(entity, "external", "intrinsic") ||
  entity.specifics !== undefined ||
  definitionOf(entity) !== undefined;

/** The intrinsic that a name with a list means, unless the program has something of its own by that name. */
export function intrinsicOf(entity: Entity, scope: Scope): Intrinsic | undefined {
  const intrinsic = INTRINSICS.get(entity.name);
  if (!intrinsic || has(entity, "intrinsic")) return intrinsic;
  const isOwn =
    isProcedure(entity) ||
    has(entity, "dummy", "result") ||
    rankOf(entity) !== 0 ||
    entity.definition;
  return isOwn || isStatementFunction(entity, scope) ? undefined : intrinsic;
}

export const converted = (term: Term, type: FortranType | undefined): Term =>
  !type || areAlike(term.type, type)
    ? term
    : { kind: "conversion", operands: [term], type, rank: term.rank };

const highestRank = (terms: readonly (Term | undefined)[]): number =>
  Math.max(0, ...terms.map((term) => term?.rank ?? 0));

function numberOf(text: string, scope: Scope): Term {
  const { value, base, kind } = literalOf(text);
  const usual = base === "QUADRUPLE" ? QUADRUPLE_BYTES : scope.library.kinds[base];
  const type = {
    base: base === "INTEGER" ? base : "REAL",
    bytes: kind ? kindIn(snippetOf(kind), scope) : usual,
  };
  return { kind: "number", value, text, type, rank: 0 };
}

function operationOf(operator: string, given: readonly Term[]): Term {
  const rank = highestRank(given);
  const [first, second] = given;
  const common = commonType(given.map(({ type }) => type));
  // A whole power is a product, and so is not converted.
  const operands = given.map((term) =>
    operator === "**" && term === second && isInteger(term.type) ? term : converted(term, common),
  );
  const isTest = /^[.<>=]|^\/=/.test(operator);
  const type = isTest ? LOGICAL : operator === "//" ? TEXT : operator === "(" ? first.type : common;
  return { kind: "operation", operator, operands, type, rank };
}

function partOf(parent: Term, list: readonly Expression[], scope: Scope): Term {
  const subscripts = list.map((item): Term | Triplet =>
    item.kind === "range"
      ? { kind: "triplet", parts: item.parts.map((each) => each && analyse(each, scope)) }
      : analyse(item, scope),
  );
  const isSubstring = parent.rank === 0 && parent.type?.base === "CHARACTER";
  const own = subscripts.reduce((sum, each) => sum + (each.kind === "triplet" ? 1 : each.rank), 0);
  const outer = parent.kind === "component" ? parent.parent.rank : 0;
  return {
    kind: "part",
    parent,
    subscripts,
    type: parent.type,
    rank: isSubstring ? 0 : own + outer,
  };
}

function resultType(
  { result, name }: Intrinsic,
  operands: readonly (Term | undefined)[],
  scope: Scope,
): FortranType | undefined {
  const first = operands[0]?.type;
  const { kinds } = scope.library;
  const isOfComplex = first?.base === "COMPLEX" && (result === "real" || name === "real");
  if (isOfComplex) return { base: "REAL", bytes: first.bytes };
  return {
    common: commonType(operands.map((term) => term?.type)),
    first,
    last: operands.at(-1)?.type,
    real: first,
    integer: { base: "INTEGER", bytes: kinds.INTEGER },
    single: { base: "REAL", bytes: kinds.REAL },
    double: { base: "REAL", bytes: kinds.DOUBLE },
    complex: { base: "COMPLEX", bytes: kinds.REAL },
    "double complex": { base: "COMPLEX", bytes: kinds.DOUBLE },
    logical: LOGICAL,
    text: TEXT,
  }[result];
}

function referenceTo(
  intrinsic: Intrinsic,
  entity: Entity,
  list: readonly Expression[],
  scope: Scope,
): Term {
  const { name, result } = intrinsic;
  const keywords = keywordsOf(intrinsic, list.length);
  const given: (Term | undefined)[] = [];
  for (const [i, item] of list.entries()) {
    const place = item.kind === "keyword" ? keywords.indexOf(item.text) : i;
    if (place < 0 || place >= keywords.length || given[place]) {
      return unknown(`This use of ${entity.name}`);
    }
    given[place] = analyse(item.kind === "keyword" ? item.value : item, scope);
  }
  const kind = given[keywords.indexOf("kind")];
  const operands = Array.from(given, (term) => (term === kind ? undefined : term));
  while (operands.length > 0 && !operands.at(-1)) operands.pop();
  const usual = resultType(intrinsic, operands, scope);
  const type = kind && usual ? { base: usual.base, bytes: constantOf(kind) } : usual;
  const [first] = operands;
  if (first && ["int", "real", "dble"].includes(name)) {
    return { kind: "conversion", operands: [first], entity, type, rank: first.rank };
  }
  const isScalar =
    intrinsic.class === "inquiry"
      ? !name.endsWith("bound") || operands.length > 1
      : intrinsic.class === "reduction" && (first?.rank === 1 || !isInteger(operands[1]?.type));
  const rank = intrinsic.class === "elemental" ? highestRank(operands) : isScalar ? 0 : NaN;
  return {
    kind: "intrinsic",
    name,
    entity,
    operands:
      result === "common" ? operands.map((term) => term && converted(term, type)) : operands,
    type,
    rank,
  };
}

function applicationOf({ target, list }: Of<"apply">, scope: Scope): Term {
  const parent = analyse(target, scope);
  if (parent.kind !== "name" || parent.rank > 0 || list.some(({ kind }) => kind === "range")) {
    return partOf(parent, list, scope);
  }
  const { name, entity } = parent;
  const intrinsic = intrinsicOf(entity, scope);
  if (intrinsic) return referenceTo(intrinsic, entity, list, scope);
  if (entity.definition?.kind === "type") return unknown(`The constructor of ${name}`);

  const definition = definitionOf(entity);
  const result = resultOf(entity);
  const external = scope.library.external(entity.name);
  // A name that nothing declares as a procedure or defines may be an intrinsic of the compiler's, whatever its letter.
  const isOwn =
    (isProcedure(entity) && !has(entity, "intrinsic")) ||
    has(entity, "dummy") ||
    isStatementFunction(entity, scope) ||
    external;
  const type = has(entity, "foreign")
    ? entity.doubt
      ? undefined
      : external?.result
    : isOwn
      ? parent.type
      : undefined;
  const isElemental = definition?.prefixes.includes("elemental");
  const rank = isElemental
    ? highestRank(list.map((item) => analyse(item, scope)))
    : result
      ? rankOf(result)
      : type
        ? 0
        : NaN;
  return { kind: "call", name, entity, actuals: list, type, rank };
}

/** constructor = (type "::")? item ("," item)* */
function constructorOf(items: readonly Expression[], scope: Scope): Term {
  const [first] = items as (Expression | undefined)[];
  if (first?.kind !== "range") {
    const operands = items.map((item) => analyse(item, scope));
    return { kind: "constructor", operands, type: operands.at(0)?.type, rank: 1 };
  }
  const [spec, , item] = first.parts;
  const [name, kind] = spec?.kind === "apply" ? [spec.target, spec.list.at(0)] : [spec];
  const base = name?.kind === "name" ? name.text.toUpperCase().replace("PRECISION", "") : "";
  const usual = /^(?:REAL|DOUBLE|INTEGER|COMPLEX)$/.test(base)
    ? resolve({ base }, scope)
    : undefined;
  if (!usual) return unknown("An array constructor with this type");
  const bytes = kind && constantOf(analyse(kind.kind === "keyword" ? kind.value : kind, scope));
  const type = { ...usual, bytes: bytes ?? usual.bytes };
  const inType = (term: Term): Term =>
    term.kind === "implied-do"
      ? { ...term, type, operands: term.operands.map(inType) }
      : converted(term, type);
  const operands = [...(item ? [item] : []), ...items.slice(1)].map((each) =>
    inType(analyse(each, scope)),
  );
  return { kind: "constructor", operands, type, rank: 1 };
}

/** tuple = "(" part "," part ")" | "(" item ("," item)* "," index "=" first "," last ("," step)? ")" */
function tupleOf(parts: readonly Expression[], scope: Scope): Term {
  const terms = parts.map((each) => analyse(each.kind === "keyword" ? each.value : each, scope));
  const at = parts.findIndex(({ kind }) => kind === "keyword");
  const control = parts.at(at);
  if (at > 0 && control?.kind === "keyword" && [2, 3].includes(parts.length - at)) {
    const [operands, bounds] = [terms.slice(0, at), terms.slice(at)];
    const index = lookUp(scope, control.text);
    return { kind: "implied-do", index, bounds, operands, type: operands[0].type, rank: 1 };
  }
  const common = commonType(terms.map(({ type }) => type));
  if (at >= 0 || parts.length !== 2 || !common) return unknown("A list in parentheses");
  const bytes = isInteger(common) ? scope.library.kinds.REAL : common.bytes;
  const operands = terms.map((term) => converted(term, { base: "REAL", bytes }));
  return { kind: "complex", operands, type: { base: "COMPLEX", bytes }, rank: 0 };
}

export function analyse(expression: Expression, scope: Scope): Term {
  switch (expression.kind) {
    case "number":
      return numberOf(expression.text, scope);
    case "text":
      return { kind: "text", value: expression.text.slice(1, -1), type: TEXT, rank: 0 };
    case "name": {
      const { text } = expression;
      if (text.startsWith(".")) {
        return { kind: "logical", value: text === ".true.", type: LOGICAL, rank: 0 };
      }
      const entity = lookUp(scope, text);
      return { kind: "name", name: text, entity, type: typeOf(entity), rank: rankOf(entity) };
    }
    case "unary":
      return operationOf(expression.operator, [analyse(expression.operand, scope)]);
    case "binary":
      return operationOf(
        expression.operator,
        [expression.left, expression.right].map((side) => analyse(side, scope)),
      );
    case "apply":
      return applicationOf(expression, scope);
    case "member": {
      const parent = analyse(expression.target, scope);
      if (isComplex(parent.type)) {
        const type = parent.type && { base: "REAL", bytes: parent.type.bytes };
        return {
          kind: "component",
          name: expression.text,
          entity: undefined,
          parent,
          type,
          rank: parent.rank,
        };
      }
      const entity =
        parent.type?.definition && componentOf(parent.type.definition, expression.text);
      const rank = parent.rank + (entity ? rankOf(entity) : NaN);
      return {
        kind: "component",
        name: expression.text,
        entity,
        parent,
        type: entity && typeOf(entity),
        rank,
      };
    }
    case "matrix":
      return constructorOf(expression.rows[0], scope);
    case "tuple":
      return tupleOf(expression.parts, scope);
    case "keyword":
      return unknown(`The argument with the keyword ${expression.text}`);
    default:
      return unknown(
        expression.kind === "unknown" ? `The expression ${expression.text}` : "A range",
      );
  }
}
