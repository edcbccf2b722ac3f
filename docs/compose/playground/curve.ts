// A sampled integrand times its weight, which is known everywhere.
import type { Axis } from "../../../compat/tools/common/axis.js";
import { FRAME } from "../../../compat/tools/common/drawing.js";
import {
  COLUMNS_IN_A_SWING,
  type Extent,
  type Point,
  rangeOf,
  type Trace,
} from "../../../compat/tools/common/trace.js";
import { type Weight, weightAt } from "../../../src/audit/panel.js";

/** In columns. The fastest wave that is drawn as a line has a dozen steps. */
const STEP = COLUMNS_IN_A_SWING / 6;

/** A line with points added on its straight pieces, so that a weight can bend them. */
function subdivided(line: readonly Point[]): Point[] {
  return line.flatMap(([x, y], i): Point[] => {
    const [nextX, nextY] = line[Math.min(i + 1, line.length - 1)];
    const length = Math.max(Math.ceil((nextX - x) / STEP), 1);
    return Array.from({ length }, (_, k) => [
      x + (k / length) * (nextX - x),
      y + (k / length) * (nextY - y),
    ]);
  });
}

/** The product with a weight. A wave's frequency is known, so no sampling decides whether it is a band. */
export function weighted({ lines, bands }: Trace, weight: Weight, axis: Axis): Trace {
  const pointAt = (x: number): number => axis.pointAt(x / FRAME.RIGHT);
  const swing = pointAt(COLUMNS_IN_A_SWING) - pointAt(0);
  if (weight.kind === "wave" && Math.abs(weight.wave.frequency * swing) > Math.PI) {
    const around = ([x, ...values]: Point | Extent): Extent => {
      const size = Math.max(...values.map(Math.abs));
      return [x, -size, size];
    };
    return { lines: [], bands: [...lines, ...bands].map((part) => part.map(around)) };
  }
  const at = (x: number): number => weightAt(weight, 0, pointAt(x));
  return {
    lines: lines.map((line) =>
      subdivided(line)
        .map(([x, y]): Point => [x, y * at(x)])
        .filter(([, y]) => Number.isFinite(y)),
    ),
    bands: bands.map((band) =>
      band.map(([x, low, high]) => [x, ...rangeOf([low * at(x), high * at(x)])]),
    ),
  };
}
