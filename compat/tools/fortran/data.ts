// The first values that DATA statements give to variables, element by element.

import type { Expression } from "../syntax/expression.js";
import { declaredBounds } from "./allocations.js";
import { analyse, constantOf, constantValueOf } from "./analysis.js";
import { parse } from "./expressions.js";
import { folded } from "./folding.js";
import { mentionsIn } from "./mentions.js";
import { part, type Snippet } from "../syntax/snippet.js";
import { type DataSet, type Entity, isSame, placeOf, type Scope } from "./scope.js";
import type { Term, Triplet } from "./terms.js";

/** By the place of each element in its variable, counted from 0. A text says why they are not known. */
export type Data = ReadonlyMap<number, Term> | string;

type Element = readonly [variable: Entity, place: number];
type Indices = ReadonlyMap<string, number>;

/** The lower bound and the extent of each dimension, with NaN for any that is no constant. */
const constantShapeOf = (array: Entity): { lower: number; extent: number }[] =>
  declaredBounds(array).map((bounds) => {
    const [lower, upper] = [bounds.lower, bounds.upper].map((end) => (end ? constantOf(end) : NaN));
    return { lower, extent: Math.max(upper - lower + 1, 0) };
  });

/** 1 for a scalar, and NaN if it is no constant. */
export const constantSizeOf = (variable: Entity): number =>
  constantShapeOf(variable).reduce((size, { extent }) => size * extent, 1);

function range(first: number, last: number, step = 1): number[] {
  const length = Math.max(Math.trunc((last - first + step) / step), 0);
  return Number.isFinite(length) ? Array.from({ length }, (_, k) => first + k * step) : [NaN];
}

/** A place is NaN where the object is not understood. */
function elementsOf(object: Term, indices: Indices): Element[] | undefined {
  const valueOf = (term: Term): number =>
    folded(term, (entity) => indices.get(entity.name) ?? constantValueOf(entity));
  if (object.kind === "name") {
    return range(0, constantSizeOf(object.entity) - 1).map((place) => [object.entity, place]);
  }
  if (object.kind === "implied-do") {
    const [first, last, step] = object.bounds.map(valueOf);
    const lists = range(first, last, step).flatMap((index) =>
      object.operands.map((each) =>
        elementsOf(each, new Map(indices).set(object.index.name, index)),
      ),
    );
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
  }
  if (object.kind !== "part" || object.parent.kind !== "name") return undefined;
  const array = object.parent.entity;
  const shape = constantShapeOf(array);
  if (shape.length !== object.subscripts.length) return undefined;
  const distancesOf = (
    subscript: Term | Triplet,
    { lower, extent }: (typeof shape)[0],
  ): number[] => {
    if (subscript.kind !== "triplet") return [valueOf(subscript) - lower];
    const [first, last, step] = subscript.parts.map((each) => each && valueOf(each));
    return range((first ?? lower) - lower, (last ?? lower + extent - 1) - lower, step);
  };
  const places = object.subscripts.reduceRight(
    (outer, subscript, k) =>
      outer.flatMap((place) =>
        distancesOf(subscript, shape[k]).map((distance) => place * shape[k].extent + distance),
      ),
    [0],
  );
  return places.map((place) => [array, place]);
}

/** value = (count "*")? constant */
function valuesOf(item: Snippet, scope: Scope): Term[] {
  const count = /^([\w$]+)\*(?!\*)/.exec(item.code)?.[1];
  const read = (expression: Expression): Term => analyse(expression, scope);
  const value = read(parse(count ? part(item, count.length + 1) : item));
  const length = count ? constantOf(read(parse(part(item, 0, count.length)))) : 1;
  return Array.from({ length }, () => value);
}

const paired = new WeakMap<DataSet, readonly (readonly [Element, Term])[] | undefined>();

function pairsOf(set: DataSet, scope: Scope): readonly (readonly [Element, Term])[] | undefined {
  if (!paired.has(set)) {
    const lists = set.objects.map((object) => elementsOf(analyse(parse(object), scope), new Map()));
    const elements = lists.flatMap((list) => list ?? []);
    const values = set.values.flatMap((item) => valuesOf(item, scope));
    const isUnderstood =
      !lists.includes(undefined) &&
      elements.length === values.length &&
      elements.every(([variable, place]) => place >= 0 && place < constantSizeOf(variable));
    paired.set(set, isUnderstood ? elements.map((element, k) => [element, values[k]]) : undefined);
  }
  return paired.get(set);
}

/** It is empty if no DATA statement of its scope sets the variable. */
export function dataOf(variable: Entity): Data {
  const { scope, name } = variable;
  const data = new Map<number, Term>();
  for (const set of scope.data) {
    if (set.objects.every((object) => mentionsIn(object, (each) => each === name).length === 0)) {
      continue;
    }
    const { statement } = set;
    const isSure = !statement.doubt && statement.branch === scope.branch;
    const pairs = isSure ? pairsOf(set, scope) : undefined;
    if (!pairs) {
      return `The DATA statement at ${placeOf(statement)} is not understood, or depends on a preprocessor condition.`;
    }
    for (const [[owner, place], value] of pairs) {
      if (isSame(owner, variable)) data.set(place, value);
    }
  }
  return data;
}
