// What a source declares and does, scope by scope. lookup.ts says what a name means in one of them.

import type { Branch } from "../syntax/conditions.js";
import type { FlowStep } from "../syntax/flow.js";
import type { Snippet } from "../syntax/snippet.js";
import type { Action } from "./actions.js";
import type { Effect } from "./effects.js";
import { lineAt, type Statement } from "./joiner.js";
import type { Library } from "./library.js";

/** A type as it is declared. */
export interface TypeSpec {
  /** REAL, DOUBLE, INTEGER, COMPLEX, LOGICAL, CHARACTER, or TYPE for a derived type. */
  readonly base: string;
  /** Its kind, or the name of a derived type. */
  readonly selector?: Snippet | undefined;
}

/** Anything that has a name. */
export interface Entity {
  /** Its name where it is declared, which a USE may change. */
  readonly name: string;
  readonly scope: Scope;
  /**
   * Fortran's own, such as "allocatable" or "intent(in)", and "dummy", "common" and "result". A name that has no
   * declaration is "implied", and one of a module whose source is not read is "foreign".
   */
  readonly attributes: Set<string>;
  typeSpec?: TypeSpec | undefined;
  /** One for each dimension of an array. */
  bounds?: readonly Snippet[] | undefined;
  /** The value of a named constant, or the first one of a variable. */
  value?: Snippet | undefined;
  /** The body or the interface of a procedure, or the components of a derived type. */
  definition?: Scope | undefined;
  /** For PROCEDURE(NAME), that name. */
  interfaceName?: string | undefined;
  /** The procedures of a generic name, each with the scope that names it. */
  specifics?: readonly (readonly [name: string, scope: Scope])[] | undefined;
  /** The name that BIND(C) gives it. */
  binding?: string | undefined;
  /** What a name of ASSOCIATE stands for. */
  selector?: Snippet;
  /** The last of its declarations that has a comment at its end. */
  remarked?: Statement;
  /** Why the compiler may see it otherwise. All else is then only the likeliest reading. */
  doubt?: string | undefined;
}

/** With no entity, the doubt says why there may be one all the same. */
export interface Found {
  readonly entity?: Entity | undefined;
  readonly doubt?: string | undefined;
}

/** What one scope says of a COMMON block. */
export interface Common {
  readonly scope: Scope;
  /** The first that names the block. */
  readonly statement: Statement;
  readonly members: string[];
}

/** One pair of lists in a DATA statement. */
export interface DataSet {
  readonly statement: Statement;
  readonly objects: readonly Snippet[];
  readonly values: readonly Snippet[];
}

export interface Use {
  readonly module: string;
  readonly isOnly: boolean;
  /** The module's names by the local ones. */
  readonly names: ReadonlyMap<string, string>;
  readonly doubt: string | undefined;
}

export interface Step extends Action, FlowStep<Step> {
  readonly statement: Statement;
  readonly scope: Scope;
  /** Its statement's label, if it is the first step of that, and else 0. */
  readonly label: number;
  readonly endsStatement: boolean;
  /** Once they have been asked for. */
  effects?: readonly Effect[];
}

/** A "construct" is a BLOCK, an ASSOCIATE or a SELECT TYPE. An "interface" is the block around some bodies. */
export type ScopeKind =
  | "module"
  | "submodule"
  | "program"
  | "blockdata"
  | "subroutine"
  | "function"
  | "procedure"
  | "construct"
  | "interface"
  | "type";

export const placeOf = (statement: Statement): string => `${statement.file}:${lineAt(statement)}`;

export class Scope {
  name = "";
  readonly entities = new Map<string, Entity>();
  readonly uses: Use[] = [];
  /** By first letter, and undefined for IMPLICIT NONE. */
  readonly implicit = new Map<string, TypeSpec | undefined>();
  /** Whether a name is public. The empty name has the default. */
  readonly access = new Map<string, boolean>();
  /** The scopes that stand directly in it. */
  readonly children: Scope[] = [];
  /** Of a procedure or a program, those of its constructs too. The first is its entry. */
  steps: Step[] = [];
  /** The parts of its declarations that may refer to a procedure. */
  readonly specifications: Step[] = [];
  /** The entry of a procedure, or the step that opens a construct. */
  start: Step | undefined;
  formals: readonly string[] = [];
  /** The name of a function's result. */
  result = "";
  /** The name that BIND(C) gives to a procedure. */
  binding: string | undefined;
  readonly entries: { name: string; statement: Statement; formals: readonly string[] }[] = [];
  /** Such as "elemental". */
  prefixes = "";
  /** The module or submodule that a submodule extends, or the type that a type does. */
  ancestor = "";
  /** The names that may change at any time, as VOLATILE, EQUIVALENCE and NAMELIST let them. */
  readonly unsteady = new Set<string>();
  /** By name, which is empty for the blank block. */
  readonly commons = new Map<string, Common>();
  readonly data: DataSet[] = [];
  /** The EQUIVALENCE statement of each name that stands in one. */
  readonly equivalences = new Map<string, Statement>();
  /** Whether it has a SAVE without a list. */
  savesAll = false;
  /** Its statements that are no steps, up to its END, where those are asked for. */
  readonly declarations: Statement[] = [];
  end: Statement | undefined;
  /** The names that begin an early statement of the form F(X) = …. Those that are no arrays are statement functions. */
  readonly formulas = new Set<string>();
  /** In the ENUM that is being read. */
  lastEnumerator = "";
  /** Which names of its host it sees. The body of an interface sees only those that it imports. */
  imports: ReadonlySet<string> | "all" = "all";
  /** Why it may hold more than was read. */
  doubt: string | undefined;
  /** Why it may have a host that is not in view. */
  unseenHost: string | undefined;
  readonly branch: Branch;
  /** What has been found of each name that was sought here, and what it means with the implied names too. */
  readonly found = new Map<string, Found>();
  readonly meanings = new Map<string, Entity>();

  constructor(
    readonly kind: ScopeKind,
    readonly parent: Scope | undefined,
    readonly library: Library,
    /** The one that begins it. */
    readonly statement: Statement,
  ) {
    this.branch = statement.branch;
    parent?.children.push(this);
  }

  /** The procedure or program to whose steps its own belong. */
  get unit(): Scope {
    return this.kind === "construct" ? (this.parent as Scope).unit : this;
  }

  /** The program unit that it is, or that it stands in. */
  get outermost(): Scope {
    return this.parent?.outermost ?? this;
  }

  get isInterfaceBody(): boolean {
    return this.parent?.kind === "interface";
  }

  /** It and all the scopes within it, in the order of the source. */
  get all(): Scope[] {
    return [this, ...this.children.flatMap(({ all }) => all)];
  }

  /** Its own entity of this name, which is made if there is none. */
  declare(name: string): Entity {
    const entity = this.entities.get(name) ?? { name, scope: this, attributes: new Set<string>() };
    this.entities.set(name, entity);
    return entity;
  }
}

export const isModule = ({ kind }: Scope): boolean => kind === "module" || kind === "submodule";

/** A module's file may be read twice, and its name then tells that it is the same. */
export const isSame = ({ name, scope }: Entity, other: Entity): boolean =>
  name === other.name &&
  (scope === other.scope ||
    (isModule(scope) && isModule(other.scope) && scope.name === other.scope.name));

export const has = ({ attributes }: Entity, ...wanted: string[]): boolean =>
  wanted.some((attribute) => attributes.has(attribute));
