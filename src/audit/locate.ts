// Where a routine went wrong: where the integrand departs from what the routine's own points suggest.
import { DEGREE } from "../adaptive/rules/chebyshev.js";
import {
  GAUSS_10_KRONROD_21,
  GAUSS_7_KRONROD_15,
  KRONROD_RULES,
} from "../adaptive/rules/kronrod-rules.js";
import type { KronrodRule } from "../adaptive/rules/kronrod.js";
import { interpolant } from "./interpolant.js";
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

interface PanelSample extends Sample {
  readonly panel: Panel;
}

export interface MissedPart {
  /** Nearly all of it lies between these. */
  readonly from: number;
  readonly to: number;
  readonly median: number;
  /** Where the difference is greatest. */
  readonly top: number;
  /** The same, rounded to a short number. */
  readonly peak: number;
  /** A jump or a kink, if there is one. */
  readonly corner: number | undefined;
  /** In ascending order. */
  readonly samples: readonly Sample[];
}

/** The share of the missed part that may lie beyond each end of its bracket. */
const OUTSIDE = 1e-3;

/** Another rule's polynomial is believed only if what it misses is within this share of the routine's error. */
const MOST_UNEXPLAINED = 0.1;
/** On more sub-intervals than these, trying the other rules would cost more than the second opinion did. */
const MOST_SPANS_TO_REFIT = 30;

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

/** What is believed of the integrand at a point, or undefined where nothing is held against the routine. */
type Belief = (x: number) => number | undefined;

function beliefOn(
  spans: readonly Span[],
  polynomialOn: (span: Span) => (x: number) => number,
): Belief {
  const polynomials = spans.map(polynomialOn);
  return (x) => polynomials.find((_, i) => x >= spans[i].lower && x <= spans[i].upper)?.(x);
}

/** In ascending order. A point at which the integrand has no value says nothing, and is left out. */
export function samplesOf(panels: readonly Panel[], belief: Belief): PanelSample[] {
  const samples = panels.flatMap((panel) =>
    Array.from(panel.points, (x, j) => {
      const value = panel.values[j];
      const believed = belief(x) ?? value;
      const spacing = (panel.width * Math.PI * Math.sin((Math.PI * j) / DEGREE)) / (2 * DEGREE);
      const weight = Number.isFinite(panel.weights[j]) ? panel.weights[j] * spacing : 0;
      return { x, value, believed, missed: Math.abs(value - believed) * weight, panel };
    }),
  );
  return samples
    .filter(({ missed }) => Number.isFinite(missed))
    .sort((one, other) => one.x - other.x);
}

const totalMissed = (samples: readonly Sample[]): number =>
  samples.reduce((sum, { missed }) => sum + missed, 0);

/**
 * The integrand against what the routine is taken to have believed. A routine may have followed a background
 * that the usual rule's polynomial cannot. So where that differs by more than the routine's error,
 * the other rules are tried, and the one is taken that explains the error best.
 */
function compareWithBelief(
  evaluator: Evaluator,
  panels: readonly Panel[],
  spans: readonly Span[],
  origin: number | undefined,
  discrepancy: number,
): PanelSample[] {
  const confident = spans.filter(({ error }) => error < discrepancy / 10);
  const suspects = confident.length > 0 ? confident : spans;
  const samplesBy = (rule: KronrodRule): PanelSample[] =>
    samplesOf(
      panels,
      beliefOn(suspects, (span) => interpolant(evaluator, rule, span, origin)),
    );
  if (origin !== undefined) return samplesBy(GAUSS_7_KRONROD_15);

  const unexplained = (samples: readonly Sample[]): number =>
    Math.abs(totalMissed(samples) / discrepancy - 1);
  let best = samplesBy(GAUSS_10_KRONROD_21);
  if (suspects.length > MOST_SPANS_TO_REFIT) return best;
  for (const rule of KRONROD_RULES.filter(({ size }) => size > GAUSS_10_KRONROD_21.size)) {
    if (totalMissed(best) <= (1 + OUTSIDE) * discrepancy) break;
    const other = samplesBy(rule);
    if (unexplained(other) < Math.min(unexplained(best), MOST_UNEXPLAINED)) best = other;
  }
  return best;
}

/**
 * @param spans - The routine's sub-intervals.
 * @param discrepancy - Sub-intervals that admit to an error of this size are not to blame.
 */
export function locateMissed(
  evaluator: Evaluator,
  panels: readonly Panel[],
  spans: readonly Span[],
  origin: number | undefined,
  discrepancy: number,
): MissedPart {
  return missedPartOf(evaluator, compareWithBelief(evaluator, panels, spans, origin, discrepancy));
}

/** What a routine has missed if it has seen nothing. */
export function bulkOf(evaluator: Evaluator, panels: readonly Panel[]): MissedPart {
  return missedPartOf(
    evaluator,
    samplesOf(panels, () => 0),
  );
}

export function missedPartOf(evaluator: Evaluator, samples: readonly PanelSample[]): MissedPart {
  const total = totalMissed(samples);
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
    top: top.x,
    peak: roundWithin(top.x, coreWidth / 10),
    corner: deepest.depth >= CORNER_DEPTH ? cornerIn(deepest, evaluator) : undefined,
    samples,
  };
}
