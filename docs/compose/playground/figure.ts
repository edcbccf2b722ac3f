// An integrand with its sub-intervals, or the points of a region, as SVG.
import {
  type Axis,
  axisOver,
  labelsOf,
  overhangOf,
  type Span,
  widthOf,
} from "../../../compat/tools/common/axis.js";

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [640, 240, 64, 620, 10, 200];

/** So that a singularity does not flatten the rest, this share of the axis may be off the scale. */
const OUTLIERS = 0.01;
/** The outliers are counted among so many even places. */
const PLACES = 500;

export type Curve = [x: number, y: number][];

export interface Sketch {
  readonly axis: Axis;
  readonly curve: Curve;
  readonly spans?: readonly Span[] | undefined;
  readonly points?: readonly number[];
  /** Only then is any of the curve off the scale. */
  readonly isUnbounded?: boolean;
}

const ascending = (curve: Curve): number[] =>
  curve.map(([, y]) => y).sort((one, other) => one - other);

/** The least and the greatest value to show, from a curve of [share of the axis, value] in order. */
function scaleOf(curve: Curve, isUnbounded: boolean): [number, number] {
  const values = ascending(curve);
  const even = ascending(
    curve.filter(
      ([share], i) => Math.floor(PLACES * share) !== Math.floor(PLACES * curve[i - 1]?.[0]),
    ),
  );
  const skipped = Math.floor(OUTLIERS * even.length);
  const [low = 0, high = 0] = [even.at(skipped), even.at(-1 - skipped)];
  const margin = isUnbounded && high > low ? high - low : Infinity;
  return [
    Math.min(Math.max(values.at(0) ?? 0, low - margin), 0),
    Math.max(Math.min(values.at(-1) ?? 0, high + margin), 0),
  ];
}

const xOf = (share: number): string => (LEFT + (RIGHT - LEFT) * share).toFixed(1);
const yOf = (y: number, [least, most]: readonly number[]): string =>
  (BOTTOM - (BOTTOM - TOP) * Math.min(Math.max((y - least) / (most - least) || 0, 0), 1)).toFixed(
    1,
  );

function framed(caption: string, axis: Axis, scale: readonly number[], drawing: string): string {
  const labelsAt = (shares: number[]): string[] =>
    labelsOf(shares.map((share) => axis.pointAt(share)));
  const quarters = [0, 0.25, 0.5, 0.75, 1];
  const shares =
    widthOf(labelsAt(quarters)) > 2 * (WIDTH - RIGHT) + 20 ? [0.1, 0.5, 0.9] : quarters;
  const heights = labelsOf(scale);
  const overhang = overhangOf(heights, LEFT - 6);
  return `<figure><svg viewBox="${-overhang} 0 ${WIDTH + overhang} ${HEIGHT}" role="img" aria-label="${caption}">
${drawing}
${heights.map((text, i) => `<text x="${LEFT - 6}" y="${Number(yOf(scale[i], scale)) + 4}" text-anchor="end">${text}</text>`).join("")}
${labelsAt(shares)
  .map(
    (text, i) =>
      `<text x="${xOf(shares[i])}" y="${BOTTOM + 26}" text-anchor="middle">${text}</text>`,
  )
  .join("")}
</svg><figcaption>${caption}.</figcaption></figure>`;
}

export function figureOf(
  routine: string,
  { axis, curve, spans, points = [], isUnbounded = false }: Sketch,
): string {
  const sorted = curve
    .map(([x, y]): Curve[number] => [axis.shareOf(x), y])
    .sort(([one], [other]) => one - other);
  const scale = scaleOf(
    sorted.filter(([, y]) => Number.isFinite(y)),
    isUnbounded,
  );
  // The line is broken where the integrand has no value.
  const line = sorted.map(([share, y], i) =>
    Number.isFinite(y)
      ? `${i > 0 && Number.isFinite(sorted[i - 1][1]) ? "L" : "M"}${xOf(share)},${yOf(y, scale)}`
      : "",
  );
  const marks = spans?.flatMap(({ lower, upper }) => [lower, upper]) ?? points;
  const ticks = [...new Set(marks.map((x) => xOf(axis.shareOf(x))))].map(
    (x) => `M${x},${spans ? TOP : BOTTOM}V${BOTTOM + 8}`,
  );
  const parts = spans
    ? spans.length === 1
      ? "one sub-interval"
      : `${spans.length} sub-intervals`
    : `${points.length} points`;
  return framed(
    `${routine}: the integrand${isUnbounded ? ", cut off at its singularity," : ""} and its ${parts}`,
    axis,
    scale,
    `<path class="marks" d="${ticks.join("")}"/>
<path class="axis" d="M${LEFT},${yOf(0, scale)}H${RIGHT}"/>
<path class="integrand" d="${line.join("")}"/>`,
  );
}

/** @param dots - The first two coordinates of some of the points. */
export function scatterOf(routine: string, dots: Curve, evaluations: number): string {
  const [across, up] = [0, 1].map((j) => {
    const coordinates = dots.map((dot) => dot[j]);
    return [Math.min(...coordinates), Math.max(...coordinates)];
  });
  const axis = axisOver({ lower: across[0], upper: across[1] });
  const places = new Set(dots.map(([x, y]) => `M${xOf(axis.shareOf(x))},${yOf(y, up)}h0`));
  const which =
    dots.length < evaluations ? `${dots.length} of its ${evaluations}` : `its ${dots.length}`;
  return framed(
    `${routine}: where ${which} points fell, in their first two coordinates`,
    axis,
    up,
    `<path class="axis" fill="none" d="M${LEFT},${TOP}V${BOTTOM}H${RIGHT}"/>\n<path class="integrand dots" d="${[...places].join("")}"/>`,
  );
}
