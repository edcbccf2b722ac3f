// A fair sample of the points of a region, however many there are.
import type { Point } from "../../../compat/tools/common/trace.js";
import type { Coordinate } from "../../../compat/tools/watching/wrapped-callbacks.js";

const MOST_DOTS = 4000;

/** Park and Miller's generator. Math.random is the example's own, and a fixed stride could keep step with a grid. */
const [MULTIPLIER, MODULUS] = [48271, 2 ** 31 - 1];

/** Gives numbers between 0 and 1, the same ones each time. */
export function randomNumbers(): () => number {
  let state = 1;
  return () => (state = (state * MULTIPLIER) % MODULUS) / MODULUS;
}

/** Reservoir sampling: each point is as likely to be kept as any other. */
export class Dots {
  count = 0;
  /** Their first two coordinates. */
  readonly kept: Point[] = [];
  private readonly random = randomNumbers();

  constructor(readonly dimensions: number) {}

  asked(count: number, coordinate: Coordinate): void {
    for (let i = 0; i < count; i++, this.count++) {
      const at = this.count < MOST_DOTS ? this.count : Math.floor(this.random() * (this.count + 1));
      if (at >= MOST_DOTS) continue;
      this.kept[at] = [coordinate(i, 0), this.dimensions > 1 ? coordinate(i, 1) : 0];
    }
  }
}
