// What a call in one dimension has integrated, and on which sub-intervals.
import { innerBreaks } from "../../../src/adaptive/methods.js";
import {
  GAUSS_7_KRONROD_15,
  GAUSS_10_KRONROD_21,
  KRONROD_RULES,
} from "../../../src/adaptive/rules/kronrod-rules.js";
import { onHalfLine } from "../../../src/adaptive/rules/maps.js";
import type { Span } from "../../../src/audit/locate.js";
import type { Weight } from "../../../src/audit/panel.js";
import type { BatchIntegrand } from "../../../src/common/sampler.js";
import { storedOrder, type StoredRuleOptions } from "../../../src/gauss/stored-rule.js";
import type { Claim, WatchedCall } from "../../shared/exits/watched-call.js";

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

type Numbers = Record<string, number>;

function spansOf({ subIntervals }: Claim, place = (end: number): number => end): Span[] {
  return (subIntervals?.() ?? []).map(({ lower, upper, error }) => {
    const ends = [place(lower), place(upper)];
    return { lower: Math.min(...ends), upper: Math.max(...ends), error };
  });
}

const waveOf = ({ key, omega }: Numbers): Weight => ({
  kind: "wave",
  wave: { shape: key === 1 ? "cosine" : "sine", frequency: omega },
});

function viewOfInfinite(
  { inf, bound }: Numbers,
  claim: Claim,
): Omit<LineView, "kind" | "integrand"> {
  const directions = inf === 2 ? [1, -1] : [inf];
  return {
    lower: inf === 1 ? bound : -Infinity,
    upper: inf === -1 ? bound : Infinity,
    spans: directions.flatMap((direction) =>
      spansOf(claim, (t) => onHalfLine(bound, direction, t)),
    ),
    origin: bound,
    batch: GAUSS_7_KRONROD_15.size,
  };
}

export function viewOfLine(
  { problem, inputs }: WatchedCall,
  integrand: BatchIntegrand,
  claim: Claim,
): LineView {
  const numbers = inputs as Numbers;
  const { a, b, key } = numbers;
  const plain = { kind: "line", integrand, lower: a, upper: b } as const;
  const bisected = (more: Partial<LineView>): LineView => ({
    ...plain,
    spans: spansOf(claim),
    ...more,
  });
  switch (problem) {
    case "general":
      return bisected({ batch: GAUSS_10_KRONROD_21.size });
    case "oscillating":
      return bisected({ batch: KRONROD_RULES[key - 1].size });
    case "break-points":
      return bisected({
        batch: GAUSS_10_KRONROD_21.size,
        breaks: innerBreaks(a, b, inputs.points as Float64Array),
      });
    case "wave":
      return bisected({ weight: waveOf(numbers) });
    case "principal-value":
      return bisected({ weight: { kind: "pole", at: numbers.c } });
    case "end-weighted": {
      const lower = { at: a, exponent: numbers.alfa, logarithm: key === 2 || key === 4 };
      const upper = { at: b, exponent: numbers.beta, logarithm: key >= 3 };
      return bisected({ weight: { kind: "ends", lower, upper } });
    }
    case "infinite":
      return { ...plain, ...viewOfInfinite(numbers, claim) };
    case "wave-tail":
      if (numbers.omega === 0) return { ...plain, upper: key === 1 ? Infinity : a };
      return { ...plain, upper: Infinity, weight: waveOf(numbers) };
    case "half-hermite": {
      const weight = { kind: "factor", of: (x: number) => Math.exp(-x * x) } as const;
      return { ...plain, lower: 0, upper: Infinity, weight, batch: numbers.n, isFixedRule: true };
    }
    case "gauss":
      return viewOfGauss(integrand, {
        kind: inputs.rule as StoredRuleOptions["kind"],
        a,
        b,
        order: numbers.n,
      });
    default:
      return plain;
  }
}

function viewOfGauss(
  integrand: BatchIntegrand,
  { kind, a, b, order }: StoredRuleOptions,
): LineView {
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
