import { grown } from "../common/grow.js";
import { halfLength, midpoint } from "../common/machine.js";
import { Queue } from "../common/ranking.js";

/** How a region was cut into boxes: enough to rebuild them and carry on. */
export interface Subdivision {
  /** Box i > 0 is the second half of box `parents[i]`, as it then was, cut across `cutAxes[i]`. */
  readonly parents: ArrayLike<number>;
  readonly cutAxes: ArrayLike<number>;
  /** The axis across which each box is to be cut next. */
  readonly nextAxes: ArrayLike<number>;
  /** For each box, its values and then its errors. If absent, they are computed again. */
  readonly estimates: ArrayLike<number> | undefined;
  /** The sum of the |terms| of all the rules, or 0 if it is not known. */
  readonly magnitude: number;
}

/** An array of up to this many doubles takes no longer to make than a short one. */
const CHEAP_LENGTH = 512;
const FIRST_CAPACITY = 64;

/** The boxes of a run, in flat arrays that grow with use. Box 0 starts as the whole region. */
export class Boxes {
  count = 1;
  private capacity = FIRST_CAPACITY;
  readonly queue = new Queue();
  /** For each box, its centre and then its signed half-widths. */
  geometry: Float64Array;
  /** For each box, the value of each component and then the error of each. */
  estimates: Float64Array;
  /** For each box, the largest integral of |f| among the components. */
  magnitudes = new Float64Array(this.capacity);
  nextAxes = new Int32Array(this.capacity);
  private parents = new Int32Array(this.capacity);
  private cutAxes = new Int32Array(this.capacity);
  readonly dimensions: number;

  constructor(
    lower: Float64Array,
    upper: Float64Array,
    readonly components: number,
  ) {
    this.dimensions = lower.length;
    const width = 2 * Math.max(this.dimensions, components);
    const room = Math.max(1, Math.min(this.capacity, Math.floor(CHEAP_LENGTH / width)));
    this.geometry = new Float64Array(2 * this.dimensions * room);
    this.estimates = new Float64Array(2 * components * room);
    lower.forEach((from, axis) => {
      this.geometry[axis] = midpoint(from, upper[axis]);
      this.geometry[this.dimensions + axis] = halfLength(from, upper[axis]);
    });
  }

  /** Halves a box. It keeps the first half, and the second is the new box that is returned. */
  cut(box: number, axis: number): number {
    const width = 2 * this.dimensions;
    if (this.count * width === this.geometry.length) this.grow();
    const { geometry } = this;
    const added = this.count++;
    const half = (geometry[box * width + this.dimensions + axis] /= 2);
    for (let i = 0; i < width; i++) geometry[added * width + i] = geometry[box * width + i];
    geometry[box * width + axis] -= half;
    geometry[added * width + axis] += half;
    this.parents[added] = box;
    this.cutAxes[added] = axis;
    return added;
  }

  /** Queues a box by the largest of its errors. */
  rank(box: number): void {
    const { components, estimates } = this;
    const errors = (2 * box + 1) * components;
    let largest = 0;
    for (let k = 0; k < components; k++) {
      if (estimates[errors + k] > largest) largest = estimates[errors + k];
    }
    this.queue.add(box, largest);
  }

  subdivision(magnitude: number): Subdivision {
    const { count } = this;
    return {
      parents: this.parents.subarray(0, count),
      cutAxes: this.cutAxes.subarray(0, count),
      nextAxes: this.nextAxes.subarray(0, count),
      estimates: this.estimates.subarray(0, 2 * this.components * count),
      magnitude,
    };
  }

  private grow(): void {
    const capacity = 2 * this.count;
    this.geometry = grown(this.geometry, 2 * this.dimensions * capacity);
    this.estimates = grown(this.estimates, 2 * this.components * capacity);
    if (capacity <= this.capacity) return;
    this.capacity = capacity;
    this.magnitudes = grown(this.magnitudes, capacity);
    this.nextAxes = grown(this.nextAxes, capacity);
    this.parents = grown(this.parents, capacity);
    this.cutAxes = grown(this.cutAxes, capacity);
  }
}
