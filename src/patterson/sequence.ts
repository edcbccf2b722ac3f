import { lazily } from "../common/lazily.js";
import { halfLength, midpoint } from "../common/machine.js";
import { Abort, OVERFLOW } from "../common/result.js";
import { type BatchIntegrand, Placement, type Sampler } from "../common/sampler.js";
import { FROM_MIDPOINT } from "./families.generated.js";

/** Symmetric rules on [-1, 1], each of which keeps all the nodes of the one before. */
export interface NestedFamily {
  /** 0, then the positive nodes in the order in which they join. */
  readonly nodes: Float64Array;
  /** For each rule, the weights of its share of the nodes. */
  readonly weights: readonly Float64Array[];
}

/** The rules in the order in which a sequence reads them. */
interface Layout {
  /** The new nodes of each rule in turn, each rule's in ascending order. */
  readonly nodes: Float64Array;
  /**
   * Those of the rule with n nodes in [0, 1] begin at n - 1. Halved, they sum to 1, so that values near
   * 1.8e308 cannot overflow a sum.
   */
  readonly halvedWeights: Float64Array;
}

const layout = /* @__PURE__ */ lazily((): Layout => {
  const { nodes, weights } = FROM_MIDPOINT;
  const inOrder = weights.flatMap(({ length }) => {
    const added = Array.from(nodes.subarray(length >> 1, length));
    return length === 1 ? added : [...added.map((node) => -node).reverse(), ...added];
  });
  const halved = weights.flatMap((ofRule) => Array.from(ofRule, (weight) => 0.5 * weight));
  return { nodes: Float64Array.from(inOrder), halvedWeights: Float64Array.from(halved) };
});

/** The size of a rule, or 0 before the first. */
const pointsOf = (level: number): number => (1 << (level + 1)) - 1;

/** Applies Patterson's rules in turn to one range, evaluating each node only once. */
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
  readonly family = FROM_MIDPOINT;
  private readonly layout = layout();
  /** Its first node is the first that has no value yet. */
  readonly placement = new Placement(this.layout.nodes);

  /** @param sampler - It lends its spare arrays. */
  constructor(sampler: Sampler) {
    const storage = sampler.spare(FROM_MIDPOINT.nodes.length);
    this.below = storage.points;
    this.above = storage.values;
  }

  begin(lower: number, upper: number): void {
    this.placement.centre = midpoint(lower, upper);
    this.placement.half = halfLength(lower, upper);
    this.placement.first = 0;
    this.level = -1;
    this.value = this.change = this.previousChange = 0;
  }

  /** The number of new points that are needed to reach a rule. */
  costOf(level: number): number {
    return pointsOf(level) - pointsOf(this.level);
  }

  /** Goes on to the next rule, or through several to a later one, with the values at all their new points. */
  advance(level: number, values: Float64Array): void {
    const { placement, below, above } = this;
    const { halvedWeights } = this.layout;
    placement.first = pointsOf(level);
    const { half } = placement;
    for (let rule = this.level + 1, from = 0; rule <= level; rule++) {
      const count = 1 << rule;
      const known = count >> 1;
      // The new values are in ascending order. In the first rule both halves meet at the centre.
      let left = from + count - known - 1;
      from = known === 0 ? left : left + 1;
      for (let i = known; i < count; i++) {
        below[i] = values[left--];
        above[i] = values[from++];
      }
      above[0] = 0;
      let sum = 0;
      let magnitude = 0;
      for (let i = 0; i < count; i++) {
        const weight = halvedWeights[count - 1 + i];
        const lower = weight * below[i];
        const upper = weight * above[i];
        sum += lower + upper;
        magnitude += Math.abs(lower) + Math.abs(upper);
      }
      const value = 2 * (sum * half);
      this.level = rule;
      this.earlierChange = this.previousChange;
      this.previousChange = this.change;
      this.change = Math.abs(value - this.value);
      this.value = value;
      this.magnitude = 2 * (magnitude * Math.abs(half));
      if (!(this.change < Infinity && this.magnitude < Infinity)) throw new Abort(OVERFLOW);
    }
  }

  /** The integral of |f - mean of f|, by the latest rule. */
  variation(): number {
    const { below, above } = this;
    const { half } = this.placement;
    const { halvedWeights } = this.layout;
    const count = 1 << this.level;
    const mean = half === 0 ? 0 : (0.5 * this.value) / half;
    let sum = halvedWeights[count - 1] * Math.abs(below[0] - mean);
    for (let i = 1; i < count; i++) {
      sum += halvedWeights[count - 1 + i] * (Math.abs(below[i] - mean) + Math.abs(above[i] - mean));
    }
    const variation = 2 * (sum * Math.abs(half));
    return variation > Number.MAX_VALUE ? Number.MAX_VALUE : variation;
  }
}

/** An integral over one range, for a sequence of rules. */
export interface NestedProblem {
  readonly integrand: BatchIntegrand;
  readonly lower: number;
  readonly upper: number;
}
