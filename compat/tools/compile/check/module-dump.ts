// Turns the symbols in gfortran's -fdump-fortran-original back into declarations. The format of the dump
// is not promised, so a symbol that is not understood gets a type of which nothing is known.

const UNKNOWN_TYPE = "type(*)";

interface DumpedSymbol {
  /** Its name in the module, and the one with which it was declared. */
  readonly name: string;
  readonly original: string;
  readonly text: string;
}

function typeOf(text: string): string | undefined {
  const [, base = "", kind = ""] = /type spec : \((\w+) (\d*)/.exec(text) ?? [];
  if (base === "UNKNOWN") return undefined;
  if (base === "CHARACTER") return base;
  return /^(?:REAL|INTEGER|COMPLEX|LOGICAL)$/.test(base) ? `${base}(${kind})` : UNKNOWN_TYPE;
}

function boundsOf(text: string): string {
  const [, rank, list = ""] = /Array spec:\((\d+) \[0\] \w+ (.*)\)/.exec(text) ?? [];
  if (!rank) return "";
  const ends = /^[-\d_ ]+$/.test(list) ? list.trim().split(" ") : [];
  return `(${Array.from({ length: Number(rank) }, (_, k) => `${ends.at(2 * k) ?? ""}:${ends.at(2 * k + 1) ?? ""}`).join()})`;
}

function declarationsOf({ name, original, text }: DumpedSymbol): string[] {
  const attributes = /attributes: \((.*)\)/.exec(text)?.[1].split(" ") ?? [];
  const specifics = /Generic interfaces: (.*)/.exec(text)?.[1].trim().split(" ");
  const type = typeOf(text);
  if (
    !attributes.some((word) => word.startsWith("USE-ASSOC")) ||
    /^(?:DERIVED|MODULE)$/.test(attributes[0])
  ) {
    return [];
  }
  if (specifics) return [`interface ${name}`, `procedure ${specifics.join()}`, "end interface"];
  if (attributes[0] !== "PROCEDURE") {
    const value = /value: (-?\d+)(?:_\d+)?\s*$/m.exec(text)?.[1] ?? "unknown()";
    const isConstant = attributes[0] === "PARAMETER";
    return [
      `${type ?? UNKNOWN_TYPE}${isConstant ? ", parameter" : ""} :: ${name}${boundsOf(text)}${isConstant ? ` = ${value}` : ""}`,
    ];
  }
  const isExternal =
    attributes.includes("EXTERNAL") && !attributes.some((word) => word.startsWith("BIND(C)"));
  if (isExternal && name !== original) return [`use nag_library, only: ${name} => ${original}`];
  // A procedure that the linker does not find by its name is declared as a pointer is.
  return [`procedure(${type ?? ""})${isExternal ? "" : ", pointer"} :: ${name}`];
}

/** The lines of a module, from the dump of a procedure that uses all of it. */
export function moduleFrom(name: string, dump: string): string[] {
  const symbols = dump.split(/^ *symtree: /m).flatMap((text) => {
    const names = /^'([a-z][\w$]*)' *\|\| symbol: '([\w$]+)'/.exec(text);
    return names ? { name: names[1], original: names[2], text } : [];
  });
  return [`module ${name}`, ...symbols.flatMap(declarationsOf), "end"];
}
