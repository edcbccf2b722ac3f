// The statements that begin a procedure, and the names that they declare around it.

import { part } from "../syntax/snippet.js";
import { typeSpecAt } from "./declarations.js";
import { IS_NAME, NAME } from "./expressions.js";
import type { Statement } from "./joiner.js";
import { placeOf, type Scope, type TypeSpec } from "./scope.js";

const PREFIXES = /^(?:recursive|pure|impure|elemental|non_recursive|module(?!procedure))*/;
const HEADER = new RegExp(
  String.raw`^(subroutine|function|entry)(${NAME}?)(?:\(([\w$,*]*)\)|$|(?=bind\(c[,)]))((?:result|bind)\(.*)?$`,
);

interface Header {
  /** "subroutine", "function" or "entry". */
  readonly word: string;
  readonly name: string;
  readonly formals: readonly string[];
  readonly prefixes: string;
  readonly typeSpec: TypeSpec | undefined;
  readonly result: string;
}

/** header = prefix* type? prefix* word name ("(" formals ")")? (result | binding)* */
export function headerOf(statement: Statement): Header | undefined {
  const before = PREFIXES.exec(statement.code)?.[0] ?? "";
  const typed = typeSpecAt(part(statement, before.length));
  const rest = statement.code.slice(before.length + (typed?.end ?? 0));
  const after = PREFIXES.exec(rest)?.[0] ?? "";
  const match = HEADER.exec(rest.slice(after.length)) as (string | undefined)[] | null;
  if (!match) return undefined;
  const [, word = "", name = "", list, suffix = ""] = match;
  const formals = list?.split(",").filter(Boolean) ?? [];
  // Without blanks, the declaration REAL FUNCTIONS(10) looks like a header too.
  const isDeclaration = formals.some((formal) => /^\d/.test(formal));
  if (isDeclaration || (word === "function" ? list === undefined : typed)) return undefined;
  const result = /result\(([\w$]+)\)/.exec(suffix)?.[1] ?? name;
  return { word, name, formals, prefixes: before + after, typeSpec: typed?.typeSpec, result };
}

/** Declares a procedure where it can be called. */
export function introduce(procedure: Scope): void {
  const { parent, name, isInterfaceBody } = procedure;
  if (isInterfaceBody && !procedure.prefixes.includes("module")) procedure.imports = new Set();
  if (isInterfaceBody) addSpecific(parent as Scope, name);
  const around = isInterfaceBody
    ? parent?.parent
    : (parent ?? (procedure.entities.has(name) ? undefined : procedure));
  if (!around) return;
  const entity = around.declare(name);
  if (entity.definition && !entity.definition.isInterfaceBody) {
    entity.doubt ??= `it is defined again at ${placeOf(procedure.statement)}`;
  }
  [entity.definition, entity.binding] = [procedure, procedure.binding];
  if (isInterfaceBody && !procedure.prefixes.includes("module")) {
    entity.attributes.add("external");
  }
}

export function addSpecific({ name: generic, parent }: Scope, name: string): void {
  const entity = IS_NAME.test(generic) ? parent?.declare(generic) : undefined;
  if (entity && parent) entity.specifics = [...(entity.specifics ?? []), [name, parent]];
}
