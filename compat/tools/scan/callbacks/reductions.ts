// The intrinsics that take a whole array and give a scalar.

import { hasOwnLength } from "../../fortran/allocations.js";
import { constantOf as integerOf } from "../../fortran/analysis.js";
import type { Term, TermOf } from "../../fortran/terms.js";
import {
  areAlike,
  DOUBLE,
  isComplex,
  isInteger,
  isReal,
  isSingle,
  LOGICAL,
} from "../../fortran/types.js";
import { rounded } from "../port/arithmetic.js";
import { atom, called, type Code, prefixed, whole } from "../port/code.js";
import { Arrays, isDesignator } from "./arrays.js";
import type { Frame } from "./frame.js";
import { refuse } from "./model.js";
import { operation, ready } from "./operands.js";
import { notNegative, shapeOf } from "./places.js";
import { isLogical, zeroOf } from "./spelling.js";

type Reference = TermOf<"intrinsic">;

interface Fold {
  readonly words: string;
  readonly start: (term: Reference, frame: Frame) => Code;
  readonly next: (sofar: Term, items: readonly Term[], term: Reference) => Term;
}

const like = (term: Reference, name: string, ...operands: Term[]): Term => ({
  ...term,
  name,
  operands,
  rank: 0,
});
const zero: Fold["start"] = ({ type }, frame) => zeroOf(type, frame);
const huge: Fold["start"] = (term, frame) => frame.value(like(term, "huge", term));
const by =
  (operator: string): Fold["next"] =>
  (sofar, [item]) =>
    operation(operator, sofar.type, sofar, item);

/** Each goes from the first element to the last, as the compiled loop does. */
const FOLDS: Readonly<Partial<Record<string, Fold>>> = {
  sum: { words: "total", start: zero, next: by("+") },
  product: {
    words: "product",
    start: ({ type }, frame) =>
      isComplex(type) ? called(frame.intrinsic("cmplx"), whole(1)) : whole(1),
    next: by("*"),
  },
  dot_product: {
    words: "total",
    start: zero,
    next: (sofar, [a, b], term) =>
      operation(
        "+",
        term.type,
        sofar,
        operation("*", term.type, isComplex(term.type) ? like(term, "conjg", a) : a, b),
      ),
  },
  maxval: {
    words: "largest",
    start: (term, frame) =>
      isInteger(term.type) ? whole(-(2 ** 31)) : prefixed("-", huge(term, frame)),
    next: (sofar, [item], term) => like(term, "max", sofar, item),
  },
  minval: {
    words: "smallest",
    start: huge,
    next: (sofar, [item], term) => like(term, "min", sofar, item),
  },
  count: {
    words: "count",
    start: zero,
    next: (sofar) => operation("+", sofar.type, sofar, ready(whole(1), sofar.type)),
  },
  any: { words: "isAny", start: zero, next: by(".or.") },
  all: { words: "isAll", start: () => atom("true"), next: by(".and.") },
};

/** Those that `quadrature-d01/intrinsics` has, for doubles. */
const GIVEN = ["sum", "product", "dot_product", "maxval", "minval", "norm2"] as const;

export function reductionOf(term: Reference, frame: Frame): Code {
  const { name, type } = term;
  const operands = term.operands.filter((operand) => operand !== undefined);
  const arrays = new Arrays(frame);
  const lists = operands.slice(0, name === "dot_product" ? 2 : 1);
  const mask =
    name === "count"
      ? operands[0]
      : operands.slice(lists.length).find((each) => isLogical(each.type));
  if (term.rank !== 0 || !type) refuse(`This use of ${name}`);

  const given = GIVEN.find((each) => each === name);
  if (given === "norm2") {
    const norm = called(
      frame.intrinsic(given),
      arrays.exactViewOf(lists[0], "read") ?? arrays.copyOf(lists[0]),
    );
    return isSingle(type) ? rounded(norm) : norm;
  }
  const isWhole = (list: Term): boolean =>
    list.kind === "name" && (!list.entity.attributes.has("dummy") || hasOwnLength(list.entity));
  if (given && !mask && areAlike(type, DOUBLE) && lists.every(isWhole)) {
    return called(
      frame.intrinsic(given),
      ...lists.map((list) => shapeOf(list, frame).array("read")),
    );
  }

  const fold = FOLDS[name] ?? refuse(`This use of ${name}`);
  const elements = (name === "count" ? [] : lists).map((list) => arrays.elementsOf(list));
  const masks = mask && arrays.elementsOf(mask);
  const sofar = frame.fresh(fold.words);
  frame.write(
    `let ${sofar}${areAlike(type, LOGICAL) ? ": boolean" : ""} = ${fold.start(term, frame).text}`,
  );
  const length =
    [...elements, masks].find((each) => each?.length)?.length ?? refuse(`${name} of a scalar`);
  frame.repeat(length(), (k) => {
    const turn = (): void => {
      const { text } = frame.value(
        fold.next(
          ready(atom(sofar), type),
          elements.map(({ at }) => at(k)),
          term,
        ),
      );
      const isSum = (isReal(type) || isInteger(type)) && text.startsWith(`${sofar} + `);
      frame.write(isSum ? `${sofar} += ${text.slice(`${sofar} + `.length)}` : `${sofar} = ${text}`);
    };
    if (masks) {
      frame.push({
        kind: "if",
        test: frame.value(masks.at(k)).text,
        then: frame.block(turn),
        otherwise: [],
      });
    } else turn();
  });
  return atom(sofar);
}

/** SIZE, LBOUND, UBOUND and ALLOCATED. */
export function inquiryOf({ name, operands: [array, dimension] }: Reference, frame: Frame): Code {
  const k = dimension ? integerOf(dimension) - 1 : 0;
  if (!array || !(k >= 0 && k < array.rank) || (name.endsWith("bound") && !dimension)) {
    refuse(`This use of ${name}`);
  }
  if (name === "size" && (array.rank === 1 || !dimension)) {
    const { length } = frame.idly(isDesignator(array), () => new Arrays(frame).elementsOf(array));
    return notNegative(length?.() ?? refuse("The size of a scalar"));
  }
  if (array.kind !== "name") refuse(`${name} of anything but a whole array`);
  const shape = shapeOf(array, frame);
  if (name === "allocated") {
    frame.translation.facts.learn(shape.variable, "isInquired");
    return prefixed("!", called("Object.isSealed", shape.array("read")));
  }
  return name === "size"
    ? notNegative(shape.extent(k))
    : name === "lbound"
      ? shape.lower(k)
      : shape.upper(k);
}
