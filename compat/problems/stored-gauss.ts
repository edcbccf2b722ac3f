// The tabulated Gauss rules, applied or handed out.
import type { Result } from "../../src/common/result.js";
import {
  integrateByStoredRule,
  type StoredKind,
  storedOrder,
  storedRule,
  type StoredRuleOptions,
  type WeightWarning,
} from "../../src/gauss/stored-rule.js";
import { copyOut, type RealArray } from "../arguments/arrays.js";
import { requireFinite, requireInteger, requireReal, requireReals } from "../arguments/checks.js";
import { meaningOf, type Menu, offMenu } from "../arguments/menu.js";
import type { Ref } from "../arguments/ref.js";
import { explainStop, type Stoppable } from "../callbacks/functions.js";
import {
  atLeast,
  broken,
  explainFault,
  type Outcome,
  outcomeOf,
  refused,
  type Trouble,
  trouble,
} from "../exits/trouble.js";

export interface RuleRequest extends Record<"key" | "a" | "b" | "n", number> {
  readonly menu: Menu<StoredKind>;
  /** The routine's name for n. */
  readonly orderName: string;
}

type Refusal = "choice" | "parameters" | "order";
export type StoredReason = Refusal | WeightWarning | "smaller-rule" | "stopped" | "fault";

/** Each test is written so that NaN fails it. */
function parameterViolation(
  kind: StoredKind,
  a: number,
  b: number,
): Trouble<"parameters"> | undefined {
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

function admit(routine: string, request: RuleRequest): StoredRuleOptions | Trouble<Refusal> {
  const { menu, key, a, b, n, orderName } = request;
  const kind = meaningOf(routine, menu, key);
  requireReal(routine, "a", a);
  requireReal(routine, "b", b);
  requireInteger(routine, orderName, n);
  if (!kind) return offMenu(menu, key);
  const violation = parameterViolation(kind, a, b) ?? atLeast("order", orderName, n, 1);
  if (violation) return violation;
  const ifInfinite = kind === "legendre" ? USE_OTHER_RULE : "";
  requireFinite(routine, "a", a, ifInfinite);
  requireFinite(routine, "b", b, ifInfinite);
  return { kind, a, b, order: n };
}

/** Of several warnings the gravest gives the code, and a smaller rule is mentioned in any case. */
function explain(
  { status, fault }: Pick<Result<WeightWarning | "stopped">, "status" | "fault">,
  { a, b, n, orderName }: RuleRequest,
  iflag?: Ref,
): Trouble<StoredReason> | undefined {
  if (fault) return explainFault(fault, ["x"]);
  if (status === "stopped") return explainStop(iflag);
  const used = storedOrder(n);
  if (status === "converged" && used === n) return undefined;
  const smaller =
    used === n
      ? []
      : [`No rule is stored for ${orderName} = ${n}, so the ${used}-point rule was used.`];
  if (status !== "weights-underflow" && status !== "weights-vanish") {
    return trouble("smaller-rule", ...smaller);
  }
  const share = status === "weights-vanish" ? "All" : "Some";
  return trouble(
    status,
    `${share} of the ${used} normal weights underflow. Use adjusted weights.`,
    `On entry, a = ${a} and b = ${b}.`,
    ...smaller,
  );
}

export function solveByStoredRule(
  routine: string,
  request: RuleRequest,
  callback: Stoppable,
): Outcome<StoredReason> {
  const options = admit(routine, request);
  if ("reason" in options) return refused(options);
  const result = integrateByStoredRule(options, callback.integrand);
  return outcomeOf(result, explain(result, request, callback.iflag));
}

/** Sets n elements of each array. Those that the rule does not fill are 0. */
export function writeStoredRule(
  routine: string,
  request: RuleRequest,
  weight: RealArray,
  abscis: RealArray,
): Trouble<StoredReason> | undefined {
  const options = admit(routine, request);
  requireReals(routine, "weight", weight, request.n);
  requireReals(routine, "abscis", abscis, request.n);
  const write = (rule: Record<"weights" | "nodes", ArrayLike<number>>): void => {
    copyOut(rule.weights, weight, request.n);
    copyOut(rule.nodes, abscis, request.n);
  };
  if ("reason" in options) {
    write({ weights: [], nodes: [] });
    return options;
  }
  const rule = storedRule(options);
  write(rule);
  return explain(rule, request);
}
