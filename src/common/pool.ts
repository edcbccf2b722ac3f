/** Covers ordinary nesting. The storage of deeper calls is left to the garbage collector. */
const MAX_IDLE = 8;

/**
 * Lends out scratch storage, since allocating typed arrays costs more than a short integration.
 * An item belongs to one call from `take` to `give`, so nested calls never share one. A call
 * that ends in an exception simply keeps its item.
 */
export class Pool<Item> {
  /** Kept out of the list, as calls that do not nest need no other. */
  private first: Item | undefined = undefined;
  private hasFirst = false;
  private readonly others: Item[] = [];

  constructor(private readonly create: () => Item) {}

  take(): Item {
    if (!this.hasFirst) return this.takeAnother();
    this.hasFirst = false;
    return this.first as Item;
  }

  give(item: Item): void {
    if (!this.hasFirst && this.first === item) this.hasFirst = true;
    else this.giveAnother(item);
  }

  private takeAnother(): Item {
    return this.others.pop() ?? this.create();
  }

  private giveAnother(item: Item): void {
    if (!this.hasFirst) [this.first, this.hasFirst] = [item, true];
    else if (this.others.length < MAX_IDLE) this.others.push(item);
  }
}
