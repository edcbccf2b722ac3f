// The latest pairs of calls that agree, which either program may yet repeat. Their memory is fixed.

import type { Agreement } from "./judge.js";

/** A repeat is recognised among so many different calls. */
const MOST_REMEMBERED = 2 ** 16;
/** A fingerprint is sought in one of so many chains. */
const CHAINS = 2 ** 17;
const [WHOLE, DIVERTED] = [1, 2];

/** A surplus counts the original's repeats up, and the port's down. */
const stepOf = (side: number): number => (side === 0 ? 1 : -1);

export type Kind = Pick<Agreement, "isWhole" | "isDiverted">;

/** Pairs are numbered from 1, and lie in a ring in which the newest takes the place of the oldest. */
export class Pairs {
  private count = 0;
  private readonly kinds = new Uint8Array(MOST_REMEMBERED);
  private readonly surpluses = new Float64Array(MOST_REMEMBERED);
  /** For each program: each pair's fingerprint, the pair before it in its chain, and each chain's newest. */
  private readonly sides = [0, 1].map(() => ({
    fingerprints: new Float64Array(MOST_REMEMBERED),
    earlier: new Float64Array(MOST_REMEMBERED),
    newest: new Float64Array(CHAINS),
  }));

  /** Returns the pair's place. */
  add(prints: readonly number[], { isWhole, isDiverted }: Kind): number {
    const place = ++this.count % MOST_REMEMBERED;
    this.kinds[place] = (isWhole ? WHOLE : 0) | (isDiverted ? DIVERTED : 0);
    this.surpluses[place] = 0;
    this.sides.forEach(({ fingerprints, earlier, newest }, side) => {
      const chain = prints[side] & (CHAINS - 1);
      fingerprints[place] = prints[side];
      earlier[place] = newest[chain];
      newest[chain] = this.count;
    });
    return place;
  }

  /** The place of the pair whose call in one program has this fingerprint. */
  find(side: number, fingerprint: number): number | undefined {
    const { fingerprints, earlier, newest } = this.sides[side];
    const forgotten = Math.max(this.count - MOST_REMEMBERED, 0);
    for (let pair = newest[fingerprint & (CHAINS - 1)]; pair > forgotten;) {
      const place = pair % MOST_REMEMBERED;
      if (fingerprints[place] === fingerprint) return place;
      pair = earlier[place];
    }
    return undefined;
  }

  kindAt(place: number): Kind {
    const kind = this.kinds[place];
    return { isWhole: (kind & WHOLE) > 0, isDiverted: (kind & DIVERTED) > 0 };
  }

  /** Whether a program has made the call with this fingerprint more often than the other has made its partner. */
  hasSurplus(side: number, fingerprint: number): boolean {
    const place = this.find(side, fingerprint);
    return place !== undefined && this.surpluses[place] * stepOf(side) > 0;
  }

  /** Notes that a program has made its call again. True if the other had made its own more often. */
  repeat(side: number, place: number): boolean {
    const step = stepOf(side);
    return (this.surpluses[place] += step) * step <= 0;
  }
}
