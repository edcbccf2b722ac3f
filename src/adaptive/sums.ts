import { Halt, OVERFLOW } from "../common/result.js";
import { ERROR, ROW, VALUE } from "./partition.js";
import type { Run } from "./types.js";

/** Sets the value and the error of a run to the sums over its partition. */
export function resum(run: Run): void {
  const { count, rows } = run.partition;
  let value = 0;
  let error = 0;
  for (let at = 0, end = ROW * count; at < end; at += ROW) {
    value += rows[at + VALUE];
    error += rows[at + ERROR];
  }
  run.value = value;
  run.error = error;
}

export function requireFiniteSums({ value, error }: Run): void {
  if (!(Math.abs(value) < Infinity && Math.abs(error) < Infinity)) throw new Halt(OVERFLOW);
}
