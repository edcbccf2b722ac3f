// Sees what a call's callbacks are asked and what they answer, without calling them once more.

import { grown } from "../../../src/common/grow.js";
import { placed } from "../../../src/common/point-sampler.js";
import { densePoint } from "../../../src/sparse/integrate.js";
import { UNSET } from "../../shared/callbacks/returns.js";
import { INDEX_BASE } from "../../shared/callbacks/sparse.js";
import type { Callbacks, Inputs } from "../../shared/exits/watched-call.js";

/** The first points of one callback, with its values there. */
export class Samples {
  count = 0;
  isCut = false;
  width = 1;
  components = 1;
  points = new Float64Array(0);
  values = new Float64Array(0);
  private most = 0;

  /** @param room - The most numbers to keep. */
  reset(width: number, components: number, room: number): this {
    this.count = 0;
    this.isCut = false;
    this.width = width;
    this.components = components;
    this.most = Math.floor(room / (width + components)) || 0;
    return this;
  }

  /** Makes room for more points, and returns how many of them are kept. */
  admit(wanted: number): number {
    const kept = Math.max(Math.min(wanted, this.most - this.count), 0);
    if (kept < wanted) this.isCut = true;
    const total = (this.count += kept);
    if (total * this.width > this.points.length) {
      this.points = grown(this.points, 2 * total * this.width);
    }
    if (total * this.components > this.values.length) {
      this.values = grown(this.values, 2 * total * this.components);
    }
    // The program may end before its callback returns, and the storage holds an earlier call's values.
    for (let at = (total - kept) * this.components; at < total * this.components; at++) {
      this.values[at] = NaN;
    }
    return kept;
  }
}

const givenOrNaN = (value: number): number => (value === UNSET ? NaN : value);

/** A call that is being recorded, as its taps see it. */
export interface Tapped {
  samplesOf(name: string, width: number, components: number): Samples;
  /** Comes before a callback runs, with the first and last coordinates of its batch. */
  ask(first: number, last: number): void;
  /** Comes after, also if it has thrown. */
  answered(): void;
}

/**
 * One batch. The points are copied first, as a callback may spoil them.
 *
 * @param coordinate - Coordinate j of point i.
 */
function sample(
  call: Tapped,
  samples: Samples,
  count: number,
  coordinate: (i: number, j: number) => number,
  evaluate: () => void,
  value: (at: number) => number,
): void {
  const { width, components, count: first } = samples;
  const kept = samples.admit(count);
  const { points, values } = samples;
  for (let i = 0, at = first * width; i < kept; i++) {
    for (let j = 0; j < width; j++) points[at++] = coordinate(i, j);
  }
  call.ask(coordinate(0, 0), coordinate(count - 1, width - 1));
  try {
    evaluate();
  } finally {
    for (let at = 0; at < kept * components; at++) {
      values[first * components + at] = givenOrNaN(value(at));
    }
    call.answered();
  }
}

/** Replaces the methods of a call's adapters. A value that a callback never reaches reads as NaN. */
export function tap(
  call: Tapped,
  { line, point, region, plane, sparse }: Callbacks,
  inputs: Inputs,
): void {
  const ndim = Number(inputs.ndim);
  const { ni = 1, nfun = ni }: Partial<Inputs> = inputs;
  const components = Number(nfun);

  if (line) {
    const samples = call.samplesOf("f", 1, 1);
    // This is the tap of nearly all calls, and so has no closures for each point.
    const tapped = (first: number, kept: number, fv: Float64Array, evaluate: () => void): void => {
      if (line.setsAll) for (let i = 0; i < fv.length; i++) fv[i] = NaN;
      try {
        evaluate();
      } finally {
        for (let i = 0; i < kept; i++) samples.values[first + i] = givenOrNaN(fv[i]);
        call.answered();
      }
    };
    const evaluate = line.evaluate.bind(line);
    line.evaluate = (x, fv) => {
      const first = samples.count;
      const kept = samples.admit(x.length);
      for (let i = 0; i < kept; i++) samples.points[first + i] = x[i];
      call.ask(x[0], x[x.length - 1]);
      tapped(first, kept, fv, () => {
        evaluate(x, fv);
      });
    };
    const atNodes = line.atNodes?.bind(line);
    line.atNodes =
      atNodes &&
      ((placement, fv) => {
        const first = samples.count;
        const kept = samples.admit(fv.length);
        for (let i = 0; i < kept; i++) samples.points[first + i] = placement.pointAt(i);
        call.ask(placement.pointAt(0), placement.pointAt(fv.length - 1));
        tapped(first, kept, fv, () => {
          atNodes(placement, fv);
        });
      });
  }

  if (region) {
    const samples = call.samplesOf("limits", ndim, 2);
    const limits = region.limits.bind(region);
    // The last coordinate is never chosen before a limit is asked for. Its place holds the variable's number.
    region.limits = (x, axis, c, d) => {
      const coordinate = (i: number, j: number): number =>
        j < axis ? x[j * c.length + i] : j === ndim - 1 ? axis + 1 : 0;
      sample(
        call,
        samples,
        c.length,
        coordinate,
        () => {
          limits(x, axis, c, d);
        },
        (at) => (at % 2 === 0 ? c : d)[at >> 1],
      );
    };
  }

  if (point) {
    const samples = call.samplesOf("f", ndim, components);
    const evaluate = point.evaluate.bind(point);
    point.evaluate = (x, count, fv, frame) => {
      fv.fill(NaN, 0, count * components);
      sample(
        call,
        samples,
        count,
        (i, j) => placed(frame, j, x[j * count + i]),
        () => {
          evaluate(x, count, fv, frame);
        },
        (at) => fv[at],
      );
    };
  }

  if (plane) {
    for (const [name, method] of [
      ["phi1", "innerLower"],
      ["phi2", "innerUpper"],
    ] as const) {
      const samples = call.samplesOf(name, 1, 1);
      const limit = plane[method].bind(plane);
      Reflect.set(plane, method, (y: number) => {
        let value = NaN;
        sample(
          call,
          samples,
          1,
          () => y,
          () => (value = limit(y)),
          () => value,
        );
        return value;
      });
    }
    const samples = call.samplesOf("f", 2, 1);
    const evaluate = plane.integrand.evaluate.bind(plane.integrand);
    plane.integrand.evaluate = (x, y, fv) => {
      sample(
        call,
        samples,
        x.length,
        (i, j) => (j === 0 ? x[i] : y),
        () => {
          evaluate(x, y, fv.fill(NaN));
        },
        (at) => fv[at],
      );
    };
  }

  if (sparse) {
    const samples = call.samplesOf("f", ndim, components);
    const evaluate = sparse.evaluate.bind(sparse);
    sparse.evaluate = (batch, fm, isFirst) => {
      let dense: number[] = [];
      let held = -1;
      const coordinate = (i: number, j: number): number =>
        (i === held ? dense : (dense = densePoint(batch, (held = i), ndim, INDEX_BASE)))[j];
      sample(
        call,
        samples,
        batch.count,
        coordinate,
        () => {
          evaluate(batch, fm, isFirst);
        },
        (at) => fm[at],
      );
    };
  }
}
