// A Fortran source as the flags of a command line have it read.

import { dirname, isAbsolute, join } from "node:path";
import { NAG_LIBRARY } from "../calls/fortran-calls.js";
import { attempt } from "../common/attempt.js";
import { CodeBase, type File } from "../fortran/code-base.js";
import { type Library, USUAL_KINDS } from "../fortran/library.js";
import type { Source } from "../fortran/preprocessor.js";
import type { Scope } from "../fortran/scope.js";
import { formByName, LAST_COLUMN } from "../fortran/source-form.js";
import { sourceOf } from "../fortran/source-file.js";
import { type CommandLine, WIDE_INTEGERS } from "./flags.js";
import { canBeReread, type Input } from "./inputs.js";

export function kindsOf(line: CommandLine): Library["kinds"] {
  return {
    ...USUAL_KINDS,
    ...(line.has(WIDE_INTEGERS) && { INTEGER: 8 }),
    ...(line.has(/^-f(default-real|real-4-real)-8$/) && { REAL: 8 }),
  };
}

/** @param source - Its text, where that is the preprocessor's output. */
export function fileOf(line: CommandLine, { path, language }: Input, source?: Source): File {
  const flag = line.options.findLast((option) => /^-f(?:free|fixed)-form$/.test(option));
  const usualForm = language.startsWith("f77") ? "fixed" : formByName(path);
  const length = line.valuesOf("-ffixed-line-length-").at(-1);
  const include = (name: string): Source | undefined => {
    const paths = isAbsolute(name)
      ? [name]
      : [dirname(path), ...line.valuesOf("-I"), "."].map((folder) => join(folder, name));
    const found = paths.find(canBeReread);
    return found === undefined ? undefined : attempt(() => sourceOf(found));
  };
  return {
    source: source ?? sourceOf(path),
    options: {
      form: flag ? (flag === "-ffree-form" ? "free" : "fixed") : usualForm,
      lastColumn: length === undefined ? LAST_COLUMN : Number(length) || Infinity,
      followsMarkers: source !== undefined,
      include,
      isSought: NAG_LIBRARY.isSought,
    },
  };
}

/** The program units of a source, read without the compiler. One that cannot be read has none. */
export function* unitsIn(line: CommandLine, input: Input): Generator<Scope> {
  if (input.kind !== "fortran" || !canBeReread(input.path)) return;
  try {
    yield* new CodeBase(NAG_LIBRARY).unitsOf(fileOf(line, input));
  } catch {
    // The compiler says what is wrong with it.
  }
}
