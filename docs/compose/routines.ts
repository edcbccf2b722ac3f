// The declarations whose doc comments are to be completed from docs/parts and docs/examples.
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "typescript";
import { type FamilyName, familyNameOf } from "../../compat/shared/families/names.js";
import { includesOf, type Part, sectionsOf } from "./parts.js";

export const INTERFACES = { fortran: "Fortran", c: "C", toolbox: "Toolbox" };

export interface Declaration {
  readonly file: string;
  /** The doc comment as it stands in the file, and its text alone. */
  readonly written: string;
  readonly comment: string;
}

export interface Routine extends Declaration {
  readonly folder: string;
  readonly routine: string;
  readonly family: FamilyName;
  readonly parameters: readonly string[];
  readonly parts: readonly Part[];
}

export const isRoutine = (declaration: Declaration): declaration is Routine =>
  "family" in declaration;

function declarationsIn(file: string): Declaration[] {
  const text = readFileSync(file, "utf8");
  if (!text.includes("{@include")) return [];
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  return source.statements.flatMap((statement): Declaration | Routine | [] => {
    const written = ts
      .getJSDocCommentsAndTags(
        ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement,
      )
      .at(-1)
      ?.getText();
    if (!written?.includes("{@include")) return [];
    const comment = written.slice(4, -3).replace(/^ \* ?/gm, "");
    const includes = includesOf(comment);
    if (includes.length === 0 || !ts.isFunctionDeclaration(statement)) {
      return { file, written, comment };
    }
    const folder = basename(dirname(file));
    const routine = basename(file).split(".")[0];
    return {
      file,
      written,
      comment,
      folder,
      routine,
      family: familyNameOf(routine),
      parameters: statement.parameters.map(({ name }) => name.getText()),
      parts: ["common", ...includes, ...(folder === "toolbox" ? [folder] : [])].flatMap(sectionsOf),
    };
  });
}

export function findDeclarations(folder: string, extension: string): Declaration[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(extension))
    .sort()
    .flatMap((name) => declarationsIn(join(folder, name)));
}
