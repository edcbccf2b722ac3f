// A finding in one dimension as SVG. Nothing of the user's is in it but numbers.
import { roundWithin } from "../../../src/audit/locate.js";
import {
  BAND_NOTE,
  clippingNote,
  drawMarks,
  drawTrace,
  FRAME,
  panelOf,
  placeOf,
} from "../common/drawing.js";
import { rangeOf, thinned, traceOf } from "../common/trace.js";
import { short } from "../common/words.js";
import type { Picture } from "./judgement.js";

const { LEFT, RIGHT, TOP, BOTTOM } = FRAME;
const SPAN_ROW = BOTTOM + 10;

/** The close view reaches this many widths of the missed part beyond it. */
const CLOSE_MARGIN = 0.6;

/** An infinite range is drawn to this many widths of the missed part, or of its distance from the rest. */
const FAR_MARGIN = 100;

interface Axis {
  readonly title: string;
  /** What the reader must know of it. */
  readonly notes: readonly (string | false)[];
  readonly lower: number;
  readonly upper: number;
  /** Rises with x. */
  readonly warp: (x: number) => number;
  /** In the order in which they deserve a label. */
  readonly ticks: readonly number[];
}

function axesFor({
  lower,
  upper,
  isBulk,
  missed: { from, to, peak, median, corner },
}: Picture): Axis[] {
  const centre = corner ?? (peak > from && peak < to ? peak : median);
  // A tail that spreads over many decades is seen best from its start.
  const width = Math.min(to - from, 10 * (median - from), 10 * (to - median)) || to - from || 1;
  const reach =
    FAR_MARGIN *
    Math.max(
      to - from,
      ...[lower, upper].filter(Number.isFinite).map((end) => Math.abs(end - centre)),
    );
  const whole = [Math.max(lower, centre - reach), Math.min(upper, centre + reach)];
  const close = [
    Math.max(lower, Math.max(from, centre - width) - CLOSE_MARGIN * width),
    Math.min(upper, Math.min(to, centre + width) + CLOSE_MARGIN * width),
  ];
  const decades = Array.from({ length: 40 }, (_, k) =>
    [-1, 1].map((side) =>
      roundWithin(centre + side * width * 10 ** (k / 2), (width * 10 ** (k / 2)) / 3),
    ),
  ).flat();
  const even = [0, 4, 2, 1, 3].map((k) =>
    roundWithin(close[0] + (0.04 + 0.23 * k) * (close[1] - close[0]), (close[1] - close[0]) / 25),
  );
  const subject = isBulk ? "the bulk of the integral" : "the missed part";
  const middle = roundWithin(centre, width / 20);
  return [
    {
      title: `The range, magnified towards ${subject}`,
      notes: [
        `Away from ${short(middle, 7)}, the axis of x is logarithmic.`,
        (whole[0] > lower || whole[1] < upper) &&
          `Only x from ${short(whole[0], 7)} to ${short(whole[1], 7)} is drawn.`,
      ],
      lower: whole[0],
      upper: whole[1],
      warp: (x) => Math.asinh((4 * (x - centre)) / width),
      ticks: [lower, upper, middle, ...decades],
    },
    {
      title: `T${subject.slice(1)}`,
      notes: [],
      lower: close[0],
      upper: close[1],
      warp: (x) => x,
      ticks: [middle, ...even],
    },
  ];
}

function draw(
  { spans, missed, isBulk }: Picture,
  { title, notes, lower, upper, warp, ticks }: Axis,
): string {
  const extent = warp(upper) - warp(lower);
  if (!(extent > 0 && extent < Infinity)) {
    return `<p>${title}: its range is too long or too short to be drawn.</p>`;
  }
  const xOf = (x: number): number =>
    LEFT + (RIGHT - LEFT) * ((warp(Math.min(Math.max(x, lower), upper)) - warp(lower)) / extent);
  const isShown = (x: number): boolean => x >= lower && x <= upper;
  const samples = missed.samples.filter(({ x }) => isShown(x));
  const outline = thinned(
    samples.map(({ x, value, believed }) => [xOf(x), value, believed] as const),
  );
  // A singularity elsewhere must not flatten the missed part.
  const sorted = outline.map(([, value]) => value).sort((one, other) => one - other);
  const scale = rangeOf([
    ...samples
      .filter(({ x }) => x >= missed.from && x <= missed.to)
      .flatMap(({ value, believed }) => [value, believed]),
    sorted[Math.floor(0.03 * sorted.length)],
    sorted[Math.floor(0.97 * sorted.length)],
  ]);
  const integrand = traceOf(samples.map(({ x, value }) => [xOf(x), value]));
  const belief = traceOf(isBulk ? [] : samples.map(({ x, believed }) => [xOf(x), believed]));
  const bands = [...integrand.bands, ...belief.bands];
  // Within a band, the area between the curves would be an alias too.
  const isInBand = (x: number): boolean =>
    bands.some((band) => x >= band[0][0] && x <= band[band.length - 1][0]);
  const area = [
    ...outline.map(([x, value]) => placeOf([x, value], scale)),
    ...outline
      .map(([x, value, believed]) => placeOf([x, isInBand(x) ? value : believed], scale))
      .reverse(),
  ];
  const ends = spans.flatMap((span) => [span.lower, span.upper]).filter(isShown);
  const [left, right] = [xOf(missed.from), xOf(missed.to)];
  const shading = `<rect class="band" x="${left.toFixed(1)}" y="${TOP}" width="${Math.max(right - left, 2).toFixed(1)}" height="${BOTTOM - TOP}"/>
<polygon class="missed" points="${area.join(" ")}"/>
${drawTrace("believed", belief, scale)}`;
  const drawing = `${isBulk ? "" : shading}
${drawTrace("integrand", integrand, scale)}
${spans.length > 0 ? `<path class="spans" d="M${LEFT},${SPAN_ROW + 5}H${RIGHT}"/>${drawMarks("spans", ends.map(xOf), SPAN_ROW, SPAN_ROW + 10)}` : ""}`;
  const range = rangeOf(sorted);
  return panelOf({ title, scale, ticks: ticks.filter(isShown), xOf, drawing }, [
    ...notes,
    bands.length > 0 && BAND_NOTE,
    clippingNote(range, scale),
  ]);
}

export function plotsOf(picture: Picture): string {
  return axesFor(picture)
    .map((axis) => draw(picture, axis))
    .join("\n");
}
