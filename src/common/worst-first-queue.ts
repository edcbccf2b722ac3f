import { grown } from "./grow.js";

const INITIAL_CAPACITY = 64;

/** Up to about this length, shifting a sorted list costs less than the branches of a heap. */
const LONGEST_LIST = 64;

/**
 * Ranks numbered regions by their errors. Of two equal errors the one that arrived later is the
 * worse, as in QUADPACK's sorted list.
 *
 * A short queue is a sorted list with the worst last. A long one becomes a binary heap with the
 * worst first, so that a step never costs more than O(log n). The order is the same in both.
 */
export class WorstFirstQueue {
  size = 0;
  /** The error of each region, by its number. Set it before {@link add}. */
  errors = new Float64Array(INITIAL_CAPACITY);
  private arrivals = new Float64Array(INITIAL_CAPACITY);
  private order = new Int32Array(INITIAL_CAPACITY);
  private isHeap = false;
  private clock = 0;

  /** Makes room for regions numbered below the capacity. */
  reserve(capacity: number): void {
    if (capacity <= this.order.length) return;
    this.errors = grown(this.errors, capacity);
    this.arrivals = grown(this.arrivals, capacity);
    this.order = grown(this.order, capacity);
  }

  add(region: number): void {
    this.arrivals[region] = this.clock++;
    if (this.isHeap || this.size === LONGEST_LIST) this.addToHeap(region);
    else this.addToList(region);
  }

  takeWorst(): number {
    return this.isHeap ? this.takeFromHeap() : this.order[--this.size];
  }

  /** Puts a region after all whose errors are no larger. */
  private addToList(region: number): void {
    const { order, errors } = this;
    const error = errors[region];
    let place = this.size++;
    for (; place > 0 && errors[order[place - 1]] > error; place--) order[place] = order[place - 1];
    order[place] = region;
  }

  private addToHeap(region: number): void {
    const heap = this.order;
    // A list in falling order is a heap.
    if (!this.isHeap) heap.subarray(0, this.size).reverse();
    this.isHeap = true;
    let place = this.size++;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (!this.precedes(region, heap[parent])) break;
      heap[place] = heap[parent];
      place = parent;
    }
    heap[place] = region;
  }

  private takeFromHeap(): number {
    const heap = this.order;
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

  private precedes(first: number, second: number): boolean {
    const { errors } = this;
    if (errors[first] !== errors[second]) return errors[first] > errors[second];
    return this.arrivals[first] > this.arrivals[second];
  }
}
