// An integrand with its sub-intervals, or the points of a region, and the sentences that say what is drawn.
import type { IntegralProblem } from "../../../compat/shared/exits/problem.js";
import {
  axisOver,
  type Axis,
  evenPointsOf,
  type Span,
  squeezeNote,
} from "../../../compat/tools/common/axis.js";
import {
  BAND_NOTE,
  clippingNote,
  columnOf,
  drawDots,
  drawMarks,
  drawTrace,
  FRAME,
  framed,
  heightOf,
  type Scale,
} from "../../../compat/tools/common/drawing.js";
import { type Point, rangeOf, type Trace, traceOf } from "../../../compat/tools/common/trace.js";
import { counted, short } from "../../../compat/tools/common/words.js";
import type { Weight } from "../../../src/audit/panel.js";
import { weighted } from "./curve.js";
import type { Dots } from "./dots.js";
import { furtherValues, type Source } from "./further-values.js";

const { LEFT, RIGHT, TOP, BOTTOM } = FRAME;

/** So that a singularity does not flatten the rest, this share of the axis may be off the scale. */
const OUTLIERS = 0.01;
/** A peak has a top, and is kept whole, if so many values are within this share of its height. */
const [TOP_VALUES, TOP_SHARE] = [3, 0.05];

/** The ends of more sub-intervals than these would hide the curve, and are marked only under the axis. */
const MOST_RULED = 50;

export type Notes = readonly (string | false)[];

export interface Figure {
  readonly plot: string;
  readonly caption: Notes;
}

export interface Sketch extends Span {
  readonly origin?: number;
  /** The points of the run, with the values there. */
  readonly curve: readonly Point[];
  readonly spans?: readonly Span[] | undefined;
  readonly weight?: Weight | undefined;
  readonly source?: Source | undefined;
}

function scaleOf(points: readonly Point[]): Scale {
  const sizes = Float64Array.from(points, ([, y]) => Math.abs(y)).sort();
  const hasTop = (sizes.at(-TOP_VALUES) ?? Infinity) >= (1 - TOP_SHARE) * (sizes.at(-1) ?? 0);
  const columns = new Map(points.map(([x, y]) => [Math.round(x), y]));
  const even = Float64Array.from(columns.values()).sort();
  const skipped = Math.floor(OUTLIERS * even.length);
  const [low = 0, high = 0] = [even.at(skipped), even.at(-1 - skipped)];
  const margin = !hasTop && high > low ? high - low : Infinity;
  const [least, most] = rangeOf(points.map(([, y]) => y));
  return [Math.min(Math.max(least, low - margin), 0), Math.max(Math.min(most, high + margin), 0)];
}

const pointsOf = ({ lines, bands }: Trace): Point[] => [
  ...lines.flat(),
  ...bands.flat().flatMap(([x, ...values]) => values.map((y): Point => [x, y])),
];

function nameOf(weight: Weight): string {
  if (weight.kind === "pole") return `the weight 1 / (x − c), with c = ${short(weight.at, 7)}`;
  if (weight.kind !== "wave") return "the routine's weight";
  const { shape, frequency } = weight.wave;
  return `the weight ${shape === "cosine" ? "cos" : "sin"}(${short(frequency, 7)}x)`;
}

const plotOf = (title: string, axis: Axis, scale: Scale, drawing: string): string =>
  framed({
    title,
    scale,
    ticks: evenPointsOf(axis),
    xOf: (x) => columnOf(axis.shareOf(x)),
    drawing,
  });

export function figureOf(routine: string, sketch: Sketch): Figure {
  const { curve, weight, origin, lower, upper, source } = sketch;
  const spans = sketch.spans?.length ? sketch.spans : undefined;
  const xs = curve.map(([x]) => x);
  const axis = axisOver(sketch, xs);
  const xOf = (x: number): number => columnOf(axis.shareOf(x));
  const outcome = source ? furtherValues(source, curve, axis) : "";
  const further = typeof outcome === "string" ? [] : outcome;
  const plain = traceOf([...curve, ...further].map(([x, y]) => [xOf(x), y]));
  const trace = weight ? weighted(plain, weight, axis) : plain;
  const points = pointsOf(trace);
  const scale = scaleOf(points);
  const marks = spans?.flatMap((span) => [span.lower, span.upper]) ?? xs;
  const parts =
    spans?.length === 1
      ? "one sub-interval"
      : counted((spans ?? xs).length, spans ? "sub-interval" : "point");
  const title = `${routine}: the integrand and its ${parts}.`;
  const lacking = curve.filter(([, y]) => !Number.isFinite(y)).length;
  const drawing = `${drawMarks("marks", marks.map(xOf), spans && spans.length <= MOST_RULED ? TOP : BOTTOM, BOTTOM + 10)}
<path class="axis" d="M${LEFT},${heightOf(0, scale).toFixed(1)}H${RIGHT}"/>
${drawTrace("integrand", trace, scale)}`;
  return {
    plot: plotOf(title, axis, scale, drawing),
    caption: [
      title,
      further.length > 0
        ? "The curve has the values of this run, and more that were computed after it."
        : "Straight lines join the values of this run, and show nothing of what lies between them.",
      typeof outcome === "string" && outcome,
      weight !== undefined && `It shows f times ${nameOf(weight)}.`,
      trace.bands.length > 0 && BAND_NOTE,
      clippingNote(rangeOf(points.map(([, y]) => y)), scale),
      lacking > 0 && `The run met ${counted(lacking, "point")} with no finite value.`,
      further.some(([, y]) => !Number.isFinite(y)) &&
        "The curve is broken where the integrand has no finite value.",
      origin === undefined
        ? !Number.isFinite(upper - lower) &&
          "The infinite range is drawn only as far as the points reach."
        : squeezeNote(origin),
    ],
  };
}

const RADIAL = { spherical: "the centre", "from-surface": "the surface" };

function axesOf(problem: IntegralProblem, dimensions: number): string {
  if (problem.family === "iterated") {
    return "The inner variable x runs across, and the outer variable y up.";
  }
  if (problem.family === "ball" && problem.coordinates !== "cartesian") {
    return `The distance from ${RADIAL[problem.coordinates]} runs across, and the first angle up, in radians.`;
  }
  return `The first coordinate runs across${dimensions > 1 ? ", and the second up" : ""}.`;
}

export function scatterOf(
  routine: string,
  problem: IntegralProblem,
  { kept, count, dimensions }: Dots,
): Figure {
  const [[lower, upper], scale] = [0, 1].map((j) => rangeOf(kept.map((dot) => dot[j])));
  const axis = axisOver({ lower, upper });
  const dots = kept.map(([x, y]): Point => [columnOf(axis.shareOf(x)), y]);
  const which =
    kept.length < count
      ? `${kept.length} of its ${count} points, chosen at random,`
      : `its ${counted(count, "point")}`;
  const title = `${routine}: where ${which} fell.`;
  return {
    plot: plotOf(title, axis, scale, drawDots("integrand", dots, scale)),
    caption: [
      title,
      axesOf(problem, dimensions),
      dimensions > 2 && `The plot leaves out ${counted(dimensions - 2, "further coordinate")}.`,
    ],
  };
}
