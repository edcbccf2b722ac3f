// A part of a range may miss what the rule on the whole had seen: a jump between its outermost node
// and its end, or a narrow peak between two nodes. Values from the larger segments expose both.
import type { Segment } from "../adaptive/segment.js";
import type { Batch, Sampler } from "../common/sampler.js";
import { fitsAtEnd, hiddenError, NEIGHBOURS, type KnownValue } from "./prediction.js";
import type { NestedSequence } from "./sequence.js";

/** The value at a segment's centre, and the one that stood out most. These form a search tree by x. */
interface SampleNode extends KnownValue {
  outlier: KnownValue;
  less: SampleNode | undefined;
  greater: SampleNode | undefined;
}

/** The sample that is furthest from the mean of all. */
function outlierOf({ below, above, family, level, placement }: NestedSequence): KnownValue {
  const count = family.weights[level].length | 0;
  const share = 1 / (2 * count - 1);
  let least = below[0];
  let greatest = least;
  let mean = share * least;
  for (let i = 1; i < count; i++) {
    const lower = below[i];
    const upper = above[i];
    mean += share * lower + share * upper;
    if (lower < least) least = lower;
    if (upper < least) least = upper;
    if (lower > greatest) greatest = lower;
    if (upper > greatest) greatest = upper;
  }
  const value = greatest - mean >= mean - least ? greatest : least;
  let node = count - 1;
  while (node > 0 && below[node] !== value && above[node] !== value) node--;
  const offset = placement.half * family.nodes[node];
  return { x: placement.centre + (below[node] === value ? -offset : offset), value };
}

/** Keeps two values from each segment, for the segments that end at its centre. */
export class EarlierSamples {
  private root: SampleNode | undefined = undefined;
  private readonly nearest: Batch;
  /** The largest error that an earlier sample has shown the segment in hand to have. */
  private worst = 0;

  constructor(sampler: Sampler) {
    this.nearest = sampler.spare(NEIGHBOURS);
  }

  /** Notes a segment's samples, and returns the error that earlier samples show it to have. */
  examine({ lower, upper }: Segment, sequence: NestedSequence): number {
    const { centre } = sequence.placement;
    const own: SampleNode = {
      x: centre,
      value: sequence.below[0],
      outlier: outlierOf(sequence),
      less: undefined,
      greater: undefined,
    };
    this.worst = 0;
    // The path to its place in the tree passes the centres that are its ends.
    let parent = this.root;
    this.root ??= own;
    while (parent !== undefined) {
      if (parent.x === lower || parent.x === upper) {
        const side = parent.x === lower ? sequence.below : sequence.above;
        if (!fitsAtEnd(sequence, side, parent.value)) this.checkAgainst(parent, sequence, own);
        const { x } = parent.outlier;
        const isInside = lower < upper ? x >= lower && x <= upper : x >= upper && x <= lower;
        if (isInside) this.checkAgainst(parent.outlier, sequence, own);
      }
      const child: SampleNode | undefined = centre < parent.x ? parent.less : parent.greater;
      if (child === undefined && centre < parent.x) parent.less = own;
      else if (child === undefined) parent.greater = own;
      parent = child;
    }
    return Math.min(this.worst, Number.MAX_VALUE);
  }

  /** An earlier sample that contradicts a segment is passed on as its outlier. */
  private checkAgainst(sample: KnownValue, sequence: NestedSequence, own: SampleNode): void {
    const error = hiddenError(sequence, sample, this.nearest);
    if (error <= this.worst) return;
    this.worst = error;
    own.outlier = sample;
  }
}
