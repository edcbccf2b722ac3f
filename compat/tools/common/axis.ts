// The horizontal axis of a plot.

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
