// Two integrands and their difference as SVG. Nothing of the user's is in it but numbers.

import type { Difference } from "../../../src/compare/difference.js";
import { axisOver, evenPointsOf, type Span, squeezeNote } from "../common/axis.js";
import {
  BAND_NOTE,
  columnOf,
  drawDots,
  drawMarks,
  drawTrace,
  FRAME,
  panelOf,
  pixelOf,
  type Scale,
} from "../common/drawing.js";
import { type Point, rangeOf, traceOf } from "../common/trace.js";
import { counted } from "../common/words.js";
import { familyIn } from "../watching/stored-problems.js";
import type { Call } from "./reader.js";

export const CAPTION =
  "Solid: the original. Blue: the port. Red: the port less the original. Only the points that both have taken are drawn, without any weight, and joined by straight lines. In several dimensions they are dots, drawn against their first coordinate.";

/** An infinite range is squeezed as its routine squeezes it. */
function rangeFor(call: Call | undefined, xs: readonly number[]): Span & { origin?: number } {
  const { bound, inf, a } = call?.inputs ?? {};
  if (familyIn(call) === "infinite") {
    const origin = Number(bound);
    return { lower: inf === 1 ? origin : -Infinity, upper: inf === -1 ? origin : Infinity, origin };
  }
  if (familyIn(call) === "fourierTail") {
    return { lower: Number(a), upper: Infinity, origin: Number(a) };
  }
  const [lower, upper] = rangeOf(xs);
  return { lower, upper };
}

export function plotsOf({ points, first, second }: Difference, call: Call | undefined): string {
  const xs = points.map(([x]) => x);
  const range = rangeFor(call, xs);
  const axis = axisOver(range);
  const xOf = (x: number): number => columnOf(axis.shareOf(x));

  function draw(
    title: string,
    curves: Record<string, readonly number[]>,
    scale: Scale,
    lack: string,
  ): string {
    const values = Object.values(curves);
    const lacking = xs.filter((_, i) => values.some((ys) => !Number.isFinite(ys[i])));
    const parts = Object.entries(curves).map(([style, ys]) => {
      const curve = xs.map((x, i): Point => [xOf(x), ys[i]]);
      if (points[0].length > 1) return { svg: drawDots(style, curve, scale), hasBand: false };
      const trace = traceOf(curve, pixelOf(scale));
      return { svg: drawTrace(style, trace, scale), hasBand: trace.bands.length > 0 };
    });
    const marks = drawMarks("lacking", lacking.map(xOf), FRAME.TOP, FRAME.BOTTOM);
    const drawing = [marks, ...parts.map(({ svg }) => svg)].join("\n");
    return panelOf({ title, scale, ticks: evenPointsOf(axis), xOf, drawing }, [
      range.origin !== undefined && squeezeNote(range.origin),
      parts.some(({ hasBand }) => hasBand) && BAND_NOTE,
      lacking.length > 0 && `Orange marks ${counted(lacking.length, "point")} at which ${lack}.`,
    ]);
  }

  const gap = second.map((y, i) => y - first[i]);
  return [
    draw(
      "The original and the port",
      { integrand: first, believed: second },
      rangeOf([...first, ...second]),
      "a value is NaN or infinite",
    ),
    // Without 0 on its axis, a constant difference would show only its rounding.
    draw(
      "Their difference",
      { gap },
      rangeOf([0, ...gap]),
      "the difference is not a finite number",
    ),
  ].join("\n");
}
