// Where each number of a segment stands in its row.
import { grown } from "../common/grow.js";
import { WorstFirstQueue } from "../common/worst-first-queue.js";
import type { Segment } from "./segment.js";

export const LOWER = 0;
export const UPPER = 1;
export const ERROR = 2;
export const VALUE = 3;
export const DEPTH = 4;
export const ROW = 5;

/** The neighbour of a segment at an end of the range. */
const NONE = -1;

/** The sub-intervals of a run. Only the first `count` rows are in use. */
export interface PartitionView {
  readonly count: number;
  readonly rows: Float64Array;
  /** The slot that begins at the lower limit, and for each slot the one that begins where it ends. */
  readonly first: number;
  readonly next: Int32Array;
}

/** Stores sub-intervals as the rows of one array that grows with use, and ranks them by error. */
export class Partition implements PartitionView {
  count = 0;
  readonly queue = new WorstFirstQueue();
  capacity = this.queue.errors.length;
  rows = new Float64Array(ROW * this.capacity);
  first = 0;
  next = new Int32Array(this.capacity);
  private previous = new Int32Array(this.capacity);

  errorOf(slot: number): number {
    return this.rows[ROW * slot + ERROR];
  }

  depthOf(slot: number): number {
    return this.rows[ROW * slot + DEPTH];
  }

  /** Makes one segment, unranked, the whole partition. */
  holdOnly(segment: Segment): void {
    this.store(0, segment);
    this.count = 1;
    this.first = 0;
    this.previous[0] = this.next[0] = NONE;
  }

  /** Stores the next starting segment, unranked, and returns its slot. */
  append(segment: Segment): number {
    const slot = this.add(segment);
    this.first = 0;
    this.previous[slot] = slot - 1;
    this.next[slot] = NONE;
    if (slot > 0) this.next[slot - 1] = slot;
    return slot;
  }

  /** Starts the queue afresh, with every segment in it. */
  rankAll(): void {
    const { queue } = this;
    queue.clear();
    for (let slot = 0; slot < this.count; slot++) {
      queue.errors[slot] = this.errorOf(slot);
      queue.add(slot);
    }
  }

  /** Replaces a segment, which has been taken off the queue, by its two ranked parts. */
  split(slot: number, left: Segment, right: Segment): void {
    // The worse part inherits the slot, which gives the order of QUADPACK's lists.
    const rightIsWorse = right.error > left.error;
    const worse = rightIsWorse ? right : left;
    const better = rightIsWorse ? left : right;
    const added = this.add(better);
    const { queue, next, previous } = this;
    const before = rightIsWorse ? previous[slot] : slot;
    const after = rightIsWorse ? slot : next[slot];
    previous[added] = before;
    next[added] = after;
    if (before === NONE) this.first = added;
    else next[before] = added;
    if (after !== NONE) previous[after] = added;
    this.store(slot, worse);
    queue.errors[slot] = worse.error;
    queue.errors[added] = better.error;
    queue.addPair(added, slot);
  }

  private add(segment: Segment): number {
    if (this.count === this.capacity) this.grow();
    this.store(this.count, segment);
    return this.count++;
  }

  private store(slot: number, segment: Segment): void {
    const { rows } = this;
    const at = ROW * slot;
    rows[at + LOWER] = segment.lower;
    rows[at + UPPER] = segment.upper;
    rows[at + ERROR] = segment.error;
    rows[at + VALUE] = segment.value;
    rows[at + DEPTH] = segment.depth;
  }

  private grow(): void {
    this.capacity *= 2;
    this.queue.reserve(this.capacity);
    this.rows = grown(this.rows, ROW * this.capacity);
    this.next = grown(this.next, this.capacity);
    this.previous = grown(this.previous, this.capacity);
  }
}
