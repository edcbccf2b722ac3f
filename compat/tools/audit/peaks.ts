// The largest |f| that a call in several dimensions has met, which a second opinion must have met too.

import type { WatchedCall } from "../../shared/exits/watched-call.js";

const peaks = new WeakMap<WatchedCall, { size: number }>();

export function notePeakOf(call: WatchedCall): void {
  const { point, plane } = call.callbacks;
  if (!point && !plane) return;
  const peak = { size: 0 };
  peaks.set(call, peak);
  const note = (values: Float64Array, count: number): void => {
    for (let i = 0; i < count; i++) {
      if (Math.abs(values[i]) > peak.size) peak.size = Math.abs(values[i]);
    }
  };
  if (point) {
    const evaluate = point.evaluate.bind(point);
    const { nfun = 1 }: Partial<WatchedCall["inputs"]> = call.inputs;
    point.evaluate = (points, count, values, frame) => {
      evaluate(points, count, values, frame);
      note(values, count * Number(nfun));
    };
  }
  if (plane) {
    const evaluate = plane.integrand.evaluate.bind(plane.integrand);
    plane.integrand.evaluate = (x, y, values) => {
      evaluate(x, y, values);
      note(values, x.length);
    };
  }
}

export const peakOf = (call: WatchedCall): number => peaks.get(call)?.size ?? 0;
