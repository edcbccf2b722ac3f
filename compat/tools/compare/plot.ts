// Two integrands and their difference as SVG. Nothing of the user's is in it but numbers.

import type { Difference } from "../../../src/compare/difference.js";
import { FRAME } from "../common/page.js";
import { short } from "../common/words.js";

const { WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM } = FRAME;
/** More points than this are thinned. */
const MOST_DRAWN = 2000;

export const CAPTION =
  "Solid: the original. Blue: the port. Red: the port less the original. Only the points that both have taken are drawn; in several dimensions, against their first coordinate.";

function draw(
  title: string,
  xs: readonly number[],
  curves: Record<string, readonly number[]>,
  asDots: boolean,
): string {
  const rangeOf = (numbers: readonly number[]): number[] => [
    Math.min(...numbers.filter(Number.isFinite)),
    Math.max(...numbers.filter(Number.isFinite)),
  ];
  const [across, up] = [rangeOf(xs), rangeOf(Object.values(curves).flat())];
  const scale = (x: number, [least, most]: number[], from: number, to: number): string =>
    (from + (to - from) * ((x - least) / (most - least) || 0)).toFixed(1);
  const paths = Object.entries(curves).map(([style, ys]) => {
    const places = xs.flatMap((x, i) =>
      Number.isFinite(ys[i])
        ? `${scale(x, across, LEFT, RIGHT)},${scale(ys[i], up, BOTTOM, TOP)}`
        : [],
    );
    return asDots
      ? `<path class="${style} dots" d="${places.map((place) => `M${place}h0`).join("")}"/>`
      : `<polyline class="${style}" points="${places.join(" ")}"/>`;
  });
  return `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}">
<text x="${LEFT}" y="14" class="title">${title}</text>
<path class="axis" d="M${LEFT},${TOP}V${BOTTOM}H${RIGHT}"/>
${paths.join("\n")}
${[BOTTOM, TOP].map((y, i) => `<text x="${LEFT - 5}" y="${y + 4}" text-anchor="end">${short(up[i], 3).replace(/^(-?0\.000.*)/, (text) => Number(text).toExponential())}</text>`).join("")}
${[LEFT, RIGHT].map((x, i) => `<text x="${x}" y="${BOTTOM + 18}" text-anchor="${i === 0 ? "start" : "end"}">${short(across[i])}</text>`).join("")}
</svg>`;
}

export function plotsOf({ points, first, second, worst }: Difference): string {
  const stride = Math.ceil(points.length / MOST_DRAWN);
  const thinned = (numbers: readonly number[]): number[] =>
    numbers.filter((_, i) => i % stride === 0 || i === worst);
  const [xs, asDots] = [thinned(points.map(([x]) => x)), points[0].length > 1];
  return [
    draw(
      "The original and the port",
      xs,
      { integrand: thinned(first), believed: thinned(second) },
      asDots,
    ),
    draw("Their difference", xs, { gap: thinned(second.map((y, i) => y - first[i])) }, asDots),
  ].join("\n");
}
