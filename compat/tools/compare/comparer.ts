// Walks two records side by side, up to the first difference. The calls inside an integrand come before
// the end of their outer call, so the innermost cause is met first.

import { differenceOf } from "../../../src/compare/difference.js";
import { countOf, match } from "../../../src/compare/samples.js";
import { slipOfFunction } from "../../../src/compare/slips.js";
import { argumentDifference, isRoom } from "./arguments.js";
import type { Both, Cause, Parting } from "./finding.js";
import type { Outcome } from "./format.js";
import type { Call, End, Reader } from "./reader.js";

/**
 * Two right runs can take different points, and so give results that differ by more than rounding.
 * Whatever is computed from those may differ by this many times as much.
 */
const INHERITANCE = 10;
/** No more than this is put down to earlier results. */
const MOST_INHERITED = 1e-6;
/** Where the integrands are not wholly known, results from the same number of points may differ by this many tolerances. */
const RESULT_TOLERANCES = 100;
/** Progress is told after so many calls. */
const TELL_EVERY = 4096;

/** Ends the walk. */
class Parted extends Error {
  constructor(readonly parting: Parting) {
    super();
  }
}

export class Comparer {
  /** The original's calls that agree wholly, and those of which only the first points were kept. */
  whole = 0;
  inPart = 0;
  /** The calls that took other points, or ended otherwise, through rounding alone. */
  diverted = 0;
  /** The tolerance, as far as earlier results have widened it. */
  tolerance: number;
  /** For each line of the original and for none, its last call and what that sampled. */
  private readonly earlier = new Map<string, { call: Call; end: End }>();
  private readonly dialogues: { calls: Both<Call>; inside: Call | undefined }[] = [];
  /** Whether calls inside integrands have had no partner, so that the totals need not agree. */
  private hasStrays = false;

  constructor(
    private readonly readers: Both<Reader>,
    private readonly asked: number,
    private readonly tell: (calls: number) => void,
  ) {
    this.tolerance = asked;
  }

  /** Undefined if they agree. Afterwards the readers have counted all their calls. */
  run(): Parting | undefined {
    const [original, port] = this.readers;
    let parting: Parting | undefined;
    try {
      this.compareSequence(undefined);
    } catch (thrown) {
      if (!(thrown instanceof Parted)) throw thrown;
      ({ parting } = thrown);
    }
    for (const reader of this.readers) {
      while (reader.take().kind !== "last") reader.dialogueEnds.clear();
    }
    const differInNumber = original.calls !== port.calls && !this.hasStrays && this.diverted === 0;
    return (
      parting ??
      (differInNumber
        ? { calls: [undefined, undefined], inside: undefined, cause: { kind: "calls" } }
        : undefined)
    );
  }

  private get isPastLimit(): boolean {
    return this.readers.some(({ skipped }) => skipped > 0);
  }

  /** The calls of the whole program, or those for one batch of an integrand. */
  private compareSequence(inside: Call | undefined): void {
    const [original, port] = this.readers;
    for (;;) {
      const [one, other] = [original.peek(), port.peek()];
      this.compareDialogues();
      if (one.kind !== "call" || other.kind !== "call") {
        if (one.kind !== "call" && other.kind !== "call") return;
        const calls = [one, other].map((event) =>
          event.kind === "call" ? event : undefined,
        ) as unknown as Parting["calls"];
        // A full record has no more lines of calls, but that is no difference.
        if (this.isPastLimit) return;
        throw new Parted({ calls, inside, cause: { kind: "calls" } });
      }
      original.take();
      port.take();
      this.compareCalls([one, other], inside);
    }
  }

  private compareCalls(calls: Both<Call>, inside: Call | undefined): void {
    const [one, other] = calls;
    if (one.number % TELL_EVERY === 0) this.tell(one.number);
    const cause =
      one.problem === other.problem
        ? argumentDifference(
            calls,
            this.earlier.get(one.site)?.call,
            this.tolerance,
            (name) => !isRoom(name),
          )
        : ({ kind: "problem" } as const);
    if (cause) throw new Parted({ calls, inside, cause });
    if (one.dialogue !== undefined) {
      this.dialogues.push({ calls, inside });
      return;
    }
    const strays = this.compareInside(one);
    const isInStep = this.compareEnds(
      calls,
      [this.readers[0].take() as End, this.readers[1].take() as End],
      inside,
    );
    if (strays && isInStep && !this.isPastLimit) {
      throw new Parted({ calls: strays, inside: one, cause: { kind: "calls" } });
    }
  }

  /** Batch by batch. Where rounding has led the runs to other points, there is nothing to compare. Returns the first such calls. */
  private compareInside(outer: Call): Parting["calls"] | undefined {
    const [original, port] = this.readers;
    let strays: Parting["calls"] | undefined;
    while (original.peek().kind !== "end" || port.peek().kind !== "end") {
      const [one, other] = this.readers.map((reader) =>
        reader.peek().kind === "batch" ? reader.take() : undefined,
      );
      const ends =
        one?.kind === "batch" && other?.kind === "batch" ? [one.ends, other.ends] : undefined;
      const size = Math.max(...(ends?.[0] ?? []).map(Math.abs));
      if (ends?.[0].every((x, i) => Math.abs(x - ends[1][i]) <= this.tolerance * size)) {
        this.compareSequence(outer);
      }
      const passed = [this.passCalls(original), this.passCalls(port)] as const;
      if (passed.some(Boolean)) strays ??= passed;
    }
    if (strays) this.hasStrays = true;
    return strays;
  }

  /** Passes over the calls up to the next batch or end, and returns the first of them. */
  private passCalls(reader: Reader): Call | undefined {
    const first = reader.peek();
    for (let depth = 0; depth > 0 || reader.peek().kind === "call";) {
      const event = reader.take();
      if (event.kind === "end") depth--;
      if (event.kind === "call" && event.dialogue === undefined) depth++;
    }
    return first.kind === "call" ? first : undefined;
  }

  private compareDialogues(): void {
    for (let i = 0; i < this.dialogues.length; i++) {
      const { calls, inside } = this.dialogues[i];
      const [one, other] = this.readers.map(({ dialogueEnds }, side) =>
        dialogueEnds.get(calls[side].number),
      );
      if (!one || !other) continue;
      this.readers.forEach(({ dialogueEnds }, side) => dialogueEnds.delete(calls[side].number));
      this.dialogues.splice(i--, 1);
      this.compareEnds(calls, [one, other], inside);
    }
  }

  /** Returns whether both calls took the same points in the same order. */
  private compareEnds(
    calls: Both<Call>,
    [one, other]: Both<End>,
    inside: Call | undefined,
  ): boolean {
    const [call] = calls;
    const part = (cause: Cause | undefined): void => {
      if (cause) throw new Parted({ calls, inside, cause });
    };
    // A scalar callback is not called again after a bad value, where a vector one finishes its batch.
    const haveHalted = [one, other].every(
      ({ outcome }) => !outcome || outcome.values[0] === "NaN" || outcome.trouble === "stopped",
    );
    const comparison = {
      tolerance: this.tolerance,
      hasGaps: haveHalted || call.dialogue !== undefined,
    };
    let isInStep = true;
    let isWhole =
      one.samples.size === other.samples.size && (one.samples.size > 0 || call.problem === "table");
    for (const [callback, first] of one.samples) {
      const second = other.samples.get(callback);
      if (!second) continue;
      const matching = match(first, second, this.tolerance);
      const difference = differenceOf(first, second, matching, comparison);
      if (difference) {
        const earlier = [call.site, ""].flatMap(
          (site) => this.earlier.get(site)?.end.samples.get(callback) ?? [],
        );
        part({
          kind: "integrand",
          callback,
          components: first.components,
          difference,
          slip: slipOfFunction(first, second, difference, earlier, comparison),
        });
      }
      isWhole &&= !first.isCut && !second.isCut;
      isInStep &&= matching.isInStep && !first.isCut;
    }
    for (const name in call.inputs) {
      isWhole &&= !calls.some(
        ({ inputs: { [name]: input } }) => typeof input === "object" && input.cut,
      );
    }

    const outcomes = [one.outcome, other.outcome] as const;
    const [first, second] = outcomes;
    const endsAlike =
      first?.evaluations === second?.evaluations && first?.trouble === second?.trouble;
    if (!endsAlike && (first?.trouble ?? second?.trouble)) {
      part(argumentDifference(calls, undefined, 0, isRoom));
    }
    if (first && second) {
      if (!this.acceptResults(first, second, isWhole, sizeOf(one))) {
        part({ kind: "result", outcomes });
      }
    } else if (first !== second) part({ kind: "result", outcomes });

    if (!endsAlike || (isWhole && !isInStep)) this.diverted++;
    if (isWhole) this.whole++;
    else this.inPart++;
    const latest = { call, end: one };
    this.earlier.set(call.site, latest).set("", latest);
    return isInStep;
  }

  /** With the whole integrands in agreement, the results can differ only by the routine's own error, and that is inherited. */
  private acceptResults(
    one: Outcome,
    other: Outcome,
    isWhole: boolean,
    size: () => number,
  ): boolean {
    if (
      one.values.length !== other.values.length ||
      (one.trouble === "stopped") !== (other.trouble === "stopped")
    ) {
      return false;
    }
    return one.values.every((value, k) => {
      const gap = Math.abs(Number(value) - Number(other.values[k]));
      if (value === other.values[k] || INHERITANCE * gap <= this.asked * Math.abs(Number(value))) {
        return true;
      }
      const scale = Math.max(Math.abs(Number(value)), size());
      const errors =
        one.evaluations === other.evaluations ? 0 : Number(one.errors[k]) + Number(other.errors[k]);
      if (!isWhole && !(gap <= errors + RESULT_TOLERANCES * this.tolerance * scale)) return false;
      // The result of a call that has warned could be anything, and would excuse anything.
      if (!one.trouble && !other.trouble) {
        this.tolerance = Math.max(
          this.tolerance,
          Math.min((INHERITANCE * gap) / scale, MOST_INHERITED) || 0,
        );
      }
      return true;
    });
  }
}

/** A rough integral of |f|, against which a result that cancels is measured. */
function sizeOf({ samples }: End): () => number {
  return () => {
    const f = samples.get("f");
    if (!f || countOf(f) === 0) return 0;
    const median = (numbers: Float64Array): number =>
      numbers.map(Math.abs).sort()[numbers.length >> 1] || 0;
    const sorted = f.points.toSorted();
    return (
      median(f.values) *
      (f.width === 1 ? Math.min(sorted[sorted.length - 1] - sorted[0], 2 * median(f.points)) : 1)
    );
  };
}
