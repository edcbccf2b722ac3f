// The declarations whose doc comments are to be completed from docs/parts and docs/examples.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "typescript";
import { includesOf, sectionsOf } from "./parts.js";

/** A routine's `family` is the first part that it includes. Any other declaration has none. */
function declarationsIn(file) {
  const text = readFileSync(file, "utf8");
  if (!text.includes("{@include")) return [];
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  return source.statements.flatMap((statement) => {
    const written = statement.jsDoc?.at(-1)?.getText();
    if (!written?.includes("{@include")) return [];
    const comment = written.slice(4, -3).replace(/^ \* ?/gm, "");
    const includes = includesOf(comment);
    if (includes.length === 0) return { file, written, comment };
    const folder = basename(dirname(file));
    return {
      file,
      written,
      comment,
      folder,
      routine: basename(file).split(".")[0],
      family: includes[0],
      parameters: statement.parameters.map(({ name }) => name.text),
      parts: ["common", ...includes, folder].flatMap(sectionsOf),
    };
  });
}

export function findDeclarations(folder, extension) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(extension))
    .sort()
    .flatMap((name) => declarationsIn(join(folder, name)));
}
