// A second opinion on a reverse-communication run, which has no integrand to call. Its final return is put off, and the
// caller's own loop is asked for the points. The check is simply run again and again: each time it notes
// the points that it lacks, until it lacks none.

import type { Span } from "../../../src/audit/locate.js";
import { ifAffordable, Meter } from "../../../src/audit/meter.js";
import { counts } from "../../../src/reverse-communication/totals.js";
import { COUNTERS, type SegmentTree } from "../../../src/reverse-communication/tree.js";
import { copyOut } from "../../shared/arguments/arrays.js";
import { type ReverseArguments, type ReverseStep, IREVCM } from "../../shared/problems/reverse.js";
import type { Claim } from "../../shared/exits/watched-call.js";
import { sealIn } from "../../shared/stored/reverse-state.js";
import { checkLine } from "./check-line.js";
import { BY_REVERSE_COMMUNICATION } from "./check.js";
import { type Judgement, REASONS, unchecked } from "./judgement.js";

/** Enough to follow a jump down to the spacing of the doubles, and then to locate it. */
const MOST_ROUNDS = 300;
/** The check of more integrands than this would take too long. */
const MOST_INTEGRANDS = 100;

const BY_SEVERITY = ["right", "unchecked", "doubtful", "wrong"];

/** What the audit wants done with a run that has ended, and where the judgement goes. */
interface CheckRequest {
  /** Whether the schedule has chosen this run for a check. */
  readonly isDue: boolean;
  conclude(judgement: Judgement | undefined, evaluations: number): void;
}

export function spansOf(tree: SegmentTree, integrand: number): Span[] {
  return Array.from({ length: tree.segments }, (_, i) => i + 1)
    .filter((segment) => counts(tree.use(segment, integrand)))
    .map((segment) => {
      const ends = [tree.end(segment, 0), tree.end(segment, 1)];
      return {
        lower: Math.min(...ends),
        upper: Math.max(...ends),
        error: tree.error(segment, integrand),
      };
    });
}

/** The check of one run, from the final return that was put off until it is made. */
class ReverseCheck {
  private readonly known = new Map<number, number[]>();
  private wanted: number[] = [];
  private asked: number[] = [];
  private rounds = 0;
  private label: number;
  /** The integrands that have no judgement yet, with their sub-intervals. */
  private readonly open: Map<number, Span[]>;
  private readonly judgements: Judgement[] = [];
  /** The outputs of the final return. */
  private readonly final: { sid: number; nx: number; needi: number[]; x: number[] };

  constructor(
    args: ReverseArguments,
    private readonly step: ReverseStep,
    private readonly account: NonNullable<ReverseStep["account"]>,
    private readonly claim: Claim,
    private readonly request: CheckRequest,
  ) {
    const needi = Array.from(args.needi.slice(0, args.ni));
    this.final = {
      sid: args.sid.value,
      nx: args.nx.value,
      needi,
      x: Array.from(args.x.slice(0, account.room)),
    };
    this.open = new Map(
      needi.flatMap((standing, j) => (standing >= 0 ? [[j, spansOf(account.tree, j)]] : [])),
    );
    this.label = account.tree.counter(COUNTERS.SETS);
  }

  /** Takes in the caller's answer, if there is one, and asks again or makes the final return. */
  proceed(args: ReverseArguments): ReverseStep {
    const { needi, fm, ldfm, ni } = args;
    const isRefused =
      args.irevcm.value < 0 ||
      (this.asked.length > 0 && [...this.open.keys()].some((j) => needi[j] !== 1));
    this.asked.forEach((x, i) => this.known.set(x, Array.from(fm.slice(i * ldfm, i * ldfm + ni))));
    if (this.wanted.length === 0 && !isRefused) this.checkAgain(args);
    this.asked = this.wanted.splice(-this.account.room);
    if (this.asked.length === 0 || isRefused) return this.finish(args);

    // A caller may count on as many points as ever.
    const points = new Array<number>(this.account.room)
      .fill(this.asked[0])
      .map((x, i) => this.asked.at(i) ?? x);
    copyOut(points, args.x, points.length);
    for (let j = 0; j < ni; j++) needi[j] = Number(this.open.has(j));
    args.nx.value = points.length;
    args.sid.value = ++this.label;
    args.irevcm.value = IREVCM.BISECTING;
    return { diagnostic: undefined, firstIfail: this.step.firstIfail };
  }

  private checkAgain({ a, b, ni }: ReverseArguments): void {
    const { known, claim } = this;
    if (this.rounds++ === MOST_ROUNDS || known.size > BY_REVERSE_COMMUNICATION.budget) return;
    const wanted = new Set<number>();
    for (const [j, spans] of this.open) {
      let isComplete = true as boolean;
      // A batch with a gap is 0 throughout, which draws no further search.
      const evaluate = (points: Float64Array, values: Float64Array): void => {
        const missing = points.filter((x) => !known.has(x));
        for (const x of missing) wanted.add(x);
        if (missing.length > 0) isComplete = false;
        points.forEach(
          (x, i) => (values[i] = missing.length > 0 ? 0 : (known.get(x) as number[])[j]),
        );
      };
      const view = {
        kind: "line",
        integrand: { evaluate },
        lower: a,
        upper: b,
        spans,
        isComplete: () => isComplete,
      } as const;
      const own = { ...claim, values: [claim.values[j]], errors: [claim.errors[j]] };
      const judgement =
        ifAffordable(() =>
          checkLine(view, own, new Meter(BY_REVERSE_COMMUNICATION.budget, Infinity)),
        ) ?? unchecked(own.values[0], REASONS.budget);
      if (!isComplete) continue;
      this.open.delete(j);
      this.judgements.push({
        ...judgement,
        advice: judgement.advice && (ni > 1 ? `Integral ${j + 1}: ` : "") + judgement.advice,
      });
    }
    this.wanted = [...wanted];
  }

  private finish(args: ReverseArguments): ReverseStep {
    const { final, claim, judgements } = this;
    copyOut(final.x, args.x, final.x.length);
    copyOut(final.needi, args.needi, args.ni);
    copyOut(claim.values, args.dinest, args.ni);
    copyOut(claim.errors, args.errest, args.ni);
    args.sid.value = final.sid;
    args.nx.value = final.nx;
    args.irevcm.value = IREVCM.FINISHED;
    if (this.open.size > 0 || judgements.length === 0) {
      judgements.push(unchecked(claim.values[0], REASONS.reverse));
    }
    const worst = judgements.reduce((one, other) =>
      BY_SEVERITY.indexOf(other.verdict) > BY_SEVERITY.indexOf(one.verdict) ? other : one,
    );
    this.request.conclude(
      worst,
      (this.label - this.account.tree.counter(COUNTERS.SETS)) * this.account.room,
    );
    return this.step;
  }
}

export class ReverseChecks {
  /** By the seal of the finished reverse-communication run. Of two that have the same, only one is checked. */
  private readonly underWay = new Map<number, ReverseCheck>();

  /** @param onEnd - Is called for each reverse-communication run that has come to its end. */
  reverseStep(
    routine: string,
    args: ReverseArguments,
    takeStep: () => ReverseStep,
    onEnd: (claim: Claim) => CheckRequest,
  ): ReverseStep {
    const check = args.irevcm.value === IREVCM.BEGIN ? undefined : this.underWay.get(sealIn(args));
    if (check) return this.proceed(check, args);

    const isStopped = args.irevcm.value < 0;
    const step = takeStep();
    const { account, diagnostic } = step;
    if (!account || args.irevcm.value !== IREVCM.FINISHED) return step;
    const [values, errors] = [args.dinest, args.errest].map((array) => array.slice(0, args.ni));
    const claim = {
      routine,
      values,
      errors,
      evaluations: account.tree.segments,
      tolerance: account.options.tolerance,
      diagnostic,
    };
    const request = onEnd(claim);
    if (
      request.isDue &&
      !isStopped &&
      args.ni <= MOST_INTEGRANDS &&
      !this.underWay.has(sealIn(args))
    ) {
      return this.proceed(new ReverseCheck(args, step, account, claim, request), args);
    }
    const reason = isStopped ? REASONS.noResult : REASONS.tooLarge;
    request.conclude(
      request.isDue && !this.underWay.has(sealIn(args)) ? unchecked(values[0], reason) : undefined,
      0,
    );
    return step;
  }

  private proceed(check: ReverseCheck, args: ReverseArguments): ReverseStep {
    const step = check.proceed(args);
    if (args.irevcm.value === IREVCM.FINISHED) this.underWay.delete(sealIn(args));
    else this.underWay.set(sealIn(args), check);
    return step;
  }
}
