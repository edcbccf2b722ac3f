import { type NonFinite, nonFiniteOf } from "../common/result.js";
import { Sampler } from "../common/sampler.js";
import { Extrapolator } from "./extrapolator.js";
import { keepsGrowing } from "./growth.js";
import { Partition } from "./partition.js";
import { refine } from "./refine.js";
import { judgeStart, startEmpty, startInParts, startWhole } from "./start.js";
import { resum } from "./sums.js";
import type { AdaptiveOptions, AdaptiveResult, Method, Run, Status } from "./types.js";

/**
 * Globally adaptive integration, for all the scalar integrators: start.ts integrates over the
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
  nonFinite: NonFinite | undefined = undefined;
  extrapolated = false;
  difficultSpot: AdaptiveResult["difficultSpot"] = undefined;

  get evaluations(): number {
    return this.sampler.evaluations;
  }

  get segments(): number {
    return this.partition.count;
  }

  get mayDiverge(): boolean {
    return this.status === "segment-limit" && keepsGrowing(this.partition);
  }

  /** The result is this object, and holds until its next run. */
  solve(method: Method, lower: number, upper: number, options: AdaptiveOptions): AdaptiveResult {
    this.lower = lower;
    this.upper = upper;
    this.sampler.attach(options.integrand);
    this.partition.clear();
    this.nonFinite = this.difficultSpot = undefined;
    this.extrapolated = false;
    try {
      let status: Status = "converged";
      if (lower === upper) startEmpty(this);
      else {
        const areResolved =
          method.breaks.length === 0 ? startWhole(this, method) : startInParts(this, method);
        status = judgeStart(this, method, options, areResolved) ?? refine(this, method, options);
      }
      if (this.status !== status) this.status = status;
    } catch (thrown) {
      this.status = this.abort(nonFiniteOf(thrown), method);
    }
    method.conclude?.(this);
    return this;
  }

  private abort(nonFinite: NonFinite | undefined, { breaks }: Method): "non-finite" | "stopped" {
    resum(this);
    this.nonFinite = nonFinite;
    if (nonFinite) this.value = NaN;
    if (nonFinite || this.partition.count <= breaks.length) this.error = Infinity;
    return nonFinite ? "non-finite" : "stopped";
  }
}
