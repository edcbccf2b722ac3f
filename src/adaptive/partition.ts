import { grown } from "../common/grow.js";
import { WorstFirstQueue } from "../common/worst-first-queue.js";
import type { Segment } from "./segment.js";

/** The sub-intervals of a run. Only the first `count` elements of each array are in use. */
export interface PartitionView {
  readonly count: number;
  readonly lowers: Float64Array;
  readonly uppers: Float64Array;
  readonly values: Float64Array;
  readonly errors: Float64Array;
}

/** Stores sub-intervals in flat arrays that grow with use, and ranks them by error. */
export class Partition implements PartitionView {
  count = 0;
  readonly queue = new WorstFirstQueue();
  lowers = new Float64Array(this.capacity);
  uppers = new Float64Array(this.capacity);
  values = new Float64Array(this.capacity);
  depths = new Int32Array(this.capacity);

  get errors(): Float64Array {
    return this.queue.errors;
  }

  get capacity(): number {
    return this.queue.errors.length;
  }

  clear(): void {
    this.count = 0;
    this.queue.clear();
  }

  /** Stores a further segment, unranked, and returns its slot. */
  append(segment: Segment): number {
    if (this.count === this.capacity) this.grow();
    this.store(this.count, segment);
    return this.count++;
  }

  /** Replaces a segment, which has been taken off the queue, by its two ranked parts. */
  split(slot: number, left: Segment, right: Segment): void {
    // The worse part inherits the slot, which gives the order of QUADPACK's lists.
    const rightIsWorse = right.error > left.error;
    this.store(slot, rightIsWorse ? right : left);
    this.queue.add(this.append(rightIsWorse ? left : right));
    this.queue.add(slot);
  }

  /** The sum of one of this partition's arrays. */
  total(column: Float64Array): number {
    let sum = 0;
    for (let slot = 0; slot < this.count; slot++) sum += column[slot];
    return sum;
  }

  private store(slot: number, segment: Segment): void {
    this.lowers[slot] = segment.lower;
    this.uppers[slot] = segment.upper;
    this.values[slot] = segment.value;
    this.errors[slot] = segment.error;
    this.depths[slot] = segment.depth;
  }

  private grow(): void {
    const capacity = 2 * this.capacity;
    this.queue.reserve(capacity);
    this.lowers = grown(this.lowers, capacity);
    this.uppers = grown(this.uppers, capacity);
    this.values = grown(this.values, capacity);
    this.depths = grown(this.depths, capacity);
  }
}
