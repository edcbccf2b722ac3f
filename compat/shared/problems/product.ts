import type { PointIntegrand } from "../../../src/common/point-sampler.js";
import { integrateByProductRule } from "../../../src/gauss/product-rule.js";
import type { IntegerInput, RealInput } from "../arguments/arrays.js";
import {
  mistake,
  readReals,
  requireAllFinite,
  requireInteger,
  requireIntegers,
  requireReals,
} from "../arguments/checks.js";
import { PRODUCT_LENGTHS } from "../arguments/lengths.generated.js";
import {
  broken,
  explainNonFinite,
  type Outcome,
  outcomeOf,
  refused,
  within,
} from "../exits/diagnostic.js";
import type { BegunCall } from "../exits/watched-call.js";
import { begun, shown, watch } from "./watch.js";

const MAX_DIMENSIONS = 20;

export interface ProductArguments {
  readonly ndim: number;
  readonly nptvec: IntegerInput;
  readonly lwa: number;
  readonly weight: RealInput;
  readonly abscis: RealInput;
}

export function solveProduct(
  routine: string,
  integrand: PointIntegrand,
  { ndim, nptvec, lwa, weight, abscis }: ProductArguments,
): Outcome<"dimensions" | "size" | "non-finite"> {
  requireInteger(routine, "ndim", ndim);
  requireInteger(routine, "lwa", lwa);
  const violation = within("dimensions", "ndim", ndim, [1, MAX_DIMENSIONS]);
  requireIntegers(routine, "nptvec", nptvec, violation ? 0 : PRODUCT_LENGTHS.nptvec({ ndim }));
  requireReals(routine, "weight", weight, PRODUCT_LENGTHS.weight({ lwa }));
  requireReals(routine, "abscis", abscis, PRODUCT_LENGTHS.abscis({ lwa }));
  let watched: BegunCall | undefined;
  if (watch.watcher) {
    const counts = nptvec.slice(0, violation ? 0 : ndim);
    const used = Math.min(
      Array.from(counts).reduce((sum, count) => sum + count, 0),
      lwa,
    );
    watched = begun(routine, {
      family: "product",
      point: integrand,
      dimensions: ndim,
      orders: counts,
      nodes: abscis.slice(0, used),
      weights: weight.slice(0, used),
    });
  }
  if (violation) return refused(violation);

  const counts = Array.from({ length: ndim }, (_, j) => nptvec[j]);
  counts.forEach((count, j) => {
    requireInteger(routine, `nptvec[${j}]`, count);
    if (count < 1) throw new RangeError(mistake(routine, `nptvec[${j}]`, "at least 1", count));
  });
  const total = counts.reduce((sum, count) => sum + count);
  if (lwa < total) {
    return refused(broken("size", { lwa }, `lwa >= ${total}, the sum of nptvec`));
  }

  const weights = readReals(routine, "weight", weight, total);
  const nodes = readReals(routine, "abscis", abscis, total);
  requireAllFinite(routine, "weight", weights);
  requireAllFinite(routine, "abscis", nodes);
  let end = 0;
  const rules = counts.map((count) => {
    end += count;
    return { weights: weights.subarray(end - count, end), nodes: nodes.subarray(end - count, end) };
  });
  const result = integrateByProductRule(rules, watched?.wrapped.point ?? integrand);
  return shown(watched, outcomeOf(result, result.nonFinite && explainNonFinite(result.nonFinite)));
}
