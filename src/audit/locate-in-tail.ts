// Where a routine went wrong on a half-line, if it has no sub-intervals to show what it saw. Cut off at x, with its
// rest taken to be smooth, the integral is the routine's value up to the missed part, and the right one after it.
import { DEGREE } from "../adaptive/rules/chebyshev.js";
import type { LineOpinion, LineProblem } from "./line.js";
import { bulkOf, type MissedPart, missedPartOf, samplesOf } from "./locate.js";
import { restBeyond } from "./wave-tail.js";

/** The cut-off integral has one of the two values if it is within this share of their difference from it. */
const MATCH = 0.01;
/** It must keep the routine's value over so many panels in a row, since it may also pass through it by chance. */
const STEADY_PANELS = 3;

/** Undefined if the cut-off integral never stays at the routine's value. */
export function locateInTail(
  { evaluator, weight }: LineProblem,
  { panels, value }: LineOpinion,
  claimed: number,
): MissedPart | undefined {
  const isNear = (one: number, other: number): boolean =>
    Math.abs(one - other) <= MATCH * Math.abs(claimed - value);
  if (isNear(claimed, 0)) return bulkOf(evaluator, panels);

  let sum = 0;
  const cutOffs = panels
    .map((panel) => {
      const end = panel.points[0] > panel.points[DEGREE] ? 0 : DEGREE;
      return { x: panel.points[end], height: panel.values[end], part: panel.value };
    })
    .sort((one, other) => one.x - other.x)
    .map(({ x, height, part }) => {
      sum += part;
      const rest = weight?.kind === "wave" ? restBeyond(x, height, weight.wave) : 0;
      return { x, height, integral: sum + rest };
    });
  const first = cutOffs.findLastIndex(
    (_, i) =>
      i >= STEADY_PANELS &&
      cutOffs.slice(i - STEADY_PANELS, i + 1).every(({ integral }) => isNear(integral, claimed)),
  );
  const last = cutOffs.findLastIndex(({ integral }) => !isNear(integral, value)) + 1;
  if (first < 0 || last + 1 >= cutOffs.length) return undefined;
  // A wave can cancel the flanks of the missed part, so one more panel is taken on each side.
  const [from, to] = [cutOffs[first - 1], cutOffs[last + 1]];
  return missedPartOf(
    evaluator,
    samplesOf(panels, (x) => (x >= from.x && x <= to.x ? from.height : undefined)),
  );
}
