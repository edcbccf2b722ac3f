// The problem that a call poses, in the core's terms. Equivalent routines pose the same one.
import type { EndFactor } from "../../../src/adaptive/rules/end-weight.js";
import type { Wave } from "../../../src/adaptive/rules/fourier.js";
import type { InfiniteRange } from "../../../src/adaptive/rules/infinite.js";
import type { PointIntegrand, RegionLimits } from "../../../src/common/point-sampler.js";
import type { BatchIntegrand } from "../../../src/common/sampler.js";
import type { Tolerance } from "../../../src/common/tolerance.js";
import type { WeightParameters } from "../../../src/gauss/classical-weights.js";
import type { StoredKind } from "../../../src/gauss/stored-rule.js";
import type { IteratedOptions } from "../../../src/patterson/iterated.js";
import type { SparseIntegrand } from "../../../src/sparse/integrate.js";
import type { Coordinates } from "../../../src/sphere/shell.js";

/** The adapters through which the core calls the caller's functions, by their kinds. */
export interface Callbacks {
  line: BatchIntegrand;
  point: PointIntegrand;
  region: RegionLimits;
  plane: IteratedOptions;
  sparse: SparseIntegrand;
}

/** It stands in place of a choice whose key selects nothing. Such a call is refused. */
export interface InvalidKey {
  readonly invalidKey: number;
}

/** Whether an indefinite integration keeps a Legendre series, or integrates one that was kept. */
export type SeriesUse = "none" | "write" | "read";

/** A first call of Monte Carlo; the same integral carried on; or another integrand on the grid of the last. */
export type Start = "cold" | "hot" | "warm";

type Numbers = ArrayLike<number>;
type Options = Readonly<Record<string, number | string>>;
type Range = Record<"lower" | "upper", number>;
type OnLine = Pick<Callbacks, "line">;
type ToTolerance = OnLine & { tolerance: Tolerance };
type Bisected = ToTolerance & { maxSegments: number };
type InRegion = Pick<Callbacks, "point"> & { dimensions: number };
type InBox = InRegion &
  Record<"lower" | "upper", Float64Array> &
  Record<"minEvaluations" | "maxEvaluations" | "workspaceLength", number> & {
    tolerance: Tolerance;
  };
type End<Invalid> = Omit<EndFactor, "logarithm"> & { logarithm: boolean | Invalid };
type Waving<Invalid> = { shape: Wave["shape"] | Invalid } & Pick<Wave, "frequency">;
type GaussRule<Invalid> = { kind: StoredKind | Invalid } & Record<"a" | "b" | "order", number>;

/** The problems that have an integral for their answer. */
interface Integrals<Invalid> {
  general: Bisected & Range;
  oscillating: Bisected & Range & { rulePoints: number | Invalid };
  breaks: Bisected & Range & { count: number; breaks: Float64Array };
  infinite: Bisected & { range: InfiniteRange | Invalid; bound: number };
  fourier: Bisected & Range & Waving<Invalid>;
  endWeighted: Bisected & Record<"lower" | "upper", End<Invalid>>;
  cauchy: Bisected & Range & { pole: number };
  fourierTail: Bisected & Waving<Invalid> & Record<"lower" | "maxCycles", number>;
  smooth: ToTolerance & Range;
  doublyAdaptive: ToTolerance & Range;
  subdividing: ToTolerance & Range & { maxEvaluations: number };
  indefinite: ToTolerance & Range & { series: SeriesUse | Invalid; maxRules: number };
  gauss: OnLine & GaussRule<Invalid>;
  halfHermite: OnLine & { order: number };
  table: { count: number } & Record<"x" | "y", Float64Array>;
  product: InRegion & Record<"orders" | "nodes" | "weights", Numbers>;
  iterated: Pick<Callbacks, "plane">;
  box: InBox;
  vectorBox: InBox & { components: number };
  monteCarlo: InBox & { start: Start };
  simplex: InRegion & { vertices: Float64Array[] } & Record<"knownOrders" | "orders", number>;
  ball: InRegion &
    Record<"radius" | "method", number> & {
      tolerance: Tolerance;
      coordinates: Coordinates | Invalid;
    };
  /** With a region, the radius means nothing. */
  mappedBall: InRegion &
    Partial<Pick<Callbacks, "region">> &
    Record<"radius" | "leastPoints" | "cutOff" | "steepness", number>;
  /** The callbacks of a pool are absent, as they live on other threads. A preset rule has an empty vector. */
  lattice: Partial<Pick<Callbacks, "point" | "region">> &
    Record<"dimensions" | "size" | "shifts", number> & { vector: Numbers; periodise: boolean };
  sparse: Pick<Callbacks, "sparse"> &
    Record<"dimensions" | "components", number> & { caps: Numbers; options: Options };
}

/** The problems that have a rule or coefficients for their answer. */
interface Rules<Invalid> {
  storedRule: GaussRule<Invalid>;
  /** It has the parameters that its type of weight reads. */
  computedRule: Record<"weightType" | "order", number> & { parameters: Partial<WeightParameters> };
  recurrence: Record<"order" | "totalWeight", number> & Record<"a" | "b" | "c", Numbers>;
  moments: { order: number; moments: Numbers };
  prime: Record<"dimensions" | "size", number>;
  twoPrimes: Record<"dimensions" | "firstPrime" | "secondPrime", number>;
}

type OneOf<ByFamily> = {
  [Family in keyof ByFamily]: Readonly<{ family: Family } & ByFamily[Family]>;
}[keyof ByFamily];

/** With `InvalidKey`, these types also admit a call whose arguments have yet to be accepted. */
export type IntegralProblem<Invalid extends InvalidKey = never> = OneOf<Integrals<Invalid>>;
export type RuleProblem<Invalid extends InvalidKey = never> = OneOf<Rules<Invalid>>;
export type Problem<Invalid extends InvalidKey = never> =
  IntegralProblem<Invalid> | RuleProblem<Invalid>;

/** A run by reverse communication has no callback. It is watched step by step. */
export type ReverseProblem = OneOf<{
  reverse: Range & { components: number; options: Options; breaks: Numbers };
}>;

const RULE_FAMILIES: Record<RuleProblem["family"], true> = {
  storedRule: true,
  computedRule: true,
  recurrence: true,
  moments: true,
  prime: true,
  twoPrimes: true,
};

export const isRule = (problem: Problem): problem is RuleProblem => problem.family in RULE_FAMILIES;
