import { Pool } from "../common/pool.js";
import { FITTED_START } from "./policies.js";
import { FourierRule, type Wave } from "./rules/fourier.js";
import { type Method, methodOf } from "./types.js";

/** A cosine or sine weight on one finite range, or on several of equal length, which share their moments (QAWO). */
export class WaveMethods {
  readonly rule = new FourierRule();
  /** By the depth from which they extrapolate. */
  private readonly methods: (Method | undefined)[] = [];

  forRange(lower: number, upper: number): Method {
    const depth = this.rule.uniformDepth(lower, upper);
    return (this.methods[depth] ??= methodOf(this.rule, FITTED_START, depth));
  }

  release(): void {
    spareMethods.give(this);
  }
}

const spareMethods = /* @__PURE__ */ new Pool(() => new WaveMethods());

export function takeWaveMethods(wave: Wave): WaveMethods {
  const methods = spareMethods.take();
  methods.rule.begin(wave);
  return methods;
}
