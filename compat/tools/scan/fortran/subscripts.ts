// Elements and sections of arrays, as places in one flat array that counts from 0.

import { has, type Step } from "../../fortran/scope.js";
import { shapeAt } from "../../fortran/shapes.js";
import type { Term, TermOf, Triplet } from "../../fortran/terms.js";
import {
  added,
  atom,
  type Code,
  constantOf,
  elementOf,
  identifier,
  joined,
  memberOf,
  multiplied,
  subtracted,
  whole,
} from "../port/code.js";
import type { Designated, Place } from "../port/translator.js";
import type { FortranTranslator } from "./translator.js";

/** Each is translated only if it is needed, since it may bring a doubt. */
interface Dimension {
  readonly lower: () => Code;
  /** Undefined if it is not known. */
  readonly extent: () => Code | undefined;
}

const isColon = (subscript: Term | Triplet): boolean =>
  subscript.kind === "triplet" && subscript.parts.every((bound) => !bound);

export class Subscripts {
  constructor(
    private readonly translator: FortranTranslator,
    private readonly step: Step,
  ) {}

  /** A variable or a component, from its first element on. */
  whole(term: Term): Place {
    const { translator } = this;
    if (term.kind !== "name") return { array: translator.value(term), start: whole(0) };
    const { name, entity } = term;
    translator.heed(term);
    const length = (): Code | undefined => {
      const extents = this.dimensionsOf(term, term.rank).map(({ extent }) => extent());
      const size =
        extents.length > 0 && extents.every((extent) => extent !== undefined)
          ? extents.reduce(multiplied)
          : undefined;
      // Old programs declare W(1) for an array whose size is set elsewhere.
      return size && constantOf(size) === 1 && has(entity, "dummy", "common") ? undefined : size;
    };
    return { array: atom(identifier(name)), start: whole(0), name, length };
  }

  /** The extent or a bound in one dimension, counted from 0. */
  inquire(name: string, array: Term, k: number): Code | undefined {
    const dimension =
      array.kind === "part" ? undefined : this.dimensionsOf(array, array.rank).at(k);
    if (name === "lbound") return dimension?.lower();
    const extent = array.rank === 1 ? this.translator.lengthOf(array) : dimension?.extent();
    return name === "size" ? extent : extent && dimension && added(dimension.lower(), extent, -1);
  }

  part({ parent, subscripts, rank }: TermOf<"part">): Designated {
    const { translator } = this;
    const place = this.whole(parent);
    const { array } = place;
    const givenUp = (what: string): Designated => ({
      kind: "array",
      code: translator.givenUp(what),
    });
    if (subscripts.some((each) => each.kind !== "triplet" && each.rank > 0)) {
      return givenUp(`A section of ${array.text} by an array of subscripts`);
    }
    if (subscripts.length === 0 || (parent.rank > 0 && parent.rank !== subscripts.length)) {
      return givenUp(`This part of ${array.text}`);
    }
    const dimensions = this.dimensionsOf(parent, subscripts.length);
    const strideOf = (k: number): Code =>
      k === 0
        ? whole(1)
        : multiplied(
            strideOf(k - 1),
            dimensions[k - 1].extent() ?? this.unknownExtent(array, k - 1),
          );
    const distanceOf = (subscript: Term | undefined, k: number): Code =>
      subscript ? subtracted(translator.integer(subscript), dimensions[k].lower()) : whole(0);
    const distances = subscripts.map((each, k) =>
      distanceOf(each.kind === "triplet" ? each.parts[0] : each, k),
    );
    const offsets = distances.map((distance, k) =>
      constantOf(distance) === 0 ? distance : multiplied(distance, strideOf(k)),
    );
    const start = added(...offsets.toReversed());
    const last = subscripts.findLastIndex(({ kind }) => kind === "triplet");
    const section = subscripts.at(last);
    if (rank === 0 || section?.kind !== "triplet") {
      return { kind: "place", place: { ...place, start } };
    }

    const before = subscripts.slice(0, last);
    const isRow = before.length > 0 && before.every(({ kind }) => kind !== "triplet");
    if (section.parts.length > 2 || !(isRow || before.every(isColon))) {
      return givenUp(`A section of ${array.text} with gaps`);
    }
    const upper = section.parts[1];
    const reach = upper ? added(distanceOf(upper, last), 1) : undefined;
    if (isRow) {
      translator.doubt(
        `The elements of this section of ${array.text} are not contiguous, so it is passed as a copy. Copy any outputs back.`,
      );
      if (place.name) translator.reads.add(place.name);
      const span =
        reach ??
        dimensions[last].extent() ??
        joined(memberOf(array, "length"), "/", strideOf(last));
      const element = elementOf(array, added(multiplied(atom("k_"), strideOf(last)), start));
      return {
        kind: "array",
        code: atom(
          `Array.from({ length: ${subtracted(span, distances[last]).text} }, (_, k_) => ${element.text})`,
        ),
      };
    }
    if (!reach && last === subscripts.length - 1) {
      return { kind: "place", place: { ...place, start } };
    }
    const size = reach ? multiplied(reach, strideOf(last)) : strideOf(last + 1);
    return {
      kind: "place",
      place: { ...place, start, end: added(...offsets.slice(last + 1).toReversed(), size) },
    };
  }

  private unknownExtent({ text }: Code, dimension: number): Code {
    const name = `${text.replace(/\W+/g, "_")}_${dimension === 0 ? "rows" : `extent${dimension + 1}`}`;
    this.translator.doubt(
      `The shape of ${text} is not known. Declare ${name} as the length of its dimension ${dimension + 1}.`,
    );
    return atom(name);
  }

  private dimensionsOf(array: Term, count: number): Dimension[] {
    const { translator } = this;
    const [name, entity] =
      array.kind === "name" || array.kind === "component"
        ? [array.name, array.entity]
        : ["an array"];
    const shape = entity && array.rank > 0 ? shapeAt(entity, this.step) : [];
    return Array.from({ length: count }, (_, k) => {
      const { lower, upper, guess = 1 } = shape.at(k) ?? {};
      const guessed = (): Code => {
        const reason =
          array.rank > 0
            ? `The lower bound of ${name} is not known here.`
            : `The declaration of ${name} was not found.`;
        translator.doubt(`${reason} It is assumed to be an array that counts from ${guess}.`);
        return whole(guess);
      };
      return {
        lower: () => (lower ? translator.integer(lower) : guessed()),
        extent: () =>
          lower &&
          upper &&
          added(subtracted(translator.integer(upper), translator.integer(lower)), 1),
      };
    });
  }
}
