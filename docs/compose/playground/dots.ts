// A fair sample of the points of a region, however many there are.
import type { Point } from "../../../compat/tools/common/trace.js";
import type { Coordinate } from "../../../compat/tools/watching/wrapped-callbacks.js";
import { uniformDraw } from "../../../src/common/random.js";

const MOST_DOTS = 4000;

/** Reservoir sampling: each point is as likely to be kept as any other. A fixed stride could keep step with a grid. */
export class Dots {
  count = 0;
  /** Their first two coordinates. */
  readonly kept: Point[] = [];

  constructor(readonly dimensions: number) {}

  asked(count: number, coordinate: Coordinate): void {
    for (let i = 0; i < count; i++, this.count++) {
      const at =
        this.count < MOST_DOTS
          ? this.count
          : Math.floor(uniformDraw(0, this.count) * (this.count + 1));
      if (at >= MOST_DOTS) continue;
      this.kept[at] = [coordinate(i, 0), this.dimensions > 1 ? coordinate(i, 1) : 0];
    }
  }
}
