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

/** About the width of a digit, in the units of a plot. */
const DIGIT_WIDTH = 6.5;

/** How far a plot must reach to the left of 0 for the labels of its upright axis, which end at `right`. */
export const overhangOf = (labels: readonly string[], right: number): number =>
  Math.ceil(Math.max(...labels.map(({ length }) => length * DIGIT_WIDTH - right), 0));

/** The width that labels need on a horizontal axis, with a space between them. */
export const widthOf = (labels: readonly string[]): number =>
  DIGIT_WIDTH * (Math.max(...labels.map(({ length }) => length)) + 1);
