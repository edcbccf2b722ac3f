// Where a routine went wrong: where the integrand departs from what the routine's own points suggest.
import { DEGREE } from "../adaptive/rules/chebyshev.js";
import { GAUSS_10_KRONROD_21, GAUSS_7_KRONROD_15 } from "../adaptive/rules/kronrod-rules.js";
import { Segment } from "../adaptive/segment.js";
import { halfLength, midpoint } from "../common/machine.js";
import { Batch } from "../common/sampler.js";
import { NEAREST, type Panel, type Evaluator } from "./panel.js";

/** A sub-interval of the routine, with ascending ends. */
export interface Span {
  readonly lower: number;
  readonly upper: number;
  readonly error: number;
}

export interface Sample {
  readonly x: number;
  readonly value: number;
  /** What the routine took the integrand to be here. */
  readonly believed: number;
  /** Its share of the integral of the difference. */
  readonly missed: number;
}

export interface MissedPart {
  /** Nearly all of it lies between these. */
  readonly from: number;
  readonly to: number;
  readonly median: number;
  /** Where the difference is greatest, rounded to a short number. */
  readonly peak: number;
  /** A jump or a kink, if there is one. */
  readonly corner: number | undefined;
  /** In ascending order. */
  readonly samples: readonly Sample[];
}

/** The share of the missed part that may lie beyond each end of its bracket. */
const OUTSIDE = 1e-3;

/** A panel that had to be halved this often may hold a jump or a kink. */
const CORNER_DEPTH = 5;
/** It does if it takes this many more to reach round-off. Anything smooth is there after two or three. */
const CORNER_HALVINGS = 5;

/** The place of a jump or a kink in a panel, by following the worse half. */
function cornerIn(start: Panel, evaluator: Evaluator): number | undefined {
  let panel = start;
  while (panel.error > 2 * panel.noise) {
    const halves = panel.halves({ evaluator, weight: undefined });
    if (!halves) break;
    panel = halves[0].error > halves[1].error ? halves[0] : halves[1];
  }
  const isCorner =
    panel.depth - start.depth >= CORNER_HALVINGS ||
    panel.width < NEAREST * Math.abs(panel.points[0]);
  return isCorner ? roundWithin(panel.points[DEGREE / 2], 2 * panel.width) : undefined;
}

/** The shortest decimal within a distance of x. */
export function roundWithin(x: number, distance: number): number {
  if (Math.abs(x) <= distance) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const rounded = Number(x.toPrecision(digits));
    if (Math.abs(rounded - x) <= distance) return rounded;
  }
  return x;
}

/**
 * The polynomial through the integrand at the nodes of a Kronrod rule on a span.
 *
 * @param origin - On an infinite range, the nodes are spread in t = 1 / (1 + |x - origin|).
 */
function belief(
  evaluator: Evaluator,
  { lower, upper }: Span,
  origin: number | undefined,
): (x: number) => number {
  const toT = (x: number): number => (origin === undefined ? x : 1 / (1 + Math.abs(x - origin)));
  const slope = (t: number): number => (origin === undefined ? 1 : 1 / t / t);
  const { size, kernel } = origin === undefined ? GAUSS_10_KRONROD_21 : GAUSS_7_KRONROD_15;
  const { points: units, values } = new Batch(size);
  kernel.place(Object.assign(new Segment(), { lower: -1, upper: 1 }), units, values);
  const [centre, half] = [midpoint(toT(lower), toT(upper)), halfLength(toT(lower), toT(upper))];
  const nodes = units.map((unit) => centre + half * unit);
  evaluator(
    nodes.map((t) =>
      origin === undefined ? t : origin + ((upper > origin ? 1 : -1) * (1 - t)) / t,
    ),
    values,
  );
  const weights = units.map(
    (unit, i) =>
      1 / units.reduce((product, other, k) => (k === i ? product : product * (unit - other)), 1),
  );
  return (x) => {
    const unit = (toT(x) - centre) / half;
    let [above, below] = [0, 0];
    units.forEach((node, i) => {
      above += (weights[i] / (unit - node)) * values[i] * slope(nodes[i]);
      below += weights[i] / (unit - node);
    });
    return above / below / slope(toT(x)) || 0;
  };
}

/**
 * @param spans - The routine's sub-intervals. Without any, it is taken to have seen nothing.
 * @param discrepancy - Sub-intervals that admit to an error of this size are not to blame.
 */
export function locateMissed(
  evaluator: Evaluator,
  panels: readonly Panel[],
  spans: readonly Span[],
  origin: number | undefined,
  discrepancy: number,
): MissedPart {
  const confident = spans.filter(({ error }) => error < discrepancy / 10);
  const beliefs = (confident.length > 0 ? confident : spans).map((span) => ({
    span,
    at: belief(evaluator, span, origin),
  }));
  const sampled = panels.flatMap((panel) =>
    Array.from(panel.points, (x, j) => {
      const value = Number.isFinite(panel.values[j]) ? panel.values[j] : 0;
      const believed =
        beliefs.find(({ span }) => x >= span.lower && x <= span.upper)?.at(x) ??
        (spans.length > 0 ? value : 0);
      const spacing = (panel.width * Math.PI * Math.sin((Math.PI * j) / DEGREE)) / (2 * DEGREE);
      return {
        x,
        value,
        believed,
        missed: Math.abs(value - believed) * panel.weights[j] * spacing || 0,
        panel,
      };
    }),
  );
  const samples = sampled.sort((one, other) => one.x - other.x);
  const total = samples.reduce((sum, { missed }) => sum + missed, 0);
  const quantile = (share: number): number => {
    let passed = 0;
    return Math.max(
      samples.findIndex(({ missed }) => (passed += missed) >= share * total),
      0,
    );
  };
  const inside = samples.slice(Math.max(quantile(OUTSIDE) - 1, 0), quantile(1 - OUTSIDE) + 2);
  const [from, to] = [inside[0].x, inside[inside.length - 1].x];
  const size = ({ value, believed }: Sample): number => Math.abs(value - believed);
  const top = inside.reduce((one, other) => (size(other) > size(one) ? other : one));
  const near = samples.filter(({ x }) => x >= from - (to - from) / 2 && x <= to + (to - from) / 2);
  const { panel: deepest } = near.reduce((one, other) =>
    (other.panel.depth - one.panel.depth || other.panel.error - one.panel.error) > 0 ? other : one,
  );

  const coreWidth = samples[quantile(0.9)].x - samples[quantile(0.1)].x;
  return {
    from,
    to,
    median: samples[quantile(0.5)].x,
    peak: roundWithin(top.x, coreWidth / 10),
    corner: deepest.depth >= CORNER_DEPTH ? cornerIn(deepest, evaluator) : undefined,
    samples,
  };
}
