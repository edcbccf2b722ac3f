// What the two cubature problems share.
import type { Tolerance } from "../../../src/common/tolerance.js";
import type { CubatureResult, CubatureWarning } from "../../../src/cubature/integrate.js";
import type { SymmetricRule } from "../../../src/cubature/symmetric-rules.js";
import type { RealArray, RealInput } from "../arguments/arrays.js";
import { readReals, requireAllFinite, requireInteger, requireReals } from "../arguments/checks.js";
import { BOX_LENGTHS, WRKSTR_LENGTHS } from "../arguments/lengths.generated.js";
import {
  atLeast,
  broken,
  explainNonFinite,
  type Diagnostic,
  diagnostic,
} from "../exits/diagnostic.js";
import type { WatchedCall } from "../exits/watched-call.js";
import { watch } from "./watch.js";

export interface BoxArguments {
  readonly ndim: number;
  readonly a: RealInput;
  readonly b: RealInput;
  readonly lenwrk: number;
  readonly wrkstr: RealArray;
}

export function requireWrkstr(routine: string, lenwrk: number, wrkstr: RealArray): void {
  requireInteger(routine, "lenwrk", lenwrk);
  requireReals(routine, "wrkstr", wrkstr, WRKSTR_LENGTHS.wrkstr({ lenwrk }));
}

export function readBox(
  routine: string,
  box: Pick<BoxArguments, "ndim" | "a" | "b">,
  isValid: boolean,
): Record<"lower" | "upper", Float64Array> {
  const [lower, upper] = (["a", "b"] as const).map((name) => {
    const limits = readReals(routine, name, box[name], isValid ? BOX_LENGTHS[name](box) : 0);
    requireAllFinite(
      routine,
      name,
      limits,
      "Map an infinite range onto a finite one, or nest d01amf or d01rmf.",
    );
    return limits;
  });
  return { lower, upper };
}

export function budgetViolation(
  budget: Record<string, number>,
  rule: SymmetricRule,
): Diagnostic<"budgets" | "few-points"> | undefined {
  const [[leastName, least], [mostName, most]] = Object.entries(budget);
  if (most < least) return broken("budgets", budget, `${mostName} >= ${leastName}`);
  return atLeast("few-points", mostName, most, rule.points);
}

export function showCubature(
  call: WatchedCall | undefined,
  { values, errors, evaluations }: CubatureResult,
  found: Diagnostic<string> | undefined,
  tolerance: Tolerance,
): void {
  if (call) {
    watch.watcher?.end(call, {
      routine: call.routine,
      values,
      errors,
      evaluations,
      tolerance,
      diagnostic: found,
    });
  }
}

export function explainCubature(
  { status, nonFinite }: CubatureResult,
  budget: string,
  lenwrk: number,
): Diagnostic<CubatureWarning | "non-finite"> | undefined {
  if (nonFinite) return explainNonFinite(nonFinite);
  switch (status) {
    case "evaluation-limit":
      return diagnostic(status, `The budget ${budget} is too small for the accuracy asked.`);
    case "box-limit":
      return diagnostic(
        status,
        `The workspace lenwrk = ${lenwrk} is too small for the accuracy asked.`,
      );
    case "round-off":
      return diagnostic(
        status,
        "The error is down to round-off, and the accuracy asked is beyond it.",
        "The integral may be 0, which no relative accuracy suits.",
      );
    default:
      return undefined;
  }
}
