// What a call in one dimension has integrated, and on which sub-intervals.
import { innerBreaks } from "../../../src/adaptive/methods.js";
import {
  GAUSS_7_KRONROD_15,
  GAUSS_10_KRONROD_21,
} from "../../../src/adaptive/rules/kronrod-rules.js";
import { onHalfLine } from "../../../src/adaptive/rules/maps.js";
import type { Span } from "../../../src/audit/locate.js";
import type { Weight } from "../../../src/audit/panel.js";
import type { BatchIntegrand } from "../../../src/common/sampler.js";
import { storedOrder } from "../../../src/gauss/stored-rule.js";
import type { Callbacks, Problem } from "../../shared/exits/problem.js";
import type { Claim } from "../../shared/exits/watched-call.js";

export interface LineView {
  readonly kind: "line";
  readonly integrand: BatchIntegrand;
  readonly lower: number;
  readonly upper: number;
  readonly weight?: Weight;
  /** The number of points that a vector callback is used to. */
  readonly batch?: number;
  readonly breaks?: readonly number[];
  readonly spans?: readonly Span[];
  /** The finite end of an infinite range that is mapped onto (0, 1]. */
  readonly origin?: number;
  readonly isFixedRule?: boolean;
  /** For an integrand whose values must be asked for: whether none has been lacking so far. */
  readonly isComplete?: () => boolean;
}

type LineProblem = Extract<Problem, Pick<Callbacks, "line">>;
type Of<Family> = Extract<Problem, { family: Family }>;

function spansOf({ subIntervals }: Claim, place = (end: number): number => end): Span[] {
  return (subIntervals?.() ?? []).map(({ lower, upper, error }) => {
    const ends = [place(lower), place(upper)];
    return { lower: Math.min(...ends), upper: Math.max(...ends), error };
  });
}

const waveOf = ({ shape, frequency }: Of<"fourier" | "fourierTail">): Weight => ({
  kind: "wave",
  wave: { shape, frequency },
});

const DIRECTIONS = { above: [1], below: [-1], "whole-line": [1, -1] };

function viewOfInfinite({ line, range, bound }: Of<"infinite">, claim: Claim): LineView {
  const origin = range === "whole-line" ? 0 : bound;
  return {
    kind: "line",
    integrand: line,
    lower: range === "above" ? bound : -Infinity,
    upper: range === "below" ? bound : Infinity,
    spans: DIRECTIONS[range].flatMap((direction) =>
      spansOf(claim, (t) => onHalfLine(origin, direction, t)),
    ),
    origin,
    batch: GAUSS_7_KRONROD_15.size,
  };
}

export function viewOfLine(problem: LineProblem, claim: Claim): LineView {
  const over = ({ lower, upper }: Record<"lower" | "upper", number>): LineView => ({
    kind: "line",
    integrand: problem.line,
    lower,
    upper,
  });
  const bisected = (range: Record<"lower" | "upper", number>): LineView => ({
    ...over(range),
    spans: spansOf(claim),
  });
  switch (problem.family) {
    case "general":
      return { ...bisected(problem), batch: GAUSS_10_KRONROD_21.size };
    case "oscillating":
      return { ...bisected(problem), batch: problem.rulePoints };
    case "breaks": {
      const breaks = innerBreaks(problem.lower, problem.upper, problem.breaks);
      return { ...bisected(problem), batch: GAUSS_10_KRONROD_21.size, breaks };
    }
    case "fourier":
      return { ...bisected(problem), weight: waveOf(problem) };
    case "cauchy":
      return { ...bisected(problem), weight: { kind: "pole", at: problem.pole } };
    case "endWeighted": {
      const { lower, upper } = problem;
      return {
        ...bisected({ lower: lower.at, upper: upper.at }),
        weight: { kind: "ends", lower, upper },
      };
    }
    case "infinite":
      return viewOfInfinite(problem, claim);
    case "fourierTail": {
      const { lower, shape, frequency } = problem;
      if (frequency === 0) return over({ lower, upper: shape === "cosine" ? Infinity : lower });
      return { ...over({ lower, upper: Infinity }), weight: waveOf(problem) };
    }
    case "halfHermite":
      return {
        ...over({ lower: 0, upper: Infinity }),
        weight: { kind: "factor", of: (x) => Math.exp(-x * x) },
        batch: problem.order,
        isFixedRule: true,
      };
    case "gauss":
      return viewOfGauss(problem);
    case "smooth":
    case "doublyAdaptive":
    case "subdividing":
    case "indefinite":
      return over(problem);
  }
}

function viewOfGauss({ line: integrand, kind, a, b, order }: Of<"gauss">): LineView {
  const common = { kind: "line", integrand, batch: storedOrder(order), isFixedRule: true } as const;
  if (kind === "legendre") return { ...common, lower: a, upper: b };
  const factor = (of: (x: number) => number): Weight | undefined =>
    kind === "laguerre" || kind === "hermite" ? { kind: "factor", of } : undefined;
  if (kind.startsWith("hermite")) {
    return {
      ...common,
      lower: -Infinity,
      upper: Infinity,
      breaks: [a],
      weight: factor((x) => Math.exp(-b * (x - a) ** 2)),
    };
  }
  const isAbove = (kind === "rational" ? a + b : b) > 0;
  return {
    ...common,
    lower: isAbove ? a : -Infinity,
    upper: isAbove ? Infinity : a,
    weight: factor((x) => Math.exp(-b * x)),
  };
}
