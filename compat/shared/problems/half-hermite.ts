import { HALF_HERMITE_ORDERS } from "../../../src/gauss/half-hermite.generated.js";
import { integrateByHalfHermite } from "../../../src/gauss/half-hermite.js";
import { requireInteger, requireRef } from "../arguments/checks.js";
import type { Ref } from "../arguments/ref.js";
import type { LineCallback } from "../callbacks/line.js";
import { explainStop } from "../callbacks/vector.js";
import { broken, explainNonFinite, type Diagnostic, within } from "../exits/diagnostic.js";
import { begun, showResult, watch } from "./watch.js";

/** Sets ans, which is NaN after any failure. */
export function solveHalfHermite(
  integrand: LineCallback,
  n: number,
  ans: Ref,
): Diagnostic<"order" | "not-stored" | "stopped" | "non-finite"> | undefined {
  requireInteger(integrand.routine, "n", n);
  requireRef(integrand.routine, "ans", ans);
  const watched =
    watch.watcher && begun(integrand.routine, { family: "halfHermite", line: integrand, order: n });
  const violation =
    within("order", "n", n, [1, Math.max(...HALF_HERMITE_ORDERS)]) ??
    (HALF_HERMITE_ORDERS.includes(n)
      ? undefined
      : broken("not-stored", { n }, `n is one of ${HALF_HERMITE_ORDERS.join(", ")}`));
  if (violation) {
    ans.value = NaN;
    return violation;
  }
  const result = integrateByHalfHermite(n, watched?.wrapped.line ?? integrand);
  const found =
    result.status === "stopped"
      ? { ...explainStop(integrand.iflag, "istop"), ifail: integrand.iflag.value }
      : result.nonFinite && explainNonFinite(result.nonFinite, ["x"]);
  if (watched) showResult(watched, result, found);
  ans.value = result.value;
  return found;
}
