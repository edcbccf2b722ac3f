// A second opinion in one dimension. The range is covered far more densely than any routine covers it:
// by even panels, and by graded meshes towards its ends, its break-points, 0 and infinity.
import type { Estimate } from "../adaptive/limit.js";
import { DEGREE } from "../adaptive/rules/chebyshev.js";
import { evenCuts, halfLength, ROUNDING_NOISE, SMALLEST_NORMAL } from "../common/machine.js";
import { GradedMesh, RESOLVED, LAYER_RATIO, sumOf, termOf } from "./graded-mesh.js";
import { NEAREST, type Panel, type Evaluator, type WeightedEvaluator } from "./panel.js";
import { Patch } from "./patch.js";
import { diverges as isDivergent, type Singularity, singularityBetween } from "./singularity.js";
import { persists, waveRest } from "./wave-tail.js";

/** Their widest gap is 5.5e-4 of the range, so that a Gaussian of 1e-4 of it shows on any background. */
const EVEN_PANELS = 120;

/** Keeps the ends of the panels off the round numbers at which integrands have their singularities. */
const SKEW = 0.9173560829;

/** Graded meshes go down to this share of the range, or of 1 if that is less. */
const DEPTH = 1e-12;

/** Single points go down to this share of the range or of 1, and up to its reciprocal. It is below any physical scale. */
const SAMPLED_DEPTH = 1e-42;

/** Towards infinity the points are within 2% of each other, up to this multiple of the start. */
const CLOSE_RATIO = 1.3;
const CLOSE_REACH = 1e6;

/** Wider layers then go this much further. */
const FAR_REACH = 1e12;

/** A wave is followed for this many radians. The rest is the first term of an integration by parts. */
const WAVE_REACH = 1e7;

/** Nearer to the ends of the doubles, distances underflow or overflow. */
export const LEAST_DISTANCE = 1e-290;
const GREATEST_DISTANCE = 1e290;

// The goal for each patch is a hundredth of the allowed error, but within these shares of the integral of |f|.
const FINEST_GOAL = 1e-15;
const COARSEST_GOAL = 1e-11;
/** A search that has taken this many points is chasing noise in the integrand, and makes do with the goal below. */
const NOISY_AFTER = 25_000;
const NOISY_GOAL = 1e-7;

/** A patch that has been halved this often at one place may hold a singularity. So many of them are looked at. */
const SUSPECT_DEPTH = 8;
const MOST_SUSPECTS = 16;
/** Two singularities within this share of their size are the same. */
const SAME_PLACE = 1e-9;

export interface LineProblem extends WeightedEvaluator {
  /** In ascending order. Either may be infinite. Neither is evaluated. */
  readonly lower: number;
  readonly upper: number;
  /** Further points that are never evaluated. */
  readonly breaks: readonly number[];
  /** Points at which panels must end, so that nothing is lost that the routine has resolved. */
  readonly seeds: readonly number[];
  readonly allowed: number;
}

export interface LineOpinion extends Estimate {
  readonly magnitude: number;
  readonly diverges: boolean;
  /** Whether it changes its sign without end towards infinity, and falls off too slowly for that not to matter. */
  readonly hasWavingTail: boolean;
  /** Whether it levels off just short of an end or a break-point, where extrapolation goes astray. */
  readonly isSoftened: boolean;
  readonly panels: readonly Panel[];
  /** Those inside the range that were found, in ascending order. */
  readonly singularities: readonly Singularity[];
}

function geometric(from: number, to: number, ratio: number): number[] {
  const distances = [from];
  // A distance of 0, or one of few bits, would never grow.
  if (from < SMALLEST_NORMAL) return distances;
  for (let next = from * ratio; ratio > 1 ? next <= to : next >= to; next *= ratio) {
    distances.push(next);
  }
  return distances;
}

class Survey {
  readonly patches: Patch[] = [];
  readonly meshes: GradedMesh[] = [];
  /** The mesh of a wave towards infinity, if there is one. */
  waveMesh: GradedMesh | undefined;
  private readonly stops: number[];
  private readonly step: number;

  constructor(private readonly problem: LineProblem) {
    const { lower, upper, breaks, weight } = problem;
    const special = [lower, upper, 0, ...breaks, weight?.kind === "pole" ? weight.at : 0];
    const stops = (this.stops = [...new Set(special)]
      .filter((x) => Number.isFinite(x) && x >= lower && x <= upper)
      .sort((x, y) => x - y));
    this.step =
      (halfLength(stops[0], stops[stops.length - 1]) / EVEN_PANELS) * 2 || 1 / EVEN_PANELS;
  }

  lay(): void {
    const { stops, problem } = this;
    stops.forEach((anchor, i) => {
      const sides = [-1, 1].filter((side) => anchor !== (side < 0 ? problem.lower : problem.upper));
      const isPole = problem.weight?.kind === "pole" && anchor === problem.weight.at;
      for (const group of isPole ? [sides] : sides.map((side) => [side])) {
        this.gradeTowards(anchor, group, this.clearance(i));
      }
      if (i > 0) this.fill(stops[i - 1] + this.clearance(i - 1), anchor - this.clearance(i));
    });
    if (problem.lower === -Infinity) this.gradeToInfinity(0, -1);
    if (problem.upper === Infinity) this.gradeToInfinity(stops.length - 1, 1);
  }

  /** The distance from a stop at which its meshes begin. It is a difference of doubles, so that the parts meet. */
  private clearance(i: number): number {
    const { stops } = this;
    const gaps = [stops[i] - stops[i - 1], stops[i + 1] - stops[i]].filter((gap) => gap > 0);
    const usual =
      gaps.length > 0 ? this.step : Math.max(this.step, Math.abs(stops[i]) / CLOSE_REACH);
    const size = Math.abs(stops[i]);
    return size + SKEW * Math.min(usual, ...gaps.map((gap) => gap / 3)) - size;
  }

  private gradeTowards(anchor: number, sides: number[], start: number): void {
    // With a weight that is known at any distance, the integrand itself need not go so near.
    const isFree = anchor === 0 || this.problem.weight?.kind === "ends";
    const last = isFree ? LEAST_DISTANCE : NEAREST * Math.abs(anchor);
    const distances = geometric(
      start,
      Math.max(last, DEPTH * Math.min(EVEN_PANELS * start, 1)),
      1 / LAYER_RATIO,
    );
    const isExhaustive = anchor === 0 && !this.problem.weight;
    const sampledTo = Math.max(LEAST_DISTANCE, SAMPLED_DEPTH * Math.min(EVEN_PANELS * start, 1));
    this.meshes.push(
      new GradedMesh({ anchor, sides, distances, last, sampledTo, isExhaustive }, this.problem),
    );
  }

  private gradeToInfinity(stop: number, side: number): void {
    const anchor = this.stops[stop];
    const { weight } = this.problem;
    const scale = Math.max(1, Math.abs(anchor), EVEN_PANELS * this.step);
    const isWave = weight?.kind === "wave";
    const reach = Math.min(
      isWave
        ? Math.max(WAVE_REACH / Math.abs(weight.wave.frequency), EVEN_PANELS * scale)
        : scale * CLOSE_REACH * FAR_REACH,
      GREATEST_DISTANCE,
    );
    // A long wave shows the units in which the problem is posed.
    const unit = isWave ? Math.max(scale, 1 / Math.abs(weight.wave.frequency)) : scale;
    const close = geometric(this.clearance(stop), Math.min(unit * CLOSE_REACH, reach), CLOSE_RATIO);
    const distances = [
      ...close,
      ...geometric(close[close.length - 1], reach, LAYER_RATIO).slice(1),
    ];
    const mesh = new GradedMesh(
      {
        anchor,
        sides: [side],
        distances,
        last: isWave ? reach : GREATEST_DISTANCE,
        sampledTo: isWave ? 0 : Math.min(scale / SAMPLED_DEPTH, GREATEST_DISTANCE),
        isExhaustive: !weight,
      },
      this.problem,
    );
    this.meshes.push(mesh);
    if (isWave) this.waveMesh = mesh;
  }

  private fill(from: number, to: number): void {
    const count = Math.ceil(2 * (halfLength(from, to) / this.step));
    const even = evenCuts(from, to, Math.min(Math.max(count, 1), EVEN_PANELS) || 1);
    const cuts = [
      ...new Set([
        from,
        ...even.subarray(1, -1),
        ...this.problem.seeds.filter((x) => x > from && x < to),
        to,
      ]),
    ].sort((x, y) => x - y);
    for (let i = 1; i < cuts.length; i++) {
      this.patches.push(new Patch({ anchor: 0, from: cuts[i - 1], to: cuts[i] }, this.problem));
    }
  }

  get allPatches(): Patch[] {
    return [...this.patches, ...this.meshes.flatMap(({ layers }) => layers.flat())];
  }
}

/** The integral of a wave beyond the end of its mesh, and whether its factor fails to decay. */
function beyondMesh(
  { waveMesh }: Survey,
  { weight, evaluator }: LineProblem,
  magnitude: number,
): { rest: Estimate; persists: boolean } | undefined {
  const panel = waveMesh?.layers.at(-1)?.[0].panels.at(-1);
  if (!panel || weight?.kind !== "wave" || Number.isNaN(waveMesh?.end)) return undefined;
  const residue = ROUNDING_NOISE * magnitude * Math.abs(weight.wave.frequency);
  const furthest = Math.min(Math.abs(panel.points[0]) / SAMPLED_DEPTH, GREATEST_DISTANCE);
  return {
    rest: waveRest(panel, weight.wave),
    persists: persists(panel, evaluator, residue, furthest),
  };
}

function opinionOf(problem: LineProblem): LineOpinion & { patches: Patch[] } {
  let evaluations = 0;
  const evaluator: Evaluator = (points, values) => {
    evaluations += points.length;
    problem.evaluator(points, values);
  };
  const survey = new Survey({ ...problem, evaluator });
  survey.lay();
  const { patches, meshes, waveMesh } = survey;
  const magnitudeNow = (): number =>
    survey.allPatches.reduce((sum, patch) => sum + patch.total("magnitude"), 0);
  const negligible = Math.max(problem.allowed / 100, FINEST_GOAL * magnitudeNow());
  const waving = problem.weight ? [] : meshes.filter((mesh) => mesh.waves(problem.allowed));
  for (const mesh of meshes) if (!waving.includes(mesh)) mesh.explore(negligible);
  for (const mesh of meshes) mesh.followSoftening();
  const firstMagnitude = magnitudeNow();
  const goal = (): number =>
    Math.min(
      Math.max(problem.allowed / 100, FINEST_GOAL * firstMagnitude),
      (evaluations < NOISY_AFTER ? COARSEST_GOAL : NOISY_GOAL) * firstMagnitude,
    );
  for (const part of [...patches, ...meshes]) part.refine(goal);
  const beyond = beyondMesh(survey, problem, firstMagnitude);
  const parts = [
    termOf(patches),
    ...meshes.map((mesh) => (mesh === waveMesh ? mesh.partialSum : mesh.estimate())),
  ];
  const { value, error } = sumOf(beyond ? [...parts, beyond.rest] : parts);
  const diverges = (beyond?.persists ?? false) || meshes.some((mesh) => mesh.diverges);
  return {
    value,
    error: diverges || Number.isNaN(value + error) ? Infinity : error,
    magnitude: magnitudeNow(),
    diverges,
    hasWavingTail: waving.length > 0,
    isSoftened: meshes.some((mesh) => mesh.isSoftened),
    panels: survey.allPatches.flatMap(({ panels }) => panels),
    patches: survey.allPatches,
    singularities: [],
  };
}

/** Between the routine's own sub-intervals, a patch may be tiny from the start. */
const isSuspect = ({ depth, width, points, error, magnitude }: Panel): boolean =>
  depth >= SUSPECT_DEPTH ||
  (width <= SAME_PLACE * Math.abs(points[0]) && error > RESOLVED * magnitude);

function singularitiesIn(patches: readonly Patch[], problem: LineProblem): Singularity[] {
  const stops = [problem.lower, problem.upper, 0, ...problem.breaks];
  const suspects = patches
    .filter(({ panels }) => panels.some(isSuspect))
    .map(({ panels }) =>
      panels.reduce((one, other) =>
        (other.depth - one.depth || other.error - one.error) > 0 ? other : one,
      ),
    )
    .sort((one, other) => other.error - one.error)
    .slice(0, MOST_SUSPECTS);
  const found: Singularity[] = [];
  for (const { points, width } of suspects) {
    const middle = points[DEGREE / 2];
    const clearance = Math.min(...stops.map((stop) => Math.abs(stop - middle)));
    const reach = Math.min(SUSPECT_DEPTH * width, clearance / 2);
    const singularity = singularityBetween(
      problem.evaluator,
      middle - reach,
      middle + reach,
      clearance / 4,
    );
    const isKnown = (at: number): boolean =>
      Math.abs(at - (singularity?.at ?? NaN)) <= SAME_PLACE * Math.abs(middle);
    if (singularity && !stops.some(isKnown) && !found.some(({ at }) => isKnown(at))) {
      found.push(singularity);
    }
  }
  return found.sort((one, other) => one.at - other.at);
}

/** @param locates - Whether to seek singularities inside the range, and begin again with graded meshes towards them. */
export function secondOpinionOnLine(problem: LineProblem, locates = true): LineOpinion {
  const first = opinionOf(problem);
  // Towards a point of a weight of the ends, meshes go nearer than the integrand can follow.
  const singularities =
    locates && problem.weight?.kind !== "ends" ? singularitiesIn(first.patches, problem) : [];
  if (singularities.length === 0) return first;
  if (singularities.some(isDivergent)) {
    return { ...first, error: Infinity, diverges: true, singularities };
  }
  const breaks = [...problem.breaks, ...singularities.map(({ at }) => at)];
  return { ...opinionOf({ ...problem, breaks }), singularities };
}
