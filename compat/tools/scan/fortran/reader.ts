// Follows the program units of a Fortran source, and finds its uses of NAG's routines.

import { nagNameOf } from "../../calls/names.js";
import { type Define, listAt, part, type Site, type Snippet } from "../source.js";
import { Scope } from "./scope.js";
import { lineAt, type Statement } from "./statements.js";

export interface Surroundings {
  readonly modules: Map<string, Scope>;
  /** The preprocessor's names for other names. */
  readonly aliases: ReadonlyMap<string, string>;
  readonly define: Define;
  /** The statements of an included file, if it is found. */
  readonly include: (name: string) => Iterable<Statement> | undefined;
  readonly isIncluded: boolean;
  readonly seeksSites: boolean;
}

const PREFIXES =
  /^(?:recursive|pure|impure|elemental|non_recursive|module(?=subroutine|function))*/;
const END =
  /^end(?:$|(?:program|module|submodule|subroutine|function|procedure|blockdata|interface|type)(?:$|[a-z(]))/;
/** Within a procedure, no other statement can matter to what a source defines. */
const SHAPES_UNITS =
  /^(?:end|contains|abstract|interface|type|entry|include|module)|subroutine|function/;
const MAY_SHAPE_UNITS =
  /^(?:\d|end(?!\s*(?:do|if))|contains|abstract|interface|type|entry|include|module)|subroutine|function|[&;]/i;
const POSSIBLE_NAME = /[a-z]\d\d[a-z]{2}|nagf?_/;
/** A name that follows no other word, number or component. */
const NAME = /(?<![\w$%])[a-z][\w$]*/g;

/** The place after the IF of a logical IF statement, or 0. */
function afterCondition(statement: Snippet): number {
  const end = statement.code.startsWith("if(") ? (listAt(statement, "if".length)?.end ?? 0) : 0;
  return /[a-z]/.test(statement.code.charAt(end)) ? end : 0;
}

/** The place of the equals sign of an assignment, or -1. As blanks mean nothing, a variable may begin like a keyword. */
function assignmentAt({ code }: Snippet, from: number): number {
  let found = -1;
  for (let at = from, depth = 0; at < code.length; at++) {
    const mark = code[at];
    if (mark === "(" || mark === "[") depth++;
    else if (mark === ")" || mark === "]") depth--;
    else if (depth === 0 && (mark === "," || mark === ":")) return -1;
    else if (depth === 0 && mark === "=" && found < 0) found = at;
  }
  return found;
}

export class FortranReader {
  private scope: Scope | undefined;
  /** The scope around each open one, innermost last. An interface body has no host, but lies in another. */
  private readonly around: (Scope | undefined)[] = [];

  constructor(private readonly surroundings: Surroundings) {}

  *sitesIn(
    statements: Iterable<Statement>,
    seeksSites = this.surroundings.seeksSites,
  ): Generator<Site> {
    for (const statement of statements) {
      if (
        !this.surroundings.seeksSites &&
        this.scope?.kind === "procedure" &&
        !SHAPES_UNITS.test(statement.code)
      ) {
        continue;
      }
      const from = afterCondition(statement);
      const equals = assignmentAt(statement, from);
      if (equals < 0 && from === 0 && this.followUnits(statement)) continue;
      const scope = this.scope ?? this.open("main");
      if (statement.code.startsWith('include"')) {
        const included = this.surroundings.include(statement.raw.slice('include"'.length, -1));
        // Its own calls are found when it is read by itself.
        if (included) yield* this.sitesIn(included, false);
        else scope.isOpen = true;
      } else if (!this.surroundings.seeksSites) {
        // Only a module's declarations are of use to other sources.
        if (scope.kind === "module" && equals < 0) scope.declare(statement);
      } else if (equals >= 0 || from > 0 || !scope.declare(statement)) {
        if (seeksSites && this.mayCall(statement, scope)) {
          yield* this.sitesOf(statement, scope, from, equals);
        }
        this.followValues(statement, scope, from, equals);
      }
    }
  }

  /** While only definitions are sought, most lines of a procedure or a main program are of no use. */
  skips(line: string): boolean {
    const kind = this.scope?.kind;
    return (
      !this.surroundings.seeksSites &&
      (kind === "procedure" || kind === "main") &&
      !MAY_SHAPE_UNITS.test(line)
    );
  }

  private open(kind: Scope["kind"]): Scope {
    const { modules, isIncluded } = this.surroundings;
    this.around.push(this.scope);
    const scope = new Scope(kind, this.scope, modules);
    scope.isOpen = isIncluded && kind === "main";
    scope.hasProcedures = kind === "interface";
    return (this.scope = scope);
  }

  /** True if the statement begins or ends a unit, or a part of one. */
  private followUnits(statement: Statement): boolean {
    const { code } = statement;
    const { scope } = this;
    if (END.test(code)) this.scope = this.around.pop();
    else if (code === "contains" && scope) scope.hasProcedures = scope.kind !== "type";
    else if (/^(?:abstract)?interface/.test(code)) {
      if (!scope) this.open("main");
      this.open("interface");
    } else if (/^type(?:,|::|(?!is\()[a-z])/.test(code) && !/^type\w+,/.test(code)) {
      if (!scope) this.open("main");
      this.open("type");
    } else if (this.followProcedure(statement)) return true;
    else if (scope) {
      return (
        scope.kind === "interface" ||
        (scope.hasProcedures &&
          code.startsWith("moduleprocedure") &&
          Boolean(this.open("procedure")))
      );
    } else if (/^(?:program|blockdata|submodule)/.test(code)) this.open("procedure");
    else if (code.startsWith("module")) {
      this.surroundings.modules.set(code.slice("module".length), this.open("module"));
    } else return false;
    return true;
  }

  private followProcedure(statement: Statement): boolean {
    const { scope } = this;
    if (!/subroutine|function|^entry/.test(statement.code)) return false;
    const mayBegin = !scope || scope.hasProcedures;
    const prefixed = part(statement, PREFIXES.exec(statement.code)?.[0].length ?? 0);
    const typed = mayBegin
      ? (scope ?? new Scope("main", undefined, this.surroundings.modules)).typeAt(prefixed)
      : undefined;
    const header = /^(subroutine|function|entry)([a-z][\w$]*)(?:\(([^)]*)\)|$|(?=bind))/.exec(
      prefixed.code.slice(typed?.end).replace(PREFIXES, ""),
    );
    if (!header) return false;
    const [, word, name, list = ""] = header;
    const formals = list.split(",").filter(Boolean);
    // Without blanks, the declaration REAL FUNCTIONS(10) looks like a header too.
    if (typed && formals.some((formal) => /^\d/.test(formal))) return false;
    const isInterface = scope?.kind === "interface";
    (isInterface ? scope.host : scope)?.note(name, { isProcedure: true });
    if (!isInterface) this.surroundings.define(name, lineAt(statement, 0), formals);
    // Any other is an ENTRY, or a second header in another branch of the preprocessor.
    const inner = mayBegin && word !== "entry" ? this.open("procedure") : scope;
    for (const formal of formals) inner?.note(formal, { isDummy: true });
    return true;
  }

  private mayCall({ code }: Statement, scope: Scope): boolean {
    return POSSIBLE_NAME.test(code) || this.surroundings.aliases.size > 0 || scope.mayRename();
  }

  private *sitesOf(
    statement: Statement,
    scope: Scope,
    from: number,
    equals: number,
  ): Generator<Site> {
    const { code } = statement;
    const isCall = equals < 0 && code.startsWith("call", from);
    for (const match of code.matchAll(NAME)) {
      const isCalled = isCall && match.index === from;
      const at = match.index + (isCalled ? "call".length : 0);
      const written = code.slice(at, match.index + match[0].length);
      const after = at + written.length;
      const original = scope.originalOf(this.surroundings.aliases.get(written) ?? written);
      const name = nagNameOf(original, "fortran");
      if (!name) continue;
      const variable = scope.declared(written);
      const isTarget = equals >= 0 && match.index === from;
      // What is assigned to without being an array is a statement function.
      if (isTarget && !variable?.bounds) scope.note(written, { isDummy: true });
      if (
        isTarget ||
        variable?.bounds ||
        variable?.isDummy ||
        variable?.type?.base === "CHARACTER"
      ) {
        continue;
      }
      const list = code[after] === "(" ? listAt(statement, after) : undefined;
      const isHandedOn = !isCalled && code[after] !== "(";
      // Selectors and dummy callbacks are only arguments.
      const isRoutine =
        /^.{5}[fa]$/.test(name.routine) && (variable ? variable.isProcedure : name.procedure);
      if (isHandedOn && !isRoutine) continue;
      const isAuxiliary = /^.{5}[u-z]$/.test(name.routine);
      if (
        code[list?.end ?? after] === "%" ||
        (isAuxiliary && (!isCalled || name.chapter.startsWith("x")))
      ) {
        continue;
      }
      const actuals = isHandedOn ? undefined : code[after] === "(" ? list?.items : [];
      yield {
        language: "fortran",
        line: lineAt(statement, at),
        name,
        actuals,
        isFunction: !isCalled,
        symbols: scope,
      };
    }
  }

  /** Keeps what is surely in each scalar. Any statement but a plain assignment may change those that it names. */
  private followValues(statement: Statement, scope: Scope, from: number, equals: number): void {
    const { code } = statement;
    const target = equals < 0 ? "" : code.slice(from, equals);
    if (code.startsWith("allocate(", from)) {
      for (const item of listAt(statement, from + "allocate".length)?.items ?? []) {
        const name = /^\w+(?=\()/.exec(item.code)?.[0];
        if (name) {
          scope.note(name, { ...scope.declared(name), bounds: listAt(item, name.length)?.items });
        }
      }
    } else if (
      scope.values.size > 0 &&
      (equals < 0 ? /^(?:call|read)/.test(code.slice(from)) : code.includes("(", equals))
    ) {
      for (const name of code.match(/(?<=[(,)])[a-z][\w$]*(?=[,)]|$)/g) ?? []) {
        scope.values.delete(name);
      }
    } else if (/^(?:else|endif|case|endselect)/.test(code) && equals < 0) scope.values.clear();
    if (from === 0 && /^[\w$]+$/.test(target)) {
      scope.values.set(target, part(statement, equals + 1));
    } else scope.values.delete(target);
  }
}
