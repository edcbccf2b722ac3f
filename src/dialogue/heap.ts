/** A segment with one integrand's estimate. */
export interface Candidate {
  readonly segment: number;
  readonly error: number;
  /** Its length as a share of the range. */
  readonly share: number;
  /** The lower tier goes first, and within a tier the greater urgency. */
  tier: number;
  urgency: number;
}

export function goesFirst(one: Candidate, other: Candidate): boolean {
  if (one.tier !== other.tier) return one.tier < other.tier;
  return one.urgency === other.urgency ? one.segment < other.segment : one.urgency > other.urgency;
}

/** A binary heap of candidates. */
export class Heap {
  private readonly items: Candidate[] = [];

  get first(): Candidate | undefined {
    return this.items.length > 0 ? this.items[0] : undefined;
  }

  add(item: Candidate): void {
    const { items } = this;
    let place = items.length;
    for (; place > 0 && goesFirst(item, items[(place - 1) >> 1]); place = (place - 1) >> 1) {
      items[place] = items[(place - 1) >> 1];
    }
    items[place] = item;
  }

  removeFirst(): void {
    const { items } = this;
    const sinking = items.pop() as Candidate;
    let place = 0;
    for (let child = 1; child < items.length; place = child, child = 2 * place + 1) {
      if (child + 1 < items.length && goesFirst(items[child + 1], items[child])) child++;
      if (!goesFirst(items[child], sinking)) break;
      items[place] = items[child];
    }
    if (items.length > 0) items[place] = sinking;
  }
}
