// How a record names each problem and its inputs. docs/comparing.md describes the format. Users keep
// records, so no name here can change, nor the order of the inputs, which is that of the reports.

import { KRONROD_RULES } from "../../../src/adaptive/rules/kronrod-rules.js";
import type { Tolerance } from "../../../src/common/tolerance.js";
import type { InvalidKey, Problem, ReverseProblem } from "../../shared/exits/problem.js";
import type { FamilyName } from "../../shared/families/index.js";
import { COORDINATES } from "../../shared/problems/ball.js";
import { SERIES_USES } from "../../shared/problems/indefinite.js";
import { INF } from "../../shared/problems/infinite.js";
import { LOGARITHM_KEYS, WAVE_KEYS } from "../../shared/problems/keys.js";
import type { Enumeration } from "../../shared/arguments/enumeration.js";

/** A call's arguments under the names of its Fortran routine. Those that begin with `room` limit work or storage. */
export type Inputs = Record<string, number | string | ArrayLike<number>>;

export type RecordedProblem = Problem<InvalidKey> | ReverseProblem;
type Of<Family> = Extract<RecordedProblem, { family: Family }>;

/** The other families set and read options and sizes, and are not recorded. */
type RecordedFamily = Exclude<FamilyName, "sizes" | "setOption" | "getOption">;

/** The problems that give a rule or coefficients have names that begin so. */
export const RULE_PREFIX = "rule: ";

/** A choice as a record has it, or else the key that selects nothing. */
function keyOf<Meaning extends string | number, Key>(
  choice: Meaning | InvalidKey,
  key: (meaning: Meaning) => Key,
): Key | number {
  return typeof choice === "object" ? choice.invalidKey : key(choice);
}

/** It is 0 for a key that selects nothing, as Fortran's and C's keys differ. */
const keyWhere = <Meaning>(
  { options }: Enumeration<Meaning>,
  isIt: (meaning: Meaning) => boolean,
): number => options.find(([, meaning]) => isIt(meaning))?.[0] ?? 0;

/** It adds to `inputs`. A spread is slow, and this runs for nearly every recorded call. */
function withTolerance(inputs: Inputs, { absolute, relative }: Tolerance): Inputs {
  inputs.epsabs = absolute;
  inputs.epsrel = relative;
  return inputs;
}

function bisected(
  { tolerance, maxSegments }: Pick<Of<"general">, "tolerance" | "maxSegments">,
  inputs: Inputs,
): Inputs {
  withTolerance(inputs, tolerance).room = maxSegments;
  return inputs;
}

const range = ({ lower, upper }: Record<"lower" | "upper", number>): Inputs => ({
  a: lower,
  b: upper,
});
const rangeAndTolerance = (p: Of<"smooth" | "doublyAdaptive">): Inputs =>
  withTolerance(range(p), p.tolerance);
const wave = (p: Of<"fourier" | "fourierTail">): Inputs => ({
  omega: p.frequency,
  key: keyWhere(WAVE_KEYS, (shape) => shape === p.shape),
});
const gaussRule = (p: Of<"gauss" | "storedRule">): Inputs => ({
  rule: keyOf(p.kind, (kind) => kind),
  a: p.a,
  b: p.b,
  n: p.order,
});
const budgets = (p: Of<"box" | "vectorBox" | "monteCarlo">): Inputs => ({
  "room for points": p.maxEvaluations,
  room: p.workspaceLength,
});

type Table = {
  readonly [Family in RecordedFamily]: { readonly name: string; inputs(p: Of<Family>): Inputs };
};

const STORED_PROBLEMS = {
  general: { name: "general", inputs: (p) => bisected(p, range(p)) },
  oscillating: {
    name: "oscillating",
    inputs: (p) =>
      bisected(p, {
        a: p.lower,
        b: p.upper,
        key: keyOf(p.rulePoints, (n) => KRONROD_RULES.findIndex(({ size }) => size === n) + 1),
      }),
  },
  breaks: {
    name: "break-points",
    inputs: (p) =>
      bisected(p, { a: p.lower, b: p.upper, npts: p.count, points: p.breaks.toSorted() }),
  },
  infinite: {
    name: "infinite",
    inputs: (p) =>
      bisected(p, {
        inf: keyOf(p.range, (given) => keyWhere(INF, (each) => each === given)),
        bound: p.range === "whole-line" ? 0 : p.bound,
      }),
  },
  fourier: { name: "wave", inputs: (p) => bisected(p, Object.assign(range(p), wave(p))) },
  endWeighted: {
    name: "end-weighted",
    inputs: ({ lower, upper, ...p }) =>
      bisected(p, {
        a: lower.at,
        b: upper.at,
        alfa: lower.exponent,
        beta: upper.exponent,
        key: keyWhere(
          LOGARITHM_KEYS,
          ({ atA, atB }) => atA === lower.logarithm && atB === upper.logarithm,
        ),
      }),
  },
  cauchy: {
    name: "principal-value",
    inputs: (p) => bisected(p, { a: p.lower, b: p.upper, c: p.pole }),
  },
  fourierTail: {
    name: "wave-tail",
    inputs: (p) => ({
      a: p.lower,
      ...wave(p),
      epsabs: p.tolerance.absolute,
      "room for cycles": p.maxCycles,
      room: p.maxSegments,
    }),
  },
  smooth: { name: "smooth", inputs: rangeAndTolerance },
  doublyAdaptive: { name: "doubly-adaptive", inputs: rangeAndTolerance },
  reverse: {
    name: "dialogue",
    inputs: (p) => ({ ni: p.components, ...range(p), ...p.options, "break-points": p.breaks }),
  },
  subdividing: {
    name: "subdividing",
    inputs: (p) => ({ a: p.lower, b: p.upper, epsr: p.tolerance.relative, room: p.maxEvaluations }),
  },
  indefinite: {
    name: "indefinite",
    inputs: (p) => ({
      iparm: keyOf(p.series, (use) => SERIES_USES.indexOf(use)),
      ...range(p),
      ...(p.series !== "read" && {
        relacc: p.tolerance.relative,
        absacc: p.tolerance.absolute,
        maxrul: p.maxRules,
      }),
    }),
  },
  gauss: { name: "gauss", inputs: gaussRule },
  halfHermite: { name: "half-hermite", inputs: (p) => ({ n: p.order }) },
  table: { name: "table", inputs: (p) => ({ n: p.count, x: p.x, y: p.y }) },
  product: {
    name: "product",
    inputs: (p) => ({ ndim: p.dimensions, nptvec: p.orders, abscis: p.nodes, weight: p.weights }),
  },
  iterated: {
    name: "iterated",
    inputs: ({ plane }) => ({ ya: plane.lower, yb: plane.upper, absacc: plane.absoluteTolerance }),
  },
  box: {
    name: "box",
    inputs: (p) => ({
      ndim: p.dimensions,
      a: p.lower,
      b: p.upper,
      minpts: p.minEvaluations,
      eps: p.tolerance.relative,
      ...budgets(p),
    }),
  },
  vectorBox: {
    name: "vector-box",
    inputs: (p) => ({
      ndim: p.dimensions,
      nfun: p.components,
      a: p.lower,
      b: p.upper,
      mincls: p.minEvaluations,
      absreq: p.tolerance.absolute,
      relreq: p.tolerance.relative,
      ...budgets(p),
    }),
  },
  monteCarlo: {
    name: "monte-carlo",
    inputs: (p) => ({
      ndim: p.dimensions,
      a: p.lower,
      b: p.upper,
      start: p.start,
      mincls: p.minEvaluations,
      eps: p.tolerance.relative,
      ...budgets(p),
    }),
  },
  simplex: {
    name: "simplex",
    inputs: (p) => ({
      ndim: p.dimensions,
      vert: Array.from(p.vertices.at(0) ?? []).flatMap((_, j) =>
        p.vertices.map((vertex) => vertex[j]),
      ),
      minord: p.knownOrders,
      maxord: p.orders,
    }),
  },
  ball: {
    name: "ball",
    inputs: (p) => ({
      ndim: p.dimensions,
      radius: p.radius,
      epsa: p.tolerance.absolute,
      epsr: p.tolerance.relative,
      method: p.method,
      icoord: keyOf(p.coordinates, (coordinates) => COORDINATES.indexOf(coordinates)),
    }),
  },
  mappedBall: {
    name: "mapped-ball",
    inputs: (p) => ({
      ndim: p.dimensions,
      sigma: p.region ? -1 : p.radius,
      limit: p.leastPoints,
      r0: p.cutOff,
      u: p.steepness,
    }),
  },
  lattice: {
    name: "lattice",
    inputs: (p) => ({
      ndim: p.dimensions,
      npts: p.size,
      vk: p.vector,
      nrand: p.shifts,
      itrans: Number(!p.periodise),
    }),
  },
  sparse: {
    name: "sparse",
    inputs: (p) => ({ ni: p.components, ndim: p.dimensions, maxdlv: p.caps, ...p.options }),
  },
  storedRule: { name: `${RULE_PREFIX}stored`, inputs: gaussRule },
  computedRule: {
    name: `${RULE_PREFIX}computed`,
    inputs: (p) => ({ itype: p.weightType, ...p.parameters, n: p.order }),
  },
  recurrence: {
    name: `${RULE_PREFIX}recurrence`,
    inputs: (p) => ({ n: p.order, a: p.a, b: p.b, c: p.c, muzero: p.totalWeight }),
  },
  moments: { name: `${RULE_PREFIX}moments`, inputs: (p) => ({ n: p.order, mu: p.moments }) },
  prime: {
    name: `${RULE_PREFIX}prime lattice`,
    inputs: (p) => ({ ndim: p.dimensions, npts: p.size }),
  },
  twoPrimes: {
    name: `${RULE_PREFIX}composite lattice`,
    inputs: (p) => ({ ndim: p.dimensions, np1: p.firstPrime, np2: p.secondPrime }),
  },
} satisfies Table;

export interface StoredProblem {
  readonly problem: string;
  readonly inputs: Inputs;
}

export function storedProblem<Family extends RecordedProblem["family"]>(
  problem: Of<Family> & { readonly family: Family },
): StoredProblem {
  const entry: Table[Family] = (STORED_PROBLEMS as Table)[problem.family];
  return { problem: entry.name, inputs: entry.inputs(problem) };
}

const FAMILY_OF_NAME = new Map(
  Object.entries(STORED_PROBLEMS).map(([family, { name }]) => [name, family as RecordedFamily]),
);

/** The family of a recorded call. */
export const familyIn = (
  call: Pick<StoredProblem, "problem"> | undefined,
): RecordedFamily | undefined => call && FAMILY_OF_NAME.get(call.problem);
