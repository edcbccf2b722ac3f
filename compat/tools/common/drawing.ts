// A plot as HTML. Its drawing stretches to the width of the page, while its labels keep their size.

import { DIGIT_WIDTH, labelsOf, ticksOf } from "./axis.js";
import { type Point, thinned, type Trace } from "./trace.js";
import { listed, short } from "./words.js";

/** The axes of a plot. Heights are in pixels, and places across are in columns. */
export const FRAME = { LEFT: 0, RIGHT: 400, TOP: 8, BOTTOM: 176 };
const { LEFT, RIGHT, TOP, BOTTOM } = FRAME;
const [TICK_ROW, HEIGHT] = [BOTTOM + 34, BOTTOM + 40];

/** In pixels: a plot on a phone, where its ticks must still have room, and its right margin. */
const [NARROWEST, MARGIN] = [300, 20];

export const BAND_NOTE =
  "Where the curve swings too fast to be drawn, a band shows the range of its values.";

/** The least and the greatest value that a plot shows. */
export type Scale = readonly [number, number];

/** The range of values in one pixel. */
export const pixelOf = ([least, most]: Scale): number => (most - least) / (BOTTOM - TOP);

/** What a caption says if values reach visibly beyond the scale. */
export function clippingNote([low, high]: Scale, [least, most]: Scale): string | false {
  const pixel = pixelOf([least, most]);
  const beyond = [low, high].filter((y) => y < least - pixel || y > most + pixel);
  return (
    beyond.length > 0 &&
    `The curve is cut off at the edge of the plot, and its samples reach ${listed(beyond.map((y) => short(y, 3)))}.`
  );
}

export const columnOf = (share: number): number => LEFT + (RIGHT - LEFT) * share;

/** A value beyond the scale is put at its edge. */
export const heightOf = (y: number, [least, most]: Scale): number =>
  BOTTOM - (BOTTOM - TOP) * Math.min(Math.max((y - least) / (most - least) || 0, 0), 1);

export const placeOf = ([x, y]: Point, scale: Scale): string =>
  `${x.toFixed(1)},${heightOf(y, scale).toFixed(1)}`;

export function drawTrace(style: string, { lines, bands }: Trace, scale: Scale): string {
  const places = (points: readonly Point[]): string =>
    points.map((point) => placeOf(point, scale)).join(" ");
  return [
    ...bands.map((band) => {
      const highs = band.map(([x, , high]): Point => [x, high]);
      const lows = band.map(([x, low]): Point => [x, low]);
      return `<path class="${style} envelope" d="M${places([...highs, ...lows.reverse()])}Z"/>`;
    }),
    ...lines.map((line) =>
      line.length === 1
        ? drawDots(style, line, scale)
        : `<polyline class="${style}" points="${places(thinned(line))}"/>`,
    ),
  ].join("\n");
}

/** Dots that fall on one pixel are drawn once. */
export function drawDots(style: string, dots: readonly Point[], scale: Scale): string {
  const places = dots
    .filter(([, y]) => Number.isFinite(y))
    .map(([x, y]) => `M${Math.round(x)},${Math.round(heightOf(y, scale))}h0`);
  return `<path class="${style} dots" d="${[...new Set(places)].join("")}"/>`;
}

/** Upright strokes between two heights, at most one to a column. */
export function drawMarks(style: string, xs: readonly number[], from: number, to: number): string {
  const strokes = [...new Set(xs.map(Math.round))].map((x) => `M${x},${from}V${to}`);
  return `<path class="${style}" d="${strokes.join("")}"/>`;
}

export interface Plot {
  readonly title: string;
  readonly scale: Scale;
  /** Points of the horizontal axis, in the order in which they deserve a label. */
  readonly ticks: readonly number[];
  readonly xOf: (point: number) => number;
  /** SVG, within the frame. */
  readonly drawing: string;
}

export function framed({ title, scale, ticks, xOf, drawing }: Plot): string {
  const heights = labelsOf(scale);
  const digits = Math.max(...heights.map(({ length }) => length), 2) + 1;
  const left = digits * DIGIT_WIDTH;
  const width = NARROWEST - left - MARGIN;
  const labelled = ticksOf(ticks, (point) => left + (width * xOf(point)) / RIGHT, NARROWEST).map(
    ({ x, label }) => ({ share: (x - left) / width, label }),
  );
  const notches = labelled.map(({ share }) => columnOf(share));
  return `<div class="plot" style="padding: 0 ${MARGIN}px 0 ${digits}ch"><svg width="100%" height="${HEIGHT}" role="img" aria-label="${title}">
<svg viewBox="0 0 ${RIGHT} ${HEIGHT}" preserveAspectRatio="none">
<path class="axis" d="M${LEFT},${TOP}V${BOTTOM}H${RIGHT}"/>${drawMarks("axis", notches, BOTTOM, BOTTOM + 4)}
${drawing}
</svg>
${scale.map((y, i) => `<text x="-5" y="${heightOf(y, scale) + 4}" text-anchor="end">${heights[i]}</text>`).join("")}
${labelled.map(({ share, label }) => `<text x="${(100 * share).toFixed(1)}%" y="${TICK_ROW}" text-anchor="middle">${label}</text>`).join("")}
</svg></div>`;
}

/** A plot of a report, under its title, and above the sentences that hold for it alone. */
export const panelOf = (plot: Plot, notes: readonly (string | false)[]): string =>
  `<div class="panel"><div class="title">${plot.title}</div>${framed(plot)}<div class="notes">${notes.filter(Boolean).join(" ")}</div></div>`;
