// What a watcher, such as the audit or the recorder, is shown of a call and of its result.
import type { Tolerance } from "../../../src/common/tolerance.js";
import type { SparseOptions } from "../../../src/sparse/integrate.js";
import type { Diagnostic } from "./diagnostic.js";
import type { Callbacks, InvalidKey, Problem } from "./problem.js";

export interface WatchedCall<Invalid extends InvalidKey = never> {
  readonly routine: string;
  readonly problem: Problem<Invalid>;
}

/** A call whose watcher has been told of it. */
export interface BegunCall extends WatchedCall {
  /** The core must be given these in place of the problem's own callbacks. */
  readonly wrapped: Partial<Callbacks>;
}

/** Its ends are in the variable that was bisected, and in either order. */
export type SubInterval = Readonly<Record<"lower" | "upper" | "error", number>>;

/** What a call says of its integrals. The outputs are set from its values and errors, which a watcher may change. */
export interface Claim {
  readonly routine: string;
  readonly values: number[] | Float64Array;
  readonly errors: number[] | Float64Array;
  readonly evaluations: number;
  /** Absent for a fixed rule. */
  readonly tolerance: Tolerance | undefined;
  readonly diagnostic: Diagnostic<string> | undefined;
  /** They are listed only on demand, as most calls of a long run are not looked at. */
  readonly subIntervals?: () => SubInterval[];
  /** The sparse grid that the options have led to. */
  readonly grid?: SparseOptions;
}
