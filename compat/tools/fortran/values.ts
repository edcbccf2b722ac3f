// The value of an integer variable at a step, where every way to that step gives it the same.

import { holdsIn } from "../syntax/conditions.js";
import { agreedValue, KnownValues, lastBefore } from "../syntax/flow.js";
import { part } from "../syntax/snippet.js";
import {
  constantOf,
  constantValueOf,
  isStatementFunction,
  rankOf,
  termOf,
  typeOf,
} from "./analysis.js";
import { hasFlow } from "./control-flow.js";
import { type Effect, effectsOf, isUnsteady } from "./effects.js";
import { IS_NAME } from "./expressions.js";
import { folded } from "./folding.js";
import { lookUp } from "./lookup.js";
import { type Entity, has, isSame, type Scope, type Step } from "./scope.js";
import type { Term } from "./terms.js";
import { isInteger } from "./types.js";

const IMPLIED_DO = /,[\w$]+=[^,=]+,[^=]*\)/;

const values = new KnownValues<Step, Entity>();

const sets = (effects: readonly Effect[], entity: Entity): boolean =>
  effects.some((effect) => effect.sets.some((each) => isSame(each, entity)));

/** Such a step runs whenever its function is called, and not in its place. */
export function isFormula(step: Step): boolean {
  const [name] = step.code.split("(", 1);
  return (
    step.kind === "assignment" &&
    step.scope.formulas.has(name) &&
    isStatementFunction(lookUp(step.scope, name), step.scope)
  );
}

const maySet = (step: Step, entity: Entity): boolean =>
  step.kind === "unknown" || sets(effectsOf(step), entity);

const hiddenEffects = new WeakMap<Scope, Map<string, Entity[]>>();

/** By name, what a unit's internal procedures and statement functions set. A step that is not understood counts under the empty name. */
function setWithin(unit: Scope): Map<string, Entity[]> {
  const known = hiddenEffects.get(unit);
  if (known) return known;
  const found = new Map<string, Entity[]>();
  for (const step of unit.all.flatMap(({ steps }) =>
    steps === unit.steps ? steps.filter(isFormula) : steps,
  )) {
    if (step.kind === "unknown") found.set("", []);
    for (const entity of effectsOf(step).flatMap((effect) => effect.sets)) {
      const others = found.get(entity.name)?.filter((other) => !isSame(other, entity)) ?? [];
      found.set(entity.name, [...others, entity]);
    }
  }
  hiddenEffects.set(unit, found);
  return found;
}

/** Whether a procedure that is called can set a variable without being given it. */
function isShared(entity: Entity, unit: Scope): boolean {
  if (entity.scope.unit !== unit || has(entity, "common") || unit.prefixes.includes("recursive")) {
    return true;
  }
  const within = setWithin(unit);
  return within.has("") || (within.get(entity.name) ?? []).some((other) => isSame(other, entity));
}

/** The last step on each way to this one that may change a variable, or that is `stop`. Undefined if they are not known. */
function lastChanges(entity: Entity, step: Step, stop?: Step): Step[] | undefined {
  const { unit } = step.scope;
  if (entity.selector || isUnsteady(entity, step) || isFormula(step) || !hasFlow(unit)) {
    return undefined;
  }
  // Anything may change a variable whose declaration is in doubt.
  if (entity.doubt) return lastBefore(step, () => true);
  let shared: boolean | undefined;
  const isChangedBy = (effects: readonly Effect[]): boolean =>
    sets(effects, entity) ||
    (effects.some(({ callsOut }) => callsOut) && (shared ??= isShared(entity, unit)));

  // The functions of one statement run in any order, and in an implied DO many times. A subroutine runs last.
  const changing = effectsOf(step).filter(
    (effect) => effect.at !== undefined && isChangedBy([effect]),
  );
  const functions = changing.filter(({ at }) => step.kind !== "call" || at !== 0);
  const isAlone = step.kind !== "call" && functions.length === 1 && !IMPLIED_DO.test(step.code);
  if (functions.length > 0 && !isAlone) return undefined;
  return lastBefore(
    step,
    (each) => each === stop || each.kind === "unknown" || isChangedBy(effectsOf(each)),
  );
}

function isNeverSet(entity: Entity): boolean {
  const { unit } = entity.scope;
  const isOwn =
    unit.steps.length > 0 &&
    !has(entity, "common") &&
    !entity.doubt &&
    !isUnsteady(entity, unit.steps[0]);
  return isOwn && !unit.all.some(({ steps }) => steps.some((step) => maySet(step, entity)));
}

function valueAfter(step: Step, entity: Entity, use: Step): number {
  const { kind, code, scope, statement } = step;
  if (kind === "entry") {
    const isFirst = scope.kind === "program" && entity.scope === scope;
    const { value } = entity;
    return value && (isFirst || isNeverSet(entity)) ? constantOf(termOf(value, entity.scope)) : NaN;
  }
  const [target] = code.split("=", 1);
  const isPlain =
    kind === "assignment" && IS_NAME.test(target) && isSame(lookUp(scope, target), entity);
  const isSure = !statement.doubt && holdsIn(statement.branch, use.statement.branch);
  return isPlain && isSure ? valueAt(termOf(part(step, target.length + 1), scope), step) : NaN;
}

/** The whole number that a term is just before a step, or NaN. */
export function valueAt(term: Term, step: Step): number {
  return folded(term, (entity) => {
    if (has(entity, "parameter")) return constantValueOf(entity);
    if (!isInteger(typeOf(entity)) || rankOf(entity) !== 0) return NaN;
    return values.at(step, entity, () =>
      agreedValue(lastChanges(entity, step)?.map((last) => valueAfter(last, entity, step))),
    );
  });
}

/** Whether a variable has the value at a step that it had at an earlier one, which may be in its host. */
export function isUnchanged(entity: Entity, since: Step, step: Step): boolean {
  if (has(entity, "parameter") || (has(entity, "intent(in)") && !isUnsteady(entity, step))) {
    return true;
  }
  if (since.scope.unit !== step.scope.unit) return isNeverSet(entity);
  const isStart = (last: Step): boolean =>
    last === since || (since.kind === "entry" && last.kind === "entry");
  return lastChanges(entity, step, since)?.every(isStart) ?? false;
}
