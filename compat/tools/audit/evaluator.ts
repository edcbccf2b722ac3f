import type { Evaluator } from "../../../src/audit/panel.js";
import { Batch, type BatchIntegrand } from "../../../src/common/sampler.js";

import type { LineView } from "./line-subjects.js";

import type { Meter } from "../../../src/audit/meter.js";

/** A copy of a callback's adapter, so that nothing which the call has yet to read is changed. */
function isolated(integrand: BatchIntegrand): BatchIntegrand {
  const copy = { ...integrand };
  return {
    evaluate: (points, values) => {
      Object.assign(copy, { iflag: { value: 0 } }).evaluate(points, values);
    },
  };
}

/**
 * The caller's integrand, with NaN in place of every exception and every request to stop. A vector
 * callback gets as many points at a time as it does from its routine.
 */
export function evaluatorFor({ integrand, batch }: LineView, meter: Meter): Evaluator {
  const isScalar = integrand.setsAll;
  const batchFor = ({ length }: Float64Array): number => (isScalar ? length : (batch ?? length));
  const target = isolated(integrand);

  let padded = new Batch(0);
  const attempt = (points: Float64Array, values: Float64Array): boolean => {
    const size = batchFor(points);
    if (padded.points.length !== size) padded = new Batch(size);
    padded.points.fill(points[0]).set(points);
    meter.allow(size);
    try {
      target.evaluate(padded.points, padded.values.fill(NaN));
      values.set(padded.values.subarray(0, points.length));
      return true;
    } catch {
      meter.hasFailed = true;
      values.fill(NaN);
      return false;
    }
  };

  return (points, values) => {
    const size = batchFor(points);
    for (let first = 0; first < points.length; first += size) {
      const end = Math.min(first + size, points.length);
      if (attempt(points.subarray(first, end), values.subarray(first, end))) continue;
      for (let i = first; i < end; i++) {
        attempt(points.subarray(i, i + 1), values.subarray(i, i + 1));
      }
    }
  };
}
