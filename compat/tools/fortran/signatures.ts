// What a caller needs to know of a procedure.

import { definitionOf, isProcedure, rankOf, typeOf } from "./analysis.js";
import { lookUp } from "./lookup.js";
import { isMentioned } from "./mentions.js";
import { type Entity, has, type Scope } from "./scope.js";
import type { FortranType } from "./types.js";

export interface Formal {
  readonly name: string;
  /** Undefined for a procedure, and where it is not sure. */
  readonly type: FortranType | undefined;
  readonly rank: number;
  /** Whether the procedure promises to leave it as it is. */
  readonly isInput: boolean;
  /** Whether the procedure can give it other bounds. */
  readonly isDynamic: boolean;
  readonly isUsed: boolean;
}

export interface Signature {
  readonly isFunction: boolean;
  readonly result: FortranType | undefined;
  /** Whether it sets nothing but its arguments. */
  readonly isPure: boolean;
  readonly formals: readonly Formal[];
}

const used = new WeakMap<Scope, readonly boolean[]>();

/** For each formal argument. The answer is kept, so that the steps need not be. */
export function usesOfFormals(procedure: Scope): readonly boolean[] {
  const isUsed = (name: string): boolean =>
    procedure.isInterfaceBody || procedure.all.some(({ steps }) => isMentioned(name, steps));
  const uses = used.get(procedure) ?? procedure.formals.map(isUsed);
  used.set(procedure, uses);
  return uses;
}

const sureTypeOf = (entity: Entity): FortranType | undefined =>
  entity.doubt || isProcedure(entity) ? undefined : typeOf(entity);

export function signatureIn(procedure: Scope): Signature {
  const { formals, result, prefixes } = procedure;
  const uses = usesOfFormals(procedure);
  return {
    isFunction: result !== "",
    result: result ? sureTypeOf(lookUp(procedure, result)) : undefined,
    isPure: /(?<!im)pure|^(?!.*impure).*elemental/.test(prefixes),
    formals: formals.map((name, i) => {
      const entity = lookUp(procedure, name);
      const isSure = entity.doubt === undefined;
      return {
        name,
        type: sureTypeOf(entity),
        rank: isSure ? rankOf(entity) : NaN,
        isInput: isSure && has(entity, "intent(in)", "value"),
        isDynamic: !isSure || has(entity, "allocatable", "pointer"),
        isUsed: uses[i],
      };
    }),
  };
}

/** Whether a name that is called means a procedure that the linker finds by that name. */
export const isExternal = (entity: Entity): boolean =>
  !has(entity, "dummy", "pointer", "intrinsic") &&
  !entity.specifics &&
  entity.binding === undefined &&
  (!entity.definition || has(entity, "external"));

/** Undefined where it is not known for sure. */
export function signatureOf(entity: Entity): Signature | undefined {
  if (entity.doubt ?? entity.specifics) return undefined;
  const definition = definitionOf(entity);
  if (definition) return signatureIn(definition);
  return isExternal(entity) ? entity.scope.library.external(entity.name) : undefined;
}
