import { Batch } from "../../../src/common/sampler.js";
import { storedOrder, placeStoredRule } from "../../../src/gauss/stored-rule.js";
import { type RealArray, copyOut } from "../arguments/arrays.js";
import { requireReals } from "../arguments/checks.js";
import { meaningOf } from "../arguments/enumeration.js";
import { RULE_LENGTHS } from "../arguments/lengths.generated.js";
import type { Diagnostic } from "../exits/diagnostic.js";
import { type RuleRequest, type StoredReason, violationOf, explain } from "./rule-choice.js";
import { watch, showRule } from "./watch.js";

/** By order. Allocating them would cost more than the rule, and no callback runs while they are in use. */
const workingArrays: (Batch | undefined)[] = [];
/** Sets n elements of each array. Those that the rule does not fill are 0. */
export function writeStoredRule(
  routine: string,
  request: RuleRequest,
  weight: RealArray,
  abscis: RealArray,
): Diagnostic<StoredReason> | undefined {
  const violation = violationOf(routine, request);
  const { choice, key, a, b, n } = request;
  const kind = meaningOf(routine, choice.enumeration, key);
  requireReals(routine, "weight", weight, RULE_LENGTHS.weight({ n }));
  requireReals(routine, "abscis", abscis, RULE_LENGTHS.abscis({ n }));
  let found: Diagnostic<StoredReason> | undefined = violation;
  if (violation || !kind) {
    copyOut([], weight, n);
    copyOut([], abscis, n);
  } else {
    const { points, values } = (workingArrays[storedOrder(n)] ??= new Batch(storedOrder(n)));
    found = explain(placeStoredRule({ kind, a, b, order: n }, points, values), request);
    copyOut(values, weight, n);
    copyOut(points, abscis, n);
  }
  if (watch.watcher) {
    showRule(
      routine,
      { family: "storedRule", kind: kind ?? { invalidKey: key }, a, b, order: n },
      found,
    );
  }
  return found;
}
