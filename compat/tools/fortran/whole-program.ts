// The sources as a linker sees them: which unit a name reaches, and which units share a COMMON block.
// A file that is asked for is kept with all its statements and comments. The others are only indexed.

import { append } from "../common/append.js";
import { attempt } from "../common/attempt.js";
import type { CodeBase, File } from "./code-base.js";
import { keywordOf, referencesIn } from "./effects.js";
import { IS_NAME } from "./expressions.js";
import { lineAt } from "./joiner.js";
import { lookUp } from "./lookup.js";
import { listAfter, mentionsIn } from "./mentions.js";
import { type Common, type Entity, isModule, type Scope, type Step } from "./scope.js";
import type { Signature } from "./signatures.js";
import { DOUBLE } from "./types.js";
import { unitsOf } from "./units.js";

/** A function that the sources lack has the type that its caller declares. */
const UNSEEN: Signature = { isFunction: true, result: DOUBLE, isPure: false, formals: [] };

/** All that the compiler reads of a scope. */
export const sourceTextOf = (scope: Scope): string =>
  scope.all
    .flatMap(({ statement, declarations, steps }) => [
      statement,
      ...declarations,
      ...steps.map((step) => step.statement),
    ])
    .map(({ label, raw }) => `${label} ${raw}`)
    .join("\n");

export class WholeProgram {
  private readonly units = new Map<File, Scope[]>();
  private readonly modules = new Map<File, Map<string, Scope>>();
  private readonly homes = new Map<Scope, File>();
  /** The files that declare each COMMON block, as `/name`, and those that have each name before a list. */
  private index: Map<string, File[]> | undefined;

  constructor(private readonly codeBase: CodeBase) {}

  /** The scope of a step of another reading of the same file. */
  scopeOf(file: File, { statement, offset }: Step): Scope | undefined {
    const isAlike = (step: Step): boolean =>
      step.offset === offset &&
      step.statement.code === statement.code &&
      step.statement.file === statement.file &&
      lineAt(step.statement) === lineAt(statement);
    for (const scope of this.unitsOf(file).flatMap(({ all }) => all)) {
      const found = scope.steps.find(isAlike) ?? scope.specifications.find(isAlike);
      if (found) return found.scope;
    }
    return undefined;
  }

  /** Two files that each hold a main program belong to different programs. */
  canLink(one: Scope, other: Scope): boolean {
    const files = [one, other].map((scope) => this.homeOf(scope));
    const hasMain = (file: File): boolean =>
      this.unitsOf(file).some(({ kind }) => kind === "program");
    return files[0] === files[1] || !files.every(hasMain);
  }

  /** The different definitions that a call of an external procedure may reach. Those in the caller's file hide any others. */
  externalsNamed(name: string, caller: Scope): Scope[] {
    const all = new Set(this.codeBase.homes.external.get(name));
    const own = this.homeOf(caller);
    const found = (all.has(own) ? [own] : [...all])
      .flatMap((file) => this.unitsOf(file))
      .filter((unit) => unit.name === name && /^(?:function|subroutine)$/.test(unit.kind))
      .filter((unit) => this.canLink(unit, caller));
    return found.length > 1
      ? [...new Map(found.map((unit) => [sourceTextOf(unit), unit])).values()]
      : found;
  }

  /** Each declaration of a COMMON block in the program of a scope. */
  commonsNamed(name: string, user: Scope): Common[] {
    return this.scopesWith(`/${name}`, user).flatMap(({ commons }) => commons.get(name) ?? []);
  }

  /** What the calls of a procedure pass for one of its dummy arguments, each with the scope of its call. */
  actualsFor({ name, scope: procedure }: Entity): (readonly [Entity, Scope])[] {
    const names = [procedure.name, ...(this.codeBase.synonyms.get(procedure.name) ?? [])];
    const scopes = new Set(names.flatMap((each) => this.scopesWith(each, procedure)));
    const isCallee = ({ definition, specifics, name: called }: Entity): boolean =>
      specifics?.some(([specific]) => specific === procedure.name) ??
      (procedure.parent ? definition === procedure : called === procedure.name);
    return [...scopes]
      .flatMap(({ steps }) => steps)
      .flatMap((step) =>
        referencesIn(step).flatMap(({ callee, mention }) => {
          const items = callee && isCallee(callee) ? listAfter(step, mention)?.items : undefined;
          const [, actual] =
            items
              ?.map(keywordOf)
              .find(([keyword], k) => (keyword ?? procedure.formals[k]) === name) ?? [];
          return actual && IS_NAME.test(actual.code)
            ? [[lookUp(step.scope, actual.code), step.scope] as const]
            : [];
        }),
      );
  }

  private homeOf(scope: Scope): File {
    return this.homes.get(scope.outermost) as File;
  }

  private scopesWith(word: string, user: Scope): Scope[] {
    this.index ??= this.indexed();
    return [...new Set([this.homeOf(user), ...(this.index.get(word) ?? [])])]
      .flatMap((file) => this.unitsOf(file))
      .filter((unit) => this.canLink(unit, user))
      .flatMap(({ all }) => all);
  }

  private indexed(): Map<string, File[]> {
    const index = new Map<string, File[]>();
    // An included file counts where it is included.
    for (const file of this.codeBase.files.filter(({ options }) => !options.unseenHost)) {
      const words = new Set<string>();
      attempt(() => {
        for (const unit of this.codeBase.unitsOf(file)) {
          for (const { commons, steps } of unit.all) {
            for (const name of commons.keys()) words.add(`/${name}`);
            for (const step of steps) {
              for (const { name, hasList } of mentionsIn(step)) if (hasList) words.add(name);
            }
          }
        }
      });
      for (const word of words) append(index, word, file);
    }
    return index;
  }

  private unitsOf(file: File): Scope[] {
    const known = this.units.get(file);
    if (known) return known;
    const [units, modules] = [[] as Scope[], new Map<string, Scope>()];
    this.units.set(file, units);
    this.modules.set(file, modules);
    const usual = this.codeBase.libraryFor(file, modules, (other) => {
      this.unitsOf(other);
      return this.modules.get(other) ?? new Map<string, Scope>();
    });
    // An integrand from computer algebra may fill many pages, and so may a table.
    const library = { ...usual, mostTokens: Infinity, external: (name: string) => usual.external(name) ?? UNSEEN };
    attempt(() => {
      for (const unit of unitsOf(file.source, library, { ...file.options, keepsAll: true })) {
        if (isModule(unit)) modules.set(unit.name, unit);
        this.homes.set(unit, file);
        units.push(unit);
      }
    });
    return units;
  }
}
