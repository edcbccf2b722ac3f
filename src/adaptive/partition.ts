import { Segment } from "./segment.js";

/**
 * The sub-intervals of a run. From `first`, their links follow the range. Their slots have the order of
 * QUADPACK's lists, which is that of its sums. The objects serve run after run.
 */
export class Partition {
  count = 0;
  readonly first = new Segment();
  /** Those from `count` on are spare. */
  readonly bySlot = [this.first];

  /** Empties the partition, so that the next spare segment is `first`. */
  clear(): void {
    const { first } = this;
    this.count = 0;
    if (first.slot !== 0) this.exchange(first, this.bySlot[0]);
  }

  /** The segment that is to be added next. */
  spare(): Segment {
    const { count, bySlot } = this;
    return count < bySlot.length ? bySlot[count] : this.grow();
  }

  /** Takes in the spare segment, which begins where another ends. */
  addAfter(before: Segment, added: Segment): void {
    added.next = before.next;
    before.next = added;
    this.count++;
  }

  /** Swaps the slots of two segments. */
  exchange(one: Segment, other: Segment): void {
    const { slot } = one;
    this.bySlot[(one.slot = other.slot)] = one;
    this.bySlot[(other.slot = slot)] = other;
  }

  /** The segments in use, by slot. */
  list(): Segment[] {
    return this.bySlot.slice(0, this.count);
  }

  private grow(): Segment {
    const segment = new Segment();
    segment.slot = this.bySlot.push(segment) - 1;
    return segment;
  }
}
