// Two integrands and their difference as SVG. Nothing of the user's is in it but numbers.

import type { Difference } from "../../../src/compare/difference.js";
import { type Axis, axisOver, labelsOf, overhangOf, widthOf } from "../common/axis.js";
import { FRAME } from "../common/page.js";
import type { Call } from "./reader.js";

const { WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM } = FRAME;
/** More points than this are thinned. */
const MOST_DRAWN = 2000;

export const CAPTION =
  "Solid: the original. Blue: the port. Red: the port less the original. Only the points that both have taken are drawn; in several dimensions, against their first coordinate.";

function draw(
  title: string,
  axis: Axis,
  xs: readonly number[],
  curves: Record<string, readonly number[]>,
  asDots: boolean,
): string {
  const rangeOf = (numbers: readonly number[]): number[] => [
    Math.min(...numbers.filter(Number.isFinite)),
    Math.max(...numbers.filter(Number.isFinite)),
  ];
  const up = rangeOf(Object.values(curves).flat());
  const scale = (x: number, [least, most]: number[], from: number, to: number): string =>
    (from + (to - from) * ((x - least) / (most - least) || 0)).toFixed(1);
  const paths = Object.entries(curves).map(([style, ys]) => {
    const places = xs.flatMap((x, i) =>
      Number.isFinite(ys[i])
        ? `${scale(axis.shareOf(x), [0, 1], LEFT, RIGHT)},${scale(ys[i], up, BOTTOM, TOP)}`
        : [],
    );
    return asDots
      ? `<path class="${style} dots" d="${places.map((place) => `M${place}h0`).join("")}"/>`
      : `<polyline class="${style}" points="${places.join(" ")}"/>`;
  });
  const heights = labelsOf(up);
  const overhang = overhangOf(heights, LEFT - 5);
  const labelsAt = (shares: number[]): string[] =>
    labelsOf(shares.map((share) => axis.pointAt(share)));
  const quarters = [0, 0.25, 0.5, 0.75, 1];
  const shares = widthOf(labelsAt(quarters)) > (RIGHT - LEFT) / 4 ? [0.15, 0.5, 0.85] : quarters;
  const labels = labelsAt(shares);
  return `<svg viewBox="${-overhang} 0 ${WIDTH + overhang} ${HEIGHT}" role="img" aria-label="${title}">
<text x="${LEFT}" y="14" class="title">${title}</text>
<path class="axis" d="M${LEFT},${TOP}V${BOTTOM}H${RIGHT}"/>
${paths.join("\n")}
${[BOTTOM, TOP].map((y, i) => `<text x="${LEFT - 5}" y="${y + 4}" text-anchor="end">${heights[i]}</text>`).join("")}
${shares.map((share, i) => `<text x="${scale(share, [0, 1], LEFT, RIGHT)}" y="${BOTTOM + 18}" text-anchor="middle">${labels[i]}</text>`).join("")}
</svg>`;
}

/** An infinite range is squeezed as its routine squeezes it. */
function axisFor(call: Call | undefined, xs: readonly number[]): Axis {
  const [lower, upper] = [Math.min(...xs), Math.max(...xs)];
  const { bound, inf, a } = call?.inputs ?? {};
  if (call?.problem === "infinite") {
    const origin = Number(bound);
    return axisOver({
      lower: inf === 1 ? origin : -Infinity,
      upper: inf === -1 ? origin : Infinity,
      origin,
    });
  }
  const isTail = call?.problem === "wave-tail";
  return axisOver(
    isTail ? { lower: Number(a), upper: Infinity, origin: Number(a) } : { lower, upper },
  );
}

export function plotsOf(
  { points, first, second, worst }: Difference,
  call: Call | undefined,
): string {
  const stride = Math.ceil(points.length / MOST_DRAWN);
  const thinned = (numbers: readonly number[]): number[] =>
    numbers.filter((_, i) => i % stride === 0 || i === worst);
  const [xs, asDots] = [thinned(points.map(([x]) => x)), points[0].length > 1];
  const axis = axisFor(call, xs);
  return [
    draw(
      "The original and the port",
      axis,
      xs,
      { integrand: thinned(first), believed: thinned(second) },
      asDots,
    ),
    draw(
      "Their difference",
      axis,
      xs,
      { gap: thinned(second.map((y, i) => y - first[i])) },
      asDots,
    ),
  ].join("\n");
}
