import { Abort } from "./result.js";

/**
 * A function of several variables, which is evaluated in batches. Coordinate j of point i is
 * `points[j * count + i]`. A function with m components sets `values[i * m + k]`.
 */
export interface PointIntegrand {
  /** Whether it takes a frame, which spares the stores and loads of a box's points. */
  readonly takesFrames?: boolean;
  /** Throws an {@link Abort} at the first value that is not finite. */
  evaluate(points: Float64Array, count: number, values: Float64Array, frame?: Frame): void;
}

/** A box's centre, and then its half-widths. With it, `points` holds offsets from the centre, in half-widths. */
export type Frame = Float64Array;

export const placed = (frame: Frame | undefined, axis: number, offset: number): number =>
  frame ? frame[axis] + offset * frame[(frame.length >> 1) + axis] : offset;

/** A region in which the limits of each variable depend on those before it. */
export interface RegionLimits {
  /** Sets the limits of one variable for each point of a batch. */
  limits(points: Float64Array, axis: number, lowers: Float64Array, uppers: Float64Array): void;
}

/** Enough points to hide the cost of a batch, and few enough to stay in the first-level cache. */
export const POINTS_IN_A_BATCH = 200;

/** The first coordinates of one point of a batch. */
export function pointOf(
  points: Float64Array,
  count: number,
  index: number,
  axes: number,
  frame?: Frame,
): number[] {
  return Array.from({ length: axes }, (_, axis) =>
    placed(frame, axis, points[axis * count + index]),
  );
}

/** Holds a batch of points and their values, and counts the evaluations. */
export class PointSampler {
  evaluations = 0;
  readonly points: Float64Array;
  readonly values: Float64Array;

  constructor(
    private readonly integrand: PointIntegrand,
    dimensions: number,
    readonly capacity = POINTS_IN_A_BATCH,
  ) {
    this.points = new Float64Array(capacity * dimensions);
    this.values = new Float64Array(capacity);
  }

  evaluate(count: number): void {
    try {
      this.integrand.evaluate(this.points, count, this.values);
    } catch (thrown) {
      if (thrown instanceof Abort) this.evaluations += thrown.evaluated;
      throw thrown;
    }
    this.evaluations += count;
  }
}
