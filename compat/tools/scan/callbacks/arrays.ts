// Whole arrays and sections. An expression on them becomes a loop over their elements.

import { hasOwnLength, isDynamic } from "../../fortran/allocations.js";
import {
  analyse,
  constantOf as integerOf,
  converted,
  definitionOf,
} from "../../fortran/analysis.js";
import { INTRINSICS } from "../../fortran/intrinsics.js";
import { type Term, type TermOf, termsIn, type Triplet } from "../../fortran/terms.js";
import { type FortranType, isInteger, isReal, isSingle } from "../../fortran/types.js";
import { truncated } from "../port/arithmetic.js";
import {
  added,
  atom,
  called,
  type Code,
  constantOf,
  elementOf,
  joined,
  loose,
  memberOf,
  multiplied,
  subtracted,
  TIGHTEST,
  whole,
} from "../port/code.js";
import type { Frame } from "./frame.js";
import { refuse, type Variable } from "./model.js";
import { isPlain, keptValueOf, ready, wholeValueOf, withoutParentheses } from "./operands.js";
import { isColon, notNegative, type Shape, shapeOf, type Use } from "./places.js";
import { arrayOf, newArray, scalarTypeOf, typedArrayOf } from "./spelling.js";

export interface Elements {
  /** Absent for a scalar, which goes with any length. */
  readonly length?: (() => Code) | undefined;
  /** The element that has so many before it. */
  readonly at: (index: Code) => Term;
}

/** Elements that are neighbours in one array. */
export interface View {
  readonly shape: Shape;
  readonly start: Code;
  readonly length: () => Code;
}

/** The array that a statement sets. */
interface Target {
  readonly variable: Variable;
  /** The code of its element with some index, once that is known. */
  element?: string;
  /** Whether another element of it is read. */
  overlaps: boolean;
}

const ANY_INDEX = atom("#");

/** Without PAD and ORDER, RESHAPE leaves the elements as they lie. */
const sourceOfReshape = (term: Term): Term | undefined =>
  term.kind === "intrinsic" && term.name === "reshape" && term.operands.length === 2
    ? term.operands[0]
    : undefined;

export const isDesignator = (term: Term): term is TermOf<"name" | "part"> =>
  term.kind === "name" || term.kind === "part";

/** A `Float32Array` rounds what it is given. */
export function elementValueOf(term: Term, type: FortranType | undefined, frame: Frame): Code {
  const code = keptValueOf(converted(term, type), frame);
  const isRounded =
    isSingle(type) && code.level === TIGHTEST && /^Math\.fround\(.*\)$/.test(code.text);
  if (isRounded) return loose(code.text.slice("Math.fround(".length, -1));
  return isSingle(type)
    ? { ...code, text: code.text.replace(/^-Math\.fround\(([\d.e-]+)\)$/, "-$1") }
    : code;
}

/** The number of values from one to another, which is negative if they are the wrong way round. */
export function countOf(first: Code, last: Code, step: Code): Code {
  const span = subtracted(last, first);
  if (constantOf(step) === 1) return added(span, 1);
  const count = Math.trunc((constantOf(span) + constantOf(step)) / constantOf(step));
  return Number.isNaN(count) ? truncated(joined(added(span, step), "/", step)) : whole(count + 0);
}

export class Arrays {
  constructor(
    private readonly frame: Frame,
    private readonly target?: Target,
  ) {}

  /** Undefined if its elements are no neighbours. An element is the start of all that follow it. */
  viewOf(term: TermOf<"name" | "part">): View | undefined {
    const shape = shapeOf(term, this.frame);
    const subscripts = term.kind === "part" ? term.subscripts : [];
    const at = subscripts.findIndex((subscript) => !isColon(subscript));
    if (at < 0) return { shape, start: whole(0), length: () => shape.size() };
    const isUnit = (each: Term | Triplet): boolean =>
      each.kind === "triplet" && (!each.parts[2] || integerOf(each.parts[2]) === 1);
    const isScalar = (each: Term | Triplet): boolean => each.kind !== "triplet" && each.rank === 0;
    if (!subscripts.every((each, k) => k < at || isScalar(each) || (k === at && isUnit(each)))) {
      return undefined;
    }
    const ends = subscripts.map((each) =>
      (each.kind === "triplet" ? each.parts : [each]).map((end) => end && this.subscript(end)),
    );
    const [first, last] = ends[at];
    const length = (): Code =>
      subscripts
        .slice(0, at)
        .reduce<Code>(
          (product, _, k) => multiplied(product, shape.extent(k)),
          isScalar(subscripts[at])
            ? whole(1)
            : countOf(first ?? shape.lower(at), last ?? shape.upper(at), whole(1)),
        );
    return { shape, start: shape.position(ends.map(([start]) => start)), length };
  }

  elementsOf(term: Term, use: Use = "read"): Elements {
    if (term.rank === 0) {
      const scalar = this.steady(term);
      return { at: () => scalar };
    }
    if (isDesignator(term)) return this.stored(term, use);
    const source = sourceOfReshape(term);
    if (source) return this.elementsOf(source);
    const operands = this.elementalOperandsOf(term)?.map(
      (operand) => operand && this.elementsOf(operand),
    );
    if (!operands) {
      if (term.kind === "intrinsic") refuse(`This use of ${term.name}`);
      const array =
        term.kind === "constructor" || term.kind === "implied-do"
          ? this.listOf([term], term.type)
          : this.frame.value(term);
      const name = isPlain(array) ? array : this.frame.named("values", array);
      return {
        length: () => memberOf(name, "length"),
        at: (k) => ready(elementOf(name, k), term.type),
      };
    }
    if (term.kind === "call" && this.target) {
      this.target.overlaps ||=
        this.target.variable.kind === "field" || this.target.variable.isCaptured;
    }
    return {
      length: operands.find((operand) => operand?.length)?.length,
      at: (k) =>
        ({ ...term, rank: 0, operands: operands.map((operand) => operand?.at(k)) }) as Term,
    };
  }

  /** One for each of its dimensions. */
  extentsOf(term: Term): Code[] {
    if (!isDesignator(term)) {
      const like = this.elementalOperandsOf(term)?.find((operand) => operand?.rank);
      return this.extentsOf(like ?? refuse("This matrix, whose shape is not known,"));
    }
    const shape = shapeOf(term, this.frame);
    return Array.from({ length: shape.rank }).flatMap((_, k) => {
      const subscript = term.kind === "part" ? term.subscripts[k] : undefined;
      if (!subscript || isColon(subscript)) return shape.extent(k);
      if (subscript.kind !== "triplet") return [];
      const [first, last, step] = subscript.parts.map((end) => end && this.subscript(end));
      return countOf(first ?? shape.lower(k), last ?? shape.upper(k), step ?? whole(1));
    });
  }

  /** A new array that holds its values. */
  copyOf(term: Term, type = term.type, length?: Code): Code {
    const { frame } = this;
    const source = sourceOfReshape(term) ?? term;
    if (source.kind === "constructor" && source.operands.every(({ rank }) => rank === 0)) {
      return arrayOf(
        type,
        source.operands.map((item) => elementValueOf(item, type, frame)),
      );
    }
    const typed = typedArrayOf(type);
    if (
      source.kind === "constructor" &&
      typed &&
      (isInteger(source.type) || (isReal(source.type) && isReal(type)))
    ) {
      return called(`new ${typed}`, this.listOf([source], source.type));
    }
    if (source.rank === 0 && length) {
      return called(
        memberOf(newArray(type, length, frame), "fill").text,
        elementValueOf(source, type, frame),
      );
    }
    const elements = this.elementsOf(source);
    const size =
      length ?? notNegative(elements.length?.() ?? refuse("An array of an unknown size"));
    const copy = frame.named("values", newArray(type, size, frame));
    frame.repeat(memberOf(copy, "length"), (k) => {
      frame.write(
        `${elementOf(copy, k).text} = ${elementValueOf(elements.at(k), type, frame).text}`,
      );
    });
    return copy;
  }

  /** An array of just its elements, which shares them with its variable. Undefined if it would have to be a copy. */
  exactViewOf(term: Term, use: Use): Code | undefined {
    const view = isDesignator(term) ? this.viewOf(term) : undefined;
    if (!view) return undefined;
    const { shape, start, length } = view;
    const { variable } = shape;
    const isWhole =
      term.kind === "name" || (term.kind === "part" && term.subscripts.every(isColon));
    const isExact = !variable.has("dummy") || (variable.entity && hasOwnLength(variable.entity));
    if (isWhole && isExact) return shape.array(use);
    if (variable.mayBePlain || !typedArrayOf(variable.type)) return undefined;
    return called(
      memberOf(shape.array(use), "subarray").text,
      start,
      added(start, notNegative(length())),
    );
  }

  /** The items of a constructor or of an output statement, as one JavaScript array. */
  listOf(items: readonly Term[], type: FortranType | undefined): Code {
    const { frame } = this;
    const flat = items.flatMap((item) => (item.kind === "constructor" ? item.operands : item));
    if (flat.every(({ rank }) => rank === 0)) {
      return atom(`[${flat.map((item) => keptValueOf(item, frame).text).join(", ")}]`);
    }
    const list = frame.fresh("items");
    frame.write(`const ${list}: ${scalarTypeOf(type, frame)}[] = []`);
    const add = (item: Term): void => {
      if (item.kind === "constructor") item.operands.forEach(add);
      else if (item.kind === "implied-do") this.impliedLoop(item, () => item.operands.forEach(add));
      else if (item.rank === 0) frame.write(`${list}.push(${keptValueOf(item, frame).text})`);
      else {
        const { length, at } = new Arrays(frame).elementsOf(item);
        frame.repeat(length?.() ?? whole(1), (k) => add(at(k)));
      }
    };
    flat.forEach(add);
    return atom(list);
  }

  private impliedLoop({ index, bounds }: TermOf<"implied-do">, body: () => void): void {
    const { frame } = this;
    const [first, last, step = whole(1)] = bounds.map((bound) => this.subscript(bound)) as [
      Code,
      Code,
      Code?,
    ];
    frame.repeat(countOf(first, last, step), (k) => {
      frame.impliedIndices.set(index.name, added(multiplied(k, step), first));
      try {
        body();
      } finally {
        frame.impliedIndices.delete(index.name);
      }
    });
  }

  private elementalOperandsOf(term: Term): readonly (Term | undefined)[] | undefined {
    if (term.kind === "operation" || term.kind === "conversion") return term.operands;
    if (term.kind === "intrinsic") {
      return INTRINSICS.get(term.name)?.class === "elemental" ? term.operands : undefined;
    }
    const isElemental =
      term.kind === "call" && definitionOf(term.entity)?.prefixes.includes("elemental");
    return isElemental
      ? term.actuals.map((actual) => analyse(actual, this.frame.scope))
      : undefined;
  }

  /** A scalar beside arrays is computed once, and before any element is set. */
  private steady(term: Term): Term {
    const { frame, target } = this;
    const mustComeFirst = (each: Term): boolean =>
      each.kind === "call" ||
      (each.kind === "intrinsic" && each.operands.some((operand) => operand?.rank !== 0)) ||
      (each.kind === "name" && each.rank > 0 && frame.variableOf(each.entity) === target?.variable);
    if (!termsIn(term).some(mustComeFirst)) return term;
    const code = keptValueOf(term, frame);
    return ready(isPlain(code) ? code : frame.named("scalar", code), term.type);
  }

  private subscript(term: Term): Code {
    return this.frame.idly(false, () => wholeValueOf(this.steady(term), this.frame));
  }

  private stored(term: TermOf<"name" | "part">, use: Use): Elements {
    const { target } = this;
    const view = this.viewOf(term);
    const shape = view?.shape ?? shapeOf(term, this.frame);
    const { length, position } = view
      ? { length: view.length, position: (k: Code) => added(k, view.start) }
      : this.scattered(term as TermOf<"part">, shape);
    const array = shape.array(use);
    if (shape.variable === target?.variable) {
      const isIrregular =
        term.kind === "part" &&
        term.subscripts.some((each) => each.kind !== "triplet" && each.rank > 0);
      const element = isIrregular ? "" : position(ANY_INDEX).text;
      if (use === "set") target.element = element;
      else target.overlaps ||= element === "" || element !== target.element;
    }
    return { length, at: (k) => ready(elementOf(array, position(k)), term.type) };
  }

  /** A section with a stride, a row of a matrix, or one by an array of subscripts. */
  private scattered(
    { subscripts, rank }: TermOf<"part">,
    shape: Shape,
  ): { length: () => Code; position: (k: Code) => Code } {
    if (rank !== 1) refuse("A section with gaps in more than one dimension");
    let length = (): Code => whole(1);
    const ways = subscripts.map((subscript, d): ((k: Code) => Code) => {
      if (subscript.kind !== "triplet") {
        if (subscript.rank === 0) {
          const code = this.subscript(subscript);
          return () => code;
        }
        const elements = this.elementsOf(subscript);
        length = elements.length ?? length;
        return (k) => wholeValueOf(elements.at(k), this.frame);
      }
      const [first = shape.lower(d), last, step = whole(1)] = subscript.parts.map(
        (end) => end && this.subscript(end),
      );
      length = () => countOf(first, last ?? shape.upper(d), step);
      return (k) =>
        constantOf(step) < 0
          ? subtracted(first, multiplied(whole(-constantOf(step)), k))
          : added(multiplied(step, k), first);
    });
    return { length, position: (k) => shape.position(ways.map((way) => way(k))) };
  }
}

/** Fortran computes the whole right side before it sets an element. */
export function assignArray(left: TermOf<"name" | "part">, right: Term, frame: Frame): void {
  const shape = shapeOf(left, frame);
  const { variable } = shape;
  if (left.kind === "name" && isDynamic(left.entity) && right.rank !== 0) {
    const copy = new Arrays(frame).copyOf(right, left.type);
    frame.write(`${shape.array("set").text} = ${copy.text}`);
    return;
  }
  if (
    left.kind === "name" &&
    right.rank === 0 &&
    (!variable.has("dummy") || hasOwnLength(left.entity))
  ) {
    frame.write(
      `${shape.array("set").text}.fill(${elementValueOf(withoutParentheses(right), left.type, frame).text})`,
    );
    return;
  }
  const target: Target = { variable, overlaps: false };
  const arrays = new Arrays(frame, target);
  const places = arrays.elementsOf(left, "set");
  let values = arrays.elementsOf(right);
  const length = (places.length ?? values.length)?.() ?? whole(1);
  if (target.overlaps) {
    const { at } = values;
    const copy = frame.named("values", newArray(left.type, notNegative(length), frame));
    frame.repeat(length, (k) =>
      frame.write(`${elementOf(copy, k).text} = ${elementValueOf(at(k), left.type, frame).text}`),
    );
    values = { at: (k) => ready(elementOf(copy, k), left.type) };
  }
  frame.repeat(length, (k) => {
    const value = elementValueOf(values.at(k), left.type, frame);
    frame.write(`${frame.value(places.at(k)).text} = ${value.text}`);
  });
}
