// The statements that give bounds to an allocatable array or to a pointer.

import type { Expression } from "../syntax/expression.js";
import { listAt, part } from "../syntax/snippet.js";
import { equalsAt } from "./actions.js";
import { analyse, constantOf, definitionOf, termOf } from "./analysis.js";
import { referencesIn } from "./effects.js";
import { parse } from "./expressions.js";
import type { Allocation } from "./library.js";
import { contextOf, lookUp } from "./lookup.js";
import { mentionsIn } from "./mentions.js";
import { type Entity, has, type Scope, type Step } from "./scope.js";
import { integerTerm, type Term } from "./terms.js";
import { valueAt } from "./values.js";

/** A bound is undefined where the statement does not say it. */
export interface Bounds {
  readonly lower: Term | undefined;
  readonly upper: Term | undefined;
}

export interface Setting {
  readonly array: Entity;
  readonly step: Step;
  /** Empty if nothing is known. */
  readonly dimensions: readonly Bounds[];
}

/** Fortran's own subroutines that give bounds. */
const ALLOCATORS = ["move_alloc", "c_f_pointer"];

export const isDynamic = (entity: Entity): boolean =>
  entity.bounds !== undefined && has(entity, "allocatable", "pointer");

export function boundsOf(expression: Expression, scope: Scope): Bounds {
  const [lower, upper] = expression.kind === "range" ? expression.parts : [undefined, expression];
  return {
    lower: lower ? analyse(lower, scope) : integerTerm(1),
    upper: upper && upper.kind !== "unknown" ? analyse(upper, scope) : undefined,
  };
}

/** Those in the declaration of an array. An asterisk is no upper bound. */
export const declaredBounds = (array: Entity): Bounds[] =>
  (array.bounds ?? []).map((bound) =>
    boundsOf(parse(bound.code.endsWith("*") ? part(bound, 0, -1) : bound), contextOf(array)),
  );

/** The lower bounds that an array takes over with a value. Only a whole array has others than 1. */
export function inheritedBounds(value: Term, rank: number): Bounds[] {
  const whole = value.kind === "name" || value.kind === "component" ? value.entity : undefined;
  const isPlain =
    value.rank === rank &&
    value.kind !== "call" &&
    value.kind !== "name" &&
    value.kind !== "component";
  if (isPlain || (value.kind === "intrinsic" && !value.entity.doubt)) {
    return Array.from({ length: rank }, () => ({ lower: integerTerm(1), upper: undefined }));
  }
  if (!whole?.bounds || whole.doubt || isDynamic(whole)) return [];
  const fixed = (bound: Term | undefined): Term | undefined =>
    bound && !Number.isNaN(constantOf(bound)) ? integerTerm(constantOf(bound)) : undefined;
  return declaredBounds(whole).map(({ lower, upper }) => ({
    lower: fixed(lower),
    upper: fixed(upper),
  }));
}

/** The array at the start of a statement or of an item, with any list after it. */
function objectOf(
  expression: Expression,
  scope: Scope,
): { array: Entity; list?: readonly Expression[] } | undefined {
  const named = expression.kind === "apply" ? expression.target : expression;
  const array = named.kind === "name" ? lookUp(scope, named.text) : undefined;
  return array && isDynamic(array)
    ? { array, ...(expression.kind === "apply" && { list: expression.list }) }
    : undefined;
}

function ownSettings(step: Step): Setting[] {
  const { kind, scope } = step;
  if (kind === "allocate") {
    return (listAt(step, 0)?.items ?? []).flatMap((item) => {
      const object = objectOf(
        parse(part(item, item.code.includes("::") ? item.code.lastIndexOf("::") + 2 : 0)),
        scope,
      );
      return object
        ? {
            array: object.array,
            step,
            dimensions: object.list?.map((bound) => boundsOf(bound, scope)) ?? [],
          }
        : [];
    });
  }
  const equals = kind === "assignment" ? equalsAt(step) : -1;
  const object = equals > 0 ? objectOf(parse(part(step, 0, equals)), scope) : undefined;
  if (!object) return [];
  const { array, list } = object;
  const isPointing = step.code[equals + 1] === ">";
  if (!isPointing && (list ?? has(array, "pointer"))) return [];
  if (list) return [{ array, step, dimensions: list.map((bound) => boundsOf(bound, scope)) }];
  const value = termOf(part(step, equals + (isPointing ? 2 : 1)), scope);
  if (isPointing ? value.kind === "call" && value.name === "null" : value.rank === 0) return [];
  // An assignment allocates anew if the sizes differ.
  return [{ array, step, dimensions: inheritedBounds(value, array.bounds?.length ?? 0) }];
}

export function settingsBy(step: Step): Setting[] {
  const { kind, scope, statement } = step;
  const unknown = (array: Entity): Setting => ({ array, step, dimensions: [] });
  if (kind === "unknown" || statement.doubt) {
    return mentionsIn(step)
      .map(({ name }) => lookUp(scope, name))
      .filter(isDynamic)
      .map(unknown);
  }
  const passed = referencesIn(step).flatMap(({ callee, passed }) => {
    // Only a procedure with an explicit interface can be given an array to allocate.
    const isExplicit =
      !callee ||
      callee.doubt ||
      callee.specifics ||
      callee.interfaceName ||
      definitionOf(callee) ||
      ALLOCATORS.includes(callee.name);
    return passed.filter(
      ({ entity, formal }) =>
        isExplicit && isDynamic(entity) && (!formal || (formal.isDynamic && !formal.isInput)),
    );
  });
  return [...ownSettings(step), ...passed.map(({ entity }) => unknown(entity))];
}

export function allocationOf({ step, dimensions }: Setting): Allocation {
  const valueOf = (bound: Term | undefined): number => (bound ? valueAt(bound, step) : NaN);
  return {
    lowers: dimensions.map(({ lower }) => valueOf(lower)),
    uppers: dimensions.map(({ upper }) => valueOf(upper)),
    isExplicit: step.kind === "allocate",
  };
}

/** Whether an array takes its extents from what it is given. */
export const hasOwnLength = ({ bounds }: Entity): boolean =>
  bounds?.at(-1)?.code.endsWith(":") ?? false;
