// An integrand and its sub-intervals, as SVG.
import type { Axis, Span } from "../../../compat/tools/common/axis.js";
import { short } from "../../../compat/tools/common/words.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [640, 240, 64, 620, 10, 200];

/** So that a singularity does not flatten the rest, this share of the axis may be off the scale. */
const OUTLIERS = 0.01;

export type Curve = [x: number, y: number][];

export interface Sketch {
  readonly axis: Axis;
  readonly curve: Curve;
  readonly spans?: readonly Span[] | undefined;
  readonly points?: readonly number[];
}

/** The least and the greatest value to show, from a curve of [share of the axis, value] in order. */
function scaleOf(curve: Curve): [number, number] {
  const values = curve.map(([, y]) => y).sort((one, other) => one - other);
  const even = curve
    .filter(([share], i) => Math.floor(500 * share) !== Math.floor(500 * curve[i - 1]?.[0]))
    .map(([, y]) => y)
    .sort((one, other) => one - other);
  const skipped = Math.floor(OUTLIERS * even.length);
  const [low = 0, high = 0] = [even.at(skipped), even.at(-1 - skipped)];
  const margin =
    high - low > 1e-6 * (values[values.length - 1] - values[0]) ? high - low : Infinity;
  return [
    Math.min(Math.max(values.at(0) ?? 0, low - margin), 0),
    Math.max(Math.min(values.at(-1) ?? 0, high + margin), 0),
  ];
}

export function figureOf(routine: string, { axis, curve, spans, points = [] }: Sketch): string {
  const finite = curve
    .filter(([, y]) => Number.isFinite(y))
    .map(([x, y]): Curve[number] => [axis.shareOf(x), y])
    .sort(([one], [other]) => one - other);
  const [least, most] = scaleOf(finite);
  const xOf = (share: number): string => (LEFT + (RIGHT - LEFT) * share).toFixed(1);
  const yOf = (y: number): string =>
    (BOTTOM - (BOTTOM - TOP) * Math.min(Math.max((y - least) / (most - least) || 0, 0), 1)).toFixed(
      1,
    );
  const marks = spans?.flatMap(({ lower, upper }) => [lower, upper]) ?? points;
  const ticks = [...new Set(marks.map((x) => xOf(axis.shareOf(x))))].map(
    (x) => `M${x},${spans ? TOP : BOTTOM}V${BOTTOM + 8}`,
  );
  const label = (x: number | string, y: number, anchor: string, value: number): string =>
    `<text x="${x}" y="${y}" text-anchor="${anchor}">${short(value, 3).replace("Infinity", "∞")}</text>`;
  const caption = spans
    ? `${routine}: the integrand and its ${spans.length === 1 ? "one sub-interval" : `${spans.length} sub-intervals`}`
    : `${routine}: the integrand and its ${points.length} points`;
  return `<figure><svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${caption}">
<path class="marks" d="${ticks.join("")}"/>
<path class="axis" d="M${LEFT},${yOf(0)}H${RIGHT}"/>
<polyline class="integrand" points="${finite.map(([share, y]) => `${xOf(share)},${yOf(y)}`).join(" ")}"/>
${[least, most].map((y) => label(LEFT - 6, Number(yOf(y)) + 4, "end", y)).join("")}
${[0, 0.25, 0.5, 0.75, 1].map((share) => label(xOf(share), BOTTOM + 26, "middle", axis.pointAt(share))).join("")}
</svg><figcaption>${caption}.</figcaption></figure>`;
}
