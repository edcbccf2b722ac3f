// Segments by falling error, as a pairing heap (Fredman, Sedgewick, Sleator and Tarjan, 1986). Two rankings
// merge in one step, and the worst segment leaves in O(log n) steps on average.
import type { Segment } from "./segment.js";

/** A ranking is known by its worst segment. The rest hang from that one's `child` and its siblings. */
export type Ranking = Segment | undefined;

/** Of two equal errors the one that arrived later is the worse, as in QUADPACK's sorted list. */
export function isWorse(one: Segment, other: Segment): boolean {
  return one.error > other.error || (one.error === other.error && one.arrival > other.arrival);
}

/** The ranking of one segment. */
export function alone(segment: Segment, arrival: number): Segment {
  segment.arrival = arrival;
  segment.child = undefined;
  return segment;
}

/** Merges two rankings, given that the first has the worse segment. */
export function over(worse: Segment, better: Segment): Segment {
  better.sibling = worse.child;
  worse.child = better;
  return worse;
}

export function merged(one: Ranking, other: Segment): Segment {
  if (one === undefined) return other;
  return isWorse(one, other) ? over(one, other) : over(other, one);
}

/** Merges the worst segment's children two by two, and then those pairs from the last to the first. */
export function withoutWorst({ child }: Segment): Ranking {
  let pairs: Ranking;
  let last = child;
  while (last?.sibling !== undefined) {
    const rest = last.sibling.sibling;
    last = merged(last.sibling, last);
    if (rest === undefined) break;
    last.sibling = pairs;
    pairs = last;
    last = rest;
  }
  while (pairs !== undefined) {
    const earlier = pairs.sibling;
    last = merged(last, pairs);
    pairs = earlier;
  }
  return last;
}
