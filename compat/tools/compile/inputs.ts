// What a compiler does with each of its inputs, which follows from -x or else from the file's name.

import { statSync } from "node:fs";
import { FORTRAN_FILE } from "../fortran/source-form.js";
import type { Argument } from "./arguments.js";

/** A "source" is one in any other language that the preprocessor reads. */
export type InputKind = "fortran" | "header" | "source" | "preprocessed" | "assembly" | "object";

const KINDS: readonly { kind: InputKind; name: RegExp; language?: RegExp }[] = [
  { kind: "fortran", name: FORTRAN_FILE, language: /^f(77|95)/ },
  { kind: "header", name: /\.(h|hh|hp|hpp|hxx|h\+\+|tcc)$/i, language: /-header$/ },
  { kind: "preprocessed", name: /\.(m?ii?|ll|bc)$/, language: /cpp-output$|^ir$/ },
  { kind: "assembly", name: /\.s$/, language: /^assembler$/ },
  { kind: "object", name: /\.(o|lo|a|so[.\d]*)$/ },
];

/** What a pipe holds is the compiler's alone, as it can be read only once. */
export const canBeReread = (path: string): boolean =>
  path !== "-" && statSync(path, { throwIfNoEntry: false })?.isFile() === true;

export interface Input {
  readonly path: string;
  readonly kind: InputKind;
  /** The value of the -x that stands before it, or "none". */
  readonly language: string;
}

export function inputsOf(list: readonly Argument[]): Input[] {
  let language = "none";
  return list.flatMap(({ option, words: [path] }) => {
    if (option.startsWith("-x")) language = option.slice(2);
    if (option) return [];
    const found = KINDS.find((row) =>
      language === "none" ? row.name.test(path) : row.language?.test(language),
    );
    return { path, kind: found?.kind ?? "source", language };
  });
}
