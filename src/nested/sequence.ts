import { halfLength, midpoint } from "../common/machine.js";
import { Halt, haltedResult, OVERFLOW, type Result } from "../common/result.js";
import { type BatchIntegrand, giveSampler, type Sampler, takeSampler } from "../common/sampler.js";
import { enterNodes, Placement } from "../common/unit-nodes.js";

/** Symmetric rules on [-1, 1], each of which keeps all the nodes of the one before. */
export interface NestedFamily {
  /** 0, then the positive nodes in the order in which they join. */
  readonly nodes: Float64Array;
  /** For each rule, the weights of its share of the nodes. */
  readonly weights: readonly Float64Array[];
}

/** Where each family begins among the unit nodes. */
const FIRST_NODES = /* @__PURE__ */ new Map<NestedFamily, number>();

/** The new nodes of each rule in turn, each rule's in ascending order. */
function enterFamily(family: NestedFamily): number {
  const inOrder = family.weights.flatMap(({ length }, level) => {
    const added = Array.from(family.nodes.subarray(family.weights[level - 1]?.length, length));
    return [
      ...added
        .filter((node) => node > 0)
        .map((node) => -node)
        .reverse(),
      ...added,
    ];
  });
  const first = enterNodes(inOrder);
  FIRST_NODES.set(family, first);
  return first;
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
  readonly placement = new Placement();
  private readonly firstNode: number;

  constructor(
    readonly family: NestedFamily,
    private readonly sampler: Sampler,
  ) {
    const storage = sampler.spare(family.nodes.length);
    this.below = storage.points;
    this.above = storage.values;
    this.firstNode = FIRST_NODES.get(family) ?? enterFamily(family);
  }

  begin(lower: number, upper: number): void {
    this.placement.centre = midpoint(lower, upper);
    this.placement.half = halfLength(lower, upper);
    this.level = -1;
    this.value = this.change = this.previousChange = 0;
  }

  /** The number of new points that are needed to reach a rule. */
  costOf(level: number): number {
    return this.pointsOf(level) - this.pointsOf(this.level);
  }

  /** Goes on to the next rule, or through several to a later one. Their points are evaluated together. */
  advance(level = this.level + 1): void {
    const { placement } = this;
    placement.first = this.firstNode + this.pointsOf(this.level);
    const values = this.sampler.valuesAt(placement, this.costOf(level));
    for (let used = 0; this.level < level;) used = this.takeInRule(values, used);
  }

  /** The integral of |f - mean of f|, by the latest rule. */
  variation(): number {
    const { below, above } = this;
    const { half } = this.placement;
    const weights = this.family.weights[this.level];
    const mean = half === 0 ? 0 : (0.5 * this.value) / half;
    let sum = weights[0] * Math.abs(below[0] - mean);
    for (let i = 1; i < weights.length; i++) {
      sum += weights[i] * (Math.abs(below[i] - mean) + Math.abs(above[i] - mean));
    }
    return Math.min(sum * Math.abs(half), Number.MAX_VALUE);
  }

  private pointsOf(level: number): number {
    return level < 0 ? 0 : 2 * this.family.weights[level].length - 1;
  }

  /** Applies the next rule, whose new values begin at an index, and returns the index after them. */
  private takeInRule(values: Float64Array, from: number): number {
    const { below, above } = this;
    const { half } = this.placement;
    const known = this.level < 0 ? 0 : this.family.weights[this.level].length | 0;
    const weights = this.family.weights[++this.level];
    const count = weights.length | 0;
    // The new values are in ascending order. In the first rule both halves meet at the centre.
    let left = from + count - known - 1;
    let right = known === 0 ? left : left + 1;
    let sum = 0;
    let magnitude = 0;
    for (let i = 0; i < count; i++) {
      if (i >= known) {
        below[i] = values[left--];
        above[i] = i === 0 ? 0 : values[right];
        right++;
      }
      // Halved weights sum to 1, so that values near 1.8e308 cannot overflow the sum.
      const weight = 0.5 * weights[i];
      const lower = weight * below[i];
      const upper = weight * above[i];
      sum += lower + upper;
      magnitude += Math.abs(lower) + Math.abs(upper);
    }
    const value = 2 * (sum * half);
    this.earlierChange = this.previousChange;
    this.previousChange = this.change;
    this.change = Math.abs(value - this.value);
    this.value = value;
    this.magnitude = 2 * (magnitude * Math.abs(half));
    if (!(this.change < Infinity && this.magnitude < Infinity)) throw new Halt(OVERFLOW);
    return right;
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
