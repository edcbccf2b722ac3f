// Where each variable of the program lives in its translation.

import { isDynamic } from "../../fortran/allocations.js";
import { rankOf, typeOf } from "../../fortran/analysis.js";
import { constantSizeOf, dataOf } from "../../fortran/data.js";
import { contextOf, lookUp } from "../../fortran/lookup.js";
import { mentionsIn } from "../../fortran/mentions.js";
import {
  type Common,
  type Entity,
  has,
  isModule,
  placeOf,
  type Scope,
} from "../../fortran/scope.js";
import { Block } from "./commons.js";
import type { Frame } from "./frame.js";
import { type Facts, Group, type Procedure, refuse, Untranslatable, Variable } from "./model.js";

type ByEntity<Value> = Map<Scope, Map<string, Value>>;

/** A first value makes a variable keep its value between calls, as SAVE does. */
function isSaved(entity: Entity): boolean {
  if (has(entity, "dummy", "result", "automatic")) return false;
  const data = dataOf(entity);
  const isAutomatic = !isDynamic(entity) && Number.isNaN(constantSizeOf(entity));
  return (
    has(entity, "save", "static") ||
    entity.value !== undefined ||
    typeof data === "string" ||
    data.size > 0 ||
    (entity.scope.savesAll && !isAutomatic)
  );
}

export class Storage {
  /** Each comes after those that it depends on. Procedures that define one alike share it. */
  readonly constants = new Map<string, Variable>();
  readonly saved: Variable[] = [];
  readonly blocks = new Map<string, Block>();
  /** Those of modules, and of hosts that are not translated. */
  readonly groups = new Map<Scope, Group>();
  private readonly known: ByEntity<Variable | undefined> = new Map();
  private readonly firstDeclarations = new Map<string, Common>();

  constructor(private readonly facts: Facts) {}

  /** Callbacks are written before what they call, so a block takes their names. */
  noteDeclarations({ commons }: Scope): void {
    for (const [name, common] of commons) {
      if (!this.firstDeclarations.has(name)) this.firstDeclarations.set(name, common);
    }
  }

  /** Undefined if it is the argument of a host that is not translated. */
  formalOf(entity: Entity, frame: Frame): Variable | undefined {
    return this.ownerOf(entity, frame)?.variables.get(entity.scope)?.get(entity.name);
  }

  variableOf(entity: Entity, frame: Frame): Variable {
    const { name, scope } = entity;
    const { origin, formals } = frame.procedure;
    const formal = origin.kind === "formula" && formals.find(({ ownName }) => ownName === name);
    if (formal && lookUp(origin.scope, name) === entity) return formal;
    this.heed(entity, frame);
    if (has(entity, "parameter")) return this.constantOf(entity);
    if (has(entity, "common")) return this.memberOf(entity, frame);

    const owner = this.ownerOf(entity, frame);
    const make = (kind: Variable["kind"], home: Procedure | Group): Variable =>
      new Variable(name, kind, typeOf(entity), rankOf(entity), home, entity);
    if (!owner) {
      const group = this.groupOf(scope.unit);
      return this.facts.entry(group.fields, name, () =>
        Object.assign(make("field", group), { name }),
      );
    }
    const own = this.facts.entry(owner.variables, scope, () => new Map<string, Variable>());
    const saved = own.has(name)
      ? undefined
      : this.once(entity, () => (isSaved(entity) ? make("saved", owner) : undefined));
    if (saved && !this.saved.includes(saved)) this.saved.push(saved);
    return saved ?? this.facts.entry(own, name, () => make("local", owner));
  }

  private heed(entity: Entity, frame: Frame): void {
    const { name, scope, doubt } = entity;
    if (has(entity, "pointer")) refuse(`The pointer ${name}`);
    if (entity.selector) refuse(`The name ${name} of an ASSOCIATE`);
    if (has(entity, "allocatable") && (!entity.bounds || has(entity, "dummy"))) {
      refuse(`The allocatable ${entity.bounds ? "argument" : "scalar"} ${name}`);
    }
    if (!typeOf(entity) && !has(entity, "dummy", "external")) {
      throw new Untranslatable(
        `The type of ${name} is not known${doubt ? `, because ${doubt}` : ""}.`,
      );
    }
    if (doubt) frame.doubts.add(`It is not certain what its names mean, because ${doubt}.`);
    const equivalence = scope.equivalences.get(name) ?? frame.scope.equivalences.get(name);
    if (equivalence) {
      frame.doubts.add(`The EQUIVALENCE at ${placeOf(equivalence)} is not translated.`);
    }
  }

  private ownerOf({ scope }: Entity, frame: Frame): Procedure | undefined {
    return frame.procedure.chain.find(
      ({ origin }) => origin.kind === "source" && origin.scope === scope.unit,
    );
  }

  private once(entity: Entity, make: () => Variable | undefined): Variable | undefined {
    const known = this.facts.entry(
      this.known,
      entity.scope,
      () => new Map<string, Variable | undefined>(),
    );
    return this.facts.entry(known, entity.name, make);
  }

  private constantOf(entity: Entity, within: readonly Entity[] = []): Variable {
    if (within.some(({ name, scope }) => name === entity.name && scope === entity.scope)) {
      refuse(`The constant ${entity.name}, which depends on itself,`);
    }
    return this.once(entity, () => {
      const { name, value, bounds = [] } = entity;
      const texts = [...bounds, ...(value ? [value] : [])];
      const type = typeOf(entity);
      const others = texts
        .flatMap((text) => mentionsIn(text))
        .map((mention) => lookUp(contextOf(entity), mention.name))
        .filter((other) => has(other, "parameter") && other.name !== name)
        .map((other) =>
          [...this.constants.values()].indexOf(this.constantOf(other, [...within, entity])),
        );
      // A kind that a literal names is a dependency too, though it is no mention.
      const kinds = texts
        .flatMap(({ code }) => code.match(/(?<=[\d.]_)[a-z]\w*/g) ?? [])
        .map((kind) => lookUp(contextOf(entity), kind).value?.code);
      const key = JSON.stringify([
        name,
        type?.base,
        type?.bytes,
        texts.map(({ raw }) => raw),
        others,
        kinds,
      ]);
      return this.facts.entry(
        this.constants,
        key,
        () => new Variable(name, "constant", type, rankOf(entity), undefined, entity),
      );
    }) as Variable;
  }

  private memberOf(entity: Entity, frame: Frame): Variable {
    const found = [...entity.scope.commons].find(([, { members }]) =>
      members.includes(entity.name),
    );
    const [name, common] = found ?? refuse(`The COMMON statement of ${entity.name}`);
    const { program } = frame.translation;
    const block = this.facts.entry(
      this.blocks,
      name,
      () => new Block(name, this.firstDeclarations.get(name) ?? common),
    );
    this.facts.haveGrown ||= !block.users.has(common);
    const problem = block.use(common, program);
    if (problem) frame.doubts.add(problem);
    return block.fieldOf(common, lookUp(common.scope, entity.name));
  }

  private groupOf(scope: Scope): Group {
    const name = scope.name.replace(/.*:/, "");
    const kind = isModule(scope) ? "module" : scope.kind;
    const description = name
      ? `The variables of the ${kind} ${name}`
      : "The variables of the main program";
    return this.facts.entry(
      this.groups,
      scope,
      () => new Group(name || "main", scope, description),
    );
  }
}
