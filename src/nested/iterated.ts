import { Halt, type Result } from "../common/result.js";
import type { BatchIntegrand } from "../common/sampler.js";
import { integrateByPatterson, ORDINARY_RULES } from "./patterson.js";

/** A function of two variables, which is evaluated along a line of constant y. */
export interface PlaneIntegrand {
  /** Throws a {@link Halt} at the first value that is not finite. */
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

/** A double integral, with Patterson's rules in both variables. */
export function integrateIterated(options: IteratedOptions): IteratedResult {
  const { absoluteTolerance } = options;
  // The errors of the inner integrals add up along the outer range.
  const innerTolerance = absoluteTolerance / Math.max(1, Math.abs(options.upper - options.lower));
  const climb = (
    evaluate: BatchIntegrand["evaluate"],
    lower: number,
    upper: number,
    absolute: number,
    setsAll: boolean,
  ): Result<"rule-limit"> =>
    integrateByPatterson({
      integrand: { evaluate, setsAll },
      lower,
      upper,
      tolerance: { absolute, relative: 0 },
      minRules: 2,
      maxRules: ORDINARY_RULES,
    });
  let evaluations = 0;
  let failedInnerIntegrals = 0;

  const innerIntegral = (y: number): number => {
    const lower = options.innerLower(y);
    const upper = options.innerUpper(y);
    if (!Number.isFinite(lower) || !Number.isFinite(upper)) {
      throw new Halt({ kind: "limits", point: [y] });
    }
    const slice = (points: Float64Array, values: Float64Array): void => {
      try {
        options.integrand.evaluate(points, y, values);
      } catch (thrown) {
        if (thrown instanceof Halt) evaluations += thrown.evaluated;
        throw thrown;
      }
      evaluations += points.length;
    };
    const inner = climb(slice, lower, upper, innerTolerance, true);
    if (inner.fault) throw new Halt(inner.fault);
    const isGoodEnough = inner.error > innerTolerance && inner.error <= absoluteTolerance;
    if (inner.status !== "converged" && !isGoodEnough) failedInnerIntegrals++;
    return inner.value;
  };

  const outer = climb(
    (points, values) => {
      for (let i = 0; i < points.length; i++) values[i] = innerIntegral(points[i]);
    },
    options.lower,
    options.upper,
    absoluteTolerance,
    false,
  );
  const { value, error, status, fault } = outer;
  return { value, error, status, fault, evaluations, failedInnerIntegrals };
}
