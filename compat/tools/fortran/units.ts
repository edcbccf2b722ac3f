// Reads the statements of a source into program units, each with the scopes and the steps within it.

import { MOST_INCLUDES } from "../syntax/macros.js";
import { itemsOf, part } from "../syntax/snippet.js";
import { type Action, actionsOf, equalsAt } from "./actions.js";
import { bindingIn, declare } from "./declarations.js";
import { IS_NAME, NAME } from "./expressions.js";
import { addSpecific, headerOf, introduce } from "./headers.js";
import type { Statement } from "./joiner.js";
import type { Library } from "./library.js";
import type { Source } from "./preprocessor.js";
import { placeOf, Scope, type ScopeKind, type Step } from "./scope.js";
import { type StatementOptions, statementsOf } from "./statements.js";

export interface ReadingOptions extends StatementOptions {
  /** Why the source's units may stand in a host that is not in view. */
  readonly unseenHost?: string | undefined;
  /** Whether only the units, their names and the names that they give to others are wanted. */
  readonly isSkimming?: boolean;
}

const END =
  /^end(?:$|(program|module|submodule|subroutine|function|procedure|blockdata|interface|type)(?:$|[a-z]))/;
const TYPE_DEFINITION = new RegExp(String.raw`^type(?:(,.*)?::)?(${NAME})(?:\(.*\))?$`);
const IN_TYPE =
  /^(?:real|integer|double|complex|logical|character|(?:type|class)\(|procedure|generic|final|contains|private|public|sequence|endtype)/;
const FORMULA = new RegExp(String.raw`^(${NAME})\((?:${NAME}(?:,${NAME})*)?\)=`);
/** Within a procedure, no other line can matter to a skim. */
const MAY_SHAPE_UNITS =
  /^(?:\d|end(?!\s*(?:do|if))|contains|abstract|interface|type|entry|include)|procedure|subroutine|function|=>|[&;]/i;
/** Scopes are followed by recursion, which must not fill the stack. */
const MOST_DEPTH = 500;

class UnitReader {
  private scope: Scope | undefined;
  private depth = 0;
  /** The open scopes that have come to their CONTAINS. */
  private readonly containing = new Set<Scope>();
  /** For each open SELECT, whether it has a scope. */
  private readonly selects: boolean[] = [];
  private readonly included: string[] = [];
  /** A file that is missing between the units may define macros, or begin the main program. */
  private outerDoubt: string | undefined;

  constructor(
    private readonly library: Library,
    private readonly options: ReadingOptions,
  ) {}

  *unitsOf(source: Source): Generator<Scope> {
    yield* this.read(source, undefined);
    const unit = this.outermost;
    if (
      unit?.kind === "program" &&
      unit.entities.size + unit.implicit.size + unit.uses.length === 0
    ) {
      unit.doubt ??= "the source is only a fragment of a program";
    }
    if (unit) yield unit;
  }

  private get outermost(): Scope | undefined {
    return this.scope?.outermost;
  }

  /** @param around - The INCLUDE that has led to it. */
  private *read(source: Source, around: Statement | undefined): Generator<Scope> {
    const { options, included } = this;
    const skips = (line: string): boolean =>
      this.scope !== undefined && !MAY_SHAPE_UNITS.test(line);
    included.push(source.file);
    for (const each of statementsOf(source, options.isSkimming ? { ...options, skips } : options)) {
      const statement = around?.branch ? { ...each, branch: around.branch + each.branch } : each;
      const unit = this.outermost;
      if (statement.code.startsWith('include"')) yield* this.include(statement);
      else {
        this.take(statement);
        if (unit && !this.scope) yield unit;
      }
    }
    included.pop();
  }

  private *include(statement: Statement): Generator<Scope> {
    const { included, options } = this;
    const name = statement.raw.slice('include"'.length, -1);
    const found = options.include?.(name, statement.file);
    const isRead = found && included.length <= MOST_INCLUDES && !included.includes(found.file);
    const doubt = isRead
      ? found.doubt
      : `the included file ${name} ${found ? "is nested too deeply" : "is not found"}`;
    if (doubt && this.scope) this.scope.doubt ??= doubt;
    else if (doubt) this.outerDoubt = doubt;
    if (isRead) yield* this.read(found, statement);
  }

  private take(statement: Statement): void {
    const { code } = statement;
    const isAssignment = code.includes("=") && equalsAt(statement) > 0;
    if (this.scope?.kind === "type" && (isAssignment || !IN_TYPE.test(code))) {
      // What seemed to begin a type was something else, such as DEC's TYPE for PRINT.
      const { parent, statement: first } = this.scope;
      if (parent) parent.doubt ??= `the statement at ${placeOf(first)} is not understood`;
      this.close();
    }
    if (!isAssignment && (this.ends(statement) || this.begins(statement))) return;
    const scope = this.scope ?? this.open("program", statement);
    if (scope.kind === "interface") {
      const names = /^(?:module)?procedure(?:::)?(.*)/.exec(code)?.[1];
      for (const name of names?.split(",") ?? []) addSpecific(scope, name);
    } else if (code === "contains") this.containing.add(scope);
    else if (scope.kind === "type" && this.containing.has(scope)) return;
    else if (!this.act(statement, scope)) {
      scope.doubt ??= `the statement at ${placeOf(statement)} is not understood`;
    }
  }

  private act(statement: Statement, scope: Scope): boolean {
    const actions = actionsOf(statement);
    if (actions[0].kind === "unknown" && declare(scope, statement)) {
      if (this.options.keepsAll) scope.declarations.push(statement);
      return true;
    }
    if (this.options.isSkimming) return true;
    const { steps } = scope.unit;
    const formula = FORMULA.exec(statement.code)?.[1];
    const isEarly =
      steps.length === 1 ||
      (steps.length > 1 &&
        scope.formulas.has(FORMULA.exec(steps[steps.length - 1].code)?.[1] ?? ""));
    if (formula && isEarly) scope.formulas.add(formula);
    actions.forEach((action, i) => {
      this.addStep(action, statement, i === 0, i === actions.length - 1);
      this.followConstruct(action, statement);
    });
    return steps.length > actions.length && actions.every(({ kind }) => kind !== "unknown");
  }

  private addStep(
    action: Action,
    statement: Statement,
    isFirst = true,
    endsStatement = true,
  ): void {
    const scope = this.scope as Scope;
    const { kind, keyword, code, raw, offset, name } = action;
    const label = isFirst ? statement.label : 0;
    const isEntry = kind === "entry";
    const step: Step = {
      kind,
      keyword,
      code,
      raw,
      offset,
      name,
      statement,
      scope,
      label,
      endsStatement,
      isEntry,
      before: [],
    };
    scope.unit.steps.push(step);
  }

  private addEntry(statement: Statement): void {
    this.addStep(
      { kind: "entry", keyword: "", code: "", raw: "", offset: 0 },
      statement,
      false,
      false,
    );
  }

  private followConstruct(action: Action, statement: Statement): void {
    const { kind, keyword } = action;
    const hasScope = /^(?:block|associate|selecttype|selectrank)$/.test(keyword);
    if (kind === "select") this.selects.push(hasScope);
    const endsScope =
      keyword === "endselect" ? this.selects.pop() : /^end(?:block|associate)$/.test(keyword);
    if (endsScope && this.scope?.kind === "construct") this.close();
    if (!hasScope) return;
    const scope = this.open("construct", statement);
    for (const item of itemsOf(part(action, 1, -1))) {
      const [name] = item.code.split("=>");
      if (!IS_NAME.test(name)) continue;
      const entity = scope.declare(name);
      if (kind === "select") entity.doubt = `it depends on the SELECT at ${placeOf(statement)}`;
      else entity.selector = part(item, name.length + "=>".length);
    }
  }

  private open(kind: ScopeKind, statement: Statement, name = ""): Scope {
    if (++this.depth > MOST_DEPTH) {
      throw new Error(`its scopes are nested more than ${MOST_DEPTH} deep`);
    }
    const scope = new Scope(kind, this.scope, this.library, statement);
    scope.name = name;
    if (!this.scope) {
      scope.unseenHost = this.options.unseenHost;
      scope.doubt = this.outerDoubt ?? (kind === "program" ? scope.unseenHost : undefined);
    }
    this.scope = scope;
    if (/^(?:program|subroutine|function|procedure)$/.test(kind)) this.addEntry(statement);
    scope.start = scope.unit.steps.at(-1);
    return scope;
  }

  private close(): void {
    const scope = this.scope as Scope;
    this.containing.delete(scope);
    this.depth--;
    this.scope = scope.parent;
  }

  private ends(statement: Statement): boolean {
    const match = END.exec(statement.code);
    if (!match || !this.scope) return match !== null;
    // This may be the END BLOCK of a construct whose name begins with DATA.
    if (match[1] === "blockdata" && this.scope.kind !== "blockdata") return false;
    if (this.scope.kind === "construct" && match[1] !== "interface" && match[1] !== "type") {
      const { unit } = this.scope;
      unit.doubt ??= "its constructs do not nest";
      while (this.scope !== unit) this.close();
    }
    this.scope.end = statement;
    this.close();
    return true;
  }

  private begins(statement: Statement): boolean {
    const { code } = statement;
    const { scope } = this;
    const block = /^(?:abstract)?interface([a-z][\w$]*(?:\(.*\))?)?$/.exec(code);
    const type = code.startsWith("typeis(") ? null : TYPE_DEFINITION.exec(code);
    if (block || type) {
      const around = scope ?? this.open("program", statement);
      const inner = this.open(block ? "interface" : "type", statement, block?.at(1) ?? type?.[2]);
      if (type) {
        around.declare(inner.name).definition = inner;
        inner.ancestor = /extends\(([\w$]+)\)/.exec(type.at(1) ?? "")?.[1] ?? "";
        const access = /,(public|private)/.exec(type.at(1) ?? "")?.[1];
        if (access) around.access.set(inner.name, access === "public");
      }
      return true;
    }
    if (/subroutine|function|^entry/.test(code) && this.beginsProcedure(statement)) return true;
    if (scope) {
      const isBody = code.startsWith("moduleprocedure") && this.containing.has(scope);
      if (isBody) this.open("procedure", statement, code.slice("moduleprocedure".length));
      return isBody;
    }
    const unit = /^(program|blockdata|module|submodule)(?:\(([\w$:]+)\))?([a-z][\w$]*)?$/.exec(
      code,
    );
    if (!unit) return false;
    const ancestor = unit.at(2) ?? "";
    const name = `${ancestor.replace(/:.*/, "")}${ancestor && ":"}${unit.at(3) ?? ""}`;
    this.open(unit[1] as ScopeKind, statement, name).ancestor = ancestor;
    return true;
  }

  private beginsProcedure(statement: Statement): boolean {
    const { scope } = this;
    const mayBegin =
      !scope || scope.kind === "interface" || (this.containing.has(scope) && scope.kind !== "type");
    const header = headerOf(statement);
    // A module's name may begin with one of the words of a header.
    if (!header || (!scope && header.prefixes.includes("module"))) return false;
    const { word, name, formals, prefixes, typeSpec, result } = header;
    const isRepeated = !mayBegin && scope.name === name;
    if (word === "entry" ? !scope : !mayBegin && !isRepeated) return false;

    const inner =
      word === "entry" || isRepeated
        ? (scope as Scope)
        : this.open(word as ScopeKind, statement, name);
    for (const formal of formals) if (formal !== "*") inner.declare(formal).attributes.add("dummy");
    if (isRepeated) {
      inner.doubt ??= `its header at ${placeOf(statement)} depends on a preprocessor condition`;
    } else if (word === "entry") {
      inner.entries.push({ name, statement, formals });
      this.addEntry(statement);
    } else {
      [inner.formals, inner.prefixes, inner.binding] = [
        formals,
        prefixes,
        bindingIn(statement, name),
      ];
      inner.doubt ??=
        statement.doubt &&
        `the statement at ${placeOf(statement)} is uncertain, since ${statement.doubt}`;
      if (word === "function") {
        inner.result = result;
        Object.assign(inner.declare(inner.result), { typeSpec }).attributes.add("result");
      }
      introduce(inner);
    }
    return true;
  }
}

/** Each is held only until the next is asked for. */
export const unitsOf = (
  source: Source,
  library: Library,
  options: ReadingOptions,
): Generator<Scope> => new UnitReader(library, options).unitsOf(source);
