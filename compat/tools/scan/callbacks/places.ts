// Where a variable or an element is. An array is flat, column after column, and counts from 0.

import { type Bounds, declaredBounds, hasOwnLength, isDynamic } from "../../fortran/allocations.js";
import { constantOf as integerOf } from "../../fortran/analysis.js";
import { constantSizeOf } from "../../fortran/data.js";
import type { Entity } from "../../fortran/scope.js";
import { shapeAt } from "../../fortran/shapes.js";
import { type Term, type TermOf, termsIn, type Triplet } from "../../fortran/terms.js";
import { INTEGER } from "../../fortran/types.js";
import {
  added,
  called,
  type Code,
  constantOf,
  elementOf,
  memberOf,
  multiplied,
  subtracted,
  whole,
} from "../port/code.js";
import type { Frame } from "./frame.js";
import { Procedure, refuse, Untranslatable, Variable } from "./model.js";
import { isConstant, wholeValueOf } from "./operands.js";
import { isNumber } from "./spelling.js";

export type Use = "read" | "set";

export const isColon = (subscript: Term | Triplet): boolean =>
  subscript.kind === "triplet" && subscript.parts.every((bound) => !bound);

/** A section or an array whose bounds are the wrong way round is empty. */
export function notNegative(length: Code): Code {
  if (length.text.endsWith(".length") && !length.text.includes(" ")) return length;
  return Number.isNaN(constantOf(length))
    ? called("Math.max", length, whole(0))
    : whole(Math.max(constantOf(length), 0));
}

/** An array as one scope declares it. Another may declare the same storage otherwise. */
export class Shape {
  private readonly declared: readonly Bounds[];

  constructor(
    private readonly entity: Entity,
    private readonly frame: Frame,
    readonly variable = frame.variableOf(entity),
  ) {
    this.declared = declaredBounds(entity);
  }

  get rank(): number {
    return this.declared.length;
  }

  /** A constant may take its size from its value. */
  private get hasOwnLength(): boolean {
    const { entity, variable } = this;
    return (
      hasOwnLength(entity) || (variable.kind === "constant" && Number.isNaN(constantSizeOf(entity)))
    );
  }

  array(use: Use): Code {
    return this.frame.holderOf(this.variable, use);
  }

  lower(k: number): Code {
    return this.bound(k, "lower") ?? this.unknown(`The lower bound of ${this.entity.name}`);
  }

  upper(k: number): Code {
    const extent = this.givenExtent(k);
    if (extent) return added(this.lower(k), extent, -1);
    return (
      this.bound(k, "upper") ??
      this.unknown(`The extent of ${this.entity.name} in its dimension ${k + 1}`)
    );
  }

  extent(k: number): Code {
    return this.givenExtent(k) ?? added(subtracted(this.upper(k), this.lower(k)), 1);
  }

  size(): Code {
    if (this.hasOwnLength) {
      return memberOf(
        this.frame.idly(true, () => this.array("read")),
        "length",
      );
    }
    const extents = this.declared.map((_, k) => this.extent(k));
    return extents.reduce(multiplied);
  }

  /** That of the element with these subscripts. One that is absent is its lower bound. */
  position(subscripts: readonly (Code | undefined)[]): Code {
    if (subscripts.length !== this.rank) refuse(`This part of ${this.entity.name}`);
    const offsets = subscripts.map((subscript, k) => {
      const distance = subscript ? subtracted(subscript, this.lower(k)) : whole(0);
      const before = constantOf(distance) === 0 ? [] : subscripts.slice(0, k);
      const extents = before.map((_, i) => this.extent(i));
      const isFixed = extents.every((extent) => !Number.isNaN(constantOf(extent)));
      return isFixed
        ? multiplied(distance, extents.reduce(multiplied, whole(1)))
        : extents.reduce(multiplied, distance);
    });
    return added(...offsets.toReversed());
  }

  private givenExtent(k: number): Code | undefined {
    const extent = this.variable.extents.at(k);
    if (extent) return this.frame.holderOf(extent, "read");
    return this.rank === 1 && this.hasOwnLength ? this.size() : undefined;
  }

  private unknown(what: string): never {
    throw new Untranslatable(`${what} is not known here.`);
  }

  /** A bound keeps the value that it had on entry, or when the array was allocated. */
  private bound(k: number, end: keyof Bounds): Code | undefined {
    const { entity, frame } = this;
    const { owner } = this.variable;
    const declared = isDynamic(entity) ? undefined : this.declared[k][end];
    if (declared && isConstant(declared)) {
      const isFolded = end === "lower" && !Number.isNaN(integerOf(declared));
      return isFolded ? whole(integerOf(declared)) : wholeValueOf(declared, frame);
    }
    if (!declared || !(owner instanceof Procedure) || entity.scope.kind === "construct") {
      const term = frame.step && shapeAt(entity, frame.step).at(k)?.[end];
      return term && wholeValueOf(term, frame);
    }
    const changes = (term: Term): boolean => {
      if (term.kind !== "name") return term.kind === "call";
      const variable = frame.variableOf(term.entity);
      return variable.kind === "field"
        ? owner.effects.sets.has(variable)
        : variable.isSet || variable.needsRef;
    };
    if (!termsIn(declared).some(changes)) return wholeValueOf(declared, frame);
    const name = `${entity.name}${end === "lower" ? "Lower" : "Upper"}${this.rank > 1 ? k + 1 : ""}`;
    const [variable] = frame.translation.facts.entry(owner.entryValues, name, () => [
      new Variable(name, "local", INTEGER, 0, owner),
      declared,
    ]);
    return frame.holderOf(variable, "read");
  }
}

export function shapeOf(term: Term, frame: Frame): Shape {
  const array = term.kind === "part" ? term.parent : term;
  if (array.kind === "name" && array.rank > 0) return new Shape(array.entity, frame);
  frame.value(array);
  return refuse(isNumber(array.type) ? "This use of a scalar as an array" : "A substring");
}

/** The code that reads or sets a scalar or one element. */
export function locationOf(
  term: TermOf<"name" | "part">,
  use: Use,
  frame: Frame,
): { code: Code; variable: Variable } {
  if (term.kind === "part") {
    const shape = shapeOf(term, frame);
    const subscripts = term.subscripts.map((each) =>
      each.kind === "triplet" || each.rank > 0
        ? refuse("An array in place of a scalar")
        : frame.idly(false, () => wholeValueOf(each, frame)),
    );
    return {
      code: elementOf(shape.array(use), shape.position(subscripts)),
      variable: shape.variable,
    };
  }
  const variable = frame.variableOf(term.entity);
  if (variable.isProcedure || term.rank > 0) refuse(`This use of ${term.name} as a scalar`);
  if (variable.type?.base === "TYPE") refuse(`${term.name}, which has a derived type,`);
  const holder = frame.holderOf(variable, use);
  const code = variable.isArray
    ? elementOf(holder, whole(0))
    : variable.isRef
      ? memberOf(holder, "value")
      : holder;
  return { code, variable };
}
