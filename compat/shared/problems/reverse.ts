// Several integrands by reverse communication: one step for each call.
import { type NonFinite, nonFiniteOf, OVERFLOW } from "../../../src/common/result.js";
import {
  ReverseSolver,
  type ReverseSettings,
  type Reply,
  REQUESTS,
  type ShortestBound,
  STANDINGS,
} from "../../../src/reverse-communication/solver.js";
import { LINKS, type SegmentTree, TALLIES } from "../../../src/reverse-communication/tree.js";
import {
  copyOut,
  type IntegerArray,
  type IntegerInput,
  type RealArray,
  type RealInput,
} from "../arguments/arrays.js";
import { requireInteger, requireIntegers, requireReals, requireRef } from "../arguments/checks.js";
import { REVERSE_LENGTHS } from "../arguments/lengths.generated.js";
import type { Ref } from "../arguments/ref.js";
import {
  atLeast,
  broken,
  explainNonFinite,
  type Diagnostic,
  diagnostic,
} from "../exits/diagnostic.js";
import { checksumOf } from "../stored/checksum.js";
import { type ReverseArrays, ReverseState, lengthsFor } from "../stored/reverse-state.js";
import { REVERSE_SOLVER } from "../options/catalogue.js";
import { recallOptions, notInitialized, type Options } from "../options/store.js";
import { requireLimits } from "./adaptive.js";
import { settingsOf, sizesFor, startingEnds } from "./reverse-setup.js";
import { watch } from "./watch.js";

// The values of irevcm.
const FINISHED = 0;
const BEGIN = 1;
const STARTING = 11;
const BISECTING = 12;
export const IREVCM = { FINISHED, BEGIN, BISECTING } as const;

export interface ReverseArguments
  extends
    ReverseArrays,
    Record<"a" | "b" | "lenx" | "ldfm", number>,
    Record<"irevcm" | "sid" | "nx", Ref>,
    Record<"x" | "dinest" | "errest", RealArray> {
  readonly needi: IntegerArray;
  readonly fm: RealInput;
  readonly iopts: IntegerInput;
  readonly opts: RealInput;
}

type Refusal =
  | "irevcm"
  | "integrands"
  | "options"
  | "break-outside"
  | "short-x"
  | "short-fm"
  | "short-icom"
  | "short-com"
  | "damaged";
type ReverseDiagnostic =
  Diagnostic<Refusal | "missed" | "badly-behaved" | "both" | "stopped" | "non-finite"> | undefined;

export interface ReverseStep {
  readonly diagnostic: ReverseDiagnostic;
  /** What the first call of the reverse-communication run was given as its way to fail. */
  readonly firstIfail: number;
  /** For a watcher, unless the call was refused. */
  readonly account?: {
    readonly options: Options;
    readonly tree: SegmentTree;
    /** The most points that the caller has room for. */
    readonly room: number;
  };
}

function requireArguments(routine: string, args: ReverseArguments): void {
  requireRef(routine, "irevcm", args.irevcm);
  requireRef(routine, "sid", args.sid);
  requireRef(routine, "nx", args.nx);
  requireInteger(routine, "ni", args.ni);
  requireInteger(routine, "lenx", args.lenx);
  requireInteger(routine, "ldfm", args.ldfm);
  requireInteger(routine, "licom", args.licom);
  requireInteger(routine, "lcom", args.lcom);
  requireInteger(routine, "irevcm.value", args.irevcm.value);
  requireLimits(routine, args.a, args.b);
  requireIntegers(routine, "needi", args.needi, REVERSE_LENGTHS.needi(args));
  requireReals(routine, "x", args.x, REVERSE_LENGTHS.x(args));
  requireReals(routine, "fm", args.fm, 0);
  requireReals(routine, "dinest", args.dinest, REVERSE_LENGTHS.dinest(args));
  requireReals(routine, "errest", args.errest, REVERSE_LENGTHS.errest(args));
  requireIntegers(routine, "icom", args.icom, REVERSE_LENGTHS.icom(args));
  requireReals(routine, "com", args.com, REVERSE_LENGTHS.com(args));
}

function shortStorage(
  { ni, licom, lcom }: ReverseArrays,
  segments: number,
): Diagnostic<Refusal> | undefined {
  const needed = lengthsFor(ni, segments);
  return (
    atLeast("short-icom", "licom", licom, needed.licom) ??
    atLeast("short-com", "lcom", lcom, needed.lcom)
  );
}

const SHORTEST_BOUNDS: Record<ShortestBound, string> = {
  absolute: "the option Absolute Interval Minimum",
  relative: "the option Relative Interval Minimum",
  spacing: "the spacing of the doubles",
};

function explainSpot({ middle, bound }: ReturnType<ReverseSolver["difficultSpot"]>): string[] {
  return [
    `Bisection was stopped by ${SHORTEST_BOUNDS[bound]}.`,
    `The trouble is near x = ${middle}.`,
    bound === "spacing"
      ? "Give that spot as a break-point."
      : "Lower that option, or give the spot as a break-point.",
  ];
}

const DAMAGED: Diagnostic<Refusal> = /* @__PURE__ */ diagnostic(
  "damaged",
  "icom, com, ni or an option is not as the last call left it.",
);

/**
 * What the last step on an `icom` has worked out from it. It only saves time: without it, as after the
 * arrays have been copied, a step gives the same bits.
 */
const lastSteps = /* @__PURE__ */ new WeakMap<IntegerArray, { step: Step | undefined }>();

const demands = /* @__PURE__ */ new WeakMap<
  Options,
  { settings: ReverseSettings; leastLenx: number }
>();

/** What follows from the options, worked out once. */
function demandsOf(options: Options): { settings: ReverseSettings; leastLenx: number } {
  const known = demands.get(options) ?? {
    settings: settingsOf(options),
    leastLenx: sizesFor(1, options).lenxrq,
  };
  demands.set(options, known);
  return known;
}

/** The steps of a reverse-communication run, for as long as its arrays stay as they were left. */
class Step implements Reply {
  readonly state: ReverseState;
  readonly solver: ReverseSolver;
  private isResumed = false;
  readonly ruleSize: number;
  private readonly leastLenx: number;

  constructor(
    private routine: string,
    private args: ReverseArguments,
    private readonly options: Options,
  ) {
    const { settings, leastLenx } = demandsOf(options);
    this.leastLenx = leastLenx;
    this.state = new ReverseState(args, options);
    this.solver = new ReverseSolver(this.state.tree, settings);
    this.ruleSize = settings.rule.size;
  }

  /** Takes the arguments of the next call, if they go on from the last. */
  resume(routine: string, args: ReverseArguments, options: Options): boolean {
    if (args.com !== this.args.com || args.ni !== this.args.ni) return false;
    if (options !== this.options && checksumOf(options.values) !== this.state.optionsHash) {
      return false;
    }
    this.routine = routine;
    this.args = this.state.arrays = args;
    return (this.isResumed = this.state.isAsLeft);
  }

  supplies(integrand: number): boolean {
    return this.args.needi[integrand] === REQUESTS.NEEDED;
  }

  read(integrand: number, firstPoint: number, values: Float64Array): void {
    const { fm, ldfm } = this.args;
    const count = values.length | 0;
    for (let i = 0, at = firstPoint * ldfm + integrand; i < count; i++, at += ldfm) {
      values[i] = fm[at];
    }
  }

  /** Starts a reverse-communication run, or checks that this is the next step of one. */
  admit(ifail: number): Diagnostic<Refusal> | undefined {
    const { routine, args, options, state } = this;
    const { ni, lenx, ldfm } = args;
    const irevcm = args.irevcm.value;
    const violation =
      atLeast("short-x", "lenx", lenx, this.leastLenx) ?? atLeast("short-fm", "ldfm", ldfm, ni);
    if (violation) return violation;
    if (irevcm !== BEGIN) {
      if (!this.isResumed && !state.adopt()) return DAMAGED;
      const isInTurn = state.awaited !== FINISHED && (irevcm < 0 || irevcm === state.awaited);
      return isInTurn
        ? undefined
        : broken("irevcm", { irevcm }, `irevcm is 1, or as the last call left it`);
    }
    const ends = startingEnds(routine, args, options);
    if ("reason" in ends) return ends;
    const shortage = shortStorage(args, ends.length - 1);
    if (shortage) return shortage;
    state.writeHeader(ifail);
    this.solver.begin(ends);
    return undefined;
  }

  /** A step that ends the reverse-communication run answers for all its rows. */
  takeChecked(): ReverseDiagnostic {
    const found = this.take();
    const isLast = this.args.irevcm.value === FINISHED;
    return isLast && this.isResumed && !this.state.rowsAreIntact ? DAMAGED : found;
  }

  private take(): ReverseDiagnostic {
    const { args, solver, state } = this;
    const irevcm = args.irevcm.value;
    if (irevcm < 0) return solver.isStarting ? this.stop(irevcm) : this.finish();
    try {
      if (irevcm !== BEGIN) this.hear();
    } catch (thrown) {
      return this.fail(nonFiniteOf(thrown) ?? OVERFLOW);
    }
    const grown = state.tree.segments + 2;
    const next = solver.ask(state.holds(grown));
    if (next !== "asked") {
      const found = this.finish();
      return next === "storage-limit" ? shortStorage(args, grown) : found;
    }
    args.nx.value = solver.placePoints(args.x);
    args.sid.value = state.tree.link(solver.firstPending, LINKS.SET);
    for (let j = 0; j < args.ni; j++) args.needi[j] = state.tree.tally(TALLIES.REQUEST, j);
    this.answer(solver.isStarting ? STARTING : BISECTING);
    return undefined;
  }

  private hear(): void {
    const { solver } = this;
    const { needi, fm, ldfm, ni } = this.args;
    const points = (solver.lastPending - solver.firstPending + 1) * this.ruleSize;
    requireReals(this.routine, "fm", fm, (points - 1) * ldfm + ni);
    for (let j = 0; j < ni; j++) if (needi[j] < 0) solver.abandon(j, Math.floor(needi[j]));
    solver.hear(this);
  }

  private answer(irevcm: number): void {
    const { args, state } = this;
    for (let j = 0; j < args.ni; j++) {
      args.dinest[j] = state.tree.total(j);
      args.errest[j] = state.tree.totalError(j);
    }
    args.irevcm.value = irevcm;
    state.close(irevcm);
  }

  private stop(irevcm: number): ReverseDiagnostic {
    this.args.needi.fill(irevcm, 0, this.args.ni);
    this.answer(FINISHED);
    return diagnostic(
      "stopped",
      `The caller asked to stop, with irevcm = ${irevcm}.`,
      "The estimates do not cover the range.",
    );
  }

  private fail(nonFinite: NonFinite): ReverseDiagnostic {
    const { needi, dinest, errest, ni } = this.args;
    needi.fill(STANDINGS.BADLY_BEHAVED, 0, ni);
    this.answer(FINISHED);
    dinest.fill(NaN, 0, ni);
    errest.fill(Infinity, 0, ni);
    return explainNonFinite(nonFinite, ["x"]);
  }

  private finish(): ReverseDiagnostic {
    const { needi, ni } = this.args;
    for (let j = 0; j < ni; j++) {
      const standing = this.state.tree.tally(TALLIES.STANDING, j);
      needi[j] = standing === STANDINGS.DECLINED ? STANDINGS.MISSED : standing;
    }
    this.answer(FINISHED);
    const firstThatIs = (standing: number): number => {
      const place = needi.indexOf(standing);
      return place < ni ? place + 1 : 0;
    };
    const missed = firstThatIs(STANDINGS.MISSED);
    const bad = firstThatIs(STANDINGS.BADLY_BEHAVED);
    const lines = [
      ...(missed
        ? [
            `Integral ${missed} is the first that missed its tolerance.`,
            "Raise Maximum Subdivisions, or ask for less.",
          ]
        : []),
      ...(bad
        ? [
            `Integrand ${bad} is the first that behaves too badly to resolve.`,
            ...explainSpot(this.solver.difficultSpot(bad - 1)),
          ]
        : []),
    ];
    if (!bad) return missed ? diagnostic("missed", ...lines) : undefined;
    return diagnostic(missed ? "both" : "badly-behaved", ...lines);
  }
}

const isUnderWay = (irevcm: number): boolean =>
  irevcm < 0 || irevcm === STARTING || irevcm === BISECTING;

function refuse(
  args: ReverseArguments,
  firstIfail: number,
  violation: ReverseDiagnostic,
): ReverseStep {
  const isFirst = !isUnderWay(args.irevcm.value);
  args.irevcm.value = FINISHED;
  if (isFirst) for (const output of [args.dinest, args.errest]) copyOut([], output, args.ni);
  return { diagnostic: violation, firstIfail };
}

function takeStep(routine: string, args: ReverseArguments, ifail: number): ReverseStep {
  const { ni } = args;
  const irevcm = args.irevcm.value;
  const options = recallOptions(routine, args.iopts, args.opts, isUnderWay(irevcm));
  if (!isUnderWay(irevcm) && irevcm !== BEGIN) {
    return refuse(args, ifail, broken("irevcm", { irevcm }, "irevcm is 1 on the first call"));
  }
  if (ni < 1) return refuse(args, ifail, atLeast("integrands", "ni", ni, 1));
  if (options?.solver !== REVERSE_SOLVER) {
    return refuse(args, ifail, notInitialized(REVERSE_SOLVER.name));
  }
  let last = lastSteps.get(args.icom);
  if (!last) lastSteps.set(args.icom, (last = { step: undefined }));
  const step =
    irevcm !== BEGIN && last.step?.resume(routine, args, options)
      ? last.step
      : new Step(routine, args, options);
  // If the step is refused or throws, what has been worked out is no longer sure.
  last.step = undefined;
  const violation = step.admit(ifail);
  if (violation) {
    return refuse(args, irevcm === BEGIN ? ifail : (step.state.firstIfail ?? ifail), violation);
  }
  const found = step.takeChecked();
  if (args.irevcm.value !== FINISHED) last.step = step;
  const account = watch.watcher && { options, tree: step.state.tree, room: 2 * step.ruleSize };
  return { diagnostic: found, firstIfail: step.state.firstIfail ?? ifail, account };
}

/** Sets every output but the failure code. After an input error irevcm is 0, so that the caller's loop ends. */
export function reverseStep(routine: string, args: ReverseArguments, ifail = 0): ReverseStep {
  requireArguments(routine, args);
  const { watcher } = watch;
  if (watcher === undefined) return takeStep(routine, args, ifail);
  return watcher.reverseStep(routine, args, takeStep.bind(undefined, routine, args, ifail));
}
