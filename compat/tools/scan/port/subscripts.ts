// Elements and sections of arrays, as places in one flat array that counts from 0.

import { type Expression, parse, TIGHTEST } from "../expression.js";
import type { Snippet, Variable } from "../source.js";
import {
  added,
  atom,
  called,
  type Code,
  constantOf,
  identifier,
  joined,
  multiplied,
  subtracted,
  whole,
  within,
} from "./code.js";
import type { Translator } from "./translator.js";

export type Subscripted = Expression & { kind: "apply" | "index" };

/** The elements from `start` on, up to `end` if that is given. */
export interface Place {
  readonly array: Code;
  readonly start: Code;
  readonly end?: Code | undefined;
  readonly isSection?: boolean;
  /** For a section whose elements are not neighbours. */
  readonly copy?: Code;
}

interface Dimension {
  readonly lower: Code;
  /** Absent if it is not declared. */
  readonly extent: Code | undefined;
}

export class Subscripts {
  constructor(private readonly translator: Translator) {}

  /** The number of elements of an array, if its declaration gives that. */
  lengthOf({ bounds = [] }: Variable): Code | undefined {
    const extents = bounds.map((bound) => this.dimensionOf(bound).extent);
    return extents.length > 0 && extents.every((extent) => extent !== undefined)
      ? extents.reduce(multiplied)
      : undefined;
  }

  element(expression: Subscripted): Code {
    const place = this.placeOf(expression);
    return place.isSection
      ? this.view(place)
      : { ...place.array, text: `${place.array.text}[${place.start.text}]` };
  }

  view({ array, start, end, copy }: Place): Code {
    if (copy) return copy;
    if (constantOf(start) === 0 && !end) return array;
    // MATLAB's sections are copies, and its arrays may be plain ones.
    return called(
      `${array.text}.${this.translator.language === "matlab" ? "slice" : "subarray"}`,
      end ? [start, end] : [start],
    );
  }

  placeOf({ kind, target, list }: Subscripted): Place {
    const { translator } = this;
    const variable = target.kind === "name" ? translator.variable(target.text) : undefined;
    const code = translator.value(target);
    const array = {
      ...code,
      text: target.kind === "name" ? identifier(target.text) : within(code, TIGHTEST),
      level: TIGHTEST,
    };
    if (list.length === 0) {
      return { array, start: translator.givenUp(`The subscript of ${array.text}`) };
    }
    if (kind === "index") return { array, start: translator.value(list[0], true) };
    if (!variable?.bounds && (target.kind !== "name" || translator.language === "fortran")) {
      translator.doubts.add(
        `The declaration of ${array.text} is not in view. It is taken for an array that counts from 1.`,
      );
    }
    const dimensions = list.map((_, k) => {
      const bound = variable?.bounds?.at(k);
      return bound ? this.dimensionOf(bound) : { lower: whole(1), extent: undefined };
    });
    const strides = [whole(1)];
    for (const [k, { extent }] of dimensions.slice(0, -1).entries()) {
      strides.push(multiplied(strides[k], extent ?? this.unknownExtent(array, k)));
    }
    const offsets = list.map((subscript, k) => {
      const first = subscript.kind === "range" ? subscript.parts[0] : subscript;
      return multiplied(
        first ? subtracted(this.subscript(first, array), dimensions[k].lower) : whole(0),
        strides[k],
      );
    });
    const start = added(...offsets.toReversed());
    const last = list.findLastIndex((subscript) => subscript.kind === "range");
    const section = list.at(last);
    if (section?.kind !== "range") return { array, start };

    const isWhole = (subscript: Expression): boolean =>
      subscript.kind === "range" && subscript.parts.every((bound) => !bound);
    const hasStep = section.parts.length > 2;
    if (
      hasStep ||
      list.slice(0, last).some((subscript) => subscript.kind === "range" && !isWhole(subscript))
    ) {
      return {
        array,
        start,
        isSection: true,
        copy: translator.givenUp(`A section of ${array.text} with gaps`),
      };
    }
    const [, upper] = section.parts;
    const { lower, extent } = dimensions[last];
    const isOpen = !upper || (upper.kind === "name" && upper.text === "end");
    const reach = isOpen ? extent : added(subtracted(this.subscript(upper, array), lower), 1);
    if (!list.slice(0, last).every(isWhole)) {
      translator.doubts.add(
        `The elements of this section of ${array.text} are not neighbours, so it is passed as a copy. Copy any outputs back.`,
      );
      const span = reach ?? joined(atom(`${array.text}.length`), "/", strides[last]);
      const count = subtracted(
        span,
        section.parts[0] ? subtracted(this.subscript(section.parts[0], array), lower) : whole(0),
      );
      const element = `${array.text}[${added(multiplied(atom("k_"), strides[last]), start).text}]`;
      return {
        array,
        start,
        isSection: true,
        copy: atom(`Array.from({ length: ${count.text} }, (_, k_) => ${element})`),
      };
    }
    if (isOpen && last === list.length - 1) return { array, start, isSection: true };
    const size = isOpen ? strides[last + 1] : multiplied(reach as Code, strides[last]);
    return {
      array,
      start,
      isSection: true,
      end: added(...offsets.slice(last + 1).toReversed(), size),
    };
  }

  /** MATLAB's `end` is the length. */
  private subscript(expression: Expression, array: Code): Code {
    const code = this.translator.value(expression, true);
    if (this.translator.language !== "matlab" || !/\bend\b/.test(code.text)) return code;
    return { text: code.text.replace(/\bend\b/g, `${array.text}.length`), level: code.level };
  }

  private unknownExtent({ text }: Code, dimension: number): Code {
    const name = `${text.replace(/\W+/g, "_")}_${dimension === 0 ? "rows" : `extent${dimension + 1}`}`;
    this.translator.doubts.add(
      `The shape of ${text} is not known. Declare ${name} as the length of its dimension ${dimension + 1}.`,
    );
    return atom(name);
  }

  private dimensionOf(bound: Snippet): Dimension {
    const { translator } = this;
    const expression = parse(
      { ...bound, code: bound.code.replace(/(?<=^|:)\*$/, "") },
      translator.language,
    );
    const [first, last] = expression.kind === "range" ? expression.parts : [undefined, expression];
    const lower = first ? translator.value(first, true) : whole(1);
    if (!last || last.kind === "unknown") return { lower, extent: undefined };
    return { lower, extent: added(subtracted(translator.value(last, true), lower), 1) };
  }
}
