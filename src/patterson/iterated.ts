import { Abort, abortedResult, type Result, resultOf } from "../common/result.js";
import { type BatchIntegrand, giveSampler, takeSampler } from "../common/sampler.js";
import {
  climb,
  firstLevel,
  judgeRule,
  ORDINARY_RULES,
  type PattersonSettings,
} from "./patterson.js";
import { NestedSequence } from "./sequence.js";

/** A function of two variables, which is evaluated along a line of constant y. */
export interface PlaneIntegrand {
  /** Throws an {@link Abort} at the first value that is not finite. */
  evaluate(points: Float64Array, y: number, values: Float64Array): void;
}

export interface IteratedOptions {
  /** The limits of the outer variable y. */
  readonly lower: number;
  readonly upper: number;
  /** The limits of the inner variable x. */
  readonly innerLower: (y: number) => number;
  readonly innerUpper: (y: number) => number;
  readonly integrand: PlaneIntegrand;
  /** For the outer integral and for each inner one. */
  readonly absoluteTolerance: number;
}

/** The status is that of the outer integral. */
export interface IteratedResult extends Result<"rule-limit"> {
  failedInnerIntegrals: number;
}

/** The integrand along one line of constant y. */
class Slice implements BatchIntegrand {
  readonly setsAll = true;
  y = 0;
  evaluations = 0;

  constructor(private readonly integrand: PlaneIntegrand) {}

  evaluate(points: Float64Array, values: Float64Array): void {
    try {
      this.integrand.evaluate(points, this.y, values);
    } catch (thrown) {
      if (thrown instanceof Abort) this.evaluations += thrown.evaluated;
      throw thrown;
    }
    this.evaluations += points.length;
  }
}

/**
 * The outer integral takes at least the 31-point rule, which comes within 0.05% of its limits. Fewer points
 * can agree exactly, and yet have missed a kink, a step or a layer near an edge.
 */
const SURE_LEVEL = 4;

/** A change that falls by this factor from the 3-point rule to the next shows a polynomial of low degree. */
const POLYNOMIAL_DECAY = 1e-8;

/** How far towards an end of the outer range the inner limits are looked at, as a share of its half. */
const NEAR_THE_END = 0.9999;

/** An inner integral may stop at 3 points. The counts of the published examples need that. */
function settingsFor(
  absolute: number,
  alsoAccepts?: PattersonSettings["alsoAccepts"],
): PattersonSettings {
  return {
    tolerance: { absolute, relative: 0 },
    minRules: 2,
    maxRules: ORDINARY_RULES,
    alsoAccepts,
  };
}

/** They also need the one exception: 7 points are enough for a curved polynomial in y, on a rectangle. */
function isEnough(outer: NestedSequence, allowed: number, options: IteratedOptions): boolean {
  const { level, change, previousChange, placement } = outer;
  if (level !== 2) return level >= SURE_LEVEL;
  const isConstant = (limit: (y: number) => number): boolean =>
    [-NEAR_THE_END, NEAR_THE_END].every(
      (node) => limit(placement.centre + placement.half * node) === limit(placement.centre),
    );
  return (
    previousChange > allowed &&
    change <= POLYNOMIAL_DECAY * previousChange &&
    isConstant(options.innerLower) &&
    isConstant(options.innerUpper)
  );
}

/** A double integral, with Patterson's rules in both variables. */
export function integrateIterated(options: IteratedOptions): IteratedResult {
  const { absoluteTolerance } = options;
  // The errors of the inner integrals add up along the outer range.
  const innerTolerance = absoluteTolerance / Math.max(1, Math.abs(options.upper - options.lower));
  const innerSettings = settingsFor(innerTolerance);
  const slice = new Slice(options.integrand);
  const sampler = takeSampler(slice);
  const inner = new NestedSequence(sampler);
  let failedInnerIntegrals = 0;

  const innerIntegral = (y: number): number => {
    const lower = options.innerLower(y);
    const upper = options.innerUpper(y);
    if (!Number.isFinite(lower) || !Number.isFinite(upper)) {
      throw new Abort({ kind: "limits", point: [y] });
    }
    if (lower === upper) return 0;
    slice.y = y;
    inner.begin(lower, upper);
    const status = climb(inner, sampler, innerSettings);
    const isGoodEnough = inner.change > innerTolerance && inner.change <= absoluteTolerance;
    if (status !== "converged" && !isGoodEnough) failedInnerIntegrals++;
    return inner.value;
  };

  // The outer rules are applied here, and not by `climb`, to leave room in a stack trace for the caller.
  const outerArrays = takeSampler(slice);
  const outer = new NestedSequence(outerArrays);
  const outerSettings = settingsFor(absoluteTolerance, (_, allowed) =>
    isEnough(outer, allowed, options),
  );
  outer.begin(options.lower, options.upper);
  let result: Result<"rule-limit">;
  try {
    let status: ReturnType<typeof judgeRule> =
      options.lower === options.upper ? "converged" : undefined;
    for (let level = firstLevel(outerSettings); status === undefined; level++) {
      const { values } = outerArrays.batch(outer.costOf(level));
      for (let i = 0; i < values.length; i++) values[i] = innerIntegral(outer.placement.pointAt(i));
      outer.advance(level, values);
      status = judgeRule(outer, outerSettings);
    }
    result = resultOf(outer.value, outer.change, 0, status);
  } catch (thrown) {
    result = abortedResult(thrown, 0);
  }
  giveSampler(outerArrays);
  giveSampler(sampler);
  const { value, error, status, nonFinite } = result;
  return { value, error, status, nonFinite, evaluations: slice.evaluations, failedInnerIntegrals };
}
