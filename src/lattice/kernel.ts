import { KERNEL_BINARY } from "./kernel-binary.generated.js";
import { createScalarKernel } from "./scalar-kernel.js";

/** The lattice's inner loops. Arguments are positions in the memory, and counts are even. */
export interface Kernel {
  readonly memory: Float64Array<ArrayBuffer>;
  /**
   * Computes one coordinate of a batch. Point i lies at the fractional part of
   * `start + offsets[i]` in the unit interval. It is periodised if asked and carried onto its
   * limits, and its weight is multiplied by the slope of that map. The limits are then reset to
   * NaN, so that any that the next callback skips are noticed.
   *
   * @returns 1 if all the limits were finite, else 0.
   */
  readonly mapAxis: (
    offsets: number,
    lowers: number,
    uppers: number,
    coordinates: number,
    weights: number,
    count: number,
    start: number,
    periodise: 0 | 1,
  ) => number;
  readonly weightedSum: (weights: number, values: number, count: number) => number;
}

const DOUBLES_PER_PAGE = 8192;

/** Undefined until first needed, and null where WebAssembly is missing, forbidden or lacks SIMD. */
let compiled: WebAssembly.Module | null | undefined;

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(new Uint8Array(KERNEL_BINARY));
  } catch {
    return null;
  }
}

function instantiate(module: WebAssembly.Module, length: number): Kernel | undefined {
  try {
    const pages = Math.ceil(length / DOUBLES_PER_PAGE);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    return { ...(exports as Omit<Kernel, "memory">), memory: new Float64Array(memory.buffer) };
  } catch {
    // Engines ration WebAssembly memories, and deep nesting can use them up.
    return undefined;
  }
}

/** A kernel with its own memory: SIMD where possible, else JavaScript that gives the same bits. */
export function createKernel(length: number): Kernel {
  if (compiled === undefined) compiled = compile();
  return (compiled && instantiate(compiled, length)) ?? createScalarKernel(length);
}
