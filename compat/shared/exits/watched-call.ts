// The one description of a call, which the audit and the recorder both read.
import type { PointIntegrand, RegionLimits } from "../../../src/common/point-sampler.js";
import type { BatchIntegrand } from "../../../src/common/sampler.js";
import type { Tolerance } from "../../../src/common/tolerance.js";
import type { IteratedOptions } from "../../../src/patterson/iterated.js";
import type { SparseIntegrand, SparseOptions } from "../../../src/sparse/integrate.js";
import type { Diagnostic } from "./diagnostic.js";

/** The problems that give a rule or coefficients have names that begin so. */
export const RULE_PROBLEM = "rule: ";

export type Rule =
  "stored" | "computed" | "recurrence" | "moments" | "prime lattice" | "composite lattice";

/** Records hold these names. */
export type Problem =
  | ("general" | "oscillating" | "break-points" | "infinite" | "smooth")
  | ("wave" | "end-weighted" | "principal-value" | "wave-tail")
  | ("subdividing" | "indefinite" | "doubly-adaptive" | "gauss" | "half-hermite" | "table")
  | ("box" | "vector-box" | "monte-carlo" | "lattice" | "ball" | "mapped-ball" | "simplex")
  | ("iterated" | "product" | "sparse")
  | `${typeof RULE_PROBLEM}${Rule}`;

/** A call's arguments under the names of the Fortran routine, so that equivalent routines give the same. */
export type Inputs = Record<string, number | string | ArrayLike<number>>;

/** The adapters of a call's callbacks. A recorder wraps their methods, to see what they give. */
export interface Callbacks {
  readonly line?: BatchIntegrand;
  readonly point?: PointIntegrand;
  readonly region?: RegionLimits | undefined;
  readonly plane?: IteratedOptions;
  readonly sparse?: SparseIntegrand;
}

export interface WatchedCall {
  readonly routine: string;
  readonly problem: Problem;
  readonly inputs: Inputs;
  readonly callbacks: Callbacks;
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
