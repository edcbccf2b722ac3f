// Divergence in several dimensions. If two lines that are parallel to an axis both meet a singularity
// that cannot be integrated, it is a whole surface of them, and the integral does not exist.
import type { CubeSurvey, RegionProblem } from "./cube-survey.js";
import { cubeMapOf } from "./domains.js";
import { OverBudget } from "./meter.js";
import type { Evaluator } from "./panel.js";
import { diverges, type Singularity, singularityAt, singularityBetween } from "./singularity.js";

/** A singularity is sought within this distance, in the unit cube, of the survey's highest point. */
const REACH = 0.02;
/** The second line is about so far from the first, towards the middle. */
const OFFSET = 1e-4;
/** No search comes nearer to a face. */
const MARGIN = 1e-6;

export interface Pole {
  readonly point: readonly number[];
  readonly exponent: number;
}

export function poleIn(problem: RegionProblem, { summit }: CubeSurvey): Pole | undefined {
  const { domain, integrand, components } = problem;
  // The map of a ball is no near match for distances.
  if (domain.shape === "ball") return undefined;
  const map = cubeMapOf(domain);
  const place = (through: Float64Array, axis: number, unit: number): Float64Array[] => {
    const [point, weight] = [new Float64Array(through.length), Float64Array.of(1)];
    map(through.with(axis, unit), 1, point, weight);
    return [point, weight];
  };
  const sizeAt = ([point, weight]: Float64Array[]): number => {
    const values = new Float64Array(components).fill(NaN);
    try {
      integrand.evaluate(point, 1, values);
    } catch (thrown) {
      if (thrown instanceof OverBudget) throw thrown;
      return NaN;
    }
    return weight[0] * values.reduce((sum, value) => sum + Math.abs(value), 0);
  };
  const poleOnLine = (through: Float64Array, axis: number): Singularity | undefined => {
    const evaluator: Evaluator = (along, sizes) => {
      along.forEach((unit, i) => (sizes[i] = sizeAt(place(through, axis, unit))));
    };
    const [from, to] = [through[axis] - REACH, through[axis] + REACH];
    return [
      singularityBetween(evaluator, Math.max(from, MARGIN), Math.min(to, 1 - MARGIN)),
      from < 0 ? singularityAt(evaluator, 0, [1], 1) : undefined,
      to > 1 ? singularityAt(evaluator, 1, [-1]) : undefined,
    ].find((found) => found && diverges(found));
  };

  const beside = summit.map(
    (unit, axis) => unit + (unit < 0.5 ? 1 : -1) * OFFSET * Math.sqrt(axis + 1),
  );
  for (const axis of summit.keys()) {
    const pole = poleOnLine(summit, axis);
    if (!pole || !poleOnLine(beside, axis)) continue;
    return { point: [...place(summit, axis, pole.at)[0]], exponent: pole.exponent };
  }
  return undefined;
}
