import { halfLength, midpoint } from "./machine.js";
import { Pool } from "./pool.js";
import { Abort } from "./result.js";

/** A function of one variable. */
export interface BatchIntegrand {
  /** Sets `values[i]`, which arrives as NaN, to the value at `points[i]`. It may throw an {@link Abort}. */
  evaluate(points: Float64Array, values: Float64Array): void;
  /** True if it sets every value to a finite number or else aborts, so that they need not arrive as NaN. */
  readonly setsAll?: boolean;
  /**
   * The same as `evaluate` at the nodes of a rule, for an integrand that sets all values. It works out each
   * point as it needs it, which is faster than reading an array of them.
   */
  atNodes?: ((placement: Placement, values: Float64Array) => void) | undefined;
}

/** Nodes on [-1, 1], from an index on, carried onto a range. Its half-length may be negative. */
export class Placement {
  first = 0;
  centre = 0;
  half = 0;

  constructor(public nodes: Float64Array) {}

  pointAt(i: number): number {
    return this.centre + this.half * this.nodes[this.first + i];
  }
}

/** The points of one call of the integrand, and its values there. */
export class Batch {
  readonly points: Float64Array;
  readonly values: Float64Array;

  constructor(size: number) {
    this.points = new Float64Array(size);
    this.values = new Float64Array(size);
  }

  /**
   * Aborts at the first value that is not finite. Any such value spoils a rule's sum, so hot
   * paths test the sum and come here only to find the culprit.
   */
  requireFinite(): void {
    const { points, values } = this;
    let i = 0;
    while (i < values.length && Number.isFinite(values[i])) i++;
    if (i < values.length) {
      throw new Abort({ kind: "integrand", point: [points[i]], value: values[i] });
    }
  }
}

/**
 * Holds a function of one variable and the arrays for its batches, and counts the points.
 *
 * A rule asks it for the integrand, and makes the call itself. A method that did so would be one more frame
 * in the stack trace of the integrand's exception, of which V8 keeps only ten.
 */
export class Sampler {
  evaluations = 0;
  needsBlanks = true;
  /** Whether the integrand has `atNodes`. */
  takesNodes = false;
  private readonly placement = new Placement(new Float64Array(0));
  integrand: BatchIntegrand | undefined = undefined;
  private readonly batchesBySize: (Batch | undefined)[] = [];
  private readonly sparesBySize: (Batch | undefined)[] = [];

  attach(integrand: BatchIntegrand): void {
    if (this.integrand !== integrand) this.integrand = integrand;
    this.needsBlanks = !integrand.setsAll;
    this.takesNodes = integrand.atNodes !== undefined;
    this.evaluations = 0;
  }

  /** Lets go of the integrand, so that a pooled sampler does not keep its closure alive. */
  detach(): void {
    this.integrand = undefined;
  }

  batch(size: number): Batch {
    const batch = this.batchesBySize[size];
    // A callback that transfers the buffer of an array leaves that array empty.
    const isIntact = batch !== undefined && batch.points.length > 0 && batch.values.length > 0;
    return isIntact ? batch : (this.batchesBySize[size] = new Batch(size));
  }

  /** Two working arrays for a rule, which the integrand never sees. */
  spare(size: number): Batch {
    return (this.sparesBySize[size] ??= new Batch(size));
  }

  /** The integrand that is to fill `values`. They are counted, and one that it skips will be NaN. */
  toFill(values: Float64Array): BatchIntegrand {
    if (this.needsBlanks) for (let i = 0; i < values.length; i++) values[i] = NaN;
    return this.toFillBlank(values);
  }

  /** The same, for a hot rule that has set the values to NaN, where needed, while it placed the points. */
  toFillBlank(values: Float64Array): BatchIntegrand {
    this.evaluations += values.length;
    return this.integrand as BatchIntegrand;
  }

  /** A rule's nodes on a range, for an integrand that {@link takesNodes}. */
  place(nodes: Float64Array, { lower, upper }: Record<"lower" | "upper", number>): Placement {
    const { placement } = this;
    if (placement.nodes !== nodes) placement.nodes = nodes;
    placement.centre = midpoint(lower, upper);
    placement.half = halfLength(lower, upper);
    return placement;
  }

  /** The values of any integrand at some nodes. It aborts at one that is not finite, and counts none after that. */
  valuesAt(placement: Placement, count: number): Float64Array {
    const batch = this.batch(count);
    const { points, values } = batch;
    try {
      if (this.takesNodes) {
        this.toFillBlank(values).atNodes?.(placement, values);
        return values;
      }
      for (let i = 0; i < count; i++) points[i] = placement.pointAt(i);
      this.toFill(values).evaluate(points, values);
    } catch (thrown) {
      if (thrown instanceof Abort && thrown.evaluated > 0) {
        this.evaluations -= count - thrown.evaluated;
      }
      throw thrown;
    }
    if (this.needsBlanks) batch.requireFinite();
    return values;
  }
}

const samplers = /* @__PURE__ */ new Pool(() => new Sampler());

export function takeSampler(integrand: BatchIntegrand): Sampler {
  const sampler = samplers.take();
  sampler.attach(integrand);
  return sampler;
}

export function giveSampler(sampler: Sampler): void {
  sampler.detach();
  samplers.give(sampler);
}
