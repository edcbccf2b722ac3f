// One call as TypeScript, with all that it needs around it.

import type { Interface } from "../../../shared/families/names.js";
import type { Parameter } from "../../../shared/signatures/parameters.js";
import type { NagName } from "../../calls/names.js";
import { printable } from "../../common/words.js";
import type { Expression } from "../../syntax/expression.js";
import { atom, called, type Code, identifier } from "./code.js";
import type { EntryPoint, Translator } from "./translator.js";

export interface Callback {
  readonly name: string;
  /** Whether it runs with no further work, and so does all that it calls. */
  readonly isTranslated: boolean;
  readonly reasons: readonly string[];
}

/** What the translation of a call's callbacks adds to its port. */
export interface Supplied {
  readonly callbacks: readonly Callback[];
  /** Those that need no outline, as the call names them. */
  readonly names: ReadonlySet<string>;
  readonly imports: Partial<Record<EntryPoint, readonly string[]>>;
  /** The line that imports them, if they stand in a module. */
  readonly moduleImport: readonly string[];
  readonly paragraphs: readonly (readonly string[])[];
  /** Comments for the call. */
  readonly remarks: readonly string[];
}

export interface Port {
  readonly call: string;
  readonly text: string;
  /** Those of the translation. The text has them as comments. */
  readonly doubts: readonly string[];
  /** In Fortran. */
  readonly callbacks: readonly Callback[] | undefined;
}

const MODULES: Record<EntryPoint, string> = {
  fortran: "quadrature-d01",
  c: "quadrature-d01/c",
  toolbox: "quadrature-d01/toolbox",
  intrinsics: "quadrature-d01/intrinsics",
};
/** The constants that only the Fortran interface has. */
const BORROWED: Partial<Record<string, string>> = {
  x01aa: "x01aaf",
  x02aj: "x02ajf",
  x02am: "x02amf",
};

/** No text can end the comment, or be a directive to the compiler. */
export const commentOf = (text: string): string =>
  `// ${printable(text)
    .replace(/[\u2028\u2029]/g, " ")
    .replace(/^\s*(?=@)/, "$&\\")}`.trimEnd();

/** No line, if there is no name. */
export function importOf(kind: EntryPoint, names: Iterable<string>): string[] {
  const bare = (name: string): string => name.replace("type ", "");
  const sorted = [...new Set(names)].sort((one, other) =>
    bare(one).localeCompare(bare(other), "en"),
  );
  return sorted.length > 0 ? [`import { ${sorted.join(", ")} } from "${MODULES[kind]}";`] : [];
}

export abstract class Porter<Own extends Translator> {
  /** By the name that each declares. */
  protected readonly declarations = new Map<string, string>();
  protected readonly outlines = new Map<string, string>();

  constructor(protected readonly translator: Own) {
    translator.nested = (name, actuals) => this.valueOf(this.call(name, actuals), name);
  }

  /** @param checks - What else the reader must check, such as the call's mistakes. */
  port(
    name: NagName,
    actuals: readonly Expression[],
    checks: readonly string[],
    supplied?: Supplied,
  ): Port {
    const call = this.call(name, actuals).text;
    const statement = this.statementOf(call, name);
    const { imports, doubts } = this.translator;
    const paragraphs = [
      [
        ...(Object.keys(imports) as EntryPoint[]).flatMap((kind) =>
          importOf(kind, [...imports[kind], ...(supplied?.imports[kind] ?? [])]),
        ),
        ...(supplied?.moduleImport ?? []),
      ],
      ...(supplied?.paragraphs ?? []),
      ...Array.from(this.outlines.values(), (outline) => [outline]),
      [
        ...this.declarations.values(),
        ...(supplied?.remarks ?? []),
        ...[...checks, ...doubts].map((text) => commentOf(`Check: ${text}`)),
        statement,
      ],
    ];
    const text = `${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}\n`;
    return { call, text, doubts, callbacks: supplied?.callbacks };
  }

  protected abstract statementOf(call: string, name: NagName): string;

  protected abstract argumentsOf(
    parameters: readonly Parameter[],
    actuals: readonly Expression[],
    kind: Interface,
  ): Code[];

  /** An argument of a routine whose signature is not known. */
  protected abstract inputOf(actual: Expression): Code;

  /** A call as a part of an expression. */
  protected valueOf(call: Code, _name: NagName): Code {
    return call;
  }

  /** A name that the call does not use. */
  protected fresh(word: string, call: string): string {
    const isUsed = call.split(/[^\w.$"]+/).some((part) => part.split(".")[0] === word);
    return isUsed ? this.fresh(`${word}Out`, call) : word;
  }

  protected declare(name: string, value: string, rest = ""): void {
    if (!this.declarations.has(name)) {
      this.declarations.set(name, `const ${name} = ${value};${rest}`);
    }
  }

  protected call(name: NagName, actuals: readonly Expression[]): Code {
    const { translator } = this;
    const { procedure, exported, routine } = name;
    if (!procedure || !exported) {
      const borrowed = BORROWED[routine.slice(0, "x02aj".length)];
      if (borrowed) return called(translator.imported("fortran", borrowed));
      translator.doubt(`${routine} is not in this package, so the port must supply it.`);
      return called(identifier(routine), ...actuals.map((actual) => this.inputOf(actual)));
    }
    const callee = translator.imported(name.interface, exported);
    return name.isConstant
      ? atom(callee)
      : called(callee, ...this.argumentsOf(procedure.parameters, actuals, name.interface));
  }
}
