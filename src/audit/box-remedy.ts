// Tries cuts of a box, so that those which are advised are known to work.
import { allowedError, type Tolerance } from "../common/tolerance.js";
import { integrateOverBox } from "../cubature/integrate.js";
import { cheapestRule } from "../cubature/symmetric-rules.js";
import type { CubeSurvey, RegionProblem } from "./cube-survey.js";
import { roundWithin } from "./locate.js";
import { massBrackets } from "./region.js";

/** The values at which each axis is cut. */
export type BoxCuts = readonly (readonly number[])[];

type BoxProblem = RegionProblem & { readonly domain: { readonly shape: "box" } };

/** More pieces than this are no advice. */
const MOST_PIECES = 81;

const EVALUATIONS_FOR_A_TRIAL = 200_000;

/** The rule has no point within 2.5% of a face, so a layer there needs a cut nearer than that. */
const LAYERS = [1e-2, 1e-3];

/** Layers are tried one at a time in up to this many dimensions. */
const MOST_FOR_LAYERS = 3;

/** Genz and Malik's method on each piece. Undefined unless all converge. */
export function integrateInPieces(
  problem: BoxProblem,
  cuts: BoxCuts,
  tolerance: Tolerance,
): Float64Array | undefined {
  const { integrand, components, domain } = problem;
  const pieces = cuts.reduce(
    (boxes, points, axis) => {
      const inner = points.toSorted((x, y) =>
        domain.lower[axis] < domain.upper[axis] ? x - y : y - x,
      );
      const ends = [domain.lower[axis], ...inner, domain.upper[axis]];
      return boxes.flatMap(({ lower, upper }) =>
        ends
          .slice(1)
          .map((end, i) => ({ lower: lower.with(axis, ends[i]), upper: upper.with(axis, end) })),
      );
    },
    [{ lower: domain.lower, upper: domain.upper }],
  );
  const rule = cheapestRule(cuts.length);
  const limits = {
    minEvaluations: 0,
    maxEvaluations: Math.max(EVALUATIONS_FOR_A_TRIAL / pieces.length, rule.points),
    maxBoxes: Infinity,
    coarseTestsFrom: Infinity,
  };
  const [values, errors] = [new Float64Array(components), new Float64Array(components)];
  for (const piece of pieces) {
    const result = integrateOverBox({
      ...piece,
      ...limits,
      integrand,
      components,
      rule,
      tolerance,
      resume: undefined,
    });
    result.values.forEach((value, k) => {
      values[k] += value;
      errors[k] += result.errors[k];
    });
  }
  const allowed =
    pieces.length *
    allowedError(
      tolerance,
      values.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
    );
  return errors.every((error) => error <= allowed) ? values : undefined;
}

/** From the likeliest on: around the mass, then near each face, then near all of them. */
export function candidateCuts(
  { domain: { lower, upper } }: BoxProblem,
  survey: CubeSurvey,
): BoxCuts[] {
  const at = (axis: number, units: readonly number[], precision: number): number[] =>
    units
      .filter((unit) => unit > 0 && unit < 1)
      .map((unit) =>
        roundWithin(
          lower[axis] + unit * (upper[axis] - lower[axis]),
          precision * Math.abs(upper[axis] - lower[axis]),
        ),
      );
  const aroundMass = massBrackets(survey).map(([from, to], axis) =>
    at(
      axis,
      to - from < 0.5 ? [from - (to - from) / 4, to + (to - from) / 4] : [],
      (to - from) / 20,
    ),
  );
  const axes = Array.from(lower.keys());
  const layers = LAYERS.flatMap((depth) =>
    [depth, 1 - depth].map((unit) => axes.map((axis) => at(axis, [unit], depth / 4))),
  );
  const single = layers.flatMap((layer) =>
    axes.map((axis) => layer.map((points, other) => (other === axis ? points : []))),
  );
  return [aroundMass, ...(axes.length <= MOST_FOR_LAYERS ? single : []), ...layers].filter(
    (cuts) => {
      const pieces = cuts.reduce((product, points) => product * (points.length + 1), 1);
      return pieces > 1 && pieces <= MOST_PIECES;
    },
  );
}
