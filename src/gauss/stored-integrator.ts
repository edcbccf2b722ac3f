import { type NonFinite, nonFiniteOf, requireNoOverflow, type Result } from "../common/result.js";
import { type BatchIntegrand, Sampler } from "../common/sampler.js";
import { LEGENDRE_KERNELS } from "./legendre.generated.js";
import {
  MappedRule,
  placeNodes,
  placeWeights,
  storedOrder,
  type StoredRuleOptions,
  type WeightWarning,
} from "./stored-rule.js";
import { weightedSum } from "./weighted-sum.js";

/** A Legendre rule as straight-line code, which a generator writes. The sum is stored, as a returned number would be boxed. */
export type GaussKernel = (
  range: StoredRuleOptions,
  sampler: Sampler,
  result: { value: number },
) => void;

/**
 * Applies a stored rule, with one call of the integrand. There is no error estimate. One object
 * serves run after run, and holds the result of the last.
 */
export class StoredRuleIntegrator implements Result<WeightWarning | "stopped"> {
  value = 0;
  error = 0;
  status: Result<WeightWarning | "stopped">["status"] = "converged";
  nonFinite: NonFinite | undefined = undefined;
  private readonly rule = new MappedRule();
  private readonly sampler = new Sampler();

  get evaluations(): number {
    return this.sampler.evaluations;
  }

  integrate(options: StoredRuleOptions, integrand: BatchIntegrand): this {
    this.sampler.attach(integrand);
    this.value = this.error = 0;
    this.status = "converged";
    this.nonFinite = undefined;
    const isLegendre = options.kind === "legendre";
    if (isLegendre && options.a === options.b) return this;
    const kernel = isLegendre ? LEGENDRE_KERNELS[storedOrder(options.order)] : undefined;
    try {
      if (kernel) kernel(options, this.sampler, this);
      else if (this.rule.map(options).hasFactor) this.applyWithFactor();
      else this.applyWhole();
      if (!Number.isFinite(this.value)) this.rescue(options);
    } catch (thrown) {
      this.nonFinite = nonFiniteOf(thrown);
      this.status = this.nonFinite ? "non-finite" : "stopped";
      this.value = this.nonFinite ? NaN : 0;
      this.error = Infinity;
    }
    return this;
  }

  private applyWhole(): void {
    const { rule, sampler } = this;
    const { points, values } = sampler.batch(rule.standard.nodes.length);
    placeNodes(rule, points, values);
    sampler.toFillBlank(values).evaluate(points, values);
    this.value = rule.scale * weightedSum(rule.standard.weights, values);
  }

  /** The sum may have overflowed only because it was scaled last. */
  private rescue(options: StoredRuleOptions): void {
    const { standard, scale } = this.rule.map(options);
    const batch = this.sampler.batch(standard.nodes.length);
    batch.requireFinite();
    this.value = weightedSum(
      standard.weights.map((weight) => weight * scale),
      batch.values,
    );
    requireNoOverflow(this.value);
  }

  /** Nodes whose weights vanish are skipped: the rest of the integrand may well overflow there. */
  private applyWithFactor(): void {
    const { rule, sampler } = this;
    const { points: nodes, values: weights } = sampler.spare(rule.standard.nodes.length);
    placeNodes(rule, nodes, weights);
    this.status = placeWeights(rule, weights);
    if (this.status === "weights-vanish") return;
    let kept = 0;
    for (let i = 0; i < nodes.length; i++) {
      if (weights[i] === 0) continue;
      nodes[kept] = nodes[i];
      weights[kept++] = weights[i];
    }
    const batch = sampler.batch(kept);
    for (let i = 0; i < kept; i++) batch.points[i] = nodes[i];
    sampler.toFill(batch.values).evaluate(batch.points, batch.values);
    batch.requireFinite();
    this.value = weightedSum(weights, batch.values);
    requireNoOverflow(this.value);
  }
}
