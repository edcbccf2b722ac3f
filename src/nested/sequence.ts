import { halfLength, midpoint } from "../common/machine.js";
import { haltedResult, requireNoOverflow, type Result } from "../common/result.js";
import { type BatchIntegrand, giveSampler, type Sampler, takeSampler } from "../common/sampler.js";

/** Symmetric rules on [-1, 1], each of which keeps all the nodes of the one before. */
export interface NestedFamily {
  /** 0, then the positive nodes in the order in which they join. */
  readonly nodes: Float64Array;
  /** For each rule, the weights of its share of the nodes. */
  readonly weights: readonly Float64Array[];
}

/** Applies the rules of a family in turn to one range, evaluating each node only once. */
export class NestedSequence {
  /** The index of the latest rule. */
  level = -1;
  value = 0;
  /** The size of the last change in the value, and of the two before it. */
  change = 0;
  previousChange = 0;
  earlierChange = 0;
  /** The integral of |f|. */
  magnitude = 0;
  /** The integrand at each node's image below and above the centre; `above[0]` is 0. */
  readonly below: Float64Array;
  readonly above: Float64Array;
  private centre = 0;
  private half = 0;

  constructor(
    readonly family: NestedFamily,
    private readonly sampler: Sampler,
  ) {
    const storage = sampler.spare(family.nodes.length);
    this.below = storage.points;
    this.above = storage.values;
  }

  begin(lower: number, upper: number): void {
    this.centre = midpoint(lower, upper);
    this.half = halfLength(lower, upper);
    this.level = -1;
    this.value = this.change = 0;
  }

  /** The number of new points that the next rule needs. */
  get nextCost(): number {
    const { weights } = this.family;
    const { level } = this;
    return 2 * weights[level + 1].length - (level < 0 ? 1 : 2 * weights[level].length);
  }

  advance(): void {
    this.sampleNewNodes();
    const { below, above } = this;
    const weights = this.family.weights[++this.level];
    let sum = 0;
    let magnitude = 0;
    for (let i = 0; i < weights.length; i++) {
      // Halved weights sum to 1, so that values near 1.8e308 cannot overflow the sum.
      const weight = 0.5 * weights[i];
      sum += weight * below[i] + weight * above[i];
      magnitude += weight * Math.abs(below[i]) + weight * Math.abs(above[i]);
    }
    const value = 2 * (sum * this.half);
    this.earlierChange = this.previousChange;
    this.previousChange = this.change;
    this.change = Math.abs(value - this.value);
    this.value = value;
    this.magnitude = 2 * (magnitude * Math.abs(this.half));
    requireNoOverflow(this.change);
    requireNoOverflow(this.magnitude);
  }

  /** The integral of |f - mean of f|, by the latest rule. */
  variation(): number {
    const { below, above } = this;
    const weights = this.family.weights[this.level];
    const mean = this.half === 0 ? 0 : (0.5 * this.value) / this.half;
    let sum = weights[0] * Math.abs(below[0] - mean);
    for (let i = 1; i < weights.length; i++) {
      sum += weights[i] * (Math.abs(below[i] - mean) + Math.abs(above[i] - mean));
    }
    return Math.min(sum * Math.abs(this.half), Number.MAX_VALUE);
  }

  private sampleNewNodes(): void {
    const { below, above, centre, half, level } = this;
    const { nodes, weights } = this.family;
    const batch = this.sampler.batch(this.nextCost);
    const { points, values } = batch;
    const first = level < 0 ? 0 : weights[level].length;
    const last = weights[level + 1].length - 1;
    // The points go out in ascending order. In the first rule both halves meet at the centre.
    for (let node = last, i = 0; node >= first; node--, i++) {
      points[i] = centre - half * nodes[node];
      points[points.length - 1 - i] = centre + half * nodes[node];
    }
    this.sampler.evaluate(batch);
    if (this.sampler.needsBlanks) batch.requireFinite();
    for (let node = last, i = 0; node >= first; node--, i++) {
      below[node] = values[i];
      above[node] = node === 0 ? 0 : values[values.length - 1 - i];
    }
  }
}

/** An integral over one range, for a sequence of rules. */
export interface NestedProblem {
  readonly integrand: BatchIntegrand;
  readonly lower: number;
  readonly upper: number;
}

/** Lends a sequence to a solver, and turns a halt into a result. An empty range needs no solver. */
export function withSequence<Status extends string>(
  family: NestedFamily,
  { integrand, lower, upper }: NestedProblem,
  solve: (sequence: NestedSequence) => { error: number; status: Status | "converged" },
): Result<Status> {
  const sampler = takeSampler(integrand);
  const sequence = new NestedSequence(family, sampler);
  sequence.begin(lower, upper);
  try {
    const { error, status } =
      lower === upper ? { error: 0, status: "converged" as const } : solve(sequence);
    return {
      value: sequence.value,
      error,
      evaluations: sampler.evaluations,
      status,
      fault: undefined,
    };
  } catch (thrown) {
    return haltedResult(thrown, sampler.evaluations);
  } finally {
    giveSampler(sampler);
  }
}
