/**
 * A list whose items are made when they are read. A rule of a million nodes passes through several
 * transformations; as arrays of objects these would spend more time in the garbage collector than
 * in arithmetic.
 */
export class LazyList<Item> {
  constructor(
    readonly length: number,
    readonly at: (index: number) => Item,
  ) {}

  static of<Item>(items: readonly Item[]): LazyList<Item> {
    return new LazyList(items.length, (i) => items[i]);
  }

  map<Other>(transform: (item: Item, index: number) => Other): LazyList<Other> {
    return new LazyList(this.length, (i) => transform(this.at(i), i));
  }

  reversed(): LazyList<Item> {
    return new LazyList(this.length, (i) => this.at(this.length - 1 - i));
  }

  slice(from: number, to: number): LazyList<Item> {
    return new LazyList(to - from, (i) => this.at(from + i));
  }

  concat(next: LazyList<Item>): LazyList<Item> {
    const { length } = this;
    return new LazyList(length + next.length, (i) =>
      i < length ? this.at(i) : next.at(i - length),
    );
  }
}
