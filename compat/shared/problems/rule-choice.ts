// The choice of a stored Gauss rule, whether it is to be applied or handed out.
import type { Result } from "../../../src/common/result.js";
import {
  type StoredKind,
  storedOrder,
  type WeightWarning,
} from "../../../src/gauss/stored-rule.js";
import { requireFinite, requireInteger, requireReal } from "../arguments/checks.js";
import { meaningOf, type Enumeration, notAMember } from "../arguments/enumeration.js";
import {
  atLeast,
  broken,
  explainNonFinite,
  type Diagnostic,
  diagnostic,
} from "../exits/diagnostic.js";

/** How a routine lets its caller choose a rule. */
export interface RuleChoice {
  readonly enumeration: Enumeration<StoredKind>;
  /** The routine's name for n. */
  readonly orderName: string;
}

export type RuleRequest = Record<"key" | "a" | "b" | "n", number> & { readonly choice: RuleChoice };

type Refusal = "choice" | "parameters" | "order";
export type StoredReason = Refusal | WeightWarning | "smaller-rule" | "non-finite";

/** Each test is written so that NaN fails it. */
function parameterViolation(
  kind: StoredKind,
  a: number,
  b: number,
): Diagnostic<"parameters"> | undefined {
  switch (kind) {
    case "legendre":
      return undefined;
    case "rational":
      return Math.abs(a + b) > 0
        ? undefined
        : broken("parameters", { a, b }, "a + b is not 0 for the rational rule");
    case "laguerre":
    case "laguerre-adjusted":
      return Math.abs(b) > 0
        ? undefined
        : broken("parameters", { b }, "b is not 0 for the Laguerre rule");
    default:
      return b > 0 ? undefined : broken("parameters", { b }, "b > 0 for the Hermite rule");
  }
}

const USE_OTHER_RULE = "For an infinite range use a Laguerre, Hermite or rational rule, or d01amf.";

export function violationOf(
  routine: string,
  request: RuleRequest,
): Diagnostic<Refusal> | undefined {
  const { key, a, b, n } = request;
  const { enumeration, orderName } = request.choice;
  const kind = meaningOf(routine, enumeration, key);
  requireReal(routine, "a", a);
  requireReal(routine, "b", b);
  requireInteger(routine, orderName, n);
  if (!kind) return notAMember(enumeration, key);
  const violation = parameterViolation(kind, a, b) ?? atLeast("order", orderName, n, 1);
  if (violation) return violation;
  const ifInfinite = kind === "legendre" ? USE_OTHER_RULE : "";
  requireFinite(routine, "a", a, ifInfinite);
  requireFinite(routine, "b", b, ifInfinite);
  return undefined;
}

/** Of several warnings the gravest gives the code, and a smaller rule is mentioned in any case. */
export function explain(
  { status, nonFinite }: Pick<Result<WeightWarning | "stopped">, "status" | "nonFinite">,
  { a, b, n, choice: { orderName } }: RuleRequest,
): Diagnostic<StoredReason> | undefined {
  if (nonFinite) return explainNonFinite(nonFinite, ["x"]);

  const used = storedOrder(n);
  if (status === "converged" && used === n) return undefined;
  const smaller =
    used === n
      ? []
      : [`No rule is stored for ${orderName} = ${n}, so the ${used}-point rule was used.`];
  if (status !== "weights-underflow" && status !== "weights-vanish") {
    return diagnostic("smaller-rule", ...smaller);
  }
  const share = status === "weights-vanish" ? "All" : "Some";
  return diagnostic(
    status,
    `${share} of the ${used} normal weights underflow. Use adjusted weights.`,
    `On entry, a = ${a} and b = ${b}.`,
    ...smaller,
  );
}
