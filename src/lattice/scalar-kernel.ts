import type { Kernel } from "./kernel.js";

/** assembly/kernel.ts in JavaScript. The order of operations matters: the bits must agree. */
export function createScalarKernel(length: number): Kernel {
  const memory = new Float64Array(length);
  return {
    memory,

    mapAxis(offsets, lowers, uppers, coordinates, weights, count, start, periodise): number {
      let allFinite = 1;
      for (let i = 0; i < count; i++) {
        const unwrapped = start + memory[offsets + i];
        let position = unwrapped - Math.floor(unwrapped);
        // The slope is doubled and the length halved, so that no difference of limits overflows.
        let slope = 2;
        if (periodise) {
          slope = 12 * position * (1 - position);
          position = position * position * (3 - (position + position));
        }
        const lower = memory[lowers + i];
        const halfLength = 0.5 * memory[uppers + i] - 0.5 * lower;
        memory[lowers + i] = memory[uppers + i] = NaN;
        const halfStep = halfLength * position;
        memory[coordinates + i] = lower + halfStep + halfStep;
        memory[weights + i] = memory[weights + i] * halfLength * slope;
        if (!Number.isFinite(halfLength)) allFinite = 0;
      }
      return allFinite;
    },

    weightedSum(weights, values, count): number {
      let evenLane = 0;
      let oddLane = 0;
      for (let i = 0; i < count; i += 2) {
        evenLane += memory[weights + i] * memory[values + i];
        oddLane += memory[weights + i + 1] * memory[values + i + 1];
      }
      return evenLane + oddLane;
    },
  };
}
