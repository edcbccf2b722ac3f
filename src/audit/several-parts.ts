// The remedy for a call that has missed several narrow parts: cuts on both sides of each, one part at a time.
import type { Estimate } from "../adaptive/limit.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import { cutsAmong, solveWithBreaks, type Trial, tryRemedy } from "./remedy.js";
import type { LineOpinion, LineProblem } from "./line.js";
import { locateMissed, type MissedPart, roundWithin, type Sample } from "./locate.js";
import { ifAffordable } from "./meter.js";

/** More would make the advice too long to read. The next audit names the rest. */
const MOST_PARTS = 8;
/** A part ends where the difference has fallen to this share. Its cuts are twice as far out, where a Gaussian is 1e-12. */
const FOOT = 1e-3;
/** What is wider than this share of the range is no narrow part. An infinite range is measured by the missed stretch. */
const WIDEST = 0.25;

interface Part {
  readonly place: number;
  readonly cuts: readonly [number, number];
}

const sizeOf = ({ value, believed }: Sample): number => Math.abs(value - believed);

function strongestPart(samples: readonly Sample[]): Part {
  const start = samples.reduce((one, other) => (other.missed > one.missed ? other : one));
  const isFoot = (sample: Sample): boolean => sizeOf(sample) < FOOT * sizeOf(start);
  const from = (samples.findLast((sample) => sample.x < start.x && isFoot(sample)) ?? samples[0]).x;
  const to = (
    samples.find((sample) => sample.x > start.x && isFoot(sample)) ?? samples[samples.length - 1]
  ).x;
  const top = samples
    .filter(({ x }) => x >= from && x <= to)
    .reduce((one, other) => (sizeOf(other) > sizeOf(one) ? other : one));
  const width = to - from;
  return {
    place: roundWithin(top.x, width / 20),
    cuts: [roundWithin(from - width / 2, width / 10), roundWithin(to + width / 2, width / 10)],
  };
}

/** What is still missed with some cuts. They move the routine's points, so it may lose a part that it had seen. */
function stillMissed(
  problem: LineProblem,
  opinion: LineOpinion,
  cuts: readonly number[],
  tolerance: Tolerance,
): readonly Sample[] {
  const { result, spans } = solveWithBreaks(problem, cuts, tolerance);
  const gap = Math.abs(result.value - opinion.value);
  if (!(gap > allowedError(tolerance, opinion.value))) return [];
  return locateMissed(problem.evaluator, opinion.panels, spans, undefined, gap).samples;
}

const matters = (samples: readonly Sample[], right: Estimate, tolerance: Tolerance): boolean =>
  samples.reduce((sum, { missed }) => sum + missed, 0) > allowedError(tolerance, right.value);

/** Undefined unless there are at least two parts. */
export function remedyInParts(
  problem: LineProblem,
  missed: MissedPart,
  opinion: LineOpinion,
  tolerance: Tolerance,
): Trial | undefined {
  const { lower, upper, weight } = problem;
  if (weight && weight.kind !== "wave") return undefined;
  const takesBreaks = !weight && Number.isFinite(upper - lower);
  const places: number[] = [];
  let cuts: number[] = [];
  let { samples } = missed;
  while (places.length < MOST_PARTS && matters(samples, opinion, tolerance)) {
    const {
      place,
      cuts: [below, above],
    } = strongestPart(samples);
    const isNew = !places.some((x) => x >= below && x <= above);
    const isNarrow =
      above - below <
      WIDEST * (Number.isFinite(upper - lower) ? upper - lower : missed.to - missed.from);
    if (!isNew || !isNarrow) break;
    places.push(place);
    cuts = cutsAmong(problem, [...cuts, below, above]);
    samples = takesBreaks
      ? (ifAffordable(() => stillMissed(problem, opinion, cuts, tolerance)) ?? [])
      : samples.filter(({ x }) => x < below || x > above);
  }
  if (places.length < 2 || cuts.length === 0) return undefined;
  const remedy = { kind: "cuts", cuts, places: places.sort((x, y) => x - y) } as const;
  const trial = ifAffordable(() => tryRemedy(problem, remedy, opinion, tolerance));
  return trial ?? { remedy, isConfirmed: false, excess: Infinity };
}
