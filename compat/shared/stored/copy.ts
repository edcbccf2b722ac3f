/** Where a part of icom and of com ends, or begins. */
export type Place = Readonly<Record<"licom" | "lcom", number>>;

interface Arrays {
  readonly icom: ArrayLike<number>;
  readonly com: ArrayLike<number>;
}

/**
 * What a dialogue's arrays held when they were last seen. Comparing with it costs less than hashing.
 * Row 0 is the head, and each other row is that of a segment.
 */
export class Copy {
  private readonly integers: number[] = [];
  private readonly reals: number[] = [];

  constructor(
    private readonly head: Place,
    private readonly stride: Place,
  ) {}

  /** Where a row begins in icom. */
  integersOf(row: number): number {
    return row === 0 ? 0 : this.head.licom + (row - 1) * this.stride.licom;
  }

  realsOf(row: number): number {
    return row === 0 ? 0 : this.head.lcom + (row - 1) * this.stride.lcom;
  }

  take({ icom, com }: Arrays, row: number): void {
    const { integers, reals } = this;
    const integersEnd = this.integersOf(row + 1);
    const realsEnd = this.realsOf(row + 1);
    while (integers.length < integersEnd) integers.push(0);
    while (reals.length < realsEnd) reals.push(NaN);
    for (let i = this.integersOf(row); i < integersEnd; i++) integers[i] = icom[i];
    for (let i = this.realsOf(row); i < realsEnd; i++) reals[i] = com[i];
  }

  /** Whether the rows from one to another are as they were taken. */
  matches({ icom, com }: Arrays, first: number, last: number): boolean {
    const { integers, reals } = this;
    for (let i = this.integersOf(first), end = this.integersOf(last + 1); i < end; i++) {
      if (integers[i] !== icom[i]) return false;
    }
    for (let i = this.realsOf(first), end = this.realsOf(last + 1); i < end; i++) {
      if (reals[i] !== com[i] && !Object.is(reals[i], com[i])) return false;
    }
    return true;
  }
}
