// The sources of a code base. Each is read twice: for what it defines, and then for what it calls.

import { statSync } from "node:fs";
import { callsIn, type FortranCall, NAG_LIBRARY } from "../calls/fortran-calls.js";
import { type Language, nagNameOf } from "../calls/names.js";
import { attempt } from "../common/attempt.js";
import { CodeBase, type File } from "../fortran/code-base.js";
import { lineAt } from "../fortran/joiner.js";
import type { Source } from "../fortran/preprocessor.js";
import type { Scope } from "../fortran/scope.js";
import { linesOf, sourceOf } from "../fortran/source-file.js";
import { FORTRAN_FILE } from "../fortran/source-form.js";
import { type Layout, layoutOf } from "../fortran/statements.js";
import { WholeProgram } from "../fortran/whole-program.js";
import { Callbacks } from "./callbacks/callbacks.js";
import { CNames } from "./c/names.js";
import { sitesInC } from "./c/sites.js";
import type { CSource } from "./c/tokens.js";
import { Files, reasonOf, type Unread } from "./files.js";
import { sitesInMatlab } from "./matlab/sites.js";
import type { Definition } from "./port/translator.js";
import type { Define, Site } from "./site.js";

/** C and MATLAB are held a file at a time, where Fortran is held a program unit at a time. */
const MOST_WHOLE_BYTES = 2 ** 26;

function textOf(file: string): string {
  if (statSync(file).size > MOST_WHOLE_BYTES) {
    throw new Error(`it is larger than ${MOST_WHOLE_BYTES / 2 ** 20} MB`);
  }
  return [...linesOf(file)()].join("\n");
}

export class Project {
  readonly sources: Map<string, Language>;
  readonly unread: Unread[];
  readonly barren: Unread[];
  /** The routines of NAG's names that the sources define themselves. */
  readonly standIns = new Map<string, Definition>();
  /** Those of them that take the place of NAG's in every file. */
  private readonly replaced = new Set<string>();
  private readonly definitions = new Map<string, Definition>();
  private readonly files: Files;
  private readonly codeBase = new CodeBase(NAG_LIBRARY);
  private readonly cNames = new CNames();
  private readonly fortran = new Map<string, File>();
  /** The files that Fortran includes, each with the form of one that does. */
  private readonly included = new Map<string, Layout>();

  /** @param keepsDefinitions - Whether every procedure's parameters are kept, for the outlines of callbacks. */
  constructor(
    paths: readonly string[],
    private readonly keepsDefinitions: boolean,
  ) {
    this.files = new Files(paths);
    ({ sources: this.sources, unread: this.unread, barren: this.barren } = this.files);
    // Whole Fortran sources come first, since they may include a file of any name.
    const named = [...this.sources.keys()].filter((file) => FORTRAN_FILE.test(file));
    const skimmed = new Set(named);
    for (const file of named) this.skim(file);
    for (const file of this.sources.keys()) if (!skimmed.has(file)) this.skim(file);
    for (const file of this.included.keys()) {
      const own = this.fortran.get(file);
      if (own) {
        this.fortran.set(file, { ...own, options: { ...own.options, ...this.asIncluded(file) } });
      }
    }
  }

  /** One in the caller's own file comes before any other. */
  definitionOf(name: string, language: Language, file: string): Definition | undefined {
    return (
      this.definitions.get(`${language} ${name} ${file}`) ??
      this.definitions.get(`${language} ${name}`)
    );
  }

  /** @param module - What the ports import the translations from, if they do not hold them. */
  callbacks(module?: string): Callbacks {
    const program = new WholeProgram(this.codeBase);
    const scopeOf = ({ step }: FortranCall): Scope | undefined =>
      program.scopeOf(this.fortran.get(step.statement.file) as File, step);
    return new Callbacks(program, scopeOf, module);
  }

  *sites(): Generator<[file: string, site: Site]> {
    for (const file of this.sources.keys()) {
      try {
        for (const site of this.sitesIn(file)) {
          if (!this.replaced.has(site.name.routine)) yield [file, site];
        }
      } catch (thrown) {
        if (this.unread.some((each) => each.file === file)) continue;
        this.unread.push({ file, reason: reasonOf(thrown) });
      }
    }
  }

  private skim(file: string): void {
    const language = this.sources.get(file) as Language;
    const define: Define = (name, definition, isGlobal) => {
      const routine = nagNameOf(name, language)?.routine;
      if (routine && !this.standIns.has(routine)) this.standIns.set(routine, definition);
      if (routine && isGlobal) this.replaced.add(routine);
      if (!this.keepsDefinitions || !(isGlobal || language !== "fortran")) return;
      this.definitions.set(`${language} ${name} ${definition.file}`, definition);
      if (isGlobal) this.definitions.set(`${language} ${name}`, definition);
    };
    try {
      if (language === "fortran") this.skimFortran(file, define);
      else if (language === "c") this.skimC(file, define);
      else sitesInMatlab(file, textOf(file), define).next();
    } catch (thrown) {
      this.sources.delete(file);
      this.unread.push({ file, reason: reasonOf(thrown) });
      this.codeBase.isIncomplete ||= language === "fortran";
    }
  }

  private skimC(file: string, define: Define): void {
    const text = textOf(file);
    this.cNames.noteMacros(text);
    if (this.keepsDefinitions || this.cNames.mayCall(text)) {
      sitesInC({ file, text }, () => undefined, define);
    }
  }

  private asIncluded(file: string): Partial<File["options"]> {
    const isIncluded = this.included.has(file) || !FORTRAN_FILE.test(file);
    return isIncluded
      ? { ...this.included.get(file), unseenHost: `${file} is included in another file` }
      : {};
  }

  private skimFortran(file: string, define: Define): void {
    const source = sourceOf(file);
    const layout = this.included.get(file) ?? layoutOf(source);
    const include = (name: string, from: string): Source | undefined => {
      const found = this.files.included(name, from);
      const included = found && attempt(() => sourceOf(found.file, found.doubt));
      if (included && !this.included.has(included.file)) {
        this.included.set(included.file, layout);
        this.sources.set(included.file, "fortran");
      }
      return included;
    };
    const own = {
      source,
      options: { ...layout, include, isSought: NAG_LIBRARY.isSought, ...this.asIncluded(file) },
    };
    this.fortran.set(file, own);
    for (const scope of this.codeBase.add(own)) {
      if (scope.statement.file === file) defineProcedure(scope, define);
    }
  }

  private *sitesIn(file: string): Generator<Site> {
    const define: Define = () => undefined;
    const own = this.fortran.get(file);
    if (own) {
      for (const unit of this.codeBase.unitsOf(own)) {
        // The calls of an included file are found when it is read by itself.
        for (const call of callsIn(unit, (name) => this.codeBase.mayBeSought(name))) {
          if (call.step.statement.file === file) yield call;
        }
      }
    } else if (this.sources.get(file) === "matlab") {
      yield* sitesInMatlab(file, textOf(file), define);
    } else {
      const text = textOf(file);
      if (this.cNames.mayCall(text)) {
        yield* sitesInC({ file, text }, (name, from) => this.header(name, from), define);
      }
    }
  }

  private header(name: string, from: string): CSource | undefined {
    const found = this.files.included(name, from);
    return found && attempt(() => ({ ...found, text: textOf(found.file) }));
  }
}

function defineProcedure(scope: Scope, define: Define): void {
  const { kind, parent, binding, isInterfaceBody, entries } = scope;
  if ((kind !== "subroutine" && kind !== "function") || isInterfaceBody) return;
  for (const { name, statement, formals } of [scope, ...entries]) {
    const definition = { file: statement.file, line: lineAt(statement), formals };
    define(name, definition, !parent && binding === undefined);
    if (binding?.endsWith("_")) define(binding.slice(0, -1), definition, true);
  }
}
