import { grown } from "../common/grow.js";
import { WorstFirstQueue } from "../common/worst-first-queue.js";
import type { Partition } from "./partition.js";

const UNLISTED = -1;

/**
 * The segments among which QUADPACK looks for a wide one late in a run.
 *
 * Once half of the permitted segments are in use, its sorted list loses a place with each
 * bisection, and the two new parts push out the least of the rest even if they are smaller still.
 * The worst segment is never affected, but the moments of extrapolation are, and with them the
 * result of a run that ends at its limit.
 */
export class Shortlist {
  /** Entries by negated error. One goes stale when its slot is split. */
  private readonly leastFirst = new WorstFirstQueue();
  private slotOfEntry = new Int32Array(this.leastFirst.errors.length);
  private entryOfSlot = new Int32Array(0);
  private entries = 0;
  private readonly overlooked: number[] = [];
  private size = 0;
  private readonly partition: Partition;

  static isNeeded(count: number, maxSegments: number): boolean {
    return count > Math.floor(maxSegments / 2) + 2;
  }

  /** Lists every segment but the last, which the bisection in hand has added. */
  constructor(partition: Partition) {
    this.partition = partition;
    for (let slot = 0; slot + 1 < partition.count; slot++) this.enlist(slot);
  }

  includes(slot: number): boolean {
    return this.entryOfSlot[slot] !== UNLISTED && !this.overlooked.includes(slot);
  }

  /** Takes in a bisection whose worse part has kept the given slot. */
  update(slot: number, parentError: number, maxSegments: number): void {
    const { count, bySlot } = this.partition;
    const parts = [slot, count - 1];
    const places = maxSegments + 3 - count;
    this.delist(slot);
    this.overlooked.length = 0;
    while (this.size + parts.length > places) {
      const entry = this.leastFirst.takeWorst();
      const least = this.slotOfEntry[entry];
      if (this.entryOfSlot[least] !== entry) continue;
      this.delist(least);
      // A part that takes the place of a segment which the search has passed is passed too.
      if (bySlot[least].error >= Math.max(parentError, bySlot[slot].error)) {
        this.overlooked.push(parts[this.overlooked.length]);
      }
    }
    for (const part of parts) this.enlist(part);
  }

  private enlist(slot: number): void {
    const leastFirst = this.leastFirst;
    const entry = this.entries++;
    if (entry === leastFirst.errors.length) {
      leastFirst.reserve(2 * entry);
      this.slotOfEntry = grown(this.slotOfEntry, 2 * entry);
    }
    if (slot >= this.entryOfSlot.length) {
      this.entryOfSlot = grown(this.entryOfSlot, 2 * this.partition.count);
    }
    this.slotOfEntry[entry] = slot;
    this.entryOfSlot[slot] = entry;
    leastFirst.errors[entry] = -this.partition.bySlot[slot].error;
    leastFirst.add(entry);
    this.size++;
  }

  private delist(slot: number): void {
    if (this.entryOfSlot[slot] !== UNLISTED) this.size--;
    this.entryOfSlot[slot] = UNLISTED;
  }
}
