// Lets the commands watch a copy of the library from the release before, such as the one in a folder
// that `library` has built. That copy describes a call as a record does, and its core takes no wrappers.

import type { Tolerance } from "../../../src/common/tolerance.js";
import type { StoredKind } from "../../../src/gauss/stored-rule.js";
import type { Enumeration } from "../../shared/arguments/enumeration.js";
import type { Callbacks, InvalidKey, Problem, Start } from "../../shared/exits/problem.js";
import { EARLIER_WATCHES } from "../../shared/exits/shared-watch.js";
import type { Claim, WatchedCall } from "../../shared/exits/watched-call.js";
import { COORDINATES } from "../../shared/problems/ball.js";
import { SERIES_USES } from "../../shared/problems/indefinite.js";
import { INF } from "../../shared/problems/infinite.js";
import { LOGARITHM_KEYS, WAVE_KEYS } from "../../shared/problems/keys.js";
import { rulePointsOf } from "../../shared/problems/oscillating.js";
import { verticesIn } from "../../shared/problems/simplex.js";
import type { Watch, Watcher } from "../../shared/problems/watch.js";
import { familyIn, type StoredProblem } from "./stored-problems.js";

/** The global symbol under which that copy seeks its watch. */
export const [EARLIER_WATCH] = EARLIER_WATCHES;

interface EarlierCall extends StoredProblem {
  readonly routine: string;
  readonly callbacks: Partial<Callbacks>;
}

const listed = <Meaning>(list: readonly Meaning[], key: number): Meaning | InvalidKey =>
  key in list ? list[key] : { invalidKey: key };
const chosen = <Meaning>({ options }: Enumeration<Meaning>, key: number): Meaning | InvalidKey =>
  options.find(([value]) => value === key)?.[1] ?? { invalidKey: key };

const tolerance = (absolute: number, relative: number): { tolerance: Tolerance } => ({
  tolerance: { absolute, relative },
});

/** The inverse of `storedProblem`. A call has the inputs and the callbacks that its family reads. */
function problemOf(call: EarlierCall, callbacks: Partial<Callbacks>): Problem<InvalidKey> {
  const { line, point, plane, sparse } = callbacks as Callbacks;
  const arrays = call.inputs as Record<string, Float64Array>;
  const given = call.inputs as Record<string, number>;
  const { a, b, key, ndim: dimensions, n: order } = given;
  const onLine = { line, lower: a, upper: b, ...tolerance(given.epsabs, given.epsrel) };
  const bisected = { ...onLine, maxSegments: given.room };
  const wave = { shape: chosen(WAVE_KEYS, key), frequency: given.omega };
  const { rule } = call.inputs;
  const kind = typeof rule === "number" ? { invalidKey: rule } : (rule as StoredKind);
  const inRegion = { point, dimensions };
  const inBox = {
    ...inRegion,
    ...tolerance(0, given.eps),
    lower: arrays.a,
    upper: arrays.b,
    minEvaluations: given.mincls,
    maxEvaluations: given["room for points"],
    workspaceLength: given.room,
  };
  const family = familyIn(call);
  switch (family) {
    case "general":
      return { family, ...bisected };
    case "oscillating":
      return { family, ...bisected, rulePoints: rulePointsOf(key) };
    case "breaks":
      return { family, ...bisected, count: given.npts, breaks: arrays.points };
    case "infinite":
      return { family, ...bisected, range: chosen(INF, given.inf), bound: given.bound };
    case "fourier":
      return { family, ...bisected, ...wave };
    case "endWeighted": {
      const has = chosen(LOGARITHM_KEYS, key);
      const lower = { at: a, exponent: given.alfa, logarithm: "atA" in has ? has.atA : has };
      const upper = { at: b, exponent: given.beta, logarithm: "atB" in has ? has.atB : has };
      return { family, ...bisected, lower, upper };
    }
    case "cauchy":
      return { family, ...bisected, pole: given.c };
    case "fourierTail":
      return {
        family,
        ...bisected,
        ...wave,
        ...tolerance(given.epsabs, 0),
        maxCycles: given["room for cycles"],
      };
    case "smooth":
    case "doublyAdaptive":
      return { family, ...onLine };
    case "subdividing":
      return { family, ...onLine, ...tolerance(0, given.epsr), maxEvaluations: given.room };
    case "indefinite": {
      const series = listed(SERIES_USES, given.iparm);
      return {
        family,
        ...onLine,
        ...tolerance(given.absacc, given.relacc),
        series,
        maxRules: given.maxrul,
      };
    }
    case "gauss":
      return { family, line, kind, a, b, order };
    case "halfHermite":
      return { family, line, order };
    case "table":
      return { family, count: order, x: arrays.x, y: arrays.y };
    case "product":
      return {
        family,
        ...inRegion,
        orders: arrays.nptvec,
        nodes: arrays.abscis,
        weights: arrays.weight,
      };
    case "iterated":
      return { family, plane };
    case "box":
      return { family, ...inBox, minEvaluations: given.minpts };
    case "vectorBox":
      return { family, ...inBox, ...tolerance(given.absreq, given.relreq), components: given.nfun };
    case "monteCarlo":
      return { family, ...inBox, start: call.inputs.start as Start };
    case "simplex": {
      const { vert } = arrays;
      const vertices =
        vert.length > 0 ? verticesIn({ ndim: dimensions, vert, ldvert: dimensions + 1 }) : [];
      return { family, ...inRegion, vertices, knownOrders: given.minord, orders: given.maxord };
    }
    case "ball": {
      const { radius, method, epsa, epsr, icoord } = given;
      return {
        family,
        ...inRegion,
        ...tolerance(epsa, epsr),
        radius,
        method,
        coordinates: listed(COORDINATES, icoord),
      };
    }
    case "mappedBall": {
      const { sigma: radius, limit: leastPoints, r0: cutOff, u: steepness } = given;
      return {
        family,
        ...inRegion,
        region: callbacks.region,
        radius,
        leastPoints,
        cutOff,
        steepness,
      };
    }
    case "lattice": {
      const { npts: size, nrand: shifts, itrans } = given;
      return {
        family,
        ...callbacks,
        dimensions,
        size,
        shifts,
        vector: arrays.vk,
        periodise: itrans === 0,
      };
    }
    case "sparse": {
      const options = Object.fromEntries(
        Object.entries(given).filter(([name]) => !["ni", "ndim", "maxdlv"].includes(name)),
      );
      return { family, sparse, dimensions, components: given.ni, caps: arrays.maxdlv, options };
    }
    case "storedRule":
      return { family, kind, a, b, order };
    case "computedRule": {
      const { itype: weightType, n, ...parameters } = given;
      return { family, weightType, parameters, order: n };
    }
    case "recurrence":
      return { family, order, a: arrays.a, b: arrays.b, c: arrays.c, totalWeight: given.muzero };
    case "moments":
      return { family, order, moments: arrays.mu };
    case "prime":
      return { family, dimensions, size: given.npts };
    case "twoPrimes":
      return { family, dimensions, firstPrime: given.np1, secondPrime: given.np2 };
    case "reverse":
    case undefined:
      throw new Error(`${call.routine} has shown an unknown problem, "${call.problem}".`);
  }
}

const copyOf = <Adapter extends object>(adapter: Adapter): Adapter =>
  Object.assign(Object.create(Object.getPrototypeOf(adapter) as object) as Adapter, adapter);

/** That core holds on to its adapters. So they take on the wrappers' methods, and the wrappers call copies of them. */
function begin(watcher: Watcher, call: EarlierCall): WatchedCall {
  const adapters = Object.entries<object | undefined>(call.callbacks).filter(
    (entry): entry is [keyof Callbacks, object] => entry[1] !== undefined,
  );
  const copies = Object.fromEntries(adapters.map(([kind, adapter]) => [kind, copyOf(adapter)]));
  const shown = { routine: call.routine, problem: problemOf(call, copies) };
  const wrapped = watcher.begin(shown);
  for (const [kind, adapter] of adapters) {
    if (wrapped?.[kind]) {
      Object.assign(adapter, wrapped[kind], { atNodes: undefined, takesFrames: false });
    }
  }
  return shown as WatchedCall;
}

/** The watch as that copy knows it. All but the beginning and the end of a call is as it is now. */
export function earlierWatch(watch: Watch, watcher: Watcher): object {
  const calls = new WeakMap<EarlierCall, WatchedCall>();
  return {
    watcher: {
      begin: (call: EarlierCall) => calls.set(call, begin(watcher, call)),
      end(call: EarlierCall, claim: Claim) {
        const shown = calls.get(call);
        if (shown) watcher.end(shown, claim);
      },
      reverseStep: watcher.reverseStep.bind(watcher),
      noteFailure: watcher.noteFailure.bind(watcher),
    },
    get isMuted() {
      return watch.isMuted;
    },
    set isMuted(isMuted) {
      watch.isMuted = isMuted;
    },
    set program(program: Watch["program"]) {
      watch.program = program;
    },
  };
}
