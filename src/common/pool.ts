/** Covers ordinary nesting. The storage of deeper calls is left to the garbage collector. */
const MAX_IDLE = 8;

/**
 * Lends out scratch storage, since allocating typed arrays costs more than a short integration.
 * An item belongs to one call from `take` to `give`, so nested calls never share one. A call
 * that ends in an exception simply keeps its item.
 */
export class Pool<Item> {
  private readonly idle: Item[] = [];
  private readonly create: () => Item;

  constructor(create: () => Item) {
    this.create = create;
  }

  take(): Item {
    return this.idle.pop() ?? this.create();
  }

  give(item: Item): void {
    if (this.idle.length < MAX_IDLE) this.idle.push(item);
  }
}
