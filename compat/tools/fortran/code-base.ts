// The Fortran sources of a program. Each is skimmed once, and is then read whole only when it is needed.

import { append } from "../common/append.js";
import { attempt } from "../common/attempt.js";
import { allocationOf, settingsBy } from "./allocations.js";
import {
  type Allocation,
  type ForeignModule,
  type Library,
  STANDARD_MODULES,
  USUAL_KINDS,
} from "./library.js";
import type { Source } from "./preprocessor.js";
import { type Entity, isModule, type Scope } from "./scope.js";
import { type Signature, signatureIn, usesOfFormals } from "./signatures.js";
import { type ReadingOptions, unitsOf } from "./units.js";

/** What is known of the library whose calls are sought, and of how the sources are compiled. */
export interface Surroundings extends Partial<Pick<Library, "kinds">> {
  readonly isSought: (name: string) => boolean;
  readonly moduleOf: (name: string) => ForeignModule | undefined;
  readonly signatureOf: (name: string) => Signature | undefined;
}

export interface File {
  readonly source: Source;
  readonly options: ReadingOptions;
}

type Modules = ReadonlyMap<string, Scope>;

const keyOf = ({ scope, name }: Entity): string => `${scope.name}%${name}`;

/** Of a module, only the declarations are of use to others. */
function release(module: Scope): void {
  const scopes = module.all;
  for (const scope of scopes) if (scope.formals.length > 0) usesOfFormals(scope);
  for (const scope of scopes) scope.steps = [];
}

export class CodeBase {
  readonly files: File[] = [];
  /** The files that define each module, and each external procedure. */
  readonly homes = {
    module: new Map<string, File[]>(),
    external: new Map<string, File[]>(),
  };
  /** The other names that each name is given anywhere: by a USE, a generic interface or BIND(C). */
  readonly synonyms = new Map<string, string[]>();
  private aliases: Set<string> | undefined;
  private readonly modules = new Map<File, Map<string, Scope>>();
  private readonly externals = new Map<File, Map<string, Signature>>();
  private allocations: Map<string, Allocation[]> | undefined;
  /** Whether a source could not be read, which may do anything to a module's arrays. */
  isIncomplete = false;

  constructor(private readonly surroundings: Surroundings) {}

  /** Takes in a file, and gives each of its procedures and modules with no more than their names and arguments. */
  *add(file: File): Generator<Scope> {
    this.files.push(file);
    const options = { ...file.options, isSkimming: true };
    for (const unit of unitsOf(file.source, this.libraryFor(file, new Map()), options)) {
      if (isModule(unit)) append(this.homes.module, unit.name, file);
      else if (unit.kind !== "program") append(this.homes.external, unit.name, file);
      for (const scope of unit.all) {
        this.noteSynonyms(scope);
        yield scope;
      }
    }
  }

  /** Whether a name may mean a sought one somewhere. All files must have been added. */
  mayBeSought(name: string): boolean {
    const { isSought } = this.surroundings;
    if (!this.aliases) {
      this.aliases = new Set([...this.synonyms.keys()].filter(isSought));
      for (const each of this.aliases) {
        for (const other of this.synonyms.get(each) ?? []) this.aliases.add(other);
      }
    }
    return isSought(name) || this.aliases.has(name);
  }

  /** The steps of each are held only until the next is asked for. */
  *unitsOf(file: File, modules = new Map<string, Scope>()): Generator<Scope> {
    for (const unit of unitsOf(file.source, this.libraryFor(file, modules), file.options)) {
      if (isModule(unit)) modules.set(unit.name, unit);
      yield unit;
      if (isModule(unit)) release(unit);
    }
  }

  private noteSynonyms({ uses, entities }: Scope): void {
    const note = (name: string, synonym: string): void => {
      if (name !== synonym && !this.synonyms.get(name)?.includes(synonym)) {
        append(this.synonyms, name, synonym);
      }
    };
    for (const { names } of uses) for (const [local, theirs] of names) note(theirs, local);
    for (const { name, specifics = [], binding } of entities.values()) {
      for (const [specific] of specifics) note(specific, name);
      if (binding) note(binding.toLowerCase(), name);
    }
  }

  /**
   * @param own - The file's modules, as far as it has been read.
   * @param modulesOf - Those of any other file.
   */
  libraryFor(
    file: File,
    own: Modules,
    modulesOf = (other: File): Modules => this.modulesOf(other),
  ): Library {
    const { kinds = USUAL_KINDS } = this.surroundings;
    return {
      kinds,
      module: (name) => this.moduleFor(name, own, modulesOf),
      external: (name) => this.externalFor(name, file),
      allocationsOf: (array) =>
        this.isIncomplete ? undefined : this.allAllocations.get(keyOf(array)),
    };
  }

  private moduleFor(
    name: string,
    own: Modules,
    modulesOf: (file: File) => Modules,
  ): ReturnType<Library["module"]> {
    const homes = this.homes.module.get(name) ?? [];
    const near = own.get(name);
    const scope = near ?? (homes.length > 0 ? modulesOf(homes[0]).get(name) : undefined);
    if (!scope) {
      return (
        STANDARD_MODULES.find(([pattern]) => pattern.test(name))?.[1] ??
        this.surroundings.moduleOf(name)
      );
    }
    const isSure = homes.length <= 1 || near?.branch === "";
    return isSure
      ? { scope }
      : { scope, doubt: `the sources define the module ${name} more than once` };
  }

  private modulesOf(file: File): Map<string, Scope> {
    const known = this.modules.get(file);
    if (known) return known;
    const modules = new Map<string, Scope>();
    this.modules.set(file, modules);
    attempt(() => {
      for (const units = this.unitsOf(file, modules); !units.next().done;);
    });
    return modules;
  }

  /** One in the caller's own file comes before any other. */
  private externalFor(name: string, caller: File): Signature | undefined {
    const all = this.homes.external.get(name);
    if (!all) return this.surroundings.signatureOf(name);
    const homes = all.includes(caller) ? all.filter((file) => file === caller) : all;
    return homes.length === 1 ? this.externalsOf(homes[0]).get(name) : undefined;
  }

  private externalsOf(file: File): Map<string, Signature> {
    const known = this.externals.get(file);
    if (known) return known;
    const signatures = new Map<string, Signature>();
    this.externals.set(file, signatures);
    attempt(() => {
      for (const unit of this.unitsOf(file)) {
        if (!isModule(unit)) signatures.set(unit.name, signatureIn(unit));
      }
    });
    return signatures;
  }

  /** Any source may allocate a module's array, so all are read for that, once. */
  private get allAllocations(): Map<string, Allocation[]> {
    if (this.allocations) return this.allocations;
    const allocations = (this.allocations = new Map<string, Allocation[]>());
    for (const file of this.files) {
      for (const unit of this.unitsOf(file)) {
        for (const setting of unit.all.flatMap(({ steps }) => steps.flatMap(settingsBy))) {
          if (isModule(setting.array.scope)) {
            append(allocations, keyOf(setting.array), allocationOf(setting));
          }
        }
      }
    }
    return allocations;
  }
}
