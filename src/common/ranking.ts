// The priority queue: a pairing heap (Fredman, Sedgewick, Sleator and Tarjan, 1986). Two rankings merge in
// one step, and the worst item leaves in O(log n) steps on average. The links are in the items themselves.

export interface Ranked<Item> {
  /** All the items of a lower tier come before those of a higher, whatever their errors. */
  readonly tier: number;
  readonly error: number;
  /** Of two equal errors the one that arrived later is the worse, as in QUADPACK's sorted list. */
  arrival: number;
  child: Item | undefined;
  sibling: Item | undefined;
}

/** A ranking is known by its worst item. The rest hang from that one's `child` and its siblings. */
export type Ranking<Item> = Item | undefined;

export function isWorse(one: Ranked<unknown>, other: Ranked<unknown>): boolean {
  if (one.tier !== other.tier) return one.tier < other.tier;
  return one.error > other.error || (one.error === other.error && one.arrival > other.arrival);
}

/** The ranking of one item. */
export function alone<Item extends Ranked<Item>>(item: Item, arrival: number): Item {
  item.arrival = arrival;
  item.child = undefined;
  return item;
}

/** The ranking of two new items, of which the worse arrives second. */
export function pair<Item extends Ranked<Item>>(worse: Item, better: Item, arrival: number): Item {
  better.arrival = arrival;
  worse.arrival = arrival + 1;
  better.child = better.sibling = undefined;
  worse.child = better;
  return worse;
}

function linked<Item extends Ranked<Item>>(one: Item, other: Item): Item {
  const isFirstWorse = isWorse(one, other);
  const worse = isFirstWorse ? one : other;
  const better = isFirstWorse ? other : one;
  better.sibling = worse.child;
  worse.child = better;
  return worse;
}

export function merged<Item extends Ranked<Item>>(one: Ranking<Item>, other: Item): Item {
  return one === undefined ? other : linked(one, other);
}

/** Merges the worst item's children two by two, and then those pairs from the last to the first. */
export function withoutWorst<Item extends Ranked<Item>>({ child }: Item): Ranking<Item> {
  let pairs: Ranking<Item>;
  let last = child;
  if (last === undefined) return undefined;
  for (let second = last.sibling; second !== undefined; second = last.sibling) {
    const rest = second.sibling;
    last = linked(second, last);
    if (rest === undefined) break;
    last.sibling = pairs;
    pairs = last;
    last = rest;
  }
  while (pairs !== undefined) {
    const earlier: Ranking<Item> = pairs.sibling;
    last = linked(last, pairs);
    pairs = earlier;
  }
  return last;
}

/** The place in a queue of something that is known by its number. */
export class Entry implements Ranked<Entry> {
  child: Entry | undefined = undefined;
  sibling: Entry | undefined = undefined;

  constructor(
    readonly index: number,
    readonly error: number,
    readonly tier: number,
    public arrival: number,
  ) {}
}

/** A ranking of numbered things. */
export class Queue {
  worst: Ranking<Entry> = undefined;
  private arrivals = 0;

  add(index: number, error: number, tier = 0, arrival = this.arrivals++): Entry {
    const entry = new Entry(index, error, tier, arrival);
    this.worst = merged(this.worst, entry);
    return entry;
  }

  /** It must not be empty. */
  takeWorst(): Entry {
    const worst = this.worst as Entry;
    this.worst = withoutWorst(worst);
    return worst;
  }
}
