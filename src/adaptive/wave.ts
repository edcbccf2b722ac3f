import { Pool } from "../common/pool.js";
import { FITTED_START } from "./policies.js";
import { FourierRule, type Wave } from "./rules/fourier.js";
import { type AdaptiveOptions, type AdaptiveResult, type Method, methodOf } from "./types.js";

/** A cosine or sine weight on one finite range, or on several of equal length, which share their moments (QAWO). */
export class WaveIntegrator {
  readonly rule = new FourierRule();
  /** By the depth from which they extrapolate. */
  private readonly methods: (Method | undefined)[] = [];

  integrate(lower: number, upper: number, options: AdaptiveOptions): AdaptiveResult {
    const depth = this.rule.uniformDepth(lower, upper);
    const method = (this.methods[depth] ??= methodOf(this.rule, FITTED_START, depth));
    return options.solver.solve(method, lower, upper, options);
  }

  release(): void {
    integrators.give(this);
  }
}

const integrators = /* @__PURE__ */ new Pool(() => new WaveIntegrator());

export function takeWaveIntegrator(wave: Wave): WaveIntegrator {
  const integrator = integrators.take();
  integrator.rule.begin(wave);
  return integrator;
}
