import { Abort, OVERFLOW } from "../common/result.js";
import type { Run } from "./types.js";

/** Sets the value and the error of a run to the sums over its partition. */
export function resum(run: Run): void {
  const { count, bySlot } = run.partition;
  let value = 0;
  let error = 0;
  for (let slot = 0; slot < count; slot++) {
    const segment = bySlot[slot];
    value += segment.value;
    error += segment.error;
  }
  run.value = value;
  run.error = error;
}

export function requireFiniteSums({ value, error }: Run): void {
  if (!(Math.abs(value) < Infinity && Math.abs(error) < Infinity)) throw new Abort(OVERFLOW);
}
