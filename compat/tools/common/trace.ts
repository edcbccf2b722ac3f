// A sampled curve as lines, and as bands where its samples or the plot's columns cannot resolve it.

/** A place across the plot, in columns, and the value there. */
export type Point = readonly [x: number, y: number];
export type Extent = readonly [x: number, low: number, high: number];

export interface Trace {
  readonly lines: readonly (readonly Point[])[];
  readonly bands: readonly (readonly Extent[])[];
}

/** From a crest to a trough, a line needs this many columns, and this many samples. */
export const COLUMNS_IN_A_SWING = 1.5;
const SAMPLES_IN_A_SWING = 3.5;
/** Samples that lie more columns apart than this can be seen one by one. A band would claim more than they show. */
const WIDEST_GAP = 2;
/** All these are averaged over so many swings, so that a lone peak or jump stays a line. */
const SWINGS = 6;
/** Samples can keep step with a wave for a while. So few of them beside a band may be an alias. */
const ALIAS_SAMPLES = 30;
/** A peak that stands so many times their height above the waves around it stays a line, as a band would widen it. */
const PEAK_SWINGS = 2;
/** A swing below this share of the curve's usual height is not seen, and may be rounding. */
const LEAST_SWING = 0.003;
/** That height leaves out this share of the values at each end, which a singularity may have. */
const EXTREME_SHARE = 0.1;
/** A swing below this share of the values' size is rounding, which is all that a flat curve has. */
const ROUNDING = 1e-12;

/** The least and the greatest of the finite numbers, or zeros if there are none. */
export function rangeOf(numbers: readonly number[]): [number, number] {
  const finite = numbers.filter(Number.isFinite);
  if (finite.length === 0) return [0, 0];
  return [finite.reduce((a, b) => Math.min(a, b)), finite.reduce((a, b) => Math.max(a, b))];
}

/** The longest stretches of neighbours that have one key. */
function runsOf<Item>(items: readonly Item[], keyOf: (item: Item, i: number) => unknown): Item[][] {
  const runs: Item[][] = [];
  items.forEach((item, i) => {
    if (i > 0 && keyOf(item, i) === keyOf(items[i - 1], i - 1)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  });
  return runs;
}

/** The indices of the crests and the troughs. */
function turnsOf(points: readonly Point[], unseen: number): number[] {
  const values = Float64Array.from(points, ([, y]) => y).sort();
  const skipped = Math.floor(EXTREME_SHARE * values.length);
  const [low, high] = [values[skipped], values[values.length - 1 - skipped]];
  const least = Math.max(LEAST_SWING * (high - low), ROUNDING * Math.max(-low, high), unseen);
  const turns: number[] = [];
  let [furthest, direction] = [0, 0];
  points.forEach(([, y], i) => {
    const rise = y - points[furthest][1];
    if (rise * direction > 0) furthest = i;
    else if (Math.abs(rise) > least) {
      if (direction !== 0) turns.push(furthest);
      [furthest, direction] = [i, Math.sign(rise)];
    }
  });
  return turns;
}

/** For each point, 1 if it belongs to a band. */
function unresolvedIn(points: readonly Point[], turns: readonly number[]): Uint8Array {
  const marks = new Uint8Array(points.length);
  let end = 0;
  for (let k = SWINGS; k < turns.length; k++) {
    const [from, to] = [turns[k - SWINGS], turns[k]];
    const [columns, samples] = [points[to][0] - points[from][0], to - from];
    const isNarrow = columns < SWINGS * COLUMNS_IN_A_SWING;
    const isAlias = samples < SWINGS * SAMPLES_IN_A_SWING && columns < WIDEST_GAP * samples;
    if (!isNarrow && !isAlias) continue;
    marks.fill(1, from - end < ALIAS_SAMPLES ? end : from, to + 1);
    end = to;
  }
  if (end > 0 && points.length - end < ALIAS_SAMPLES) marks.fill(1, end);
  const heights = turns.map((i) => points[i][1]);
  for (let k = SWINGS; k < turns.length - SWINGS; k++) {
    const others = [...heights.slice(k - SWINGS, k), ...heights.slice(k + 1, k + SWINGS + 1)];
    const [low, high] = [Math.min(...others), Math.max(...others)];
    const isPeak = Math.max(heights[k] - high, low - heights[k]) > PEAK_SWINGS * (high - low);
    if (isPeak) marks.fill(0, turns[k - 1] + 1, turns[k + 1]);
  }
  return marks;
}

/** In each column, the range of its own samples and of the nearest few swings. */
function bandOf(points: readonly Point[], unseen: number): Extent[] {
  const [start, end] = [points[0][0], points[points.length - 1][0]];
  const columns = Math.max(Math.ceil(end - start), 1);
  const turns = [0, ...turnsOf(points, unseen), points.length - 1];
  let [first, last] = [0, 0];
  return Array.from({ length: columns + 1 }, (_, column) => {
    const x = start + ((end - start) * column) / columns;
    while (first < turns.length - 1 && points[turns[first + 1]][0] < x - 0.5) first++;
    while (last < turns.length - 1 && points[turns[last]][0] <= x + 0.5) last++;
    const near = turns.slice(Math.max(first - SWINGS, 0), last + SWINGS + 1);
    return [x, ...rangeOf(near.map((i) => points[i][1]))];
  });
}

/**
 * The curve is broken at each value that is not finite. A point that has no place on the axis cannot be drawn.
 * @param unseen - A swing of this height is too small for the plot's scale, if that is already known.
 */
export function traceOf(curve: readonly Point[], unseen = 0): Trace {
  const lines: Point[][] = [];
  const bands: Extent[][] = [];
  const sorted = curve.filter(([x]) => Number.isFinite(x)).sort(([one], [other]) => one - other);
  for (const points of runsOf(sorted, ([, y]) => Number.isFinite(y))) {
    if (!Number.isFinite(points[0][1])) continue;
    const marks = unresolvedIn(points, turnsOf(points, unseen));
    let from = 0;
    for (const run of runsOf(points, (_, i) => marks[i])) {
      // A line reaches to the bands beside it.
      if (marks[from]) bands.push(bandOf(run, unseen));
      else lines.push(points.slice(Math.max(from - 1, 0), from + run.length + 1));
      from += run.length;
    }
  }
  return { lines, bands };
}

/** Of each column, the points that decide how a line looks: its first, last, least and greatest. */
export function thinned<Item extends readonly [number, number, ...number[]]>(
  line: readonly Item[],
): Item[] {
  return runsOf(line, ([x]) => Math.round(x)).flatMap((column) => {
    const values = column.map(([, y]) => y);
    const kept = [0, column.length - 1, ...rangeOf(values).map((y) => values.indexOf(y))];
    return column.filter((_, i) => kept.includes(i));
  });
}
