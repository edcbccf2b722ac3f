// Writes the lines of a record for one thread.

import { statSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { type ReverseArguments, type ReverseStep, IREVCM } from "../../shared/problems/reverse.js";
import type { Diagnostic } from "../../shared/exits/diagnostic.js";
import type { Callbacks, InvalidKey } from "../../shared/exits/problem.js";
import type { Claim, WatchedCall } from "../../shared/exits/watched-call.js";
import { type InnerCalls, watch, type Watcher } from "../../shared/problems/watch.js";
import { logsIn } from "../watching/lines.js";
import type { Log } from "../watching/log.js";
import { type CallStack, CallStacks } from "../watching/call-stacks.js";
import type { WatchSettings } from "../watching/settings.js";
import { type Inputs, type RecordedProblem, storedProblem } from "../watching/stored-problems.js";
import { wrappedCallbacks } from "../watching/wrapped-callbacks.js";
import { AdoptedLines } from "./adopted-lines.js";
import { RecordedRuns } from "./reverse-runs.js";
import { type Line, type Outcome, pack, stored, type StoredInput, UNREAD_SITE } from "./format.js";
import type { HandedResults } from "./handed-results.js";
import { type Ending, OpenCall, outcomeOf } from "./open-call.js";
import type { PosedCall } from "./reader.js";

/** The most numbers that are kept of one callback or one array: 1 MB. */
const MOST_NUMBERS = 2 ** 17;
/** Once this share of the record's limit is used, only a call's first points are kept. */
const DETAILED_SHARE = 0.6;
const FEW_NUMBERS = 64;
/** So many calls are written as they begin. Later ones are written when they end, or in pieces of this size. */
const WRITTEN_AT_ONCE = 1000;
const PIECE = 2 ** 15;
/** A thread or process that another one runs is often ended without notice, so it keeps nothing back. */
const MAY_KEEP_BACK = isMainThread && !process.send;
const NO_PLACE: CallStack = { site: UNREAD_SITE, callers: [], source: "" };
/** Past the limit, calls are counted in lines that come at gaps of this share of the count. */
const SKIPPED_GAP = 0.01;

export class Recorder implements Watcher {
  private readonly callStacks = new CallStacks();
  private readonly stackNumbers = new Map<CallStack, number>();
  private readonly reverseRuns = new RecordedRuns(this);
  private readonly stack: OpenCall[] = [];
  private depth = 0;
  private calls = 0;
  private unwritten = "";
  private pendingFlush: Promise<void> | undefined;
  private readonly lastPoints = new Map<string, Float64Array>();
  private mostBytes: number | undefined;
  private isFull = false;
  private skipped = 0;
  private isClosed = false;
  /** While it is true, the lines are for another thread's record. */
  private isStandingIn = false;
  private readonly adoptedLines = new AdoptedLines((way) => this.numberOf(way));

  constructor(
    private readonly log: Log,
    private readonly settings: WatchSettings,
    private readonly handed?: HandedResults,
  ) {}

  begin({ routine, problem }: WatchedCall<InvalidKey>): Partial<Callbacks> | undefined {
    const posed = this.announce(routine, problem);
    if (!posed) return undefined;
    const call = (this.stack[this.depth++] ??= new OpenCall(this.endInside));
    call.routine = routine;
    call.posed = posed;
    call.isAsking = false;
    call.names.length = 0;
    call.room = this.room;
    return wrappedCallbacks(problem, call.listen);
  }

  end(_: WatchedCall, claim: Claim): void {
    if (!this.isInnermost(claim.routine)) return;
    this.replaceResults(this.stack[this.depth - 1], claim);
    this.endInnermost(outcomeOf(claim));
  }

  /** In a second run, a call gets the other program's results. The record has what it got. */
  replaceResults(call: OpenCall, claim: Ending): void {
    if (claim.values.length > 0) {
      this.handed?.handTo(
        { call: call.posed, outcome: outcomeOf(claim), samples: call.samples },
        claim,
      );
    }
  }

  /** A call that is still open at its failure has been refused. */
  noteFailure(routine: string, _: string, { lines }: Diagnostic<string>): void {
    if (this.isInnermost(routine)) {
      this.endInnermost({ values: [], errors: [], evaluations: 0, trouble: lines.join(" ") });
    }
  }

  reverseStep(routine: string, args: ReverseArguments, takeStep: () => ReverseStep): ReverseStep {
    return args.irevcm.value === IREVCM.BEGIN
      ? this.reverseRuns.begin(routine, args, takeStep)
      : this.reverseRuns.proceed(args, takeStep);
  }

  standIn(action: () => void): InnerCalls {
    const before = this.calls;
    this.flush();
    this.forgetWritten();
    this.isStandingIn = true;
    action();
    while (this.depth > 0) this.endInnermost(null);
    const record = this.unwritten;
    this.unwritten = "";
    this.isStandingIn = false;
    this.forgetWritten();
    return { count: this.calls - before, record };
  }

  /** They stand in the record where a plain call would have made them. */
  adopt(_: string, { count, record }: InnerCalls): void {
    if (!this.admit(count) || record === undefined) return;
    // The lines of any new call stacks are added first.
    const lines = this.adoptedLines.renumbered(record);
    this.unwritten += lines;
    this.lastPoints.clear();
    this.flush();
  }

  /** The program's own exit listeners may still integrate. */
  close(): void {
    while (this.depth > 0) this.endInnermost(null);
    this.reverseRuns.close();
    this.isClosed = true;
    this.flushSkipped();
  }

  /** The most numbers to keep of a callback of a call that begins now. */
  get room(): number {
    return this.log.bytes < DETAILED_SHARE * (this.mostBytes ?? 0) ? MOST_NUMBERS : FEW_NUMBERS;
  }

  /** Writes the beginning of a call, and returns it as it is kept, unless the record is full. */
  announce(routine: string, given: RecordedProblem, reverseRun?: number): PosedCall | undefined {
    if (!this.admit(1)) return undefined;

    // A compiled program knows its stack at no cost.
    const isPlaced = this.calls <= (this.settings.mostPlaced ?? Infinity) || watch.program;
    const { problem, inputs } = storedProblem(given);
    const kept: Record<string, StoredInput> = {};
    for (const name in inputs) kept[name] = storedInput(inputs[name], this.room);
    this.add({
      call: routine,
      problem,
      at: this.numberOf(isPlaced ? this.callStacks.current(routine) : NO_PLACE),
      inputs: kept,
      dialogue: reverseRun,
    });
    if (this.calls <= WRITTEN_AT_ONCE) this.flush();
    return { problem, inputs: kept, dialogue: reverseRun };
  }

  writeEnd({ names, storage }: OpenCall, end: Outcome | null, reverseRun?: number): void {
    // The bulk is base64, which JSON.stringify would search for characters to escape.
    const samples = names.map((name, i) => {
      const { width, components, count, points, values, isCut } = storage[i];
      const last = this.lastPoints.get(name);
      const isRepeat = last?.length === count * width && last.every((x, at) => x === points[at]);
      if (!isRepeat) this.lastPoints.set(name, points.slice(0, count * width));
      const rest = `${isRepeat ? "" : `,"points":"${pack(points, count * width)}"`},"values":"${pack(values, count * components)}"${isCut ? ',"cut":true' : ""}`;
      return `"${name}":{"width":${Math.max(width, 0) || 0},"components":${Math.max(components, 0) || 0}${rest}}`;
    });
    this.unwritten += `${JSON.stringify({ end, dialogue: reverseRun }).slice(0, -1)},"samples":{${samples.join()}}}\n`;
    const mayWait =
      MAY_KEEP_BACK && !watch.program && !this.isClosed && this.calls > WRITTEN_AT_ONCE;
    if (!mayWait || this.unwritten.length > PIECE) this.flush();
    else {
      this.pendingFlush ??= Promise.resolve().then(() => {
        this.pendingFlush = undefined;
        this.flush();
      });
    }
  }

  /** Counts some calls that begin, and tells whether the record has room for them. */
  private admit(count: number): boolean {
    // A call that an exception has ended is still open.
    while (this.depth > 0 && !this.stack[this.depth - 1].isAsking) this.endInnermost(null);
    this.mostBytes ??= logsIn(this.settings.folder).reduce(
      (left, path) => left - statSync(path).size,
      this.settings.mostBytes ?? Infinity,
    );
    this.calls += count;
    if ((this.isFull ||= this.log.bytes >= this.mostBytes || this.log.isBroken)) {
      if ((this.skipped += count) > SKIPPED_GAP * this.calls || this.isClosed) this.flushSkipped();
      return false;
    }
    const outer = this.depth > 0 ? this.stack[this.depth - 1] : undefined;
    if (outer?.batch) this.add({ batch: outer.batch.map(stored) });
    if (outer) outer.batch = undefined;
    return true;
  }

  /** The lines that follow will refer to no earlier one. */
  private forgetWritten(): void {
    this.stackNumbers.clear();
    this.lastPoints.clear();
  }

  private isInnermost(routine: string): boolean {
    const call = this.depth > 0 ? this.stack[this.depth - 1] : undefined;
    return call?.routine === routine && !call.isAsking;
  }

  private endInnermost(outcome: Outcome | null): void {
    this.writeEnd(this.stack[--this.depth], outcome);
  }

  /** Ends the calls inside a callback that has returned: an exception has left them. */
  private readonly endInside = (call: OpenCall): void => {
    while (this.depth > 0 && this.stack[this.depth - 1] !== call) this.endInnermost(null);
  };

  private numberOf(way: CallStack): number {
    let number = this.stackNumbers.get(way);
    if (number !== undefined) return number;
    this.stackNumbers.set(way, (number = this.stackNumbers.size));
    this.add({ way: number, ...way });
    return number;
  }

  private add(line: Line): void {
    this.unwritten += `${JSON.stringify(line)}\n`;
  }

  private flush(): void {
    if (this.isStandingIn) return;
    if (this.unwritten !== "") this.log.write(this.unwritten);
    this.unwritten = "";
  }

  private flushSkipped(): void {
    if (this.skipped > 0) this.add({ skipped: this.skipped });
    this.skipped = 0;
    this.flush();
  }
}

function storedInput(input: Inputs[string], room: number): StoredInput {
  if (typeof input !== "object") return typeof input === "number" ? stored(input) : input;
  const length = Math.min(input.length, room);
  return {
    doubles: pack(new Float64Array(length).map((_, i) => input[i])),
    ...(length < input.length && { cut: true }),
  };
}
