// Gauss rules of any order.
import {
  centralPower,
  hermite,
  jacobi,
  laguerre,
  legendre,
  rational,
  type WeightFamily,
  type WeightParameters,
} from "../../../src/gauss/classical-weights.js";
import { type ComputedRuleWarning, computeRule } from "../../../src/gauss/computed-rule.js";
import {
  MAX_EIGENVALUE_ORDER,
  MAX_MARCHED_EXPONENT,
  MAX_MARCHED_ORDER,
} from "../../../src/gauss/standard-nodes.js";
import { copyOut, type RealArray } from "../arguments/arrays.js";
import {
  requireAtMost,
  requireFinite,
  requireInteger,
  requireReal,
  requireReals,
} from "../arguments/checks.js";
import { RULE_LENGTHS } from "../arguments/lengths.generated.js";
import { atLeast, broken, type Diagnostic, diagnostic, within } from "../exits/diagnostic.js";
import { showRule, watch } from "./watch.js";

interface Family {
  readonly points: WeightFamily;
  /** The parameters that it reads. */
  readonly uses: readonly (keyof WeightParameters)[];
  readonly constraint: string;
  readonly holds: (parameters: WeightParameters) => boolean;
}

/** By the size of itype. */
const FAMILIES: readonly Family[] = [
  { points: legendre, uses: ["a", "b"], constraint: "b > a", holds: ({ a, b }) => b > a },
  {
    points: jacobi,
    uses: ["a", "b", "c", "d"],
    constraint: "b > a, c > -1 and d > -1",
    holds: ({ a, b, c, d }) => b > a && c > -1 && d > -1,
  },
  {
    points: centralPower,
    uses: ["a", "b", "c"],
    constraint: "b > a and c > -1",
    holds: ({ a, b, c }) => b > a && c > -1,
  },
  {
    points: laguerre,
    uses: ["a", "b", "c"],
    constraint: "b is not 0, and c > -1",
    holds: ({ b, c }) => Math.abs(b) > 0 && c > -1,
  },
  {
    points: hermite,
    uses: ["a", "b", "c"],
    constraint: "b > 0 and c > -1",
    holds: ({ b, c }) => b > 0 && c > -1,
  },
  {
    points: rational,
    uses: ["a", "b", "c", "d"],
    constraint: "a + b is not 0, c > -1 and d > c + 1",
    holds: ({ a, b, c, d }) => Math.abs(a + b) > 0 && c > -1 && d > c + 1,
  },
];

const EXPLANATIONS: Record<ComputedRuleWarning, string> = {
  "no-convergence": "Double precision cannot represent or separate the abscissae.",
  "singular-node": "The middle adjusted weight is 0 or infinite. Use an even n.",
  "weights-overflow": "A weight overflows, and is set to the largest number.",
  "weights-underflow": "A weight underflows, and is set to 0. Adjusted weights may help.",
};

export interface ComputedRuleArguments extends WeightParameters {
  readonly itype: number;
  /** Set where an enumeration stands for itype, and the caller has passed no member of it. */
  readonly notAMember?: Diagnostic<"choice"> | undefined;
  readonly n: number;
  readonly weight: RealArray;
  readonly abscis: RealArray;
}

function admit(
  routine: string,
  args: ComputedRuleArguments,
): Diagnostic<"choice" | "order" | "parameters"> | undefined {
  const { itype, n } = args;
  const last = FAMILIES.length - 1;
  const violation =
    args.notAMember ??
    within("choice", "itype", itype, [-last, last]) ??
    atLeast("order", "n", n, 1);
  if (violation) return violation;
  const { uses, constraint, holds } = FAMILIES[Math.abs(itype)];
  if (!holds(args)) {
    return broken(
      "parameters",
      Object.fromEntries(uses.map((name) => [name, args[name]])),
      `${constraint}, for itype = ${itype}`,
    );
  }
  for (const name of uses) {
    requireFinite(routine, name, args[name], "For an infinite range use itype 3, 4 or 5.");
    if ((name === "c" || name === "d") && args[name] > MAX_MARCHED_EXPONENT) {
      requireAtMost(
        routine,
        "n",
        n,
        MAX_EIGENVALUE_ORDER,
        `More need ${name} <= ${MAX_MARCHED_EXPONENT}.`,
      );
    }
  }
  return undefined;
}

export function writeComputedRule(
  routine: string,
  args: ComputedRuleArguments,
): Diagnostic<"choice" | "order" | "parameters" | ComputedRuleWarning> | undefined {
  const { itype, a, b, c, d, n, weight, abscis } = args;
  requireInteger(routine, "itype", itype);
  for (const name of ["a", "b", "c", "d"] as const) requireReal(routine, name, args[name]);
  requireInteger(routine, "n", n);
  requireAtMost(routine, "n", n, MAX_MARCHED_ORDER, "Split the range, or use an adaptive routine.");
  requireReals(routine, "weight", weight, RULE_LENGTHS.weight(args));
  requireReals(routine, "abscis", abscis, RULE_LENGTHS.abscis(args));
  const violation = admit(routine, args);
  const rule = violation
    ? undefined
    : computeRule({
        family: FAMILIES[Math.abs(itype)].points,
        order: n,
        adjusted: itype < 0,
        a,
        b,
        c,
        d,
      });
  copyOut(rule?.weights ?? [], weight, n);
  copyOut(rule?.nodes ?? [], abscis, n);
  const found =
    !rule || rule.status === "converged"
      ? violation
      : diagnostic(
          rule.status,
          EXPLANATIONS[rule.status],
          `On entry, itype = ${itype} and n = ${n}.`,
        );
  if (watch.watcher) {
    const used = FAMILIES.at(Math.abs(itype))?.uses ?? [];
    const parameters = Object.fromEntries(used.map((name) => [name, args[name]]));
    showRule(routine, { family: "computedRule", weightType: itype, parameters, order: n }, found);
  }
  return found;
}
