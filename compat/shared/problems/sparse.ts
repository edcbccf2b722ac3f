// A vector of integrands on sparse grids.
import { allowedError } from "../../../src/common/tolerance.js";
import {
  integrateOnSparseGrid,
  MAX_SPARSE_POINTS,
  reachOf,
  type SparseIntegrand,
  type SparseOptions,
  type SparseResult,
} from "../../../src/sparse/integrate.js";
import { TOP_LEVELS } from "../../../src/sparse/levels.js";
import {
  copyOut,
  type IntegerArray,
  type IntegerInput,
  type RealArray,
  type RealInput,
} from "../arguments/arrays.js";
import {
  isInteger,
  mistake,
  requireInteger,
  requireIntegers,
  requireReals,
} from "../arguments/checks.js";
import { SPARSE_GRID_LENGTHS } from "../arguments/lengths.generated.js";
import { INDEX_BASE, type SparseAdapter } from "../callbacks/sparse.js";
import { explainStop } from "../callbacks/vector.js";
import { atLeast, explainNonFinite, type Diagnostic, diagnostic } from "../exits/diagnostic.js";
import { SPARSE_SOLVER } from "../options/catalogue.js";
import { loadOptions, notInitialized, type Options } from "../options/store.js";
import { sparseRuleOf } from "../options/by-name.js";
import { begun, watch } from "./watch.js";

/** The values of ivalid. */
const MET = 0;
const MET_WITH_CAPS = 1;
const MISSED = 2;
const NO_DIGIT = 3;
const NO_ESTIMATE = -1;

// An error above both of these has lost all precision. The figures are NAG's.
const NO_DIGIT_RELATIVE = 0.1;
const NO_DIGIT_ABSOLUTE = 0.01;

export interface SparseArguments
  extends
    Record<"ni" | "ndim", number>,
    Record<"dinest" | "errest", RealArray>,
    Record<"maxdlv" | "iopts", IntegerInput> {
  readonly ivalid: IntegerArray;
  readonly opts: RealInput;
}

function problemOf(
  routine: string,
  integrand: SparseIntegrand,
  { ni, ndim, maxdlv }: SparseArguments,
  options: Options,
): SparseOptions {
  const rule = sparseRuleOf(options);
  const maxLevel = options.get("Maximum Level");
  const top = Math.min(TOP_LEVELS[rule], maxLevel);
  const caps = new Uint8Array(ndim).map((_, j) => {
    if (!isInteger(maxdlv[j])) requireInteger(routine, `maxdlv[${j}]`, maxdlv[j]);
    return maxdlv[j] > 0 ? Math.min(maxdlv[j], top) : top;
  });
  const minLevel = options.get("Minimum Level");
  const { possible, affordable } = reachOf({ rule, caps, maxLevel });
  if (Math.min(minLevel, possible) > affordable) {
    const fix = `The next level would take more than ${MAX_SPARSE_POINTS} points. Lower it, or cap some variables with maxdlv.`;
    throw new RangeError(
      mistake(
        routine,
        "Minimum Level",
        `at most ${affordable} in ${ndim} dimensions`,
        minLevel,
        fix,
      ),
    );
  }
  const maxBatch = options.get("Maximum Nx");
  return {
    integrand,
    components: ni,
    rule,
    caps,
    minLevel,
    maxLevel,
    tolerance: options.tolerance,
    maxBatch,
    indexBase: INDEX_BASE,
  };
}

function validityOf(
  { values, errors, level, status }: SparseResult,
  { tolerance }: SparseOptions,
  isCapped: boolean,
  p: number,
): number {
  if (status === "non-finite" || (status === "stopped" && level < 2)) return NO_ESTIMATE;
  if (level >= 2 && errors[p] <= allowedError(tolerance, values[p])) {
    return isCapped ? MET_WITH_CAPS : MET;
  }
  return errors[p] > Math.max(NO_DIGIT_RELATIVE * Math.abs(values[p]), NO_DIGIT_ABSOLUTE)
    ? NO_DIGIT
    : MISSED;
}

function explain(
  result: SparseResult,
  validity: Int32Array,
): Diagnostic<"missed" | "no-digit" | "non-finite"> | undefined {
  if (result.nonFinite) return explainNonFinite(result.nonFinite);
  const reason = validity.includes(NO_DIGIT) ? "no-digit" : "missed";
  const first = validity.indexOf(reason === "missed" ? MISSED : NO_DIGIT) + 1;
  if (first === 0) return undefined;
  return diagnostic(
    reason,
    `At level ${result.level}, integral ${first} is the first that ${reason === "missed" ? "missed its tolerance" : "has no right digit"}.`,
    result.status === "point-limit"
      ? `The next level would take more than ${MAX_SPARSE_POINTS} points.`
      : "Raise Maximum Level or maxdlv, or ask for less.",
  );
}

/** Sets dinest, errest and ivalid. */
export function solveOnSparseGrid(
  routine: string,
  integrand: SparseAdapter,
  args: SparseArguments,
):
  | Diagnostic<
      "integrands" | "dimensions" | "options" | "missed" | "no-digit" | "stopped" | "non-finite"
    >
  | undefined {
  const { ni, ndim, dinest, errest, ivalid } = args;
  requireInteger(routine, "ni", ni);
  requireInteger(routine, "ndim", ndim);
  requireIntegers(routine, "maxdlv", args.maxdlv, SPARSE_GRID_LENGTHS.maxdlv(args));
  for (const name of ["dinest", "errest"] as const) {
    requireReals(routine, name, args[name], SPARSE_GRID_LENGTHS[name](args));
  }
  requireIntegers(routine, "ivalid", ivalid, SPARSE_GRID_LENGTHS.ivalid(args));
  const options = loadOptions(routine, args.iopts, args.opts);
  const watched =
    watch.watcher &&
    begun(routine, {
      family: "sparse",
      sparse: integrand,
      dimensions: ndim,
      components: ni,
      caps: args.maxdlv.slice(0, Math.max(ndim, 0)),
      options: options?.byName ?? {},
    });
  const violation = atLeast("integrands", "ni", ni, 1) ?? atLeast("dimensions", "ndim", ndim, 1);
  if (violation || options?.solver !== SPARSE_SOLVER) {
    for (const output of [dinest, errest]) copyOut([], output, ni);
    return violation ?? notInitialized(SPARSE_SOLVER.name);
  }
  const problem = problemOf(routine, watched?.wrapped.sparse ?? integrand, args, options);
  const result = integrateOnSparseGrid(problem);
  const isCapped = problem.caps.some((cap) => cap < result.level);
  const validity = new Int32Array(ni).map((_, p) => validityOf(result, problem, isCapped, p));
  const found =
    result.status === "stopped" ? explainStop(integrand.iflag) : explain(result, validity);
  if (watched) {
    const { values, errors, evaluations } = result;
    const { tolerance } = problem;
    watch.watcher?.end(watched, {
      routine,
      values,
      errors,
      evaluations,
      tolerance,
      diagnostic: found,
      grid: problem,
    });
  }
  copyOut(result.values, dinest, ni);
  copyOut(result.errors, errest, ni);
  copyOut(validity, ivalid, ni);
  return found;
}
