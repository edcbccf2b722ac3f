import { type Entry, Queue } from "../common/ranking.js";
import type { Partition } from "./partition.js";

/**
 * The segments among which QUADPACK looks for a wide one late in a run.
 *
 * Once half of the permitted segments are in use, its sorted list loses a place with each
 * bisection, and the two new parts push out the least of the rest even if they are smaller still.
 * The worst segment is never affected, but the moments of extrapolation are, and with them the
 * result of a run that ends at its limit.
 */
export class Shortlist {
  /** Slots by negated error. An entry goes stale when its slot is split. */
  private readonly leastFirst = new Queue();
  private readonly entryOfSlot: (Entry | undefined)[] = [];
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
    return this.entryOfSlot[slot] !== undefined && !this.overlooked.includes(slot);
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
      const least = entry.index;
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
    this.entryOfSlot[slot] = this.leastFirst.add(slot, -this.partition.bySlot[slot].error);
    this.size++;
  }

  private delist(slot: number): void {
    if (this.entryOfSlot[slot] !== undefined) this.size--;
    this.entryOfSlot[slot] = undefined;
  }
}
