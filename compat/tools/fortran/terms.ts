// An expression with its meaning: each name is resolved, each node has its type and rank, and each conversion is a node.

import type { Expression } from "../syntax/expression.js";
import type { Entity } from "./scope.js";
import { type FortranType, INTEGER } from "./types.js";

/** A subscript of the form lower:upper:stride. */
export interface Triplet {
  readonly kind: "triplet";
  readonly parts: readonly (Term | undefined)[];
}

export type Term = {
  /** Undefined if it is not known. */
  readonly type: FortranType | undefined;
  /** 0 for a scalar, and NaN if it is not known. */
  readonly rank: number;
} & (
  | { readonly kind: "number"; readonly value: number; readonly text: string }
  | { readonly kind: "text"; readonly value: string }
  | { readonly kind: "logical"; readonly value: boolean }
  /** A variable, a named constant or a procedure, by the name that it has here. */
  | { readonly kind: "name"; readonly name: string; readonly entity: Entity }
  | {
      readonly kind: "component";
      readonly name: string;
      readonly entity: Entity | undefined;
      readonly parent: Term;
    }
  /** An element or a section of an array, or a substring. */
  | {
      readonly kind: "part";
      readonly parent: Term;
      readonly subscripts: readonly (Term | Triplet)[];
    }
  | { readonly kind: "operation"; readonly operator: string; readonly operands: readonly Term[] }
  /** @param entity - The intrinsic that asks for it, if any does. */
  | { readonly kind: "conversion"; readonly operands: readonly [Term]; readonly entity?: Entity }
  /** By its generic name, with its operands in order and without a kind. */
  | {
      readonly kind: "intrinsic";
      readonly name: string;
      readonly entity: Entity;
      readonly operands: readonly (Term | undefined)[];
    }
  | {
      readonly kind: "call";
      readonly name: string;
      readonly entity: Entity;
      readonly actuals: readonly Expression[];
    }
  | { readonly kind: "constructor"; readonly operands: readonly Term[] }
  /** A complex constant, by its two parts. */
  | { readonly kind: "complex"; readonly operands: readonly Term[] }
  /** @param bounds - The first value of the index, the last, and perhaps a step. */
  | {
      readonly kind: "implied-do";
      readonly index: Entity;
      readonly bounds: readonly Term[];
      readonly operands: readonly Term[];
    }
  /** @param what - As the subject of a sentence. */
  | { readonly kind: "unknown"; readonly what: string }
);

export type TermOf<Kind extends Term["kind"]> = Term & { kind: Kind };

export const integerTerm = (value: number): Term => ({
  kind: "number",
  value,
  text: String(value),
  type: INTEGER,
  rank: 0,
});

/** The term, and all that stand in it but for the arguments of a call. */
export function termsIn(term: Term | Triplet | undefined): Term[] {
  if (!term) return [];
  if (term.kind === "triplet") return term.parts.flatMap(termsIn);
  const parts = [
    ...("parent" in term ? [term.parent] : []),
    ...("subscripts" in term ? term.subscripts : []),
    ...("bounds" in term ? term.bounds : []),
    ...("operands" in term ? term.operands : []),
  ];
  return [term, ...parts.flatMap(termsIn)];
}

/** The name of which a term is the whole or a part. */
export const rootOf = (term: Term): TermOf<"name"> | undefined =>
  "parent" in term ? rootOf(term.parent) : term.kind === "name" ? term : undefined;
