// The sources as a linker sees them: which unit a name reaches, and which units share a COMMON block.
// A file that is asked for is kept with all its statements and comments. The others are only indexed.

import { dirname } from "node:path";
import { append } from "../common/append.js";
import { attempt } from "../common/attempt.js";
import type { CodeBase, File } from "./code-base.js";
import { keywordOf, referencesIn } from "./effects.js";
import { IS_NAME } from "./expressions.js";
import { lineAt } from "./joiner.js";
import { lookUp } from "./lookup.js";
import { listAfter, type Mention, mentionsIn } from "./mentions.js";
import { type Common, type Entity, isModule, type Scope, type Step } from "./scope.js";
import type { Signature } from "./signatures.js";
import { DOUBLE } from "./types.js";
import { unitsOf } from "./units.js";

/** A function that the sources lack has the type that its caller declares. */
const UNSEEN: Signature = { isFunction: true, result: DOUBLE, isPure: false, formals: [] };

/** The word under which the index has the main programs. */
const MAIN = "";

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
  /** The files that declare each COMMON block, as `/name`, and those that call each name. */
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
    return files[0] === files[1] || !files.every((file) => this.hasMain(file));
  }

  /** Whether a scope may be no part of a user's program: it stands in one of several main programs, or in the folder of another. */
  mayBeForeign(scope: Scope, user: Scope): boolean {
    const [theirs, own] = [scope, user].map((each) => this.homeOf(each));
    if (theirs === own) return false;
    return (
      this.isInOtherFolder(theirs, own) || (this.hasMain(theirs) && this.filesWith(MAIN).length > 1)
    );
  }

  /**
   * The different definitions that a call of an external procedure may reach. Those in the caller's file hide any
   * others, and those in the folder of another program count only if there is no other.
   */
  externalsNamed(name: string, caller: Scope): Scope[] {
    const all = new Set(this.codeBase.homes.external.get(name));
    const own = this.homeOf(caller);
    const found = (all.has(own) ? [own] : [...all])
      .flatMap((file) => this.unitsOf(file))
      .filter((unit) => unit.name === name && /^(?:function|subroutine)$/.test(unit.kind))
      .filter((unit) => this.canLink(unit, caller));
    if (found.length <= 1) return found;
    const near = found.filter((unit) => !this.isInOtherFolder(this.homeOf(unit), own));
    return [
      ...new Map(
        (near.length > 0 ? near : found).map((unit) => [this.textWithHelpers(unit), unit]),
      ).values(),
    ];
  }

  /** Each declaration of a COMMON block in the program of a scope. */
  commonsNamed(name: string, user: Scope): Common[] {
    return this.scopesWith(`/${name}`, user).flatMap(({ commons }) => commons.get(name) ?? []);
  }

  /** The references to a procedure, each with its step. */
  callsOf(procedure: Scope): (readonly [Step, Mention])[] {
    const names = [procedure.name, ...(this.codeBase.synonyms.get(procedure.name) ?? [])];
    const scopes = new Set(names.flatMap((each) => this.scopesWith(each, procedure)));
    const isCallee = ({ definition, specifics, name: called }: Entity): boolean =>
      specifics?.some(([specific]) => specific === procedure.name) ??
      (procedure.parent ? definition === procedure : called === procedure.name);
    return [...scopes]
      .flatMap(({ steps }) => steps)
      .flatMap((step) =>
        referencesIn(step).flatMap(({ callee, mention }) =>
          callee && isCallee(callee) ? [[step, mention] as const] : [],
        ),
      );
  }

  /** What the calls of a procedure pass for one of its dummy arguments, each with the scope of its call. */
  actualsFor({ name, scope: procedure }: Entity): (readonly [Entity, Scope])[] {
    return this.callsOf(procedure).flatMap(([step, mention]) => {
      const items = listAfter(step, mention)?.items.map(keywordOf);
      const [, actual] =
        items?.find(([keyword], k) => (keyword ?? procedure.formals[k]) === name) ?? [];
      return actual && IS_NAME.test(actual.code)
        ? [[lookUp(step.scope, actual.code), step.scope] as const]
        : [];
    });
  }

  private hasMain(file: File): boolean {
    return this.unitsOf(file).some(({ kind }) => kind === "program");
  }

  /** Whether the two stand in different folders, of which each has a main program. */
  private isInOtherFolder(file: File, other: File): boolean {
    const folderOf = ({ source }: File): string => dirname(source.file);
    const folders = [file, other].map(folderOf);
    return (
      folders[0] !== folders[1] &&
      folders.every((folder) => this.filesWith(MAIN).some((main) => folderOf(main) === folder))
    );
  }

  /** That of a unit, and of those in its file that it needs. */
  private textWithHelpers(unit: Scope): string {
    const needed = new Set([unit]);
    for (const { all } of needed) {
      const names = new Set(
        all.flatMap(({ steps, uses }) => [
          ...steps.flatMap((step) => mentionsIn(step).map(({ name }) => name)),
          ...uses.map(({ module }) => module),
        ]),
      );
      for (const other of this.unitsOf(this.homeOf(unit))) {
        if (names.has(other.name)) needed.add(other);
      }
    }
    return [...needed].map(sourceTextOf).join("\n");
  }

  private filesWith(word: string): File[] {
    return (this.index ??= this.indexed()).get(word) ?? [];
  }

  private homeOf(scope: Scope): File {
    return this.homes.get(scope.outermost) as File;
  }

  private scopesWith(word: string, user: Scope): Scope[] {
    return [...new Set([this.homeOf(user), ...this.filesWith(word)])]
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
          if (unit.kind === "program") words.add(MAIN);
          for (const { commons, steps } of unit.all) {
            for (const name of commons.keys()) words.add(`/${name}`);
            for (const step of steps) {
              for (const { name, hasList } of mentionsIn(step)) {
                if (hasList || step.kind === "call") words.add(name);
              }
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
    const library = {
      ...usual,
      mostTokens: Infinity,
      external: (name: string) => usual.external(name) ?? UNSEEN,
    };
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
