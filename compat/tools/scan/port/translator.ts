// What the translators of the three languages share: the doubts, the imports and the names of one port.

import type { Interface } from "../../../shared/families/names.js";
import type { Parameter } from "../../../shared/signatures/parameters.js";
import type { NagName } from "../../calls/names.js";
import { listed } from "../../common/words.js";
import type { Expression } from "../../syntax/expression.js";
import { atom, type Code, identifier, loose } from "./code.js";

export type EntryPoint = Interface | "intrinsics";

/** Where a procedure is defined. */
export interface Definition {
  readonly file: string;
  readonly line: number;
  readonly formals: readonly string[];
}

export class Translator {
  readonly imports: Record<EntryPoint, Set<string>> = {
    fortran: new Set(),
    c: new Set(),
    toolbox: new Set(),
    intrinsics: new Set(),
  };
  /** Ports a call of a NAG function within an expression. */
  nested: (name: NagName, actuals: readonly Expression[]) => Code = () => this.givenUp("A call");
  private readonly sentences = new Set<string>();
  /** The names that are in doubt for each reason. */
  private readonly unsure = new Map<string, Set<string>>();

  /** Where the translation may be wrong, in sentences. */
  get doubts(): string[] {
    const aboutNames = Array.from(
      this.unsure,
      ([reason, names]) =>
        `It is not certain what ${listed([...names])} ${names.size > 1 ? "are" : "is"}, because ${reason}.`,
    );
    return [...aboutNames, ...this.sentences];
  }

  doubt(sentence: string): void {
    this.sentences.add(sentence);
  }

  doubtName(name: string, reason: string | undefined): void {
    if (reason) this.unsure.set(reason, (this.unsure.get(reason) ?? new Set<string>()).add(name));
  }

  forgetDoubts(): void {
    this.sentences.clear();
    this.unsure.clear();
  }

  imported(kind: EntryPoint, name: string): string {
    this.imports[kind].add(name);
    return name.replace(/^type /, "");
  }

  /** Stands for what cannot be translated. It compiles, and the routine refuses it. */
  givenUp(what: string): Code {
    this.doubt(`${what} is not translated, and NaN is written in its place.`);
    return loose("NaN as never");
  }
}

/** The elements of an array from `start` on, up to `end` if that is given. */
export interface Place {
  readonly array: Code;
  readonly start: Code;
  readonly end?: Code | undefined;
  /** The array's own name, if it is a whole variable. */
  readonly name?: string | undefined;
  /** The number of its elements, if the program's declaration gives that. */
  readonly length?: (() => Code | undefined) | undefined;
}

/** What an argument is, where a routine needs its address. */
export type Designated =
  /** A "pointer" may lead to a scalar or to an array. */
  | { readonly kind: "scalar"; readonly name: string }
  | { readonly kind: "pointer"; readonly name: string }
  | { readonly kind: "place"; readonly place: Place }
  /** An "array" is no variable, but a constructor or a copy. */
  | { readonly kind: "array"; readonly code: Code }
  | { readonly kind: "member" | "value"; readonly code: Code };

/** A callback, or a selector. */
export interface Named {
  readonly code: Code;
  /** Present if it is the program's own, and so needs an outline. */
  readonly own?: { readonly definition: Definition | undefined };
}

/** For Fortran and C, whose routines set their arguments. */
export abstract class NativeTranslator extends Translator {
  /** The scalars that are `Ref`s. */
  readonly refs = new Set<string>();
  /** The variables whose values the arguments need. */
  readonly reads = new Set<string>();
  /** The arrays whose lengths they need. */
  readonly measures = new Set<string>();

  /** The value of an argument that is an input. */
  abstract scalar(actual: Expression, expected?: Parameter["type"]): Code;

  abstract designate(actual: Expression): Designated;

  abstract procedure(actual: Expression): Named;

  /** The whole number that a variable has on entry, or NaN. */
  abstract entryValue(name: string): number;

  /** For one of C's structures, the statements that prepare it after it is made. */
  preparation(_name: string): string[] {
    return [];
  }

  /** The value of a variable. */
  read(name: string): Code {
    this.reads.add(name);
    return atom(identifier(name) + (this.refs.has(name) ? ".value" : ""));
  }
}
