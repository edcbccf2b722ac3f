// Evidence from off the axes. A level can add nothing merely because its points move too few variables
// at once. The check uses the mean of f over the corners of a smaller cube, where all of them move. The
// mean cancels every term that is odd in some variable, as the integral does. What the sparse grid's
// interpolant predicts for it needs only sums of the grid's values, by kind of point.

import { ROUNDING_NOISE } from "../common/machine.js";
import { uniformDraw } from "../common/random.js";
import type { NestedLevels } from "./levels.js";
import { type Coding, listPoints, type SparseBatch, sparseBatch } from "./walker.js";
import { seriesPower, timesSeries } from "./weights.js";

/** All corners are taken in up to this many variables. */
const MOST_FOR_ALL_CORNERS = 6;
/** Beyond that, this many are taken, in blocks that each cancel the odd terms of low order. */
const SAMPLED_CORNERS = 96;
/** A block of n rows cancels all products of two among n - 1 variables. For more variables it is twice as large. */
const SMALL_BLOCK = 16;
/** A sampled mean counts beyond this many standard errors, over the number of blocks: few blocks say little of their spread. */
const CERTAINTY = 60;

/** A sample of a skewed integrand misses its rare large values. So a mean that falls short needs this much more. */
const CERTAINTY_OF_SHORTFALL = 100;

/** A disagreement is gross at this many times what the last level changed in the prediction. */
const GROSS = 4;
/** If the grid has seen nothing as large as the values off the axes, this share of the tolerance is enough to matter. */
export const UNSEEN_SHARE = 1e-6;

// The nodes of levels 2 and 3 come in mirrored pairs, each known by its first node.
const SECOND_LEVEL = 1;
const THIRD_LEVEL = 3;

// The kinds of coordinate that the prediction uses.
/** At the corner, which is a node of level 2. */
const EARLY = 0;
/** At a node of level 2, on an axis whose corner is a node of level 3. */
const BEFORE_LATE = 1;
const LATE = 2;
const KINDS = [EARLY, BEFORE_LATE, LATE];
/** Any other coordinate. It outweighs all digits, and a sum of 20 stays within 32 bits. */
const OTHER = -(2 ** 24);

export interface OffAxisOptions {
  readonly levels: NestedLevels;
  readonly caps: Uint8Array;
  readonly components: number;
  readonly capacity: number;
  readonly indexBase: number;
  /** The highest level that may be reached. */
  readonly top: number;
  /** The values at the centre, which are taken off all others. */
  readonly atCentre: Float64Array;
}

function parity(bits: number): number {
  return bits === 0 ? 0 : 1 - parity(bits & (bits - 1));
}

export class Corners {
  /** For each variable that may move: its axis, and its corner's node. */
  private readonly moving: (readonly [axis: number, node: number])[];
  /** A point's code counts its coordinates of each kind, as digits. Any other coordinate makes it negative. */
  readonly coding: Coding;
  /** By code, the sum of each component, and then the number of points. */
  private readonly sums: (Float64Array | undefined)[] = [];
  /** For each block of corners, the mean of each component. */
  private means: Float64Array[] | undefined;

  constructor(private readonly options: OffAxisOptions) {
    const { levels, caps, top } = options;
    // Where level 2 is on the boundary, too many integrands vanish there.
    const isLate = (axis: number): boolean => levels.nodes[SECOND_LEVEL] === 0 && caps[axis] > 2;
    const size = levels.nodes.length;
    this.moving = Array.from(caps.keys())
      .filter((axis) => caps[axis] > 1)
      .map((axis) => [axis, isLate(axis) ? THIRD_LEVEL : SECOND_LEVEL]);
    const offsets = Int32Array.from(caps, (_, axis) => (isLate(axis) ? size : 0));
    const ofNodes = new Int32Array(2 * size)
      .fill(OTHER)
      .fill(top ** EARLY, SECOND_LEVEL, SECOND_LEVEL + 2)
      .fill(top ** BEFORE_LATE, size + SECOND_LEVEL, size + SECOND_LEVEL + 2)
      .fill(top ** LATE, size + THIRD_LEVEL, size + THIRD_LEVEL + 2);
    this.coding = { ofNodes, offsets };
  }

  /** Takes in a batch of the grid. Its codes come in long runs. */
  tally(count: number, codes: Int32Array, values: Float64Array): void {
    const { components, atCentre } = this.options;
    for (let first = 0, end = 0; first < count; first = end) {
      const code = codes[first];
      while (end < count && codes[end] === code) end++;
      if (code < 0) continue;
      const own = (this.sums[code] ??= new Float64Array(components + 1));
      for (let k = 0; k < components; k++) {
        const centre = atCentre[k];
        let sum = own[k];
        for (let i = first; i < end; i++) sum += values[i * components + k] - centre;
        own[k] = sum;
      }
      own[components] += end - first;
    }
  }

  /**
   * For each component, 0 if the corners bear a level out, or else the size of what it has missed.
   *
   * @param allowed - The error that each component may have.
   */
  objections(
    level: number,
    allowed: Float64Array,
    evaluate: (batch: SparseBatch) => Float64Array,
  ): Float64Array {
    const { atCentre } = this.options;
    const late = this.moving.filter(([, node]) => node === THIRD_LEVEL).length;
    const hasCorners = level > this.moving.length + late;
    if (hasCorners) return allowed.map(() => 0);

    const means = (this.means ??= this.sampleCorners(evaluate));
    const terms = this.weightsOfSums(level, late);
    return allowed.map((tolerance, k) => {
      let [predicted, lastChange, weight] = [0, 0, 1];
      for (const { sums, total, last } of terms) {
        predicted += total * sums[k];
        lastChange += last * sums[k];
        weight += Math.abs(total) * sums[allowed.length];
      }
      const mean = means.reduce((sum, block) => sum + block[k] / means.length, 0);
      const spread =
        Math.hypot(...means.map((block) => block[k] - mean)) /
          Math.sqrt(means.length * (means.length - 1)) || 0;
      const gap = Math.abs(mean - predicted);
      const seen = Math.abs(atCentre[k]) + Math.abs(predicted);
      const fallsShort = Math.abs(atCentre[k] + mean) < Math.abs(atCentre[k] + predicted);
      const excuse = Math.max(
        GROSS * Math.abs(lastChange),
        (CERTAINTY / means.length) * spread * (fallsShort ? CERTAINTY_OF_SHORTFALL : 1),
        ROUNDING_NOISE * weight * seen,
        gap > GROSS * seen ? UNSEEN_SHARE * tolerance : tolerance,
      );
      return gap > excuse ? Math.max(gap, 2 * tolerance) : 0;
    });
  }

  /** Smolyak's construction as in weights.ts, with interpolation at the corners in place of integration. */
  private weightsOfSums(
    level: number,
    late: number,
  ): { sums: Float64Array; total: number; last: number }[] {
    const { levels, top } = this.options;
    const series = (...terms: number[]): Float64Array =>
      new Float64Array(level).map((_, power) => terms.at(power) ?? 0);
    // What the parabola through level 2 gives its two outer nodes, at a corner of level 3.
    const outer = late > 0 ? (2 * levels.nodes[THIRD_LEVEL] - 1) ** 2 : 0;
    return this.sums.flatMap((sums, code) => {
      const [early, before, at] = KINDS.map((kind) => Math.floor(code / top ** kind) % top);
      const product = [
        seriesPower(series(0, 0.5), early),
        seriesPower(series(1, -1), this.moving.length - late - early),
        seriesPower(series(0, outer / 2, -outer / 2), before),
        seriesPower(series(0, 0, 0.5), at),
        seriesPower(series(1, -outer, outer - 1), late - before - at),
      ].reduce(timesSeries);
      return sums
        ? { sums, total: product.reduce((sum, term) => sum + term), last: product[level - 1] }
        : [];
    });
  }

  /** Within a block, the side of each variable follows a Walsh function. Blocks differ by random reflections. */
  private sampleCorners(evaluate: (batch: SparseBatch) => Float64Array): Float64Array[] {
    const { moving } = this;
    const { levels, components, indexBase, atCentre } = this.options;
    const takesAll = moving.length <= MOST_FOR_ALL_CORNERS;
    const rows = takesAll
      ? 2 ** moving.length
      : moving.length < SMALL_BLOCK
        ? SMALL_BLOCK
        : 2 * SMALL_BLOCK;
    const corners = takesAll ? rows : SAMPLED_CORNERS;
    // Masks of odd parity come first: no three of them cancel.
    const masks = takesAll
      ? moving.map((_, j) => 1 << j)
      : Array.from({ length: rows - 1 }, (_, i) => i + 1).sort(
          (one, other) => parity(other) - parity(one),
        );
    const means = Array.from({ length: corners / rows }, () => new Float64Array(components));
    const capacity = Math.min(this.options.capacity, rows);
    const batch = sparseBatch(capacity, moving.length);

    for (let first = 0; first < corners; first += capacity) {
      const points = Array.from({ length: Math.min(capacity, corners - first) }, (_, i) => {
        const [block, row] = [Math.floor((first + i) / rows), (first + i) % rows];
        const point = new Uint8Array(this.options.caps.length);
        moving.forEach(([axis, pair], j) => {
          point[axis] =
            pair + (parity(row & masks[j % masks.length]) ^ Math.round(uniformDraw(block, j)));
        });
        return point;
      });
      listPoints(batch, points, levels.nodes, indexBase);
      evaluate(batch).forEach((value, at) => {
        const [i, k] = [Math.floor(at / components), at % components];
        means[Math.floor((first + i) / rows)][k] += (value - atCentre[k]) / rows;
      });
    }
    return means;
  }
}
