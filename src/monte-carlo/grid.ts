/** A product of intervals on the unit cube. Each of its cells gets the same number of points. */
export class StrataGrid {
  /**
   * @param counts - The intervals on each axis.
   * @param cuts - Where they meet, ascending, one axis after the other.
   */
  constructor(
    readonly counts: Float64Array,
    readonly cuts: Float64Array,
  ) {}

  static whole(dimensions: number): StrataGrid {
    return new StrataGrid(new Float64Array(dimensions).fill(1), new Float64Array(0));
  }

  get cells(): number {
    return this.counts.reduce((product, count) => product * count, 1);
  }

  /** The ends of all intervals, 0 and 1 included, one axis after the other, and where each axis starts. */
  edges(): { edges: Float64Array; starts: Int32Array } {
    const { counts, cuts } = this;
    const edges = new Float64Array(cuts.length + 2 * counts.length);
    const starts = new Int32Array(counts.length);
    for (let axis = 0, at = 0; axis < counts.length; at += counts[axis++] + 1) {
      starts[axis] = at;
      edges.set(cuts.subarray(at - 2 * axis, at - 2 * axis + counts[axis] - 1), at + 1);
      edges[at + counts[axis]] = 1;
    }
    return { edges, starts };
  }

  /**
   * A grid of at most so many cells and cuts.
   *
   * @param shares - How much of the variance each axis causes. It falls as the square of the intervals.
   * @param demands - For each present interval, by its lower edge, the share of the new ones that it is to hold.
   */
  reshaped(
    cells: number,
    maxCuts: number,
    shares?: Float64Array,
    demands?: Float64Array,
  ): StrataGrid {
    const roughness = this.counts.map((count, axis) => (shares?.[axis] ?? 1) * count * count);
    return this.withCounts(allot(roughness, cells, maxCuts), demands);
  }

  withCounts(counts: Float64Array, demands?: Float64Array): StrataGrid {
    const { edges, starts } = this.edges();
    const cuts = new Float64Array(counts.reduce((sum, count) => sum + count - 1, 0));
    for (let axis = 0, at = 0; axis < counts.length; axis++) {
      const start = starts[axis];
      const own =
        demands?.subarray(start, start + this.counts[axis]) ??
        new Float64Array(this.counts[axis]).fill(1);
      const each = own.reduce((sum, demand) => sum + demand) / counts[axis];
      for (let cut = 1, old = 0, passed = 0; cut < counts[axis]; cut++) {
        while (old + 1 < own.length && passed + own[old] < cut * each) passed += own[old++];
        const [from, to] = [edges[start + old], edges[start + old + 1]];
        cuts[at++] = from + (to - from) * Math.min(1, (cut * each - passed) / own[old]);
      }
    }
    return new StrataGrid(counts, cuts);
  }
}

/** An axis with many intervals gains this share of them at a time, so that the search stays short. */
const GROWTH = 0.02;

/** Gives further intervals to the axis with the most variance left, for as long as there is room. */
function allot(roughness: Float64Array, maxCells: number, maxCuts: number): Float64Array {
  const counts = roughness.map(() => 1);
  const stepOf = (axis: number): number => Math.ceil(GROWTH * counts[axis]);
  for (let cells = 1, cuts = 0; ;) {
    let best = -1;
    for (let axis = 0; axis < counts.length; axis++) {
      const fits =
        (cells / counts[axis]) * (counts[axis] + stepOf(axis)) <= maxCells &&
        cuts + stepOf(axis) <= maxCuts;
      if (
        fits &&
        (best < 0 || roughness[axis] / counts[axis] ** 2 > roughness[best] / counts[best] ** 2)
      ) {
        best = axis;
      }
    }
    if (best < 0) return counts;
    const step = stepOf(best);
    cells = (cells / counts[best]) * (counts[best] + step);
    cuts += step;
    counts[best] += step;
  }
}
