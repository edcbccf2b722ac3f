// Pairs the calls of two programs, in whatever order they come, up to the first that finds no partner.
// Calls come as they end, so the innermost cause of a difference is met first.

import { Backlog, type Counts, fingerprintOf, likenessOf, type Waiting } from "./backlog.js";
import { Feed } from "./feed.js";
import type { Both, Mismatch } from "./finding.js";
import { type Agreement, Judge } from "./judge.js";
import type { ThreadLogs } from "./thread-logs.js";
import { type Kind, Pairs } from "./pairs.js";
import type { Call, EndedCall } from "./reader.js";

/** Progress is told after so many calls. */
const TELL_EVERY = 8192;

/** Calls that differ in a later respect are more alike. */
const REMOTENESS = { result: 0, integrand: 0, argument: 1, problem: 2, calls: 3 };

type Side = 0 | 1;

const inOrder = <Value>(side: Side, own: Value, other: Value): Both<Value> =>
  side === 0 ? [own, other] : [other, own];
const otherThan = (side: Side): Side => (side === 0 ? 1 : 0);

/** Ends the pairing. */
class MismatchFound extends Error {
  constructor(readonly mismatch: Mismatch) {
    super();
  }
}

export class Comparer implements Counts {
  whole = 0;
  inPart = 0;
  /** The calls that took other points, or ended otherwise, through rounding alone. */
  diverted = 0;
  /** The calls whose partner came at another place in the other program. */
  reordered = 0;
  /** For each program, the calls that only repeat one of its own, and that the other has made less often. */
  readonly repeated = [0, 0];
  private readonly judge: Judge;
  /** For each program, the position of its first result that differs by rounding from its partner's. */
  private readonly roundedFrom = [Infinity, Infinity];
  private readonly feeds: Both<Feed>;
  private readonly backlogs: Both<Backlog> = [new Backlog(), new Backlog()];
  private readonly pairs = new Pairs();
  private position = 0;
  /** The call that was read last, if it was a repeat. */
  private lastRepeat: { side: Side; ended: EndedCall } | undefined;
  /** For a call that has not been paired, the first difference inside its integrand. */
  private readonly innerMismatches = new WeakMap<Call, Mismatch>();
  /** By a call's line and callers, how many have agreed there. */
  private readonly agreedAt = new WeakMap<readonly string[], number>();

  constructor(
    threadLogs: Both<ThreadLogs>,
    tolerance: number,
    private readonly tell: (calls: number) => void,
  ) {
    this.feeds = [new Feed(threadLogs[0]), new Feed(threadLogs[1])];
    this.judge = new Judge(tolerance);
  }

  get hasRounded(): boolean {
    return this.roundedFrom[0] < Infinity;
  }

  /** Undefined if they agree. */
  run(): Mismatch | undefined {
    const { feeds, backlogs } = this;
    try {
      for (let side: Side = 1; !(feeds[0].hasEnded && feeds[1].hasEnded);) {
        if (backlogs[0].waiting.size + backlogs[1].waiting.size === 0) {
          this.takeBoth();
          side = 1;
          continue;
        }
        const lead = backlogs[0].leadOver(backlogs[1]);
        side = lead === 0 ? otherThan(side) : lead > 0 ? 1 : 0;
        if (feeds[side].hasEnded) side = otherThan(side);
        this.take(side, this.read(side));
        while (backlogs[side].isOverfull) {
          const entry = backlogs[side].oldestInnermost as Waiting;
          if (entry.ended.call.outer) this.settle(side, entry);
          else this.settleOldest();
        }
      }
      while (backlogs[0].oldest ?? backlogs[1].oldest) this.settleOldest();
    } catch (thrown) {
      if (thrown instanceof MismatchFound) return thrown.mismatch;
      throw thrown;
    }
    return undefined;
  }

  private read(side: Side): Waiting | undefined {
    const next = this.feeds[side].next();
    if (!next) return undefined;
    if (++this.position % TELL_EVERY === 0) this.tell(this.whole + this.inPart);
    return {
      ended: next.ended,
      log: next.log,
      earlier: next.earlier,
      fingerprint: fingerprintOf(next.ended),
      likeness: "",
      position: this.position,
      agreeing: { whole: this.whole, inPart: this.inPart },
      copies: 0,
    };
  }

  /** While no call is waiting, the next of each program are nearly always partners, and need no search. */
  private takeBoth(): void {
    const [one, other] = [this.read(0), this.read(1)];
    const agreement = one && other && this.judge.compare([one.ended, other.ended]);
    if (one && other && agreement?.kind === "agreement") {
      this.lastRepeat = undefined;
      this.accept([one, other], agreement);
    } else {
      if (one && one.ended.call.depth === other?.ended.call.depth) {
        [one.opposite, other.opposite] = [other, one];
      }
      this.take(0, one);
      this.take(1, other);
    }
  }

  private take(side: Side, entry: Waiting | undefined): void {
    if (!entry) return;
    const { ended } = entry;
    const [own, other] = [this.backlogs[side], this.backlogs[otherThan(side)]];
    entry.likeness = likenessOf(ended);
    if (this.lastRepeat && this.lastRepeat.side !== side) entry.otherRepeat = this.lastRepeat.ended;
    this.lastRepeat = undefined;
    if (this.pairWithOneOf(side, entry, other.candidates(entry.likeness))) return;
    const [pair, first] = [
      this.pairs.find(side, entry.fingerprint),
      own.waiting.get(entry.fingerprint),
    ];
    if (pair !== undefined) this.repeat(side, pair);
    else if (first) first.copies++;
    else {
      own.add(entry);
      return;
    }
    ended.call.isInStep = false;
    this.lastRepeat = { side, ended };
    if (other.newest) other.newest.otherRepeat ??= ended;
  }

  /** @param entry - It is not, or no longer, in its backlog. */
  private pairWithOneOf(side: Side, entry: Waiting, candidates: Iterable<Waiting>): boolean {
    const [own, other] = [this.backlogs[side], this.backlogs[otherThan(side)]];
    for (const partner of candidates) {
      const both = inOrder(side, entry, partner);
      const agreement = this.judge.compare([both[0].ended, both[1].ended]);
      if (agreement.kind !== "agreement") continue;
      const overtakes = ({ oldest }: Backlog): boolean =>
        oldest !== undefined && !oldest.ended.call.outer;
      other.remove(partner);
      if (
        !entry.ended.call.outer &&
        (overtakes(own) || (overtakes(other) && (other.oldest?.position ?? 0) < partner.position))
      ) {
        this.reordered++;
      }
      this.accept(both, agreement);
      return true;
    }
    return false;
  }

  private accept(both: Both<Waiting>, agreement: Agreement): void {
    const pair = this.pairs.add([both[0].fingerprint, both[1].fingerprint], agreement);
    const { callers } = both[0].ended.call;
    this.count(agreement);
    this.agreedAt.set(callers, (this.agreedAt.get(callers) ?? 0) + 1);
    both.forEach(({ ended: { call }, copies, position }, side) => {
      if (agreement.isRounded) this.roundedFrom[side] = Math.min(this.roundedFrom[side], position);
      const inner = this.innerMismatches.get(call);
      if (inner && agreement.isInStep) this.blame(call.outer, inner);
      call.isInStep = agreement.isInStep;
      for (let left = copies; left > 0; left--) this.repeat(side as Side, pair);
    });
  }

  private count({ isWhole, isDiverted }: Kind): void {
    if (isWhole) this.whole++;
    else this.inPart++;
    if (isDiverted) this.diverted++;
  }

  private repeat(side: Side, pair: number): void {
    if (this.pairs.repeat(side, pair)) {
      this.repeated[otherThan(side)]--;
      this.count(this.pairs.kindAt(pair));
    } else this.repeated[side]++;
  }

  private settleOldest(): void {
    const [first, second] = this.backlogs.map(({ oldest }) => oldest?.position ?? Infinity);
    const side = first < second ? 0 : 1;
    this.settle(side, this.backlogs[side].oldest as Waiting);
  }

  /** A call can wait no longer for its partner. */
  private settle(side: Side, entry: Waiting): void {
    const { waiting } = this.backlogs[otherThan(side)];
    const { outer } = entry.ended.call;
    this.backlogs[side].remove(entry);
    // Where rounding has led the outer calls to other points, the calls inside have no partners.
    if (outer && (outer.isInStep === false || this.innerMismatches.has(outer))) return;
    if (this.pairWithOneOf(side, entry, waiting.values())) return;
    const withRepeat =
      entry.otherRepeat && this.judge.compare(inOrder(side, entry.ended, entry.otherRepeat));
    if (withRepeat?.kind === "agreement") {
      this.repeated[otherThan(side)]--;
      this.count(withRepeat);
      return;
    }
    // A full record has no more lines of calls, but that is no difference.
    const { skipped, list } = this.feeds[otherThan(side)].threadLogs;
    if (skipped > 0 && (waiting.size === 0 || list.length > 1)) return;
    this.blame(outer, this.mismatchAt(side, entry));
  }

  /** A difference inside an integrand counts once the outer calls are known to have taken the same points. */
  private blame(outer: Call | undefined, mismatch: Mismatch): void {
    while (outer?.isInStep) outer = outer.outer;
    if (!outer) throw new MismatchFound(mismatch);
    if (!this.innerMismatches.has(outer)) this.innerMismatches.set(outer, mismatch);
  }

  private mismatchAt(side: Side, entry: Waiting): Mismatch {
    const { ended, agreeing, opposite } = entry;
    const counterpart = this.counterpartOf(side, entry);
    // The call opposite may have found a partner elsewhere. If it is made too often, it still stands in for this one.
    const substitute =
      opposite && this.pairs.hasSurplus(otherThan(side), opposite.fingerprint)
        ? opposite
        : undefined;
    const earlier = (side === 0 ? entry : (counterpart ?? substitute))?.earlier ?? [];
    const trials = [counterpart?.ended, substitute?.ended, entry.otherRepeat].flatMap((other) => {
      const cause = other && this.judge.compare(inOrder(side, ended, other), earlier);
      return cause && cause.kind !== "agreement" ? { other, cause } : [];
    });
    const nearest = trials
      .sort((one, another) => REMOTENESS[one.cause.kind] - REMOTENESS[another.cause.kind])
      .at(0);
    const calls = inOrder(side, ended.call, nearest?.other.call);
    const cause = nearest?.cause ?? { kind: "calls" };
    const inner = calls
      .map((call) => call && this.innerMismatches.get(call))
      .filter((mismatch) => mismatch !== undefined);
    if (inner.length > 0 && (cause.kind === "integrand" || cause.kind === "result")) {
      return inner[0];
    }
    const agreedHere = this.agreedAt.get(calls[0]?.callers ?? []) ?? 0;
    const followsRounding = this.roundedFrom[side] < entry.position;
    return { calls, inside: ended.call.outer, cause, agreeing, agreedHere, followsRounding };
  }

  /** Of the other program's unpaired calls at the same depth, the first of the same problem, or else the first. */
  private counterpartOf(side: Side, { ended: { call } }: Waiting): Waiting | undefined {
    const peers = [...this.backlogs[otherThan(side)].waiting.values()].filter(
      ({ ended }) => ended.call.depth === call.depth,
    );
    return peers.find(({ ended }) => ended.call.problem === call.problem) ?? peers.at(0);
  }
}
