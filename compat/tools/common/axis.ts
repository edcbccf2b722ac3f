// The axes of a plot.

import { short } from "./words.js";

export interface Axis {
  shareOf(x: number): number;
  pointAt(share: number): number;
}

export interface Span {
  readonly lower: number;
  readonly upper: number;
}

/** Maps a range to [0, 1] and back. An infinite one is squeezed as its routine does, or else cut at its last point. */
export function axisOver(
  { lower, upper, origin }: Span & { origin?: number },
  points: readonly number[] = [],
): Axis {
  const [from, to] = [Math.min(lower, upper), Math.max(lower, upper)];
  const isSqueezed = origin !== undefined;
  const warp = (x: number): number =>
    isSqueezed ? Math.sign(x - origin) / (1 + 1 / Math.abs(x - origin)) : x;
  const unwarp = (u: number): number => (isSqueezed ? origin + u / (1 - Math.abs(u)) : u);
  const reach = (end: number, pick: typeof Math.min): number =>
    warp(
      isSqueezed || Number.isFinite(end) ? end : points.reduce((one, other) => pick(one, other)),
    );
  const [start, end] = [reach(from, Math.min), reach(to, Math.max)];
  return {
    shareOf: (x) => (warp(x) - start) / (end - start || 1),
    pointAt: (share) => unwarp(start + share * (end - start)),
  };
}

/** What a caption says of a squeezed axis. */
export const squeezeNote = (origin: number): string =>
  `The infinite range is squeezed: a point at a distance d from ${short(origin, 7)} is drawn at d / (1 + d).`;

/** Labels have at least so many digits, and a double has no more than the most. */
const [LEAST_DIGITS, MOST_DIGITS] = [3, 17];
/** A label may be off by this share of the distance to the nearest other tick. */
const LABEL_ERROR = 0.05;
/** A tick below this share of that distance is 0. */
const VANISHING = 1e-9;

/** The labels of an axis, with the digits that it takes to tell its ticks apart. */
export function labelsOf(ticks: readonly number[]): string[] {
  return ticks.map((tick) => {
    const gap = Math.min(
      ...ticks.map((other) => Math.abs(other - tick)).filter((distance) => distance > 0),
    );
    if (gap < Infinity && Math.abs(tick) < VANISHING * gap) return "0";
    let digits = LEAST_DIGITS;
    while (
      digits < MOST_DIGITS &&
      Math.abs(Number(tick.toPrecision(digits)) - tick) > LABEL_ERROR * gap
    ) {
      digits++;
    }
    return short(tick, digits).replace(/^-?0\.000.*/, (text) => Number(text).toExponential());
  });
}

/** About the width of a digit, in pixels. */
export const DIGIT_WIDTH = 6.5;

/** Ticks are at least so many pixels apart. */
const TICK_GAP = 50;

export interface Tick {
  readonly x: number;
  readonly label: string;
}

/**
 * The ticks of a horizontal axis: each candidate whose label has room beside the earlier ones, and within the plot.
 * @param candidates - Points of the axis, in the order in which they deserve a label.
 * @param width - That of the whole plot, with its margins.
 */
export function ticksOf(
  candidates: readonly number[],
  xOf: (point: number) => number,
  width: number,
): Tick[] {
  const widths = labelsOf(candidates).map(({ length }) => length * DIGIT_WIDTH);
  const gap = Math.max(TICK_GAP, Math.max(...widths) + DIGIT_WIDTH);
  const chosen: number[] = [];
  for (const [i, point] of candidates.entries()) {
    const x = xOf(point);
    const isInside = Math.min(x, width - x) >= widths[i] / 2;
    if (isInside && chosen.every((other) => Math.abs(xOf(other) - x) >= gap)) chosen.push(point);
  }
  return labelsOf(chosen).map((label, i) => ({ x: xOf(chosen[i]), label }));
}

/** The ends and the quarters of an axis. The last two shares stand in for an end whose label is too wide. */
const EVEN_SHARES = [0, 1, 0.5, 0.25, 0.75, 0.1, 0.9];

/** The candidates for the ticks of an axis that has no point of special interest. */
export const evenPointsOf = (axis: Axis): number[] =>
  EVEN_SHARES.map((share) => axis.pointAt(share));
