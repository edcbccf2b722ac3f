import type { AngleRule } from "./angle-rule.js";

type Nodes = Pick<AngleRule, "angles" | "weights">;

/** The product of one rule for each angle. Directions are numbered with the last angle fastest. */
export class DirectionGrid<Rule extends Nodes = Nodes> {
  readonly size: number;
  readonly weights: Float64Array;
  private table: Float64Array | undefined;

  constructor(readonly rules: readonly Rule[]) {
    this.size = this.sizeFrom(0);
    const weights = (this.weights = new Float64Array(this.size).fill(1));
    rules.forEach((rule, axis) => {
      this.forEachNode(axis, (direction, node) => (weights[direction] *= rule.weights[node]));
    });
  }

  /**
   * The directions, one coordinate after the other: as unit vectors, whose first angle is measured
   * from the last axis, or as 1 followed by the angles. A grid serves only one of the two.
   */
  coordinates(isCartesian: boolean): Float64Array {
    if (this.table) return this.table;
    const { size, rules } = this;
    const table = new Float64Array(size * (rules.length + 1)).fill(1, 0, size);
    rules.forEach(({ angles }, axis) => {
      const [sines, cosines] = [angles.map(Math.sin), angles.map(Math.cos)];
      this.forEachNode(axis, (direction, node) => {
        if (isCartesian) {
          table[(rules.length - axis) * size + direction] = table[direction] * cosines[node];
          table[direction] *= sines[node];
        } else {
          table[(axis + 1) * size + direction] = angles[node];
        }
      });
    });
    return (this.table = table);
  }

  /** Whether each direction was there before one angle was refined. Those keep their order. */
  inherited(axis: number): Uint8Array {
    const flags = new Uint8Array(this.size);
    this.forEachNode(axis, (direction, node) => (flags[direction] = node % 2));
    return flags;
  }

  /** Sums values over all angles but one, which leaves a function of that angle. */
  marginal(values: Float64Array, axis: number): Float64Array {
    const { weights } = this.rules[axis];
    const sums = new Float64Array(weights.length);
    this.forEachNode(
      axis,
      (direction, node) => (sums[node] += this.weights[direction] * values[direction]),
    );
    return sums.map((sum, node) => sum / weights[node]);
  }

  private sizeFrom(axis: number): number {
    return this.rules.slice(axis).reduce((size, rule) => size * rule.angles.length, 1);
  }

  /** Visits each direction, with its index in the rule of one angle. */
  private forEachNode(axis: number, visit: (direction: number, node: number) => void): void {
    const stride = this.sizeFrom(axis + 1);
    const nodes = this.rules[axis].angles.length;
    for (let direction = 0, node = 0; direction < this.size; node = (node + 1) % nodes) {
      for (const end = direction + stride; direction < end; direction++) visit(direction, node);
    }
  }
}
