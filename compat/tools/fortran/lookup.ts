// What a name means in a scope: its own declaration, that of a module, that of its host, or else an implied one.

import { snippetOf } from "../syntax/snippet.js";
import type { ForeignModule } from "./library.js";
import { isMentioned } from "./mentions.js";
import { type Entity, type Found, has, isModule, type Scope, type Use } from "./scope.js";

/** Modules that use modules are followed so deep, which keeps clear of the end of the stack. */
const MOST_USES = 400;

/** The answer for a search that comes back to itself. */
const CIRCULAR: Found = { doubt: "some modules use each other" };

const entityOf = (name: string, scope: Scope, attribute: string): Entity => ({
  name,
  scope,
  attributes: new Set([attribute]),
});

function inForeignModule(
  { names, constants }: ForeignModule,
  name: string,
  user: Scope,
): Entity | undefined {
  const value = Object.hasOwn(constants, name) ? constants[name] : undefined;
  if (value === undefined) return names.test(name) ? entityOf(name, user, "foreign") : undefined;
  const typeSpec = { base: "INTEGER" };
  return { ...entityOf(name, user, "parameter"), typeSpec, value: snippetOf(String(value)) };
}

function exportedBy(module: Scope, name: string, depth: number): Found {
  const { access, doubt } = module;
  if (!(access.get(name) ?? access.get("") ?? true)) return { doubt };
  const found = visibleIn(module, name, depth + 1);
  const isImplied = !found.entity && (access.has(name) || module.unsteady.has(name));
  return isImplied ? { ...found, entity: entityOf(name, module, "implied") } : found;
}

function throughUse(scope: Scope, use: Use, name: string, depth: number): Found {
  const listed = use.names.get(name);
  const isRenamed = ({ module, names }: Use): boolean =>
    module === use.module && [...names.values()].includes(name);
  if (listed === undefined && (use.isOnly || scope.uses.some(isRenamed))) return {};

  const theirs = listed ?? name;
  const module = depth < MOST_USES ? scope.library.module(use.module) : undefined;
  let found: Found;
  if (!module) {
    found = {
      doubt:
        depth < MOST_USES
          ? `the module ${use.module} is not among the sources`
          : `modules are followed only ${MOST_USES} deep`,
    };
  } else if ("names" in module) found = { entity: inForeignModule(module, theirs, scope) };
  else {
    const exported = exportedBy(module.scope, theirs, depth);
    found = { ...exported, doubt: module.doubt ?? exported.doubt };
  }
  const entity = found.entity ?? (listed ? entityOf(theirs, scope, "foreign") : undefined);
  return { entity, doubt: found.doubt ?? (entity && use.doubt) };
}

/** A name that one module surely gives cannot mean anything else. But generic names are merged. */
function ownOrUsed(scope: Scope, name: string, depth: number): Found {
  const own = scope.entities.get(name);
  if (own && !own.specifics) return { entity: own };
  const all = [
    { entity: own },
    ...scope.uses.map((use) => throughUse(scope, use, name, depth)),
  ] as Found[];
  const found =
    all.find(({ entity, doubt }) => entity && !doubt) ??
    all.find(({ entity }) => entity) ??
    all.find(({ doubt }) => doubt);
  if (!found?.entity?.specifics) return found ?? {};
  const specifics = [...new Set(all.flatMap(({ entity }) => entity?.specifics ?? []))];
  return { ...found, entity: { ...found.entity, specifics } };
}

function inHost(scope: Scope, name: string, depth: number): Found {
  const { parent, kind, imports, ancestor } = scope;
  if (imports !== "all" && !imports.has(name)) return {};
  if (kind === "submodule") {
    const module = depth < MOST_USES ? scope.library.module(ancestor) : undefined;
    if (!module || "names" in module) {
      return { doubt: `the module ${ancestor} is not among the sources` };
    }
    const found = visibleIn(module.scope, name, depth + 1);
    return { ...found, doubt: module.doubt ?? found.doubt };
  }
  if (!parent) return { doubt: isModule(scope) ? undefined : scope.unseenHost };
  // The body of a separate module procedure has the arguments of its interface.
  const formal =
    kind === "procedure"
      ? visibleIn(parent, scope.name, depth).entity?.definition?.entities.get(name)
      : undefined;
  return formal && has(formal, "dummy", "result")
    ? { entity: formal }
    : visibleIn(parent, name, depth);
}

/** Each name is sought once in each scope, so that the time is linear in the graph of USE statements. */
function visibleIn(scope: Scope, name: string, depth: number): Found {
  const known = scope.found.get(name);
  if (known) return known;
  scope.found.set(name, CIRCULAR);
  const near = ownOrUsed(scope, name, depth);
  const { entity, doubt } = near.entity ? near : inHost(scope, name, depth);
  const found = { entity, doubt: scope.doubt ?? near.doubt ?? doubt };
  scope.found.set(name, found);
  return found;
}

/** A name without a declaration is the host's if the host uses it too. */
function impliedIn(scope: Scope, name: string): Entity {
  const { unit } = scope;
  const host = unit.isInterfaceBody ? undefined : unit.parent?.unit;
  const isHosts = host && (host.unsteady.has(name) || isMentioned(name, host.steps));
  return entityOf(name, isHosts ? host : unit, "implied");
}

/** The scope must have been read to its end. */
export function lookUp(scope: Scope, name: string): Entity {
  const known = scope.meanings.get(name);
  if (known) return known;
  const { entity = impliedIn(scope, name), doubt } = visibleIn(scope, name, 0);
  const meaning = doubt && !entity.doubt ? { ...entity, doubt } : entity;
  scope.meanings.set(name, meaning);
  return meaning;
}

/** Where the names in an entity's declaration are sought. The components of a type hide none. */
export const contextOf = ({ scope }: Entity): Scope =>
  scope.kind === "type" || (scope.kind === "construct" && scope.start?.keyword !== "block")
    ? (scope.parent as Scope)
    : scope;

/** A component of a derived type, which may be inherited. */
export function componentOf(type: Scope, name: string): Entity | undefined {
  for (let [scope, depth] = [type as Scope | undefined, 0]; scope && depth < MOST_USES; depth++) {
    const entity = scope.entities.get(name);
    if (entity) return { ...entity, doubt: entity.doubt ?? scope.doubt };
    scope = scope.ancestor ? lookUp(scope.parent as Scope, scope.ancestor).definition : undefined;
  }
  return undefined;
}
