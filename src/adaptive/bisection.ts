import { type Fault, faultOf } from "../common/result.js";
import { Sampler } from "../common/sampler.js";
import { Extrapolator } from "./extrapolator.js";
import { Partition } from "./partition.js";
import { refine } from "./refine.js";
import { start } from "./start.js";
import { resum } from "./sums.js";
import type { AdaptiveOptions, AdaptiveResult, Method, Run } from "./types.js";

/**
 * Globally adaptive integration, for all the scalar integrators: {@link start} integrates over the
 * starting partition, and {@link refine} bisects it. One object serves run after run.
 */
export class Bisection implements Run, AdaptiveResult {
  // The storage.
  readonly partition = new Partition();
  readonly sampler = new Sampler();
  readonly extrapolator = new Extrapolator();

  // The range.
  lower = 0;
  upper = 0;

  // The result.
  value = 0;
  error = 0;
  magnitude = 0;
  status: AdaptiveResult["status"] = "converged";
  fault: Fault | undefined = undefined;
  extrapolated = false;
  troubleSpot: AdaptiveResult["troubleSpot"] = undefined;

  get evaluations(): number {
    return this.sampler.evaluations;
  }

  get segments(): number {
    return this.partition.count;
  }

  solve(method: Method, lower: number, upper: number, options: AdaptiveOptions): AdaptiveResult {
    this.lower = lower;
    this.upper = upper;
    this.sampler.attach(options.integrand);
    this.partition.clear();
    this.fault = this.troubleSpot = undefined;
    this.extrapolated = false;
    try {
      const status = start(this, method, options) ?? refine(this, method, options);
      if (this.status !== status) this.status = status;
    } catch (thrown) {
      this.status = this.halt(faultOf(thrown), method);
    }
    return this;
  }

  private halt(fault: Fault | undefined, { breaks }: Method): "fault" | "stopped" {
    resum(this);
    this.fault = fault;
    if (fault) this.value = NaN;
    if (fault || this.partition.count <= breaks.length) this.error = Infinity;
    return fault ? "fault" : "stopped";
  }
}
