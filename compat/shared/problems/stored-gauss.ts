// The tabulated Gauss rules, applied or handed out.
import { Pool } from "../../../src/common/pool.js";
import type { Result } from "../../../src/common/result.js";
import { Batch } from "../../../src/common/sampler.js";
import { StoredRuleIntegrator } from "../../../src/gauss/stored-integrator.js";
import {
  type StoredKind,
  storedOrder,
  placeStoredRule,
  type StoredRuleOptions,
  type WeightWarning,
} from "../../../src/gauss/stored-rule.js";
import { copyOut, type RealArray } from "../arguments/arrays.js";
import {
  isInteger,
  requireFinite,
  requireInteger,
  requireReal,
  requireReals,
} from "../arguments/checks.js";
import { meaningOf, type Enumeration, notAMember } from "../arguments/enumeration.js";
import type { Ref } from "../arguments/ref.js";
import { LineCallback } from "../callbacks/line.js";
import { explainStop } from "../callbacks/vector.js";
import {
  atLeast,
  broken,
  explainNonFinite,
  type Diagnostic,
  diagnostic,
} from "../exits/diagnostic.js";
import { begun, showResult, showRule, watch } from "./watch.js";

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

function violationOf(routine: string, request: RuleRequest): Diagnostic<Refusal> | undefined {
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
function explain(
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

/** One application of a stored rule. The objects are pooled, so that a call allocates nothing. */
export class GaussCall implements StoredRuleOptions {
  readonly integrand = new LineCallback();
  kind: StoredKind = "legendre";
  a = 0;
  b = 0;
  order = 1;
  private readonly integrator = new StoredRuleIntegrator();

  /** Sets the result, and ends the use of this object. */
  solve(
    choice: RuleChoice,
    key: number,
    a: number,
    b: number,
    n: number,
    result: Ref,
  ): Diagnostic<StoredReason | "stopped"> | undefined {
    const { integrand, integrator } = this;
    // Legendre is first in the enumeration. Searching for it would be a measurable part of so short a call.
    const first = choice.enumeration.options[0];
    const kind =
      key === first[0] ? first[1] : meaningOf(integrand.routine, choice.enumeration, key);
    const isPlainlyValid =
      kind === "legendre" && Number.isFinite(a) && Number.isFinite(b) && isInteger(n) && n >= 1;
    const watched =
      watch.watcher &&
      begun(integrand.routine, "gauss", { rule: kind ?? key, a, b, n }, { line: integrand });
    let found: Diagnostic<StoredReason | "stopped"> | undefined;
    if (!isPlainlyValid) found = violationOf(integrand.routine, { choice, key, a, b, n });
    if (found || !kind) {
      result.value = 0;
    } else {
      this.kind = kind;
      this.a = a;
      this.b = b;
      this.order = n;
      if (integrator.integrate(this, integrand).status !== "converged" || storedOrder(n) !== n) {
        found =
          integrator.status === "stopped"
            ? explainStop(integrand.iflag)
            : explain(integrator, { choice, key, a, b, n });
      }
      if (watched !== undefined) showResult(watched, integrator, found);
      result.value = integrator.value;
    }
    integrand.clear();
    gaussCalls.give(this);
    return found;
  }
}

const gaussCalls = /* @__PURE__ */ new Pool(() => new GaussCall());

export function gaussCall(routine: string): GaussCall {
  const call = gaussCalls.take();
  call.integrand.serve(routine);
  return call;
}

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
  requireReals(routine, "weight", weight, request.n);
  requireReals(routine, "abscis", abscis, request.n);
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
  if (watch.watcher) showRule(routine, "stored", { rule: kind ?? key, a, b, n }, found);
  return found;
}
