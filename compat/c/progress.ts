import { isObject, mistake } from "../shared/arguments/checks.js";
import { withColumns } from "./progress-columns.js";

/**
 * What an adaptive function did. Each array has `num_subint` elements, in order along the range,
 * and is new after each call. There is nothing to free.
 *
 * @public
 * @group Arguments
 */
export interface Nag_QuadProgress {
  /** The number of sub-intervals. */
  num_subint: number;
  /** The number of evaluations. */
  fun_count: number;
  /** Where each sub-interval begins. */
  sub_int_beg_pts: Float64Array;
  /** Where each ends. */
  sub_int_end_pts: Float64Array;
  /** The integral over each. */
  sub_int_result: Float64Array;
  /** The error estimate of each. */
  sub_int_error: Float64Array;
}

/**
 * What {@link d01ssc} did. Each array has `intervals` elements.
 *
 * @public
 * @group Arguments
 */
export interface Nag_QuadSubProgress {
  /** The number of cycles. */
  intervals: number;
  /** The number of evaluations. */
  fun_count: number;
  /** The most sub-intervals in one cycle. */
  subints_per_interval: number;
  /** The error estimate of each cycle. */
  interval_error: Float64Array;
  /** The integral over each cycle. */
  interval_result: Float64Array;
  /** For each cycle, 0 or the `ifail` from 1 to 5 that Fortran's d01anf would give. */
  interval_flag: Int32Array;
}

/**
 * Stands for the declaration `Nag_QuadProgress qp;`.
 *
 * @public
 * @group Arguments
 */
export function nagQuadProgress(): Nag_QuadProgress {
  return withColumns({ num_subint: 0, fun_count: 0 });
}

/**
 * Stands for the declaration `Nag_QuadSubProgress qpsub;`.
 *
 * @public
 * @group Arguments
 */
export function nagQuadSubProgress(): Nag_QuadSubProgress {
  const none = new Float64Array(0);
  return {
    intervals: 0,
    fun_count: 0,
    subints_per_interval: 0,
    interval_error: none,
    interval_result: none,
    interval_flag: new Int32Array(0),
  };
}

export function requireProgress(routine: string, name: "qp" | "qpsub", value: unknown): void {
  if (isObject(value)) return;
  const kind = name === "qp" ? "QuadProgress" : "QuadSubProgress";
  throw new TypeError(
    mistake(routine, name, `a Nag_${kind}`, value, `Make one with nag${kind}().`),
  );
}
