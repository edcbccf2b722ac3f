import { Pool } from "../../../src/common/pool.js";
import { StoredRuleIntegrator } from "../../../src/gauss/stored-integrator.js";
import {
  type StoredRuleOptions,
  type StoredKind,
  storedOrder,
} from "../../../src/gauss/stored-rule.js";
import { isInteger } from "../arguments/checks.js";
import { meaningOf } from "../arguments/enumeration.js";
import type { Ref } from "../arguments/ref.js";
import { LineCallback } from "../callbacks/line.js";
import { explainStop } from "../callbacks/vector.js";
import type { Diagnostic } from "../exits/diagnostic.js";
import { type RuleChoice, type StoredReason, violationOf, explain } from "./rule-choice.js";
import { watch, begun, showResult } from "./watch.js";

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
      begun(integrand.routine, {
        family: "gauss",
        line: integrand,
        kind: kind ?? { invalidKey: key },
        a,
        b,
        order: n,
      });
    let found: Diagnostic<StoredReason | "stopped"> | undefined;
    if (!isPlainlyValid) found = violationOf(integrand.routine, { choice, key, a, b, n });
    if (found || !kind) {
      result.value = 0;
    } else {
      this.kind = kind;
      this.a = a;
      this.b = b;
      this.order = n;
      if (
        integrator.integrate(this, watched?.wrapped.line ?? integrand).status !== "converged" ||
        storedOrder(n) !== n
      ) {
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
