import type { Boxes } from "./boxes.js";

/** Running sums are redone when the error has fallen this far, before their drift can matter. */
const RESUM_DROP = 1e-6;

/** The sums of the estimates of all the boxes, kept up as boxes are cut. */
export class Totals {
  readonly values: Float64Array;
  readonly errors: Float64Array;
  magnitude = 0;
  /** The largest sizes among the components. */
  largestValue = 0;
  largestError = 0;
  private peakError = 0;

  constructor(private readonly boxes: Boxes) {
    this.values = new Float64Array(boxes.components);
    this.errors = new Float64Array(boxes.components);
  }

  /** Takes out a box that is about to be cut. */
  remove(box: number): void {
    this.add(box, -1);
  }

  addHalves(one: number, other: number): void {
    const { values, errors } = this;
    const { components, estimates, magnitudes } = this.boxes;
    let largestValue = 0;
    let largestError = 0;
    for (
      let k = 0, i = 2 * one * components, j = 2 * other * components;
      k < components;
      k++, i++, j++
    ) {
      const size = Math.abs((values[k] = values[k] + estimates[i] + estimates[j]));
      const error = Math.abs(
        (errors[k] = errors[k] + estimates[i + components] + estimates[j + components]),
      );
      if (size > largestValue) largestValue = size;
      if (error > largestError) largestError = error;
    }
    this.magnitude = this.magnitude + magnitudes[one] + magnitudes[other];
    this.largestValue = largestValue;
    this.largestError = largestError;
    if (largestError > this.peakError) this.peakError = largestError;
    else if (largestError < RESUM_DROP * this.peakError) this.resum();
  }

  resum(): void {
    this.values.fill(0);
    this.errors.fill(0);
    this.magnitude = 0;
    for (let box = 0; box < this.boxes.count; box++) this.add(box, 1);
    this.largestValue = largestSize(this.values);
    this.peakError = this.largestError = largestSize(this.errors);
  }

  private add(box: number, sign: number): void {
    const { values, errors } = this;
    const { components, estimates, magnitudes } = this.boxes;
    for (let k = 0, at = 2 * box * components; k < components; k++, at++) {
      values[k] += sign * estimates[at];
      errors[k] += sign * estimates[at + components];
    }
    this.magnitude += sign * magnitudes[box];
  }
}

function largestSize(numbers: Float64Array): number {
  let largest = 0;
  for (let k = 0; k < numbers.length; k++) largest = Math.max(largest, Math.abs(numbers[k]));
  return largest;
}
