import { notePeakOf } from "./peaks.js";
import { Meter, OverBudget } from "../../../src/audit/meter.js";
import type { ReverseArguments, ReverseStep } from "../../shared/problems/reverse.js";
import type { Diagnostic } from "../../shared/exits/diagnostic.js";
import {
  type Callbacks,
  type IntegralProblem,
  type InvalidKey,
  isRule,
} from "../../shared/exits/problem.js";
import type { Claim, WatchedCall } from "../../shared/exits/watched-call.js";
import { type InnerCalls, watch, type Watcher } from "../../shared/problems/watch.js";
import { type CallStack, CallStacks } from "../watching/call-stacks.js";
import { check, BY_REVERSE_COMMUNICATION, planFor } from "./check.js";
import { ReverseChecks } from "./reverse-check.js";
import { type Judgement, REASONS, unchecked } from "./judgement.js";
import type { Coverage, Finding, Ledger } from "./ledger.js";
import { Nesting } from "./nesting.js";
import { plotsOf } from "./plot.js";
import { preservingData } from "./preserve.js";
import { quietly } from "./quiet.js";
import { nameOfIntegrand, Schedule } from "./schedule.js";
import {
  adapterOf,
  describeExtent,
  describeProblem,
  describeRange,
  limitOf,
  type Subject,
  subjectOf,
  UNCHECKED_RULES,
} from "./subjects.js";

/** A ledger, and for the command what it does to keep a copy outside the process. */
export type Account = Ledger & {
  /** Comes before a check with what to report if the program ends during it, and after it without. */
  save?(checking?: Coverage): void;
  /** Comes after any other change. */
  saveSoon?(): void;
};

/** The reasons by which a routine says that an integral does not exist. */
const DIVERGENCE = ["divergent", "diverges"];

interface Ended {
  readonly problem: IntegralProblem;
  readonly subject: Subject;
  readonly claim: Claim;
}

interface Checked {
  readonly judgement: Judgement;
  readonly callStack: CallStack | undefined;
  readonly problem: string;
}

/** Checks a sample of the calls at each site, for all the audits that are running. */
class Observer implements Watcher {
  accounts: Account[] = [];
  private readonly callStacks = new CallStacks();
  private readonly schedule = new Schedule(this.callStacks);
  private readonly reverseChecks = new ReverseChecks();
  private readonly nesting = new Nesting();
  /** The calls that have had their first check. One line may hold several, such as both levels of a double integral. */
  private readonly tried = new WeakMap<CallStack, Set<string>>();
  /** Set during a check, whose own calls are not audited. */
  private meter: Meter | undefined;
  /** A call that is about to report its failure. */
  private pending: (Checked & { routine: string }) | undefined;

  /** @param displaced - The watcher that there was before. */
  constructor(readonly displaced: Watcher | undefined) {}

  begin({ routine, problem }: WatchedCall<InvalidKey>): Partial<Callbacks> | undefined {
    if (this.meter) return undefined;
    this.nesting.begin(routine);
    return notePeakOf(problem);
  }

  end({ problem }: WatchedCall, claim: Claim): void {
    if (this.meter) {
      this.meter.addNested(claim.evaluations);
      return;
    }
    const depth = this.nesting.end(claim.routine, claim.evaluations);
    if (isRule(problem)) {
      this.noteRule(claim, UNCHECKED_RULES[problem.family] ?? "");
      return;
    }
    const callStack = this.schedule.stackIfDue(
      claim,
      adapterOf(problem),
      limitOf(problem, "lower"),
      limitOf(problem, "upper"),
      planFor(problem),
    );
    const subject = (callStack ?? claim.diagnostic) && subjectOf(problem, claim);
    const description = subject ? describeProblem(describeExtent(problem, subject), claim) : "";
    const judgement =
      callStack && subject && this.judgeIfAffordable({ problem, subject, claim }, callStack, depth);
    this.count(claim, judgement, callStack, description);
  }

  reverseStep(routine: string, args: ReverseArguments, takeStep: () => ReverseStep): ReverseStep {
    if (this.meter) return takeStep();
    return this.reverseChecks.reverseStep(routine, args, takeStep, (claim) => {
      const callStack = this.schedule.stackIfDue(
        claim,
        {},
        args.a,
        args.b,
        BY_REVERSE_COMMUNICATION,
      );
      const problem = describeProblem(describeRange({ lower: args.a, upper: args.b }), claim);
      return {
        isDue: callStack !== undefined && hasResult(claim),
        conclude: (judgement, evaluations) => {
          for (const account of this.accounts) account.extraEvaluations += evaluations;
          this.count(
            claim,
            hasResult(claim)
              ? judgement
              : callStack && unchecked(claim.values[0], REASONS.noResult),
            callStack,
            problem,
          );
        },
      };
    });
  }

  noteFailure(routine: string, code: string, { reason, lines }: Diagnostic<string>): void {
    if (this.meter) return;
    // A call that was refused has ended without an outcome.
    if (this.pending?.routine !== routine) this.nesting.end(routine, 0);
    const { judgement, callStack, problem }: Checked =
      this.pending?.routine === routine
        ? this.pending
        : { judgement: unchecked(NaN), callStack: undefined, problem: "" };
    this.pending = undefined;
    const isRefuted = judgement.verdict === "right" && DIVERGENCE.includes(reason);
    const advice = [
      `The call ended with ${code}.`,
      ...(isRefuted ? [] : lines),
      judgement.verdict === "unchecked" ? "" : judgement.advice,
    ]
      .join(" ")
      .trim();
    this.enter("warned", routine, { judgement: { ...judgement, advice }, callStack, problem });
  }

  /** A pool's thread is ended without notice, so it keeps nothing back. */
  standIn(action: () => void): undefined {
    const callsOf = (): number => this.accounts[0].calls;
    const before = callsOf();
    action();
    if (callsOf() > before) for (const account of this.accounts) account.save?.();
  }

  adopt(outer: string, { count, evaluations = 0, routine = outer }: InnerCalls): void {
    if (this.meter) {
      this.meter.addNested(evaluations, count);
      return;
    }
    // Their own lines are not known, so they count as made at that of the outer call.
    const { site, callers, source } = this.callStacks.current(outer);
    const callStack = { site, callers: [site, ...callers], source };
    for (const account of this.accounts) {
      account.calls += count;
      account.cover(coverageOf(routine, callStack, unchecked(NaN, REASONS.onThreads)));
    }
  }

  private count(
    { routine, diagnostic, values }: Claim,
    judgement: Judgement | undefined,
    callStack: CallStack | undefined,
    problem: string,
  ): void {
    const verdict = judgement?.verdict ?? "unchecked";
    for (const account of this.accounts) {
      account.calls++;
      if (verdict !== "unchecked") account.checked++;
      if (!judgement) account.unsampled++;
      if (judgement && callStack) account.cover(coverageOf(routine, callStack, judgement));
      if (judgement) account.save?.();
      else account.saveSoon?.();
    }
    this.pending = diagnostic && {
      routine,
      judgement: judgement ?? unchecked(values[0]),
      callStack,
      problem,
    };
    if (judgement && !diagnostic && (verdict === "wrong" || verdict === "doubtful")) {
      this.enter(verdict, routine, { judgement, callStack, problem });
    }
  }

  private enter(
    verdict: Finding["verdict"],
    routine: string,
    { judgement, callStack, problem }: Checked,
  ): void {
    const { site, callers, source } = callStack ?? this.callStacks.current(routine);
    const { claimed, found, foundError, advice, picture } = judgement;
    const finding = {
      verdict,
      routine,
      site,
      callers,
      occurrences: 1,
      claimed,
      found,
      foundError,
      advice,
    };
    for (const account of this.accounts) {
      const sites = account.bySite.size;
      account.enter(finding, () => ({ source, problem, plots: picture ? plotsOf(picture) : "" }));
      if (callStack || account.bySite.size > sites) account.save?.();
      else account.saveSoon?.();
    }
  }

  /** A rule or a table of coefficients is no integration, and is not counted as one. */
  private noteRule(claim: Claim, reason: string): void {
    const { routine, diagnostic } = claim;
    this.pending = diagnostic && {
      routine,
      judgement: unchecked(NaN),
      callStack: undefined,
      problem: "",
    };
    const callStack = reason === "" ? undefined : this.schedule.stackIfNew(routine);
    if (!callStack) return;
    for (const account of this.accounts) {
      account.cover(coverageOf(routine, callStack, unchecked(NaN, reason)));
      account.save?.();
    }
  }

  /** @param depth - The number of calls around this one, if it is part of a nested integral. */
  private judgeIfAffordable(
    ended: Ended,
    callStack: CallStack,
    depth: number | undefined,
  ): Judgement {
    const { problem, claim } = ended;
    // A routine on a line may have landed on a singularity, which the check then finds.
    const mayHaveLanded =
      ended.subject.kind === "line" &&
      Number.isNaN(claim.values[0]) &&
      claim.diagnostic?.reason !== "stopped";
    if (!hasResult(claim) && !mayHaveLanded) return unchecked(claim.values[0], REASONS.noResult);
    const isNested = depth !== undefined;
    const call = `${claim.routine} ${depth} ${nameOfIntegrand(adapterOf(problem))}`;
    const tried = this.tried.get(callStack) ?? new Set();
    const isFirst = !tried.has(call);
    this.tried.set(callStack, tried.add(call));
    if (isNested && !this.nesting.allows(isFirst)) {
      return unchecked(claim.values[0], REASONS.nestedSpent);
    }
    const meter = new Meter(planFor(problem).budget, this.nesting.budget);
    const judgement = this.judge(ended, callStack, meter);
    if (isNested || meter.all > meter.used) this.nesting.spend(meter.all);
    return judgement;
  }

  private judge({ problem, subject, claim }: Ended, callStack: CallStack, meter: Meter): Judgement {
    this.meter = meter;
    const call = `${claim.routine} at ${callStack.site}`;
    const ifInterrupted = coverageOf(claim.routine, callStack, unchecked(NaN, REASONS.interrupted));
    for (const account of this.accounts) account.save?.(ifInterrupted);
    try {
      const judgement = quietly(`audit: checking call ${this.accounts[0].calls + 1}, ${call}`, () =>
        preservingData(adapterOf(problem), () => check(subject, claim, meter)),
      );
      const isSpoilt = meter.hasFailed && judgement.advice === REASONS.unconverged;
      return isSpoilt ? { ...judgement, advice: REASONS.failed } : judgement;
    } catch (thrown) {
      const overspent = meter.all > meter.used ? REASONS.nested : REASONS.budget;
      return unchecked(claim.values[0], thrown instanceof OverBudget ? overspent : REASONS.failed);
    } finally {
      this.meter = undefined;
      for (const account of this.accounts) account.extraEvaluations += meter.used + meter.inner;
    }
  }
}

function coverageOf(
  routine: string,
  callStack: CallStack,
  { verdict, advice }: Judgement,
): Coverage {
  const hasVerdict = verdict !== "unchecked";
  return { routine, ...callStack, hasVerdict, reason: hasVerdict ? "" : advice };
}

const hasResult = ({ values, diagnostic }: Claim): boolean =>
  Number.isFinite(values[0]) && diagnostic?.reason !== "stopped";

/** Returns the action that ends the audit. A watcher that is no audit sees nothing meanwhile. */
export function startAudit(account: Account): () => void {
  const before = watch.watcher;
  const observer = before && "accounts" in before ? (before as Observer) : new Observer(before);
  watch.watcher = observer;
  observer.accounts = [...observer.accounts, account];
  return () => {
    observer.accounts = observer.accounts.filter((other) => other !== account);
    if (observer.accounts.length === 0) watch.watcher = observer.displaced;
  };
}
