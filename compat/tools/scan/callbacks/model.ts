// What a translation knows of a program's variables and procedures.
//
// How a procedure is written depends on others: an argument is a `Ref` if any callee sets it. So all are written
// again until no more is learned. A fact is never withdrawn, and that makes the passes end.

import type { CallbackForm, Parameter } from "../../../shared/signatures/parameters.js";
import { type Entity, has, type Scope, type Step } from "../../fortran/scope.js";
import type { Term } from "../../fortran/terms.js";
import type { FortranType } from "../../fortran/types.js";
import { identifier } from "../port/code.js";

/** Thrown at what cannot be translated. Its message is a sentence. */
export class Untranslatable extends Error {}

/** @param what - The subject of a sentence. */
export function refuse(what: string): never {
  throw new Untranslatable(`${what} is not translated.`);
}

export class Facts {
  haveGrown = false;

  learn<Flag extends string>(subject: Record<NoInfer<Flag>, boolean>, flag: Flag): void {
    this.haveGrown ||= !subject[flag];
    subject[flag] = true;
  }

  include<Member>(set: Set<Member>, ...members: Member[]): void {
    const { size } = set;
    for (const member of members) set.add(member);
    this.haveGrown ||= set.size > size;
  }

  /** The value under a key, which is made if there is none. */
  entry<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
    if (!map.has(key)) {
      map.set(key, make());
      this.haveGrown = true;
    }
    return map.get(key) as Value;
  }
}

export class Named {
  /** It differs from the program's own name only where that is taken. */
  name: string;

  /** @param qualifier - Tells it from another of the same name. */
  constructor(
    readonly ownName: string,
    readonly qualifier = "",
  ) {
    this.name = identifier(ownName);
  }
}

/** A "field" belongs to a COMMON block, a module or a host. */
type VariableKind = "local" | "formal" | "saved" | "constant" | "field";

export class Variable extends Named {
  isRead = false;
  isSet = false;
  /** A local that is passed to be set, or a dummy argument that is changed under another name. */
  needsRef = false;
  /** Whether an internal procedure or a statement function uses it. */
  isCaptured = false;
  isCompared = false;
  /** Whether ALLOCATED is asked of it. */
  isInquired = false;
  /** A local that stands outside its function, and so is made only once. */
  isKept = false;
  /** An array that may be a `number[]`, as `ruser` may. */
  mayBePlain = false;
  isProcedure = false;
  /** The procedures that are passed for it. */
  readonly targets = new Set<Procedure>();
  /** What one of the package's routines takes or gives for it. */
  parameter: Parameter | undefined;
  /** A matrix of assumed shape is flat, so these arguments come after it. */
  extents: readonly Variable[] = [];
  /** Why its first value is not known. */
  readonly problems = new Set<string>();

  constructor(
    name: string,
    readonly kind: VariableKind,
    readonly type: FortranType | undefined,
    readonly rank: number,
    readonly owner?: Procedure | Group,
    readonly entity?: Entity,
  ) {
    super(name, owner?.ownName ?? entity?.scope.unit.name);
  }

  /** A routine may give an array to a callback that declares a scalar. */
  get isArray(): boolean {
    const { parameter } = this;
    return this.rank > 0 || parameter?.length !== undefined || parameter?.type === "data";
  }

  get isRef(): boolean {
    if (this.isArray || this.isProcedure) return false;
    if (this.kind !== "formal") return this.needsRef;
    if (this.parameter) return this.parameter.intent !== "in";
    return (this.isSet || this.needsRef) && !this.has("value");
  }

  has(...attributes: string[]): boolean {
    return this.entity !== undefined && has(this.entity, ...attributes);
  }
}

/** The object that holds the variables of a COMMON block, a module or a host. */
export class Group extends Named {
  readonly fields = new Map<string, Variable>();

  constructor(
    name: string,
    readonly scope: Scope,
    readonly description: string,
  ) {
    super(name);
  }
}

/** What some code does to variables, with all that it calls. */
export class Effects {
  readonly reads = new Set<Variable>();
  readonly sets = new Set<Variable>();
  prints = false;
}

/** Where a procedure's body comes from. A routine of the package or of `Math` is "given". */
export type Origin =
  | { readonly kind: "source"; readonly scope: Scope }
  | { readonly kind: "formula"; readonly scope: Scope; readonly step: Step }
  | { readonly kind: "given" }
  /** @param reason - Sentences. */
  | { readonly kind: "missing"; readonly reason: string };

export class Procedure extends Named {
  formals: readonly Variable[] = [];
  /** Absent for a subroutine. */
  result: Variable | undefined;
  /** Those in which the package's routines call it. */
  readonly forms = new Set<CallbackForm>();
  /** By the scope that declares them, which may be a BLOCK. */
  readonly variables = new Map<Scope, Map<string, Variable>>();
  /** The bounds of arrays that must be taken on entry, as their variables change later. */
  readonly entryValues = new Map<string, readonly [Variable, Term]>();
  /** The fields that it takes into constants on entry, as a loop is slow to read them from their objects. */
  readonly aliases = new Map<Variable, Named>();
  hasLoop = false;
  /** Its internal procedures and statement functions. */
  readonly children = new Map<Scope | Step, Procedure>();
  /** On what is not its own. Those of a procedure that it is given count where that is passed. */
  readonly effects = new Effects();
  /** Directly or not. */
  readonly callees = new Set<Procedure>();
  /** The names from outside that its text has, and that its own must not hide. */
  readonly uses = new Set<Named>();

  /** Of the last pass: its text, why that needs more work, and the locals that it may read before it sets them. */
  text: readonly string[] = [];
  reasons: readonly string[] = [];
  unsure: readonly Variable[] = [];

  /** @param host - The translated procedure within which it is written. */
  constructor(
    name: string,
    readonly origin: Origin,
    readonly host?: Procedure,
  ) {
    super(name, "scope" in origin ? origin.scope.parent?.name : "");
  }

  /** It, and those around it. */
  get chain(): Procedure[] {
    return [this, ...(this.host?.chain ?? [])];
  }

  /** It, and those within it. */
  get family(): Procedure[] {
    return [this, ...[...this.children.values()].flatMap(({ family }) => family)];
  }

  /** What is declared directly in its text. */
  get ownNames(): Named[] {
    const variables = this.ownVariables.filter(({ isKept }) => !isKept);
    return [...variables, ...this.children.values(), ...this.aliases.values()];
  }

  get ownVariables(): Variable[] {
    const declared = [...this.variables.values()].flatMap((byName) => [...byName.values()]);
    const bounds = [...this.entryValues.values()].map(([variable]) => variable);
    const formals = this.formals.flatMap((formal) => [formal, ...formal.extents]);
    return [...new Set([...formals, ...declared, ...bounds])];
  }
}
