// The one place where a tool sees what a call's callbacks are asked and what they answer.
//
// The core is given wrappers in place of the adapters, which stay as they are. A wrapper has only the
// method that every integrand must have, so none of the core's faster ways to sample can get past it.

import type { PointIntegrand, RegionLimits } from "../../../src/common/point-sampler.js";
import type { BatchIntegrand } from "../../../src/common/sampler.js";
import type { IteratedOptions } from "../../../src/patterson/iterated.js";
import { densePoint, type SparseIntegrand } from "../../../src/sparse/integrate.js";
import { INDEX_BASE } from "../../shared/callbacks/sparse.js";
import type { Callbacks, InvalidKey, Problem } from "../../shared/exits/problem.js";

/** Coordinate j of point i of a batch. */
export type Coordinate = (i: number, j: number) => number;

/** Hears of each batch of one callback. */
export interface BatchListener {
  /** Comes before the callback runs, as that may spoil the points. */
  asked(count: number, coordinate: Coordinate): void;
  /**
   * Comes after it, also if it has thrown. A value that it never reached is NaN or `UNSET`.
   *
   * @param value - Component k at point i is `value(i * components + k)`.
   */
  answered(count: number, value: (at: number) => number): void;
}

/** Records hold these names. */
export type CallbackName = "f" | "limits" | "phi1" | "phi2";

/**
 * Is asked for each callback of a call. One that gets no listener is not wrapped.
 *
 * @param width - The coordinates of a point.
 */
export type Listen = (
  name: CallbackName,
  width: number,
  components: number,
) => BatchListener | undefined;

function sample(
  listener: BatchListener,
  count: number,
  coordinate: Coordinate,
  value: (at: number) => number,
  evaluate: () => void,
): void {
  listener.asked(count, coordinate);
  try {
    evaluate();
  } finally {
    listener.answered(count, value);
  }
}

function wrappedLine(line: BatchIntegrand, listen: Listen): BatchIntegrand | undefined {
  const listener = listen("f", 1, 1);
  return (
    listener && {
      setsAll: line.setsAll,
      evaluate(x, values) {
        if (line.setsAll) for (let i = 0; i < values.length; i++) values[i] = NaN;
        sample(
          listener,
          x.length,
          (i) => x[i],
          (at) => values[at],
          () => {
            line.evaluate(x, values);
          },
        );
      },
    }
  );
}

function wrappedPoint(
  point: PointIntegrand,
  dimensions: number,
  components: number,
  listen: Listen,
): PointIntegrand | undefined {
  const listener = listen("f", dimensions, components);
  return (
    listener && {
      evaluate(x, count, values) {
        values.fill(NaN, 0, count * components);
        sample(
          listener,
          count,
          (i, j) => x[j * count + i],
          (at) => values[at],
          () => {
            point.evaluate(x, count, values);
          },
        );
      },
    }
  );
}

function wrappedRegion(
  region: RegionLimits,
  dimensions: number,
  listen: Listen,
): RegionLimits | undefined {
  const listener = listen("limits", dimensions, 2);
  return (
    listener && {
      limits(x, axis, lowers, uppers) {
        const count = lowers.length;
        // The last coordinate is never chosen before a limit is asked for. Its place holds the variable's number.
        const coordinate: Coordinate = (i, j) =>
          j < axis ? x[j * count + i] : j === dimensions - 1 ? axis + 1 : 0;
        const limit = (at: number): number => (at % 2 === 0 ? lowers : uppers)[at >> 1];
        sample(listener, count, coordinate, limit, () => {
          region.limits(x, axis, lowers, uppers);
        });
      },
    }
  );
}

type InnerLimit = IteratedOptions["innerLower"];

function wrappedLimit(limit: InnerLimit, listener: BatchListener | undefined): InnerLimit {
  if (!listener) return limit;
  return (y) => {
    let value = NaN;
    sample(
      listener,
      1,
      () => y,
      () => value,
      () => (value = limit(y)),
    );
    return value;
  };
}

function wrappedPlane(plane: IteratedOptions, listen: Listen): IteratedOptions {
  const innerLower = wrappedLimit(plane.innerLower, listen("phi1", 1, 1));
  const innerUpper = wrappedLimit(plane.innerUpper, listen("phi2", 1, 1));
  const listener = listen("f", 2, 1);
  const integrand: IteratedOptions["integrand"] | undefined = listener && {
    evaluate(x, y, values) {
      values.fill(NaN);
      sample(
        listener,
        x.length,
        (i, j) => (j === 0 ? x[i] : y),
        (at) => values[at],
        () => {
          plane.integrand.evaluate(x, y, values);
        },
      );
    },
  };
  return { ...plane, innerLower, innerUpper, integrand: integrand ?? plane.integrand };
}

function wrappedSparse(
  sparse: SparseIntegrand,
  dimensions: number,
  components: number,
  listen: Listen,
): SparseIntegrand | undefined {
  const listener = listen("f", dimensions, components);
  return (
    listener && {
      evaluate(batch, values, isFirst) {
        let dense: number[] = [];
        let held = -1;
        const coordinate: Coordinate = (i, j) =>
          (i === held ? dense : (dense = densePoint(batch, (held = i), dimensions, INDEX_BASE)))[j];
        sample(
          listener,
          batch.count,
          coordinate,
          (at) => values[at],
          () => {
            sparse.evaluate(batch, values, isFirst);
          },
        );
      },
    }
  );
}

/** What a watcher's `begin` returns, so as to hear of each batch of a call. */
export function wrappedCallbacks(problem: Problem<InvalidKey>, listen: Listen): Partial<Callbacks> {
  if ("line" in problem) return { line: wrappedLine(problem.line, listen) };
  if ("plane" in problem) return { plane: wrappedPlane(problem.plane, listen) };
  if ("sparse" in problem) {
    return {
      sparse: wrappedSparse(problem.sparse, problem.dimensions, problem.components, listen),
    };
  }
  if (!("point" in problem && problem.point)) return {};
  const { point, dimensions } = problem;
  const region = "region" in problem ? problem.region : undefined;
  const components = "components" in problem ? problem.components : 1;
  return {
    region: region && wrappedRegion(region, dimensions, listen),
    point: wrappedPoint(point, dimensions, components, listen),
  };
}
