import { UNIT_ROUNDOFF } from "../common/machine.js";
import type { PointIntegrand } from "../common/point-sampler.js";
import { Abort, abortedResult, type NonFinite, requireNoOverflow } from "../common/result.js";
import { allowedError, type Tolerance } from "../common/tolerance.js";
import { BoxRule } from "./box-rule.js";
import { Boxes, type Subdivision } from "./boxes.js";
import type { SymmetricRule } from "./symmetric-rules.js";
import { Totals } from "./totals.js";

/**
 * An error below this share of the sum of the rule's |terms| is rounding, which no cut removes.
 * Without this stop, a relative tolerance on an integral of 0 would use up any budget.
 */
const ROUNDING_FLOOR = 8 * UNIT_ROUNDOFF;

export interface CubatureOptions {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly components: number;
  readonly integrand: PointIntegrand;
  readonly rule: SymmetricRule;
  /** On the largest error, against the largest value. */
  readonly tolerance: Tolerance;
  /** The run goes on to this count even if it is accurate, as far as the two limits let it. */
  readonly minEvaluations: number;
  /** At least enough to start: one rule, or one for each resumed box that has no estimates. */
  readonly maxEvaluations: number;
  readonly maxBoxes: number;
  /** With more boxes than this, the accuracy is tested only when their number is a power of two. */
  readonly coarseTestsFrom: number;
  /** An earlier run on the same problem, to be carried on. */
  readonly resume: Subdivision | undefined;
}

export type CubatureWarning = "evaluation-limit" | "box-limit" | "round-off";

export interface CubatureResult {
  values: Float64Array;
  errors: Float64Array;
  evaluations: number;
  status: CubatureWarning | "converged" | "non-finite";
  nonFinite: NonFinite | undefined;
  subdivision: Subdivision;
}

/** Globally adaptive cubature: the box with the largest error is halved, again and again. */
class Cubature {
  readonly boxes: Boxes;
  readonly rule: BoxRule;
  readonly totals: Totals;

  constructor(private readonly options: CubatureOptions) {
    this.boxes = new Boxes(options.lower, options.upper, options.components);
    this.rule = new BoxRule(options.rule, options.integrand, this.boxes);
    this.totals = new Totals(this.boxes);
  }

  /** Cuts the worst box until the run must end. */
  refine(): CubatureWarning | "converged" {
    const { boxes, rule, totals } = this;
    let reason;
    while ((reason = this.reasonToEnd()) === undefined) {
      const box = boxes.queue.takeWorst().index;
      totals.remove(box);
      const added = boxes.cut(box, boxes.nextAxes[box]);
      rule.apply(added);
      rule.apply(box);
      boxes.rank(added);
      boxes.rank(box);
      totals.addHalves(added, box);
    }
    totals.resum();
    return reason;
  }

  private reasonToEnd(): CubatureWarning | "converged" | undefined {
    const { options, boxes } = this;
    const { evaluations } = this.rule;
    const verdict = this.verdict();
    let limit: CubatureWarning | undefined;
    if (boxes.count >= options.maxBoxes) limit = "box-limit";
    if (evaluations + 2 * options.rule.points > options.maxEvaluations) limit = "evaluation-limit";
    const isTested =
      boxes.count <= options.coarseTestsFrom || (boxes.count & (boxes.count - 1)) === 0;
    const mayEnd = limit !== undefined || (isTested && evaluations >= options.minEvaluations);
    return mayEnd ? (verdict ?? limit) : undefined;
  }

  /** Resumed boxes bring no magnitudes of their own, only their total. */
  get knownMagnitude(): number {
    return Math.min(
      Math.max(this.totals.magnitude, this.options.resume?.magnitude ?? 0),
      Number.MAX_VALUE,
    );
  }

  /** Estimates the whole region, or takes over the boxes of an earlier run. */
  start(): void {
    const { boxes } = this;
    const { resume } = this.options;
    if (resume) {
      for (let box = 1; box < resume.parents.length; box++) {
        boxes.cut(resume.parents[box], resume.cutAxes[box]);
      }
      boxes.nextAxes.set(resume.nextAxes);
      if (resume.estimates) boxes.estimates.set(resume.estimates);
    }
    for (let box = 0; box < boxes.count; box++) {
      if (!resume?.estimates) this.rule.apply(box);
      boxes.rank(box);
    }
    this.totals.resum();
  }

  private verdict(): "converged" | "round-off" | undefined {
    const { largestError: error, largestValue: size } = this.totals;
    requireNoOverflow(error + size);
    if (error <= allowedError(this.options.tolerance, size)) return "converged";
    return error <= ROUNDING_FLOOR * this.knownMagnitude ? "round-off" : undefined;
  }
}

/** Integrates a vector of functions over a box, by the method of Genz and Malik (1980). */
export function integrateOverBox(options: CubatureOptions): CubatureResult {
  const cubature = new Cubature(options);
  const { boxes, rule } = cubature;
  const { values, errors } = cubature.totals;
  let outcome: Pick<CubatureResult, "status" | "nonFinite">;
  try {
    const isEmpty = options.lower.some((from, axis) => from === options.upper[axis]);
    if (!isEmpty) cubature.start();
    outcome = { status: isEmpty ? "converged" : cubature.refine(), nonFinite: undefined };
  } catch (thrown) {
    outcome = { status: "non-finite", nonFinite: abortedResult(thrown, 0).nonFinite };
    if (thrown instanceof Abort) rule.evaluations += thrown.evaluated;
    values.fill(NaN);
    errors.fill(Infinity);
  }
  return {
    status: outcome.status,
    nonFinite: outcome.nonFinite,
    values,
    errors,
    evaluations: rule.evaluations,
    subdivision: boxes.subdivision(cubature.knownMagnitude),
  };
}
