// The bounds that an array has at a step, as terms that mean the same there.

import { agreedValue } from "../syntax/flow.js";
import {
  allocationOf,
  type Bounds,
  declaredBounds,
  inheritedBounds,
  isDynamic,
  type Setting,
  settingsBy,
} from "./allocations.js";
import { constantOf, rankOf, termOf } from "./analysis.js";
import { contextOf, lookUp } from "./lookup.js";
import { type Entity, has, isModule, isSame, type Scope, type Step } from "./scope.js";
import { integerTerm, type Term, termsIn } from "./terms.js";
import { isUnchanged, valueAt } from "./values.js";

export interface Dimension extends Bounds {
  /** The likeliest lower bound, where that is not known. */
  readonly guess: number;
}

const numberTerm = (value: number): Term | undefined =>
  Number.isNaN(value) ? undefined : integerTerm(value);

/** A bound has the value that it had when it was given. Its names may since have changed, or mean something else here. */
function carried(bound: Term | undefined, since: Step | undefined, step: Step): Term | undefined {
  if (!bound) return undefined;
  const holds = (term: Term): boolean => {
    if (term.kind === "call" || term.kind === "unknown") return false;
    if (term.kind !== "name") return true;
    const here = lookUp(step.scope, term.name);
    if (!isSame(here, term.entity) || here.doubt !== term.entity.doubt) return false;
    return (
      has(here, "parameter") ||
      (since !== undefined && term.rank === 0 && isUnchanged(here, since, step))
    );
  };
  return termsIn(bound).every(holds)
    ? bound
    : numberTerm(since ? valueAt(bound, since) : constantOf(bound));
}

const settings = new WeakMap<Scope, Setting[]>();

function ownSettingsOf(array: Entity): Setting[] {
  const { unit } = array.scope;
  const all = settings.get(unit) ?? unit.all.flatMap(({ steps }) => steps.flatMap(settingsBy));
  settings.set(unit, all);
  return all.filter((setting) => isSame(setting.array, array));
}

/** Its bounds are known only if every place that sets them agrees. */
function dynamicShape(array: Entity, step: Step): Dimension[] {
  const { scope } = array;
  const isSetByOthers =
    scope.kind === "type" ||
    has(array, "common") ||
    (has(array, "dummy") && !has(array, "intent(out)"));
  const own = isModule(scope) ? [] : ownSettingsOf(array);
  const allocations = isModule(scope)
    ? (scope.library.allocationsOf(array) ?? [])
    : own.map(allocationOf);
  const only =
    own.length === 1 && !isSetByOthers && own[0].step.scope.unit === step.scope.unit
      ? own[0]
      : undefined;
  return (array.bounds ?? []).map((_, k) => {
    const [lower, upper] = (["lower", "upper"] as const).map((end) => {
      if (only) return carried(only.dimensions.at(k)?.[end], only.step, step);
      return isSetByOthers
        ? undefined
        : numberTerm(agreedValue(allocations.map((each) => each[`${end}s`].at(k) ?? NaN)));
    });
    const guess = allocations.find(({ isExplicit }) => isExplicit)?.lowers.at(k) ?? NaN;
    return { lower, upper, guess: Number.isNaN(guess) ? 1 : guess };
  });
}

export function shapeAt(array: Entity, step: Step): Dimension[] {
  if (isDynamic(array)) return dynamicShape(array, step);
  const { selector, scope } = array;
  const bounds = selector
    ? inheritedBounds(termOf(selector, contextOf(array)), rankOf(array))
    : declaredBounds(array);
  return bounds.map(({ lower, upper }) => ({
    lower: carried(lower, scope.start, step),
    upper: carried(upper, scope.start, step),
    guess: 1,
  }));
}
