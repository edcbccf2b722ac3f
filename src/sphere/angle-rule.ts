/**
 * Azimuths start this share of a turn on: a third, so that no halving brings a node onto 0, 2π
 * or a plane of symmetry; and a little more, so that no odd number of intervals does.
 */
const AZIMUTH_START = 1 / 3 + 1e-9;

/**
 * An equally spaced rule in one angle, for the measure `sin(angle)^power`. Power 0 is the
 * azimuth, on a full turn; powers 1 and 2 are polar angles, on (0, π). Doubling the intervals
 * moves node i to 2i + 1.
 */
export class AngleRule {
  readonly angles: Float64Array;
  readonly weights: Float64Array;

  constructor(
    readonly power: number,
    readonly intervals: number,
  ) {
    const nodes = new Float64Array(power === 0 ? intervals : intervals - 1);
    this.angles = nodes.map((_, i) =>
      power === 0
        ? 2 * Math.PI * (((i + 1) / intervals + AZIMUTH_START) % 1)
        : (Math.PI * (i + 1)) / intervals,
    );
    this.weights = this.angles.map((angle) => weightAt(angle, power, intervals));
  }

  /** The sum of this rule, and of those with 2 and 4 times its spacing, over values at its nodes. */
  nestedSums(values: Float64Array): number[] {
    return [1, 2, 4].map((stride) => {
      const { weights } = stride === 1 ? this : new AngleRule(this.power, this.intervals / stride);
      return weights.reduce((sum, weight, i) => sum + weight * values[(i + 1) * stride - 1], 0);
    });
  }
}

/**
 * Where the measure is periodic, the trapezoidal rule converges geometrically. sin(angle) is not
 * periodic on (0, π), so there the same nodes get the weights of Fejér's second rule.
 */
function weightAt(angle: number, power: number, intervals: number): number {
  if (power === 0) return (2 * Math.PI) / intervals;
  if (power === 2) return (Math.PI / intervals) * Math.sin(angle) ** 2;
  let squareWave = 0;
  for (let k = 1; k < intervals; k += 2) squareWave += Math.sin(k * angle) / k;
  return (4 / intervals) * Math.sin(angle) * squareWave;
}
