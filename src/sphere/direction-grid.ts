import type { AngleRule } from "./angle-rule.js";

/** The product of one rule for each angle. Directions are numbered with the last angle fastest. */
export class DirectionGrid {
  readonly size: number;
  readonly weights: Float64Array;
  private readonly strides: number[];
  private readonly sines: Float64Array[];
  private readonly cosines: Float64Array[];

  constructor(readonly rules: readonly AngleRule[]) {
    const sizeFrom = (axis: number): number =>
      rules.slice(axis).reduce((size, rule) => size * rule.angles.length, 1);
    this.size = sizeFrom(0);
    this.strides = rules.map((_, axis) => sizeFrom(axis + 1));
    this.sines = rules.map((rule) => rule.angles.map(Math.sin));
    this.cosines = rules.map((rule) => rule.angles.map(Math.cos));
    this.weights = new Float64Array(this.size).map((_, direction) =>
      rules.reduce((weight, rule, axis) => weight * rule.weights[this.node(direction, axis)], 1),
    );
  }

  /** The index of a direction in the rule of one angle. */
  node(direction: number, axis: number): number {
    return Math.floor(direction / this.strides[axis]) % this.rules[axis].angles.length;
  }

  /** The number that a direction had before one angle was refined, or -1 if it is new. */
  ancestor(direction: number, axis: number): number {
    const node = this.node(direction, axis);
    if (node % 2 === 0) return -1;
    const stride = this.strides[axis];
    const nodes = this.rules[axis].angles.length;
    const outer = Math.floor(direction / (stride * nodes));
    return (outer * (nodes >> 1) + (node >> 1)) * stride + (direction % stride);
  }

  /** Writes the angles of a direction after the first coordinate. */
  placeAngles(direction: number, point: Float64Array): void {
    for (let axis = 0; axis < this.rules.length; axis++) {
      point[axis + 1] = this.rules[axis].angles[this.node(direction, axis)];
    }
  }

  /** Writes Cartesian coordinates. The first angle is measured from the last axis. */
  placeCartesian(direction: number, radius: number, point: Float64Array): void {
    const angles = this.rules.length;
    let remaining = radius;
    for (let axis = 0; axis < angles; axis++) {
      const node = this.node(direction, axis);
      point[angles - axis] = remaining * this.cosines[axis][node];
      remaining *= this.sines[axis][node];
    }
    point[0] = remaining;
  }

  /** Sums values over all angles but one, which leaves a function of that angle. */
  marginal(values: Float64Array, axis: number): Float64Array {
    const { weights } = this.rules[axis];
    const sums = new Float64Array(weights.length);
    for (let direction = 0; direction < this.size; direction++) {
      sums[this.node(direction, axis)] += this.weights[direction] * values[direction];
    }
    return sums.map((sum, node) => sum / weights[node]);
  }
}
