import { grown } from "./grow.js";

const INITIAL_CAPACITY = 64;

/**
 * A binary heap of numbered regions, with the largest error on top. Of two equal errors the one
 * that arrived later comes first, as in QUADPACK's sorted list.
 */
export class WorstFirstQueue {
  size = 0;
  /** The error of each region, by its number. Set it before {@link add}. */
  errors = new Float64Array(INITIAL_CAPACITY);
  private arrivals = new Float64Array(INITIAL_CAPACITY);
  private heap = new Int32Array(INITIAL_CAPACITY);
  private clock = 0;

  clear(): void {
    this.size = 0;
    this.clock = 0;
  }

  /** Makes room for regions numbered below the capacity. */
  reserve(capacity: number): void {
    if (capacity <= this.heap.length) return;
    this.errors = grown(this.errors, capacity);
    this.arrivals = grown(this.arrivals, capacity);
    this.heap = grown(this.heap, capacity);
  }

  get worst(): number {
    return this.heap[0];
  }

  add(region: number): void {
    this.arrivals[region] = this.clock++;
    this.restore(region);
  }

  /** Puts back a region that was taken out, in the rank that it had. */
  restore(region: number): void {
    const heap = this.heap;
    let place = this.size++;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (!this.precedes(region, heap[parent])) break;
      heap[place] = heap[parent];
      place = parent;
    }
    heap[place] = region;
  }

  takeWorst(): number {
    const heap = this.heap;
    const worst = heap[0];
    const size = --this.size;
    const sinking = heap[size];
    let place = 0;
    for (let child = 1; child < size; child = 2 * place + 1) {
      if (child + 1 < size && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], sinking)) break;
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = sinking;
    return worst;
  }

  precedes(first: number, second: number): boolean {
    const { errors } = this;
    if (errors[first] !== errors[second]) return errors[first] > errors[second];
    return this.arrivals[first] > this.arrivals[second];
  }
}
