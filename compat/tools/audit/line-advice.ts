// What was missed in one dimension, and the change to the call that mends it.
import { breakPointsFor, type Remedy, stopAtFault, type Trial } from "../../../src/audit/remedy.js";
import type { LineProblem } from "../../../src/audit/line.js";
import { type MissedPart, roundWithin } from "../../../src/audit/locate.js";
import { diverges, isLogarithmic, type Singularity } from "../../../src/audit/singularity.js";
import { familyNameOf, isOneOf } from "../../shared/families/names.js";
import { listed, short } from "../common/words.js";
import { equivalentFor } from "./judgement.js";

/** Enough digits to tell the ends of the missed part apart. */
function bracket({ from, to }: MissedPart, range: LineProblem): string {
  const [lower, upper] = [from, to].map((x) =>
    short(Math.min(Math.max(roundWithin(x, (to - from) / 50), range.lower), range.upper), 17),
  );
  return `between ${lower} and ${upper}`;
}

function describeRemedy(
  routine: string,
  { lower, upper, weight }: LineProblem,
  remedy: Remedy,
): string {
  if (remedy.kind === "method") {
    return `Use ${equivalentFor(routine, "d01rgf", "d01rgc")}, which does not extrapolate.`;
  }
  if (remedy.kind === "scale") {
    const [bound, scale] = [short(remedy.bound, 17), short(Math.abs(remedy.scale))];
    const range = equivalentFor(routine, "d01amf", "d01smc");
    return `Rescale the variable: give ${range} the integrand ${scale} * f(${bound} ${remedy.scale > 0 ? "+" : "-"} ${scale} * u), for u from 0 to ∞.`;
  }
  const points = listed(remedy.cuts.map((x) => short(x, 17)));
  const isFinite = Number.isFinite(upper - lower);
  if (weight) {
    const pieces = isFinite
      ? ""
      : `: use ${equivalentFor(routine, "d01anf", "d01snc")} on each finite part, and ${routine} on the rest`;
    return `Split at ${points}${pieces}, and add the parts.`;
  }
  const general = equivalentFor(routine, "d01ajf", "d01sjc");
  if (!isFinite) {
    return `Split at ${points}: use ${general} on each finite part, ${equivalentFor(routine, "d01amf", "d01smc")} on the rest, and add them.`;
  }
  const withBreaks = isOneOf(routine, ["d01ra", "d01rg", "d01rj", "d01rk", "d01rl", "d01rm"])
    ? equivalentFor(routine, "d01rlf", "d01rlc")
    : equivalentFor(routine, "d01alf", "d01slc");
  return `Split at ${points} and add the parts from ${general}, or give ${withBreaks} the point${remedy.cuts.length > 1 ? "s" : ""} ${points}.`;
}

function describeTrial(
  routine: string,
  problem: LineProblem,
  { remedy, isConfirmed }: Trial,
): string {
  const caveat = " That is not shown to meet the tolerance, so audit again.";
  return describeRemedy(routine, problem, remedy) + (isConfirmed ? "" : caveat);
}

/** @param stop - An end or a break-point, at which the range cannot be split. */
function adviseOnStop(
  routine: string,
  problem: LineProblem,
  stop: number,
  trial: Trial | undefined,
): string {
  const place = short(stop, 17);
  const distance = stop === 0 ? "|x|" : `the distance from ${place}`;
  const remedy = trial
    ? describeTrial(routine, problem, trial)
    : `Integrate in the logarithm of ${distance}, then audit again.`;
  return `The integrand changes sharply next to ${place}, and the routine has not resolved that. ${remedy}`;
}

export function adviseOnLine(
  routine: string,
  problem: LineProblem,
  missed: MissedPart,
  trial: Trial | undefined,
): string {
  const { corner, peak } = missed;
  if (trial?.remedy.kind === "cuts" && trial.remedy.places) {
    const places = listed(trial.remedy.places.map((x) => short(x, 17)));
    return `Narrow parts of the integral near ${places} were missed. ${describeTrial(routine, problem, trial)}`;
  }
  const stop = stopAtFault(problem, missed);
  if (stop !== undefined && (!trial || trial.remedy.kind === "method")) {
    return adviseOnStop(routine, problem, stop, trial);
  }
  const what =
    corner === undefined
      ? `The part of the integral ${bracket(missed, problem)} was missed.`
      : `A jump or a kink at ${short(corner, 17)} was missed.`;
  if (familyNameOf(routine) === "reverse") {
    const points = breakPointsFor(problem, missed).map((x) => short(x, 17));
    return `${what} Give ${listed(points)} as ${points.length > 1 ? "break-points" : "a break-point"}, with Primary Division Mode = MANUAL, then audit again.`;
  }
  if (trial) return `${what} ${describeTrial(routine, problem, trial)}`;
  const fallback = problem.weight
    ? "Multiply the weight into the integrand where it is smooth, and split"
    : "Try to split";
  return `${what} ${fallback} at ${short(corner ?? peak, 17)}, then audit again.`;
}

export function adviseOnUnknownPlace(
  routine: string,
  problem: LineProblem,
  trial: Trial | undefined,
): string {
  const remedy = trial
    ? describeTrial(routine, problem, trial)
    : "Split the range, and audit again.";
  return `The routine has missed part of the integral, and the audit cannot tell which. ${remedy}`;
}

export function adviseOnFixedRule(routine: string, { lower, upper, weight }: LineProblem): string {
  const adaptive = Number.isFinite(upper - lower)
    ? equivalentFor(routine, "d01ajf", "d01sjc")
    : equivalentFor(routine, "d01amf", "d01smc");
  return `The rule is too small for this integrand, over the whole range. Take more points, or use ${adaptive}${weight ? " with the weight multiplied in" : ""}, which controls its error.`;
}

/** @param trial - The split at them, if it was tried and may mend the call. */
export function adviseOnSingularities(
  routine: string,
  problem: LineProblem,
  singularities: readonly Singularity[],
  trial: Trial | undefined,
): string {
  const places = listed(singularities.map(({ at }) => short(at, 17)));
  const kind = singularities.every(isLogarithmic) ? "logarithmic " : "";
  const what = `The integrand has ${singularities.length > 1 ? `${kind}singularities` : `a ${kind}singularity`} at ${places}.`;
  return trial
    ? `${what} ${describeTrial(routine, problem, trial)}`
    : `${what} Split the range there, or give it as a break-point. For this tolerance you may also have to integrate each part in the distance from that point.`;
}

export function adviseOnDivergence(singularities: readonly Singularity[]): string {
  const pole = singularities.find(diverges);
  const why = pole
    ? `at ${short(pole.at, 17)}, the integrand grows like the distance to the power ${short(-pole.exponent, 2)}`
    : "towards 0 or infinity, the integrand does not fall off fast enough";
  return `The integral does not seem to exist: ${why}. Check the integrand and the limits.`;
}

export const EMPTY_RANGE =
  "The routine treats a range shorter than 1.1e-15 as empty, and returns 0. Rescale the variable so that the range is near 1.";

export function adviseOnWavingTail(routine: string): string {
  return `The integrand oscillates out to infinity and falls off slowly, which this routine cannot resolve. Write it as g(x) sin(ωx) or g(x) cos(ωx), and use ${equivalentFor(routine, "d01asf", "d01ssc")}.`;
}
