import { Abort, type Result } from "../common/result.js";
import { type BatchIntegrand, giveSampler, takeSampler } from "../common/sampler.js";
import {
  climb,
  integrateByPatterson,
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

function settingsFor(absolute: number): PattersonSettings {
  return { tolerance: { absolute, relative: 0 }, minRules: 2, maxRules: ORDINARY_RULES };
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
    const status = climb(inner, innerSettings);
    const isGoodEnough = inner.change > innerTolerance && inner.change <= absoluteTolerance;
    if (status !== "converged" && !isGoodEnough) failedInnerIntegrals++;
    return inner.value;
  };

  const { value, error, status, nonFinite } = integrateByPatterson({
    integrand: {
      evaluate(points, values) {
        for (let i = 0; i < points.length; i++) values[i] = innerIntegral(points[i]);
      },
    },
    lower: options.lower,
    upper: options.upper,
    ...settingsFor(absoluteTolerance),
  });
  giveSampler(sampler);
  return { value, error, status, nonFinite, evaluations: slice.evaluations, failedInnerIntegrals };
}
