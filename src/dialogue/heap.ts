/** A binary heap of segments, under any order. */
export class Heap {
  private readonly items: number[] = [];

  constructor(private readonly precedes: (one: number, other: number) => boolean) {}

  get first(): number | undefined {
    return this.items.length > 0 ? this.items[0] : undefined;
  }

  add(item: number): void {
    const { items } = this;
    let place = items.length;
    for (; place > 0 && this.precedes(item, items[(place - 1) >> 1]); place = (place - 1) >> 1) {
      items[place] = items[(place - 1) >> 1];
    }
    items[place] = item;
  }

  removeFirst(): void {
    const { items } = this;
    const sinking = items.pop() as number;
    let place = 0;
    for (let child = 1; child < items.length; place = child, child = 2 * place + 1) {
      if (child + 1 < items.length && this.precedes(items[child + 1], items[child])) child++;
      if (!this.precedes(items[child], sinking)) break;
      items[place] = items[child];
    }
    if (items.length > 0) items[place] = sinking;
  }
}
