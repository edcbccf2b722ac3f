// A finding in one dimension as SVG. Nothing of the user's is in it but numbers.
import { roundWithin, type Sample } from "../../../src/audit/locate.js";
import { FRAME } from "../common/page.js";
import { labelsOf, overhangOf, widthOf } from "../common/axis.js";
import type { Picture } from "./judgement.js";

const { WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM } = FRAME;
const SPAN_ROW = 186;
const TICK_ROW = 214;

/** Labels on the axis are at least this far apart. */
const LABEL_GAP = 66;

/** The close view reaches this many widths of the missed part beyond it. */
const CLOSE_MARGIN = 0.6;

/** An infinite range is drawn to this many widths of the missed part, or of its distance from the rest. */
const FAR_MARGIN = 100;

interface Axis {
  readonly title: string;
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
  isFixedRule,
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
  const subject = isFixedRule ? "the bulk of the integral" : "the missed part";
  const middle = roundWithin(centre, width / 20);
  return [
    {
      title: `The range, magnified towards ${subject}`,
      lower: whole[0],
      upper: whole[1],
      warp: (x) => Math.asinh((4 * (x - centre)) / width),
      ticks: [lower, upper, middle, ...decades],
    },
    {
      title: `T${subject.slice(1)}`,
      lower: close[0],
      upper: close[1],
      warp: (x) => x,
      ticks: [middle, ...even],
    },
  ];
}

/** In each column of pixels, the first sample and the two that stand out most. */
function thinned(samples: readonly Sample[], xOf: (x: number) => number): Sample[] {
  const columns = new Map<number, Sample[]>();
  for (const sample of samples) {
    const [first = sample, least = sample, most = sample] =
      columns.get(Math.round(xOf(sample.x))) ?? [];
    columns.set(Math.round(xOf(sample.x)), [
      first,
      sample.value < least.value ? sample : least,
      sample.value > most.value ? sample : most,
    ]);
  }
  return [...new Set([...columns.values()].flat())].sort((one, other) => one.x - other.x);
}

function draw(
  { spans, missed, isFixedRule }: Picture,
  { title, lower, upper, warp, ticks }: Axis,
): string {
  const xOf = (x: number): number =>
    LEFT +
    ((RIGHT - LEFT) * (warp(Math.min(Math.max(x, lower), upper)) - warp(lower))) /
      (warp(upper) - warp(lower));
  const isShown = (x: number): boolean => x >= lower && x <= upper;
  const samples = thinned(
    missed.samples.filter(({ x }) => isShown(x)),
    xOf,
  );
  // A singularity elsewhere must not flatten the missed part.
  const sorted = samples.map(({ value }) => value).sort((one, other) => one - other);
  const heights = samples
    .filter(({ x }) => x >= missed.from && x <= missed.to)
    .flatMap(({ value, believed }) => [value, believed]);
  heights.push(sorted[Math.floor(0.03 * sorted.length)], sorted[Math.floor(0.97 * sorted.length)]);
  const [least, most] = [Math.min(...heights), Math.max(...heights)];
  const yOf = (y: number): number =>
    BOTTOM - (BOTTOM - TOP) * Math.min(Math.max((y - least) / (most - least) || 0, 0), 1);
  const path = (list: readonly Sample[], key: "value" | "believed"): string =>
    list.map((sample) => `${xOf(sample.x).toFixed(1)},${yOf(sample[key]).toFixed(1)}`).join(" ");
  const gap = Math.max(LABEL_GAP, widthOf(labelsOf(ticks.filter(isShown))));
  const labelled: number[] = [];
  for (const tick of ticks.filter(isShown)) {
    if (labelled.every((other) => Math.abs(xOf(other) - xOf(tick)) >= gap)) {
      labelled.push(tick);
    }
  }
  const labels = labelsOf(labelled);
  const ends = new Set(
    spans
      .flatMap((span) => [span.lower, span.upper])
      .filter(isShown)
      .map((x) => xOf(x).toFixed(0)),
  );
  const [left, right] = [xOf(missed.from), xOf(missed.to)];
  const heightLabels = labelsOf([least, most]);
  const overhang = overhangOf(heightLabels, LEFT - 5);
  const shading = `<rect class="band" x="${left.toFixed(1)}" y="${TOP}" width="${Math.max(right - left, 2).toFixed(1)}" height="${BOTTOM - TOP}"/>
<polygon class="missed" points="${path(samples, "value")} ${path(samples.toReversed(), "believed")}"/>
<polyline class="believed" points="${path(samples, "believed")}"/>`;
  return `<svg viewBox="${-overhang} 0 ${WIDTH + overhang} ${HEIGHT}" role="img" aria-label="${title}">
<text x="${LEFT}" y="14" class="title">${title}</text>
${isFixedRule ? "" : shading}
<polyline class="integrand" points="${path(samples, "value")}"/>
<path class="axis" d="M${LEFT},${TOP}V${BOTTOM}H${RIGHT}${labelled.map((x) => `M${xOf(x).toFixed(1)},${BOTTOM}v4`).join("")}"/>
${spans.length > 0 ? `<path class="spans" d="M${LEFT},${SPAN_ROW + 5}H${RIGHT}${[...ends].map((x) => `M${x},${SPAN_ROW}v10`).join("")}"/>` : ""}
${[least, most].map((y, i) => `<text x="${LEFT - 5}" y="${(yOf(y) + 4).toFixed(1)}" text-anchor="end">${heightLabels[i]}</text>`).join("")}
${labelled.map((x, i) => `<text x="${xOf(x).toFixed(1)}" y="${TICK_ROW}" text-anchor="middle">${labels[i]}</text>`).join("")}
</svg>`;
}

export function plotsOf(picture: Picture): string {
  return axesFor(picture)
    .map((axis) => draw(picture, axis))
    .join("\n");
}
