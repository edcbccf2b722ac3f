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

/** The ranking of two new segments, of which the worse arrives second. */
export function pair(worse: Segment, better: Segment, arrival: number): Segment {
  better.arrival = arrival;
  worse.arrival = arrival + 1;
  better.child = better.sibling = undefined;
  worse.child = better;
  return worse;
}

function linked(one: Segment, other: Segment): Segment {
  const isFirstWorse = isWorse(one, other);
  const worse = isFirstWorse ? one : other;
  const better = isFirstWorse ? other : one;
  better.sibling = worse.child;
  worse.child = better;
  return worse;
}

export function merged(one: Ranking, other: Segment): Segment {
  return one === undefined ? other : linked(one, other);
}

/** Merges the worst segment's children two by two, and then those pairs from the last to the first. */
export function withoutWorst({ child }: Segment): Ranking {
  let pairs: Ranking;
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
    const earlier = pairs.sibling;
    last = linked(last, pairs);
    pairs = earlier;
  }
  return last;
}
