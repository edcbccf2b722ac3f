// A second opinion in several dimensions, from lattices that fill the whole region.
import { evenCuts } from "../common/machine.js";
import { StrataGrid } from "../monte-carlo/grid.js";
import { BINS, CubeSurvey, type Focus, type RegionProblem } from "./cube-survey.js";
import { finestPeriodisations, usualPeriodisations } from "./periodisation.js";

// The lattices of 10007 and of 80021 points, each under 8 shifts.
const FIRST_PRESET = 2;
const FULL_PRESET = 5;

/** Beyond this many dimensions, the first lattice alone takes the budget. */
const MOST_FOR_FULL = 20;

/** An integrand is smooth if the first lattice has it to this share of the integral of |f|. */
const SMOOTH = 1e-5;

/** A result that rests on fewer equal points than this is done again, with the points drawn to the mass. */
const FEW_POINTS = 1000;

/** The mass of a bin is spread over this many on each side, since it rests on few points. */
const BLUR = 4;

/** The radial map of a ball leaves out a tail, of at most this many times its last bin. */
const TAIL_BINS = 200;

/** The share of the mass that may lie beyond each end of its bracket. */
const OUTSIDE = 1e-6;

function isUneven(survey: CubeSurvey): boolean {
  return survey.magnitudes.some((size, k) => size > 0 && survey.effectivePoints(k) < FEW_POINTS);
}

function isSmooth({ errors, magnitudes }: CubeSurvey): boolean {
  return errors.every((error, k) => error < SMOOTH * magnitudes[k]);
}

/** Half of the points for the mass, and half spread evenly. */
function focusOn({ masses }: CubeSurvey): Focus {
  return masses.map((mass) => {
    const blurred = mass.map((_, bin) =>
      Math.max(...mass.subarray(Math.max(bin - BLUR, 0), bin + BLUR + 1)),
    );
    const total = blurred.reduce((sum, part) => sum + part);
    const even = new StrataGrid(Float64Array.of(BINS), evenCuts(0, 1, BINS).subarray(1, -1));
    return even
      .withCounts(
        Float64Array.of(BINS),
        blurred.map((part) => part / total + 1 / BINS),
      )
      .edges().edges;
  });
}

/**
 * The first lattice, and where `isEnough` does not accept that, a larger one.
 * Errors are standard errors.
 */
export function secondOpinionInRegion(
  problem: RegionProblem,
  isEnough: (survey: CubeSurvey) => boolean,
): CubeSurvey {
  const { domain } = problem;
  const first = { preset: FIRST_PRESET, periodisations: usualPeriodisations(domain) };
  let survey = new CubeSurvey(problem, first).run();
  if (!isEnough(survey) && survey.dimensions <= MOST_FOR_FULL) {
    const full = {
      preset: FULL_PRESET,
      periodisations: finestPeriodisations(domain, isSmooth(survey)),
    };
    survey = new CubeSurvey(problem, full).run();
    const { evenShare } = survey;
    if (isUneven(survey)) {
      survey = new CubeSurvey(problem, { ...full, focus: focusOn(survey) }).run();
    }
    survey.evenShare = evenShare;
  }
  if (domain.shape === "ball") {
    survey.errors[0] += TAIL_BINS * (survey.masses[0][0] + survey.masses[0][BINS - 1]);
  }
  return survey;
}

/** For each axis, the part of the unit interval that holds nearly all of the mass. */
export function massBrackets({ masses }: CubeSurvey): [from: number, to: number][] {
  return masses.map((mass) => {
    const total = mass.reduce((sum, part) => sum + part);
    let passed = 0;
    const cumulative = mass.map((part) => (passed += part));
    const [from, to] = [OUTSIDE, 1 - OUTSIDE].map((share) =>
      cumulative.findIndex((sum) => sum >= share * total),
    );
    return [from / BINS, (to + 1) / BINS];
  });
}
